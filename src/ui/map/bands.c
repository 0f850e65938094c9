#include "ui/map/bands.h"

#include "ui/map/standing.h"

#include <string.h>

/* Light and heavy take turns, so that the contours show without colour. */
static const char textures[BAND_COUNT + 2] = ".%-&:= ";

static Cost highest_expanded(const History *history)
{
    Cost highest = history_f(history, &history->records[0]);
    for (size_t i = 0; i < history->count; i++) {
        if (history->records[i].kind == EVENT_EXPAND) {
            const Cost f = history_f(history, &history->records[i]);
            highest = f > highest ? f : highest;
        }
    }
    return highest;
}

static void widen(Band *band, Cost f)
{
    band->lowest = f < band->lowest ? f : band->lowest;
    band->highest = f > band->highest ? f : band->highest;
}

/* Gives an F a band of its own, in order. False if there is none left. */
static bool add_single(Bands *bands, Cost f)
{
    int slot = 0;
    while (slot < bands->count && bands->at[slot].highest < f) {
        slot++;
    }
    if (slot < bands->count && bands->at[slot].highest == f) {
        return true;
    }
    if (bands->count == BAND_COUNT) {
        return false;
    }
    memmove(&bands->at[slot + 1], &bands->at[slot], (size_t)(bands->count++ - slot) * sizeof(Band));
    bands->at[slot] = (Band){f, f};
    return true;
}

/* Measured down from the top, so that a band ends just where the search does. */
static void divide_equally(Bands *bands, Band all)
{
    const Cost width = (all.highest - all.lowest) / BAND_COUNT + 1;
    bands->count = (int)((all.highest - all.lowest) / width) + 1;
    for (int i = 0; i < bands->count; i++) {
        const Cost highest = all.highest - (bands->count - 1 - i) * width;
        bands->at[i] = (Band){i == 0 ? all.lowest : highest - width + 1, highest};
    }
}

void bands_update(Bands *bands, const Study *study)
{
    if (bands->searches == study->searches) {
        return;
    }
    *bands = (Bands){.searches = study->searches};
    Band all = {INT64_MAX, 0};
    for (int side = 0; side < study->sides; side++) {
        widen(&all, highest_expanded(&study->histories[side]));
    }
    bool are_few = true;
    for (int side = 0; side < study->sides; side++) {
        const History *history = &study->histories[side];
        for (size_t i = 0; i < history->count; i++) {
            if (history->records[i].node == NO_NODE) {
                continue;
            }
            const Cost f = history_f(history, &history->records[i]);
            if (f <= all.highest) {
                widen(&all, f);
                are_few = are_few && add_single(bands, f);
            }
        }
    }
    if (!are_few) {
        divide_equally(bands, all);
    }
}

/* The band that an F lies in, or BAND_COUNT if it is above every F that is ever expanded. */
static int band_of(const Bands *bands, Cost f)
{
    for (int i = 0; i < bands->count; i++) {
        if (f <= bands->at[i].highest) {
            return i;
        }
    }
    return BAND_COUNT;
}

/* Where there is colour, a texture fades into it. */
static Ink ink_of(int index)
{
    return index == BAND_COUNT ? INK_PLAIN : (Ink)(INK_BAND + index);
}

void bands_draw_tile(Canvas *canvas, Rect cells, const Picture *picture, NodeId node)
{
    const SearchLayer *search = &picture->search;
    const Sight sight = standing_sight(search, node);
    const int index = band_of(picture->bands, sight.f);
    const uint32_t texture = (uint32_t)textures[index];
    standing_draw(canvas, cells, search, node, texture);
    if (sight.standing->ink == INK_CURRENT) {
        return;
    }
    canvas_recolour(canvas, cells, theme_readable(ink_of(index)));
    const bool is_unmarked = search->zoom == ZOOM_SMALL && sight.standing->ink == INK_CLOSED;
    for (Point at = {cells.x, cells.y}; at.x < cells.x + cells.width; at.x++) {
        if (is_unmarked || canvas_cell(canvas, at).character == texture) {
            canvas_put(canvas, at, ink_of(index), texture);
        }
    }
}

/* In brief, a band is known by its top alone. */
static void add_range(Band band, bool is_brief, Buffer *out)
{
    if (!is_brief && band.lowest < band.highest) {
        buffer_printf(out, "%" PRI_COST "-", band.lowest);
    }
    buffer_printf(out, "%" PRI_COST " ", band.highest);
}

static void write_entries(Pen *pen, const Bands *bands, char letter, bool is_brief)
{
    pen_write(pen, INK_STRONG, " %c %s", letter, is_brief ? "up to " : "");
    for (int i = 0; i < bands->count; i++) {
        Buffer range = {0};
        add_range(bands->at[i], is_brief, &range);
        pen_write(pen, ink_of(i), "%c%c", textures[i], textures[i]);
        pen_write(pen, INK_PLAIN, " %s%s", buffer_string(&range), is_brief ? "" : " ");
        buffer_free(&range);
    }
}

static int width_of_entries(const Bands *bands)
{
    Buffer all = {0};
    buffer_add(&all, " F ");
    for (int i = 0; i < bands->count; i++) {
        buffer_add(&all, "..  ");
        add_range(bands->at[i], false, &all);
    }
    const int width = (int)all.length;
    buffer_free(&all);
    return width;
}

void bands_write_legend(Pen *pen, const Bands *bands, char letter)
{
    static const char *const notes[] = {"o is open; higher if bare ", "o is open "};
    write_entries(pen, bands, letter,
                  pen->x + width_of_entries(bands) + (int)strlen(notes[1]) > pen->end);
    for (size_t i = 0; i < COUNT_OF(notes); i++) {
        if (pen->x + (int)strlen(notes[i]) <= pen->end) {
            pen_write(pen, INK_PLAIN, "%s", notes[i]);
            return;
        }
    }
}
