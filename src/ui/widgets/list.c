#include "ui/widgets/list.h"

#include "base/memory.h"
#include "ui/widgets/chrome.h"

#include <assert.h>

enum { LIST_WIDTH = 64, MENU_WIDTH = 44, NOTE_ROWS = 3, PAGE = 10 };

ListRow *list_add(List *list, RowChoice choose, int id, const char *label, const char *note)
{
    list->rows =
        memory_reserve(list->rows, &list->capacity, (size_t)list->count + 1, sizeof(ListRow));
    ListRow *row = &list->rows[list->count++];
    *row = (ListRow){.choose = choose, .id = id};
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

static void step_off_heading(List *list, int direction)
{
    while (list->rows[list->selected].choose == NULL) {
        list->selected = wrap_int(list->selected + direction, list->count);
    }
}

void list_refill(List *list, App *app)
{
    empty(list);
    list->kind->fill(list, app);
    assert(list->count > 0);
    list->selected = clamp_int(list->selected, 0, list->count - 1);
    step_off_heading(list, 1);
}

static void resume(void *self, App *app)
{
    list_refill(self, app);
}

static void settle(void *self, App *app)
{
    List *list = self;
    Rect rest = rect_of_size(app->size);
    rect_take_bottom(&rest, 1);
    const int rows = list->count + 1 + NOTE_ROWS;
    const bool has_banner = list->kind->draw_banner != NULL;
    const bool shows_banner =
        has_banner && rest.width > BANNER_WIDTH + 1 && rest.height >= rows + BANNER_HEIGHT;
    const int banner_rows = shows_banner ? BANNER_HEIGHT : 0;
    rect_take_top(&rest, shows_banner ? 0 : 1);
    rest = rect_centre(rect_padded(rest), (Point){BANNER_WIDTH, rows + banner_rows});
    list->banner = rect_take_top(&rest, banner_rows);
    list->note = rect_take_bottom(&rest, NOTE_ROWS);
    rect_take_bottom(&rest, 1);
    list->area = rect_centre(rest, (Point){has_banner ? MENU_WIDTH : LIST_WIDTH, rest.height});
    const bool has_heading = list->selected > 0 && list->rows[list->selected - 1].choose == NULL;
    list->first_shown = clamp_int(list->first_shown, list->selected - rest.height + 1,
                                  list->selected - has_heading);
    list->first_shown = clamp_int(list->first_shown, 0, list->count - rest.height);
}

static void draw_rows(const List *list, Canvas *canvas)
{
    const Rect area = list->area;
    for (int i = 0; i < area.height; i++) {
        const ListRow *row = &list->rows[list->first_shown + i];
        const bool is_selected = list->first_shown + i == list->selected;
        Pen pen = pen_on_row(canvas, area, i);
        if (row->choose == NULL) {
            pen_write_right(&pen, INK_KEY, "%s ", buffer_string(&row->detail));
            pen_write(&pen, INK_KEY, " %s", buffer_string(&row->label));
            continue;
        }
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

static void draw(const void *self, const App *app, Canvas *canvas)
{
    const List *list = self;
    Rect rest = canvas_rect(canvas);
    chrome_footer(canvas, rect_padded(rect_take_bottom(&rest, 1)), app, list);
    if (list->banner.height > 0) {
        list->kind->draw_banner(canvas, list->banner);
    } else {
        Pen title = chrome_title_bar(canvas, rect_take_top(&rest, 1));
        pen_write(&title, INK_BAR, "%s", list->title);
    }
    const char *note = buffer_string(&list->rows[list->selected].note);
    canvas_paragraph_centred(canvas, list->note, INK_FAINT, note);
    draw_rows(list, canvas);
}

static void choose_selected(Press press)
{
    List *list = press.self;
    const ListRow *row = &list->rows[list->selected];
    row->choose(list, press.app, row->id);
    list_refill(list, press.app);
}

static void move(Press press)
{
    List *list = press.self;
    const int direction = press.key == PRESS_UP || press.key == 'k' ? -1 : 1;
    list->selected = wrap_int(list->selected + direction, list->count);
    step_off_heading(list, direction);
}

static void jump(Press press)
{
    List *list = press.self;
    const int distance = press.key == PRESS_HOME || press.key == PRESS_END ? list->count : PAGE;
    const int direction = press.key == PRESS_HOME || press.key == PRESS_PAGE_UP ? -1 : 1;
    list->selected = clamp_int(list->selected + direction * distance, 0, list->count - 1);
    step_off_heading(list, 1);
}

static const Binding bindings[] = {
    {move,
     ALWAYS,
     {PRESS_UP, PRESS_DOWN, 'k', 'j'},
     "↑↓",
     "move",
     "Move up and down (also {k} and {j})"},
    {choose_selected,
     ALWAYS,
     {PRESS_ENTER, ' '},
     "Enter",
     "choose",
     "Choose (also Space, or a click)"},
    {jump,
     ALWAYS,
     {PRESS_HOME, PRESS_END, PRESS_PAGE_UP, PRESS_PAGE_DOWN},
     "Home, End",
     NULL,
     "Go to the first or last row; PgUp and PgDn go part of the way"},
    {0},
};

static void point(void *self, App *app, UiEvent mouse)
{
    List *list = self;
    const int row = list->first_shown + mouse.at.y - list->area.y;
    list->selected = wrap_int(list->selected + wheel_direction(mouse), list->count);
    step_off_heading(list, wheel_direction(mouse) < 0 ? -1 : 1);
    if (mouse.kind == UI_CLICK && rect_contains(list->area, mouse.at) && row < list->count &&
        list->rows[row].choose != NULL) {
        list->selected = row;
        choose_selected((Press){.self = list, .app = app});
    }
}

static void close_list(void *self)
{
    List *list = self;
    empty(list);
    if (list->release != NULL) {
        list->release(list->context);
    }
    free(list->rows);
    free(list);
}

List *list_open(App *app, const ListKind *kind, void *context)
{
    static const ScreenKind screen = {.name = "menus",
                                      .keys = {bindings},
                                      .least_size = {30, 8},
                                      .draw = draw,
                                      .settle = settle,
                                      .point = point,
                                      .resume = resume,
                                      .close = close_list};
    List *list = memory_alloc(1, sizeof *list);
    *list = (List){.kind = kind, .title = kind->title, .context = context};
    list_refill(list, app);
    app_push(app, &screen, list);
    return list;
}
