#include "ui/widgets/help.h"

#include "base/memory.h"
#include "ui/widgets/chrome.h"

enum { LABEL_WIDTH = 13, PAGE_WIDTH = 78, PAGE_HEIGHT = 200 };
enum { SCROLL_UP, SCROLL_DOWN, PAGE_UP, PAGE_DOWN, DISMISS };

typedef struct {
    Screen subject;
    int first_row;
    int rows_shown;
} Help;

static const Binding bindings[] = {
    {SCROLL_DOWN, {PRESS_DOWN, 'j'}, "↓", "down", NULL},
    {SCROLL_UP, {PRESS_UP, 'k'}, "↑", "up", NULL},
    {PAGE_DOWN, {' ', PRESS_PAGE_DOWN}, "Space", "page down", NULL},
    {PAGE_UP, {PRESS_PAGE_UP}, "PgUp", NULL, NULL},
    {DISMISS, {'q', '?', PRESS_F1, PRESS_ENTER}, "?", NULL, NULL},
    {0},
};

static void write_entry(Canvas *page, Rect *rest, const char *label, const char *help)
{
    Pen pen = pen_on_row(page, *rest, 0);
    pen_write(&pen, INK_KEY, "%s", label);
    const Rect text = {LABEL_WIDTH, rest->y, rest->width - LABEL_WIDTH, rest->height};
    rect_take_top(rest, canvas_paragraph(page, text, INK_PLAIN, help));
}

/* Returns how many rows it took. */
static int write_page(const Screen *subject, Canvas *page)
{
    Rect rest = canvas_rect(page);
    for (const Binding *binding = subject->bindings; binding->label != NULL; binding++) {
        if (binding->help != NULL && screen_offers(subject, binding)) {
            write_entry(page, &rest, binding->label, binding->help);
        }
    }
    write_entry(page, &rest, subject->kind->takes_text ? "Esc" : "q, Esc", "Go back");
    if (subject->kind->about != NULL) {
        rect_take_top(&rest, 1);
        rect_take_top(&rest, canvas_paragraph(page, rest, INK_PLAIN, subject->kind->about));
    }
    return rest.y;
}

static void draw(void *self, App *app)
{
    Help *help = self;
    Rect rest = canvas_rect(&app->canvas);
    Pen title = chrome_title_bar(&app->canvas, &rest);
    chrome_footer(app, help, rect_padded(rect_take_bottom(&rest, 1)));
    const Rect body = rect_centre(rect_padded(rest), (Point){PAGE_WIDTH, rest.height});

    Canvas page = {.is_ascii = app->canvas.is_ascii};
    canvas_reset(&page, (Point){body.width, PAGE_HEIGHT});
    const int rows = write_page(&help->subject, &page);
    help->rows_shown = min_int(body.height, rows);
    help->first_row = clamp_int(help->first_row, 0, rows - help->rows_shown);
    const int top = body.y + (body.height - help->rows_shown) / 3;
    for (int i = 0; i < help->rows_shown * page.width; i++) {
        const Cell *cell = &page.cells[help->first_row * page.width + i];
        canvas_put(&app->canvas, (Point){body.x + i % page.width, top + i / page.width}, cell->ink,
                   cell->character);
    }
    canvas_free(&page);
    pen_write(&title, INK_BAR, "Help: %s", help->subject.kind->name);
    if (help->first_row + help->rows_shown < rows) {
        pen_write_right(&title, INK_BAR, "more below ↓");
    }
}

static void act(void *self, App *app, int action, Key key)
{
    (void)key;
    Help *help = self;
    const int moves[] = {-1, 1, 1 - help->rows_shown, help->rows_shown - 1, 0};
    help->first_row += moves[action];
    if (action == DISMISS) {
        app_close(app, help);
    }
}

static void point(void *self, App *app, UiEvent mouse)
{
    if (mouse.kind == UI_WHEEL_UP || mouse.kind == UI_WHEEL_DOWN) {
        act(self, app, mouse.kind == UI_WHEEL_UP ? SCROLL_UP : SCROLL_DOWN, 0);
    }
}

void help_open(App *app)
{
    static const ScreenKind kind = {.name = "help",
                                    .bindings = bindings,
                                    .least_size = {30, 6},
                                    .takes_text = true,
                                    .draw = draw,
                                    .act = act,
                                    .point = point,
                                    .close = free};
    const Help help = {*app_top(app), 0, 0};
    app_push(app, &kind, memory_copy(&help, 1, sizeof help));
}
