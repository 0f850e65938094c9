#include "tutor/figure/lists.h"

#include "base/memory.h"

#include <math.h>
#include <string.h>

enum { COLUMN_NAME, COLUMN_F, COLUMN_G, COLUMN_H, COLUMN_PARENT, COLUMN_COUNT };
enum { WIDEST_NAME = 190, GAP = 14, PADDING = 4, MOST_ROWS = 40 };

static const Font plain = {15, COLOUR_INK, ANCHOR_START, false};

typedef struct {
    const Scene *scene;
    const History *history;
    const char *title;
    Listing rows;
    size_t total; /* with those that are not listed */
} Table;

/* Wide enough for any number that the search will come to. */
static double number_width(const History *history)
{
    size_t decimals = 0;
    for (size_t i = 0; history->unit > 1 && i < history->count; i++) {
        const Record *record = &history->records[i];
        for (Cost unit = history->unit, places = 1; unit > 1; unit /= 10, places++) {
            if ((record->g % unit != 0 || record->h % unit != 0) && (size_t)places >= decimals) {
                decimals = (size_t)places + 1;
            }
        }
    }
    const Cost highest =
        history->highest_f > history->highest_g ? history->highest_f : history->highest_g;
    const size_t digits = strlen(cost_text(highest / history->unit, 1).text);
    return (double)(digits + decimals) * svg_text_width(plain, "0");
}

static double name_width(const Scene *scene, const History *history)
{
    double width = svg_text_width(plain, "parent");
    if (!scene_has_roads(scene)) {
        const NodeId last = grid_node(&scene->grid, history->bottom_right);
        return fmax(width, svg_text_width(plain, scene_name(scene, last).text));
    }
    for (size_t i = 0; i < history->count; i++) {
        if (history->records[i].kind == EVENT_OPEN) {
            const PlaceName name = scene_name(scene, history->records[i].node);
            width = fmax(width, svg_text_width(plain, name.text));
        }
    }
    return fmin(width, WIDEST_NAME);
}

typedef struct {
    double name;
    double number;
} Widths;

static void draw_cells(const char *const cells[COLUMN_COUNT], Widths widths, Font font, double y,
                       Buffer *out)
{
    double x = PADDING;
    for (int column = 0; column < COLUMN_COUNT; column++) {
        const bool is_name = column == COLUMN_NAME || column == COLUMN_PARENT;
        font.anchor = is_name ? ANCHOR_START : ANCHOR_END;
        if (is_name) {
            svg_paragraph(out, (Spot){x, y}, font, widths.name, cells[column]);
        } else {
            svg_text(out, (Spot){x + widths.number, y}, font, cells[column]);
        }
        x += (is_name ? widths.name : widths.number) + GAP;
    }
}

/* Returns its height, or 0 if it would pass `bottom`. */
static double draw_row(const Table *table, const Record *record, Widths widths, double top,
                       double bottom, Panel *panel)
{
    const History *history = table->history;
    const PlaceName name = scene_name(table->scene, record->node);
    const PlaceName parent = scene_name(table->scene, record->parent);
    const double height =
        2 * PADDING + fmax(svg_paragraph_size(plain, widths.name, name.text).height,
                           svg_paragraph_size(plain, widths.name, parent.text).height);
    if (top + height > bottom) {
        return 0;
    }
    const Decimal f = history_cost(history, history_f(history, record));
    const Decimal g = history_cost(history, record->g);
    const Decimal h = history_cost(history, record->h);
    svg_open_group(&panel->svg, "row", (Spot){0, 0});
    draw_cells((const char *[]){name.text, f.text, g.text, h.text, parent.text}, widths, plain,
               top + PADDING + svg_line_height(plain) / 2, &panel->svg);
    svg_line(&panel->svg, (Spot){0, top + height}, (Spot){panel->width, top + height},
             (Paint){NULL, COLOUR_RULE, 1, false});
    svg_close_group(&panel->svg);
    return height;
}

static void draw_table(const Table *table, double height, Panel *panel)
{
    const Font title = {15, COLOUR_INK, ANCHOR_START, true};
    const Font faint = {15, COLOUR_FAINT, ANCHOR_START, false};
    const double line = svg_line_height(plain) + 2 * PADDING;
    const Widths widths = {name_width(table->scene, table->history),
                           fmax(svg_text_width(plain, "00"), number_width(table->history))};
    panel->width = 2 * widths.name + 3 * widths.number + 4 * GAP + 2 * PADDING;
    panel->height = height;
    svg_text(&panel->svg, (Spot){PADDING, line / 2}, title, table->title);
    draw_cells((const char *[]){scene_noun(table->scene), "F", "G", "H", "parent"}, widths, faint,
               1.5 * line, &panel->svg);
    double top = 2 * line;
    svg_line(&panel->svg, (Spot){0, top}, (Spot){panel->width, top},
             (Paint){NULL, COLOUR_INK, 1.5, false});
    size_t shown = 0;
    for (; shown < table->rows.count; shown++) {
        const double bottom = shown + 1 < table->total ? height - line : height;
        const double taken =
            draw_row(table, table->rows.entries[shown].record, widths, top, bottom, panel);
        if (taken == 0) {
            break;
        }
        top += taken;
    }
    char rest[sizeof "and 18446744073709551615 more"] = "empty";
    if (shown < table->total) {
        snprintf(rest, sizeof rest, "and %zu more", table->total - shown);
    }
    if (shown < table->total || table->total == 0) {
        svg_text(&panel->svg, (Spot){PADDING, top + line / 2}, faint, rest);
    }
}

void lists_draw_open(const Scene *scene, const History *history, double height, Panel *panel)
{
    Table table = {scene, history, "Open list, next first", {0}, history->open_count};
    history_list_open(history, &table.rows);
    draw_table(&table, height, panel);
    listing_free(&table.rows);
}

void lists_draw_done(const Scene *scene, const History *history, double height, Panel *panel)
{
    Table table = {scene, history, "Closed list, latest first", {0}, history_closed_count(history)};
    if (role_shows_path(history)) {
        table.title = "Path";
        table.total = history->path.length;
        table.rows.count = table.total < MOST_ROWS ? table.total : MOST_ROWS;
        table.rows.entries = memory_alloc(table.rows.count, sizeof(Entry));
        for (size_t i = 0; i < table.rows.count; i++) {
            table.rows.entries[i].record = history_latest(history, history->path.nodes[i]);
        }
    } else {
        history_list_closed(history, MOST_ROWS, &table.rows);
    }
    draw_table(&table, height, panel);
    listing_free(&table.rows);
}
