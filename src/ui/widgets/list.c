#include "ui/widgets/list.h"

#include "base/memory.h"
#include "ui/map/board.h"
#include "ui/widgets/chrome.h"

enum { LIST_WIDTH = 60, MENU_WIDTH = 44, NOTE_ROWS = 3, PAGE = 10 };
enum { CHOOSE, MOVE, JUMP };

static const Binding bindings[] = {
    {MOVE, {PRESS_UP, PRESS_DOWN, 'k', 'j'}, "↑↓", "move", "Move up and down (also k and j)"},
    {CHOOSE, {PRESS_ENTER, ' '}, "Enter", "choose", "Choose (also Space, or a click)"},
    {JUMP,
     {PRESS_HOME, PRESS_END, PRESS_PAGE_UP, PRESS_PAGE_DOWN},
     "Home, End",
     NULL,
     "Go to the first or last row; PgUp and PgDn go part of the way"},
    {0},
};

ListRow *list_add(List *list, int id, const char *label, const char *note)
{
    list->rows =
        memory_reserve(list->rows, &list->capacity, (size_t)list->count + 1, sizeof(ListRow));
    ListRow *row = &list->rows[list->count++];
    *row = (ListRow){.id = id};
    buffer_add(&row->label, label);
    buffer_add(&row->note, note);
    return row;
}

static void empty(List *list)
{
    while (list->count > 0) {
        ListRow *row = &list->rows[--list->count];
        buffer_free(&row->label);
        buffer_free(&row->detail);
        buffer_free(&row->note);
    }
    path_list_free(&list->paths);
}

static void refill(void *self, App *app)
{
    List *list = self;
    empty(list);
    list->kind->fill(list, app);
    list->selected = clamp_int(list->selected, 0, list->count - 1);
}

static void draw_rows(List *list, Canvas *canvas)
{
    const Rect area = list->area;
    list->first_shown =
        clamp_int(list->first_shown, list->selected - area.height + 1, list->selected);
    list->first_shown = clamp_int(list->first_shown, 0, list->count - area.height);
    for (int i = 0; i < area.height; i++) {
        const ListRow *row = &list->rows[list->first_shown + i];
        const bool is_selected = list->first_shown + i == list->selected;
        Pen pen = pen_on_row(canvas, area, i);
        pen_write_right(&pen, INK_FAINT, " %s ", buffer_string(&row->detail));
        pen_write(&pen, INK_PLAIN, " %s %s", is_selected ? "▸" : " ", buffer_string(&row->label));
        if (is_selected) {
            canvas_recolour(canvas, (Rect){area.x, area.y + i, area.width, 1}, INK_BAR);
        }
    }
    if (list->first_shown > 0) {
        canvas_put(canvas, (Point){area.x + area.width, area.y}, INK_KEY, U'▴');
    }
    if (list->first_shown + area.height < list->count) {
        canvas_put(canvas, (Point){area.x + area.width, area.y + area.height - 1}, INK_KEY, U'▾');
    }
}

static void draw(void *self, App *app)
{
    List *list = self;
    Canvas *canvas = &app->canvas;
    Rect rest = canvas_rect(canvas);
    chrome_footer(app, list, rect_padded(rect_take_bottom(&rest, 1)));
    const int rows = list->count + 1 + NOTE_ROWS;
    const bool shows_banner = list->kind->has_banner && rest.width > BANNER_WIDTH + 1 &&
                              rest.height >= rows + BANNER_HEIGHT;
    if (!shows_banner) {
        Pen title = chrome_title_bar(canvas, &rest);
        pen_write(&title, INK_BAR, "%s", list->kind->title);
    }
    rest =
        rect_centre(rect_padded(rest), (Point){BANNER_WIDTH, rows + shows_banner * BANNER_HEIGHT});
    if (shows_banner) {
        board_draw_banner(canvas, rect_take_top(&rest, BANNER_HEIGHT));
    }
    const Rect below = rect_take_bottom(&rest, NOTE_ROWS);
    const char *note = buffer_string(&list->rows[list->selected].note);
    if (canvas_paragraph(NULL, below, INK_PLAIN, note) == 1) {
        Pen pen = pen_on_row(canvas, below, 0);
        pen_write_centred(&pen, INK_FAINT, "%s", note);
    } else {
        canvas_paragraph(canvas, below, INK_FAINT, note);
    }
    rect_take_bottom(&rest, 1);
    list->area =
        rect_centre(rest, (Point){list->kind->has_banner ? MENU_WIDTH : LIST_WIDTH, rest.height});
    draw_rows(list, canvas);
}

static void act(void *self, App *app, int action, Key key)
{
    List *list = self;
    if (action == CHOOSE) {
        list->kind->choose(list, app, list->rows[list->selected].id);
        refill(list, app);
    } else if (action == MOVE) {
        list->selected =
            wrap_int(list->selected + (key == PRESS_UP || key == 'k' ? -1 : 1), list->count);
    } else {
        const int distance = key == PRESS_HOME || key == PRESS_END ? list->count : PAGE;
        const int direction = key == PRESS_HOME || key == PRESS_PAGE_UP ? -1 : 1;
        list->selected = clamp_int(list->selected + direction * distance, 0, list->count - 1);
    }
}

static void point(void *self, App *app, UiEvent mouse)
{
    List *list = self;
    const int row = list->first_shown + mouse.at.y - list->area.y;
    if (mouse.kind == UI_WHEEL_UP || mouse.kind == UI_WHEEL_DOWN) {
        act(list, app, MOVE, mouse.kind == UI_WHEEL_UP ? PRESS_UP : PRESS_DOWN);
    } else if (mouse.kind == UI_CLICK && rect_contains(list->area, mouse.at) && row < list->count) {
        list->selected = row;
        act(list, app, CHOOSE, 0);
    }
}

static void close_list(void *self)
{
    List *list = self;
    empty(list);
    free(list->rows);
    free(list);
}

List *list_open(App *app, const ListKind *kind, void *context)
{
    static const ScreenKind screen = {.name = "menus",
                                      .bindings = bindings,
                                      .least_size = {30, 8},
                                      .draw = draw,
                                      .act = act,
                                      .point = point,
                                      .resume = refill,
                                      .close = close_list};
    List *list = memory_alloc(1, sizeof *list);
    *list = (List){.kind = kind, .context = context};
    refill(list, app);
    app_push(app, &screen, list);
    return list;
}
