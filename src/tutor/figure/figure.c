#include "tutor/figure/figure.h"

#include "tutor/explain.h"
#include "tutor/figure/lists.h"
#include "tutor/figure/network.h"
#include "tutor/figure/overview.h"
#include "tutor/figure/tiles.h"
#include "tutor/summary.h"

#include <math.h>

/* In pixels. */
enum { MARGIN = 28, GAP = 18, HEADING_HEIGHT = 44, KEY_HEIGHT = 30 };
enum { LEAST_WIDTH = 820, LEAST_LIST_HEIGHT = 260, TABLE_HEIGHT = 620 };

/* Room is kept for this many, so that the steps of one search line up from slide to slide. */
enum { CAPTION_LINES = 3 };

/* More could never fit in those lines, and a place may have thousands. */
enum { MOST_NEIGHBOURS_TOLD = 60 };

static const Font caption_font = {17, COLOUR_INK, ANCHOR_START, false};
static const Font key_font = {15, COLOUR_INK, ANCHOR_START, false};
static const Font note_font = {15, COLOUR_FAINT, ANCHOR_START, false};

static void draw_map(const Scene *scene, const History *history, Panel *panel)
{
    if (!scene_has_roads(scene)) {
        const Frame frame = frame_of(scene, history);
        (frame.tile >= ROOM_FOR_ARROWS ? tiles_draw : overview_draw)(&frame, panel);
    } else if (!network_draw(scene, history, panel)) {
        lists_draw_done(scene, history, TABLE_HEIGHT, panel);
        buffer_printf(&panel->note,
                      "With %" PRIu32 " %ss and %zu edges, this graph has no room to be drawn.",
                      scene_size(scene), scene_noun(scene), scene->roads.map->road_count);
    }
}

static void place(const Panel *panel, const char *name, Spot origin, Buffer *out)
{
    svg_open_group(out, name, origin);
    buffer_add(out, buffer_string(&panel->svg));
    svg_close_group(out);
}

/* The steps that follow, and trace the path back, are not among those of trace_table. */
static int last_step(const History *history)
{
    return (int)history->records[history->count - 1].step;
}

static void name_step(const History *history, Buffer *out)
{
    buffer_printf(out, "Step %d", history_step(history));
    if (history->status != SEARCH_RUNNING) {
        buffer_printf(out, " of %d", last_step(history));
    }
}

/* Each of these three draws from `top` down, and returns where it ends. */
static double draw_heading(const Scene *scene, const History *history, double top, double width,
                           Buffer *out)
{
    Buffer text = {0};
    name_step(history, &text);
    svg_text(out, (Spot){MARGIN, top + 12}, (Font){24, COLOUR_INK, ANCHOR_START, true},
             buffer_string(&text));
    Font font = {17, COLOUR_FAINT, ANCHOR_END, false};
    const double room = width - GAP - svg_text_width((Font){24, .is_bold = true}, text.bytes);
    buffer_truncate(&text, 0);
    summary_settings(scene, &history->rules, &text);
    font.size *= fmin(1, room / svg_text_width(font, buffer_string(&text)));
    svg_text(out, (Spot){MARGIN + width, top + 14}, font, buffer_string(&text));
    buffer_free(&text);
    return top + HEADING_HEIGHT;
}

static double draw_key(const Panel *map, double top, double width, Buffer *out)
{
    double x = 0;
    svg_open_group(out, "legend", (Spot){0, 0});
    for (int i = 0; i < map->key_count; i++) {
        const KeyEntry *entry = &map->keys[i];
        const double text_at = SAMPLE_WIDTH + 8;
        const double needed = text_at + svg_text_width(key_font, entry->meaning);
        if (x + needed > width) {
            x = 0;
            top += KEY_HEIGHT;
        }
        svg_open_group(out, "sample", (Spot){MARGIN + x, top});
        buffer_add(out, buffer_string(&entry->sample));
        svg_text(out, (Spot){text_at, SAMPLE_HEIGHT / 2.0}, key_font, entry->meaning);
        svg_close_group(out);
        x += needed + GAP;
    }
    top += map->key_count > 0 ? KEY_HEIGHT : 0;
    if (map->note.length > 0) {
        svg_paragraph(out, (Spot){MARGIN, top + 10}, note_font, width, buffer_string(&map->note));
        top += svg_paragraph_size(note_font, width, buffer_string(&map->note)).height;
    }
    svg_close_group(out);
    return top;
}

