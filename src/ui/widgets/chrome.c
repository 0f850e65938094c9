#include "ui/widgets/chrome.h"

#include "base/utf8.h"
#include "ui/widgets/key_names.h"

enum { GAP = 2 };

Pen chrome_title_bar(Canvas *canvas, Rect bar)
{
    canvas_fill(canvas, bar, INK_BAR, ' ');
    return pen_on_row(canvas, rect_padded(bar), 0);
}

static void write_standing_keys(Pen *pen, const App *app)
{
    const ScreenKind *kind = app_top(app)->kind;
    const bool is_brief = kind->takes_text || kind->is_dialog;
    pen_write_right(pen, INK_PLAIN, app->depth > 1 ? " back" : " quit");
    pen_write_right(pen, INK_KEY, "%s", key_label(app, kind->context, is_brief ? "Esc" : "q").text);
    if (!is_brief) {
        pen_write_right(pen, INK_PLAIN, " help  ");
        pen_write_right(pen, INK_KEY, "?");
    }
    pen->end -= GAP;
}

/* First the bindings that the screen stresses, and then the rest. */
static Bindings list_hints(const Screen *screen)
{
    const Bindings all = screen_bindings(screen);
    const Situation stress = screen->kind->stress != NULL ? screen->kind->stress(screen->state) : 0;
    Bindings hints = {{NULL}};
    size_t count = 0;
    for (int pass = 0; pass < (screen->kind->is_terse ? 1 : 2); pass++) {
        for (const Binding *const *binding = all.at; *binding != NULL; binding++) {
            const bool is_stressed = ((*binding)->needs & stress) != 0;
            if ((*binding)->hint != NULL && is_stressed == (pass == 0)) {
                hints.at[count++] = *binding;
            }
        }
    }
    return hints;
}

static int hint_width(const Phrase *label, const Binding *binding)
{
    return utf8_width(label->text) + 1 + utf8_width(binding->hint);
}

static int width_of(const Bindings *hints, const App *app)
{
    int width = -GAP;
    for (const Binding *const *binding = hints->at; *binding != NULL; binding++) {
        const Phrase label = key_binding_label(app, app_top(app), *binding);
        width += GAP + hint_width(&label, *binding);
    }
    return width;
}

void chrome_footer(Canvas *canvas, Rect rect, const App *app, const void *state)
{
    const Screen *screen = app_top(app);
    if (screen->state != state) {
        return;
    }
    const Bindings hints = list_hints(screen);
    Pen last = pen_on_row(canvas, rect, rect.height - 1);
    write_standing_keys(&last, app);
    const bool fit_last_row = last.x + width_of(&hints, app) <= last.end;
    size_t next = 0;
    for (int row = fit_last_row ? rect.height - 1 : 0; row < rect.height; row++) {
        Pen pen = row == rect.height - 1 ? last : pen_on_row(canvas, rect, row);
        for (; hints.at[next] != NULL; next++) {
            const Binding *binding = hints.at[next];
            const Phrase label = key_binding_label(app, screen, binding);
            if (pen.x + hint_width(&label, binding) > pen.end) {
                break;
            }
            pen_write(&pen, INK_KEY, "%s", label.text);
            pen_write(&pen, INK_PLAIN, " %s", binding->hint);
            pen.x += GAP;
        }
    }
}
