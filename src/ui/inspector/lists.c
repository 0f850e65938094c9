#include "ui/inspector/lists.h"

#include "base/utf8.h"
#include "tutor/pseudocode.h"
#include "ui/map/standing.h"
#include "ui/roads/atlas.h"

#include <string.h>

enum {
    LEAST_DIGITS = 2,
    MOST_DIGITS = 6,
    MOST_GRAPH_DIGITS = 9, /* there may be decimals too */
    TAG_WIDTH = 7,
    LEAST_NAME_WIDTH = 8,
    SHORTEST_NAME = 5,
    MOST_NAME_WIDTH = 20,
};

typedef struct {
    const Picture *picture;
    int name_width;
    int digits;
} Columns;

static Columns measure_grid(const Scene *scene, const History *history)
{
    const Cost highest =
        history->highest_f > history->highest_g ? history->highest_f : history->highest_g;
    const int name_width = utf8_width(scene_name(scene, scene_size(scene) - 1).text);
    return (Columns){NULL, max_int(name_width, LEAST_NAME_WIDTH),
                     clamp_int(cost_digits(highest), LEAST_DIGITS, MOST_DIGITS)};
}

static Columns measure_graph(const Widths *widths, int digits)
{
    return (Columns){NULL, clamp_int(widths->name, LEAST_NAME_WIDTH, MOST_NAME_WIDTH),
                     clamp_int(digits, LEAST_DIGITS, MOST_GRAPH_DIGITS)};
}

static int width_of(Columns columns)
{
    return 2 + columns.name_width + 3 * (columns.digits + 1) + TAG_WIDTH + 1;
}

/* A weight can lengthen a graph's numbers. They take the tags' room, and then the names'. */
static Columns measure(const Picture *picture, int width)
{
    const History *history = picture->search.history;
    if (picture->atlas == NULL) {
        return measure_grid(picture->search.scene, history);
    }
    const Widths *widths = &picture->atlas->widths;
    Columns columns = measure_graph(widths, widths_in_search(widths, history));
    while (width_of(columns) - TAG_WIDTH > width && columns.digits > LEAST_DIGITS) {
        if (columns.name_width > SHORTEST_NAME) {
            columns.name_width--;
        } else {
            columns.digits--;
        }
    }
    return columns;
}

int search_lists_width(const Scene *scene, const History *history)
{
    return width_of(measure_grid(scene, history));
}

int search_lists_graph_width(const Widths *widths)
{
    return width_of(measure_graph(widths, widths->f));
}

/* A number too long for its column is rounded, and marked so; the map has it in full. */
static void write_number(Pen *pen, Ink ink, const Columns *columns, Cost cost)
{
    static const char *const units[] = {"", "k", "M", "G", "T", "P", "E"};
    const History *history = columns->picture->search.history;
    Decimal shown = history_cost(history, cost);
    Cost value = (cost + history->unit / 2) / history->unit;
    for (size_t unit = 0; (int)strlen(shown.text) > columns->digits && unit < COUNT_OF(units);
         unit++) {
        snprintf(shown.text, sizeof shown.text, "~%" PRI_COST "%s", value, units[unit]);
        value = (value + MILLI / 2) / MILLI;
    }
    pen_write(pen, ink, " %*s", columns->digits, shown.text);
}

bool search_lists_foretell(const History *history, bool hides_order)
{
    return !hides_order && !history_is_finished(history) && history->fault == NULL;
}

char search_lists_letter(const History *history, ShownValue value)
{
    if (value == SHOW_F && history_hides(history, HIDE_F)) {
        return algorithm_letter(history->rules.algorithm);
    }
    return "FGH"[value];
}

const char *search_lists_tag(const History *history, const Record *record)
{
    static const char *const tags[] = {
        [EVENT_OPEN] = "new", [EVENT_IMPROVE] = "better", [EVENT_REOPEN] = "reopen"};
    if (record->node == history_current(history)) {
        return "now";
    }
    if ((int)record->step != history_step(history)) {
        return "";
    }
    /* In a faulty search, a change may be for the worse. */
    return record->kind == EVENT_IMPROVE && history->fault != NULL ? "new G" : tags[record->kind];
}

Ink search_lists_ink(const Picture *picture, const Record *record)
{
    if (record->node == picture->cursor) {
        return INK_CURSOR;
    }
    return search_lists_tag(picture->search.history, record)[0] != '\0' ? INK_STRONG : INK_PLAIN;
}

static void draw_entry(Pen pen, const Columns *columns, const Record *record, bool is_next)
{
    const SearchLayer *search = &columns->picture->search;
    const Ink ink = search_lists_ink(columns->picture, record);
    const PlaceName name =
        name_within(scene_name(search->scene, record->node).text, columns->name_width);
    pen_write(&pen, INK_KEY, "%s ", is_next ? "▸" : " ");
    pen_write(&pen, ink, "%s%*s ", name.text, columns->name_width - utf8_width(name.text), "");
    if (!history_hides(search->history, HIDE_F)) {
        write_number(&pen, ink, columns, history_f(search->history, record));
    }
    write_number(&pen, ink, columns, record->g);
    if (!history_hides(search->history, HIDE_H)) {
        write_number(&pen, ink, columns, record->h);
    }
    const char *tag = search_lists_tag(search->history, record);
    if (pen.x + utf8_width(tag) < pen.end) {
        pen_write(&pen, INK_WARNING, " %s", tag);
    }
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
        const History *history = columns->picture->search.history;
        if (!history_hides(history, HIDE_F)) {
            pen_write(&pen, INK_FAINT, "F%*s", columns->digits, "");
        }
        pen_write(&pen, INK_FAINT, "G");
        if (!history_hides(history, HIDE_H)) {
            pen_write(&pen, INK_FAINT, " %*s", columns->digits, "H");
        }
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

void search_lists_open(const History *history, bool hides_order, int most, Listing *listing)
{
    listing->wanted = hides_order ? 0 : (size_t)most;
    history_list_open(history, listing);
    if (hides_order && listing->count > 1) {
        qsort(listing->entries, listing->count, sizeof(Entry), by_place);
    }
}

void list_pane_scroll(ListPane *pane, int direction)
{
    pane->first = max_int(pane->first + direction * max_int(pane->area.height - 2, 1), 0);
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
    Columns columns = measure(picture, lists->open.area.width);
    columns.picture = picture;

    Listing listing = {0};
    search_lists_open(history, hides_order, lists->open.first + lists->open.area.height, &listing);
    const bool has_next = search_lists_foretell(history, hides_order);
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