static double draw_caption(const Scene *scene, const History *history, double top, double width,
                           Buffer *out)
{
    const double line = svg_line_height(caption_font);
    Buffer text = {0};
    double height = INFINITY;
    const bool is_crowded =
        history_last(history) - history_step_start(history) > MOST_NEIGHBOURS_TOLD;
    for (Wording wording = is_crowded ? WORDING_SHORTEST : WORDING_FULL;
         wording < WORDING_COUNT && height > (CAPTION_LINES + 0.5) * line; wording++) {
        buffer_truncate(&text, 0);
        explain_step(scene, history, wording, &text);
        height = svg_paragraph_size(caption_font, width, buffer_string(&text)).height;
    }
    svg_open_group(out, "caption", (Spot){0, 0});
    svg_line(out, (Spot){MARGIN, top}, (Spot){MARGIN + width, top},
             (Paint){NULL, COLOUR_RULE, 1, false});
    svg_paragraph(out, (Spot){MARGIN, top + 12 + line / 2}, caption_font, width,
                  buffer_string(&text));
    svg_close_group(out);
    buffer_free(&text);
    return top + 12 + fmax(height, CAPTION_LINES * line);
}

static void write_document(const History *history, const Buffer *body, Box page, Buffer *out)
{
    buffer_printf(out,
                  "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n"
                  "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"%g\" height=\"%g\" "
                  "viewBox=\"0 0 %g %g\" font-family=\"Helvetica, Arial, sans-serif\" "
                  "stroke-linejoin=\"round\">\n<title>",
                  page.width, page.height, page.width, page.height);
    svg_escape(out, history->rules.algorithm->title);
    buffer_add(out, " search. ");
    name_step(history, out);
    buffer_add(out, "</title>\n");
    svg_box(out, page, 0, (Paint){.fill = COLOUR_PAPER});
    buffer_add(out, buffer_string(body));
    buffer_add(out, "</svg>\n");
}

bool figure_write(const Scene *scene, History *history, uint64_t step, Buffer *out, Error *error)
{
    const int last = last_step(history);
    if (history->status == SEARCH_RUNNING && step > (uint64_t)last) {
        return error_set(error,
                         "this search is too long to record to its end; --at-step can show any "
                         "step up to %d",
                         last);
    }
    history_seek_step(history, step < (uint64_t)last ? (int)step : last);

    Panel map = {0};
    Panel open = {0};
    draw_map(scene, history, &map);
    lists_draw_open(scene, history, fmax(map.height, LEAST_LIST_HEIGHT), &open);
    const double width = ceil(fmax(LEAST_WIDTH, map.width + 2 * GAP + open.width));

    Buffer body = {0};
    double top = draw_heading(scene, history, MARGIN, width, &body);
    const double inset = (width - map.width - 2 * GAP - open.width) / 3;
    place(&map, "map", (Spot){MARGIN + inset, top}, &body);
    place(&open, "open-list", (Spot){MARGIN + width - inset - open.width, top}, &body);
    top = draw_key(&map, top + open.height + GAP, width, &body);
    top = draw_caption(scene, history, top + 10, width, &body);
    write_document(history, &body, (Box){0, 0, width + 2 * MARGIN, ceil(top) + GAP}, out);
    buffer_free(&body);
    panel_free(&map);
    panel_free(&open);
    return true;
}
