#include "ui/widgets/chrome.h"

#include "base/utf8.h"

enum { GAP = 2 };

Pen chrome_title_bar(Canvas *canvas, Rect *rect)
{
    const Rect bar = rect_take_top(rect, 1);
    canvas_fill(canvas, bar, INK_BAR, ' ');
    return pen_on_row(canvas, rect_padded(bar), 0);
}

static void write_standing_keys(Pen *pen, const App *app)
{
    const ScreenKind *kind = app_top(app)->kind;
    const bool is_brief = kind->takes_text || kind->is_dialog;
    pen_write_right(pen, INK_PLAIN, app->depth > 1 ? " back" : " quit");
    pen_write_right(pen, INK_KEY, is_brief ? "Esc" : "q");
    if (!is_brief) {
        pen_write_right(pen, INK_PLAIN, " help  ");
        pen_write_right(pen, INK_KEY, "?");
    }
    pen->end -= GAP;
}

/* The next binding to list: first those that the screen stresses, and then the rest. */
static const Binding *next_hint(const Screen *screen, const Binding *binding, bool *wants_stressed)
{
    for (;; binding++) {
        if (binding->label == NULL && *wants_stressed) {
            *wants_stressed = false;
            binding = screen->bindings;
        }
        if (binding->label == NULL) {
            return NULL;
        }
        const bool is_stressed = screen->kind->stresses != NULL &&
                                 screen->kind->stresses(screen->state, binding->action);
        if (binding->hint != NULL && is_stressed == *wants_stressed &&
            screen_offers(screen, binding)) {
            return binding;
        }
    }
}

void chrome_footer(App *app, const void *state, Rect rect)
{
    const Screen *screen = app_top(app);
    if (screen->state != state) {
        return;
    }
    bool wants_stressed = true;
    const Binding *binding = next_hint(screen, screen->bindings, &wants_stressed);
    for (int row = 0; row < rect.height; row++) {
        Pen pen = pen_on_row(&app->canvas, rect, row);
        if (row == rect.height - 1) {
            write_standing_keys(&pen, app);
        }
        for (; binding != NULL; binding = next_hint(screen, binding + 1, &wants_stressed)) {
            if (pen.x + utf8_width(binding->label) + 1 + utf8_width(binding->hint) > pen.end) {
                break;
            }
            pen_write(&pen, INK_KEY, "%s", binding->label);
            pen_write(&pen, INK_PLAIN, " %s", binding->hint);
            pen.x += GAP;
        }
    }
}
