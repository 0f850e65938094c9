#include "ui/inspector/strip.h"

#include "base/utf8.h"
#include "ui/map/standing.h"
#include "ui/roads/widths.h"

enum { GAP = 3, MOST_NAME = 30, LEAST_ENTRY = 12 };

void strip_fit(SearchLists *lists, Rect area, const History *history)
{
    lists->open = (ListPane){clamp_int(lists->open.first, 0, (int)history->open_count - 1), area};
    lists->closed = (ListPane){0};
}

/* Writes nothing, and returns false, if it does not all fit. */
static bool write_entry(Pen *pen, const Picture *picture, const Record *record, bool is_next)
{
    const History *history = picture->search.history;
    const Sight sight = standing_sight(&picture->search, record->node);
    const PlaceName name =
        name_within(scene_name(picture->search.scene, record->node).text, MOST_NAME);
    const char *tag = record->kind != EVENT_OPEN ? search_lists_tag(history, record) : "";
    Buffer text = {0};
    buffer_printf(&text, "%s (%s) %s", name.text, history_cost(history, sight.f).text,
                  standing_working(history, sight).text);
    const int width =
        utf8_width(buffer_string(&text)) + 2 * is_next + utf8_width(tag) + (tag[0] != '\0');
    const bool fits = pen->x + width <= pen->end;
    if (fits) {
        pen_write(pen, INK_KEY, "%s", is_next ? "▸ " : "");
        pen_write(pen, search_lists_ink(picture, record), "%s", buffer_string(&text));
        pen_write(pen, INK_WARNING, "%s%s", tag[0] != '\0' ? " " : "", tag);
        pen->x += GAP;
    }
    buffer_free(&text);
    return fits;
}

void strip_draw(Canvas *canvas, const SearchLists *lists, const Picture *picture, bool hides_order)
{
    const History *history = picture->search.history;
    const int total = (int)history->open_count;
    Rect area = lists->open.area;
    const Rect rule = rect_take_top(&area, 1);
    area = rect_padded(area);

    Listing listing = {0};
    int next = lists->open.first;
    search_lists_open(history, hides_order, next + area.height * area.width / LEAST_ENTRY,
                      &listing);
    const bool has_next = search_lists_foretell(history, hides_order);
    for (int row = 0; row < area.height; row++) {
        Pen pen = pen_on_row(canvas, area, row);
        while (next < (int)listing.count &&
               write_entry(&pen, picture, listing.entries[next].record, has_next && next == 0)) {
            next++;
        }
    }
    listing_free(&listing);

    canvas_fill(canvas, rule, INK_FAINT, U'─');
    Pen pen = pen_on_row(canvas, rule, 0);
    pen_write(&pen, INK_PLAIN, " ");
    pen_write(&pen, INK_OPEN, "(Open)");
    pen_write(&pen, INK_STRONG, " %d ", total);
    pen_write(&pen, INK_FAINT, "· %s (%c) %s ", scene_noun(picture->search.scene),
              search_lists_letter(history, SHOW_F),
              history->rules.algorithm->uses_g && !history_hides(history, HIDE_H) ? "G+H" : "G");
    if (lists->open.first > 0 || next < total) {
        pen_write(&pen, INK_KEY, "%s%s ", lists->open.first > 0 ? "▴" : "",
                  next < total ? "▾" : "");
    }
    pen_write_right(&pen, INK_STRONG, " [Closed] %zu ", history_closed_count(history));
}
