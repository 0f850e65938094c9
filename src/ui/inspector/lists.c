#include "ui/inspector/lists.h"

#include "base/utf8.h"
#include "tutor/pseudocode.h"
#include "ui/map/standing.h"

enum { MOST_DIGITS = 6, TAG_WIDTH = 7, LEAST_NAME_WIDTH = 8 };

typedef struct {
    const Picture *picture;
    int name_width;
    int digits;
} Columns;

static Columns measure(const Scene *scene, const History *history)
{
    const Cost highest =
        history->highest_f > history->highest_g ? history->highest_f : history->highest_g;
    int name_width = LEAST_NAME_WIDTH;
    for (NodeId town = 0; scene_has_roads(scene) && town < scene_size(scene); town++) {
        name_width = max_int(name_width, utf8_width(roads_name(scene->roads.map, town)));
    }
    name_width = max_int(name_width, utf8_width(scene_name(scene, scene_size(scene) - 1).text));
    return (Columns){NULL, name_width, clamp_int(cost_digits(highest), 2, MOST_DIGITS)};
}

int search_lists_width(const Scene *scene, const History *history)
{
    const Columns columns = measure(scene, history);
    return 2 + columns.name_width + 3 * (columns.digits + 1) + TAG_WIDTH + 1;
}

/* A number too long for its column is rounded, and marked so; the map has it in full. */
static void write_number(Pen *pen, Ink ink, int width, Cost value)
{
    static const char units[] = "kMGTPE";
    if (cost_digits(value) <= width) {
        pen_write(pen, ink, " %*" PRI_COST, width, value);
        return;
    }
    int unit = -1;
    do {
        value = (value + MILLI / 2) / MILLI;
        unit++;
    } while (cost_digits(value) > width - 2);
    pen_write(pen, ink, " %*s~%" PRI_COST "%c", width - 2 - cost_digits(value), "", value,
              units[unit]);
}

static void draw_entry(Pen pen, const Columns *columns, const Record *record, bool is_next)
{
    static const char *const tags[] = {
        [EVENT_OPEN] = "new", [EVENT_IMPROVE] = "better", [EVENT_REOPEN] = "reopen"};
    const History *history = columns->picture->search.history;
    const char *tag = (int)record->step == history_step(history) ? tags[record->kind] : "";
    tag = record->node == history_current(history) ? "now" : tag;
    const Ink ink = record->node == columns->picture->cursor ? INK_CURSOR
                    : tag[0] != '\0'                         ? INK_STRONG
                                                             : INK_PLAIN;
    const PlaceName name = scene_name(columns->picture->search.scene, record->node);
    pen_write(&pen, INK_KEY, "%s ", is_next ? "▸" : " ");
    pen_write(&pen, ink, "%s%*s ", name.text, columns->name_width - utf8_width(name.text), "");
    write_number(&pen, ink, columns->digits, history_f(history, record));
    write_number(&pen, ink, columns->digits, record->g);
    write_number(&pen, ink, columns->digits, record->h);
    pen_write(&pen, INK_WARNING, " %s", tag);
}

/* Draws the heading, and returns how many entries have room. */
static int begin_pane(Canvas *canvas, const Columns *columns, const ListPane *pane, int total,
                      bool is_open)
{
    const int rows = max_int(pane->area.height - 1, 0);

    Pen pen = pen_on_row(canvas, pane->area, 0);
    pen_write(&pen, is_open ? INK_OPEN : INK_STRONG, is_open ? "(Open)" : "[Closed]");
    pen_write(&pen, INK_STRONG, " %d", total);
    const int numbers_at = pane->area.x + 3 + columns->name_width;
    if (pen.x <= numbers_at + columns->digits - 1) {
        pen.x = numbers_at + columns->digits;
        pen_write(&pen, INK_FAINT, "F %*s %*s", columns->digits, "G", columns->digits, "H");
    }
    if (total > rows) {
        pen_write_right(&pen, INK_KEY, "%s%s", pane->first > 0 ? "▴" : "",
                        pane->first + rows < total ? "▾" : " ");
    }
    return min_int(rows, total - pane->first);
}

static int by_place(const void *a, const void *b)
{
    const NodeId first = ((const Entry *)a)->record->node;
    const NodeId second = ((const Entry *)b)->record->node;
    return (first > second) - (first < second);
}

static void fit_pane(ListPane *pane, Rect area, int total)
{
    pane->area = area;
    pane->first = clamp_int(pane->first, 0, total - max_int(area.height - 1, 0));
}

void search_lists_fit(SearchLists *lists, Rect area, const History *history)
{
    const int open_count = (int)history->open_count;
    const int closed_count = (int)history_closed_count(history);
    const int closed_rows = max_int(min_int(closed_count + 1, area.height / 3),
                                    area.height - max_int(open_count + 1, area.height / 2));
    fit_pane(&lists->closed, rect_take_bottom(&area, closed_rows), closed_count);
    fit_pane(&lists->open, area, open_count);
}

void search_lists_draw(Canvas *canvas, const SearchLists *lists, const Picture *picture,
                       bool hides_order)
{
    const History *history = picture->search.history;
    Columns columns = measure(picture->search.scene, history);
    columns.picture = picture;

    Listing listing = {0};
    history_list_open(history, &listing);
    if (hides_order && listing.count > 1) {
        qsort(listing.entries, listing.count, sizeof(Entry), by_place);
    }
    const bool has_next = !hides_order && !history_is_finished(history);
    int shown = begin_pane(canvas, &columns, &lists->open, (int)history->open_count, true);
    for (int row = 0; row < shown; row++) {
        const int index = lists->open.first + row;
        draw_entry(pen_on_row(canvas, lists->open.area, row + 1), &columns,
                   listing.entries[index].record, has_next && index == 0);
    }

    shown = begin_pane(canvas, &columns, &lists->closed, (int)history_closed_count(history), false);
    history_list_closed(history, (size_t)lists->closed.first + (size_t)shown, &listing);
    for (int row = 0; row < shown; row++) {
        draw_entry(pen_on_row(canvas, lists->closed.area, row + 1), &columns,
                   listing.entries[lists->closed.first + row].record, false);
    }
    listing_free(&listing);
}

void search_lists_draw_code(Canvas *canvas, Rect area, const History *history)
{
    Pen pen = pen_on_row(canvas, area, 1);
    pen_write(&pen, INK_STRONG, "The algorithm");
    for (CodeLine line = CODE_START; line < CODE_LINE_COUNT; line++) {
        const bool is_current = line == pseudocode_current(history);
        pen = pen_on_row(canvas, area, 2 + (int)line);
        const Ink ink = pseudocode_ran(history, line) ? INK_STRONG : INK_FAINT;
        pen_write(&pen, is_current ? INK_KEY : ink, "%s %*s%s", is_current ? "▸" : " ",
                  2 * pseudocode_depth(line), "", pseudocode_text(history, line));
    }
}
