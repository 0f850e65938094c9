#include "ui/widgets/help.h"

#include "base/memory.h"
#include "ui/widgets/chrome.h"
#include "ui/widgets/key_names.h"

enum { LABEL_WIDTH = 13, PAGE_WIDTH = 78, PAGE_HEIGHT = 200 };

typedef struct {
    Screen subject;
    Rect body;
    int rows;
    int rows_shown;
    int first_row;
} Help;

static void write_entry(Canvas *page, Rect *rest, const char *label, const char *help)
{
    Pen pen = pen_on_row(page, *rest, 0);
    pen_write(&pen, INK_KEY, "%s", label);
    const Rect text = {LABEL_WIDTH, rest->y, rest->width - LABEL_WIDTH, rest->height};
    rect_take_top(rest, canvas_paragraph(page, text, INK_PLAIN, help));
}

/* Writes it all on a tall canvas, which the caller frees, and returns how many rows it took. */
static int write_page(const Help *help, const App *app, Canvas *page)
{
    const ScreenKind *kind = help->subject.kind;
    const Bindings bindings = screen_bindings(&help->subject);
    canvas_reset(page, (Point){help->body.width, PAGE_HEIGHT});
    Rect rest = canvas_rect(page);
    for (const Binding *const *binding = bindings.at; *binding != NULL; binding++) {
        if ((*binding)->help != NULL) {
            write_entry(page, &rest, key_binding_label(app, &help->subject, *binding).text,
                        key_phrase(app, kind->context, (*binding)->help).text);
        }
    }
    const bool has_letter =
        !kind->takes_text && key_legend(app, kind->context, 'q') != PRESS_ESCAPE;
    write_entry(page, &rest, key_phrase(app, kind->context, has_letter ? "{q}, Esc" : "Esc").text,
                "Go back");
    if (kind->about != NULL) {
        Buffer about = {0};
        kind->about(&about);
        rect_take_top(&rest, 1);
        rect_take_top(&rest, canvas_paragraph(page, rest, INK_PLAIN, buffer_string(&about)));
        buffer_free(&about);
    }
    return rest.y;
}

static void settle(void *self, App *app)
{
    Help *help = self;
    const Rect between_bars = {0, 1, app->size.x, app->size.y - 2};
    help->body = rect_centre(rect_padded(between_bars), (Point){PAGE_WIDTH, between_bars.height});
    Canvas page = {0};
    help->rows = write_page(help, app, &page);
    canvas_free(&page);
    help->rows_shown = min_int(help->body.height, help->rows);
    help->first_row = clamp_int(help->first_row, 0, help->rows - help->rows_shown);
}

static void draw(const void *self, const App *app, Canvas *canvas)
{
    const Help *help = self;
    Rect rest = canvas_rect(canvas);
    Pen title = chrome_title_bar(canvas, rect_take_top(&rest, 1));
    chrome_footer(canvas, rect_padded(rect_take_bottom(&rest, 1)), app, help);

    Canvas page = {0};
    write_page(help, app, &page);
    const int top = help->body.y + (help->body.height - help->rows_shown) / 3;
    for (int i = 0; i < help->rows_shown * page.width; i++) {
        const Cell *cell = &page.cells[help->first_row * page.width + i];
        canvas_put(canvas, (Point){help->body.x + i % page.width, top + i / page.width}, cell->ink,
                   cell->character);
    }
    canvas_free(&page);
    pen_write(&title, INK_BAR, "Help: %s", help->subject.kind->name);
    if (help->first_row + help->rows_shown < help->rows) {
        pen_write_right(&title, INK_BAR, "more below ↓");
    }
}

static void scroll_line(Press press)
{
    Help *help = press.self;
    help->first_row += press.key == PRESS_UP || press.key == 'k' ? -1 : 1;
}

static void scroll_page(Press press)
{
    Help *help = press.self;
    help->first_row += (press.key == PRESS_PAGE_UP ? -1 : 1) * (help->rows_shown - 1);
}

static const Binding bindings[] = {
    {scroll_line, ALWAYS, {PRESS_DOWN, 'j'}, "↓", "down", NULL},
    {scroll_line, ALWAYS, {PRESS_UP, 'k'}, "↑", "up", NULL},
    {scroll_page, ALWAYS, {' ', PRESS_PAGE_DOWN}, "Space", "page down", NULL},
    {scroll_page, ALWAYS, {PRESS_PAGE_UP}, "PgUp", NULL, NULL},
    {app_close_pressed, ALWAYS, {'q', '?', PRESS_F1, PRESS_ENTER}, "?", NULL, NULL},
    {0},
};

static void point(void *self, App *app, UiEvent mouse)
{
    (void)app;
    ((Help *)self)->first_row += wheel_direction(mouse);
}

void help_open(App *app)
{
    static const ScreenKind kind = {.name = "help",
                                    .keys = {bindings},
                                    .least_size = {30, 6},
                                    .takes_text = true,
                                    .point = point,
                                    .settle = settle,
                                    .draw = draw,
                                    .close = free};
    const Help help = {.subject = *app_top(app)};
    app_push(app, &kind, memory_copy(&help, 1, sizeof help));
}
