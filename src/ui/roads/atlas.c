#include "ui/roads/atlas.h"

#include "tutor/layout/fit.h"

enum {
    MOST_CROSSINGS = 120,
    CLEAR_CROSSINGS = 4,
    PLACES_PER_CROSSING = 3, /* beyond those */
    SHORT_NAME = 3,
    WIDE_WINDOW = 60,
};

void atlas_open(Atlas *atlas, const Scene *scene)
{
    if (atlas->map == scene->roads.map) {
        return;
    }
    atlas_free(atlas);
    atlas->map = roads_share(scene->roads.map);
    atlas->widths = widths_of(atlas->map);
    if (embed_roads(&atlas->embedding, atlas->map, scene->start, scene->goal) &&
        atlas->embedding.crossings > MOST_CROSSINGS) {
        embedding_free(&atlas->embedding);
    }
}

/* Without a frame, a number would pass for a cost, and a letter is easily lost. */
static bool suits(const Widths *widths, LabelStyle style)
{
    if (style == LABEL_BOXED_BRIEF) {
        return widths->has_numbered_names || widths->name <= SHORT_NAME;
    }
    return style == LABEL_BOXED || !widths->has_numbered_names;
}

typedef bool (*Fitter)(Chart *chart, const Embedding *embedding, Point room);

static void try_style(Atlas *atlas, LabelStyle style, Room room, Fitter fit)
{
    Plate *plate = &atlas->plate;
    const Point size = plate->rooms[room];
    if (plate->has_chart || !suits(&atlas->widths, style)) {
        return;
    }
    label_size_plots(&plate->chart, atlas->map, &atlas->widths, style);
    for (int town = 0; town < plate->chart.plot_count; town++) {
        const Point needed = plate->chart.plots[town].size;
        if (needed.x > size.x || needed.y > size.y) {
            return;
        }
    }
    plate->has_chart = fit(&plate->chart, &atlas->embedding, size);
    plate->style = style;
    plate->room = room;
}

static void choose_chart(Atlas *atlas)
{
    /* To see the whole graph matters most, then its numbers, and then the lists in full. */
    static const struct {
        LabelStyle style;
        Room room;
        Fitter fit;
    } choices[] = {
        {LABEL_BOXED, ROOM_BESIDE, fit_with_ease}, {LABEL_BOXED_BRIEF, ROOM_BESIDE, fit_within},
        {LABEL_FULL, ROOM_BESIDE, fit_within},     {LABEL_BRIEF, ROOM_BESIDE, fit_within},
        {LABEL_BOXED, ROOM_ABOVE, fit_with_ease},  {LABEL_BOXED_BRIEF, ROOM_ABOVE, fit_within},
        {LABEL_FULL, ROOM_ABOVE, fit_within},      {LABEL_BRIEF, ROOM_ABOVE, fit_within},
        {LABEL_NAME, ROOM_BESIDE, fit_within},     {LABEL_NAME, ROOM_ABOVE, fit_within},
    };
    const Point *rooms = atlas->plate.rooms;
    atlas->plate.chart = chart_new(atlas->map);
    for (size_t i = 0; i < COUNT_OF(choices); i++) {
        try_style(atlas, choices[i].style, choices[i].room, choices[i].fit);
    }
    const bool is_narrow = rooms[ROOM_BESIDE].x < WIDE_WINDOW;
    const Room window = is_narrow && rooms[ROOM_ABOVE].y > 0 ? ROOM_ABOVE : ROOM_BESIDE;
    if (rooms[window].x < WIDE_WINDOW) {
        try_style(atlas, LABEL_NAME, window, fit_beyond);
    }
    try_style(atlas, LABEL_BOXED_BRIEF, window, fit_beyond);
    try_style(atlas, LABEL_BRIEF, window, fit_beyond);
    try_style(atlas, LABEL_BOXED, window, fit_beyond); /* a box has doors for any number */
}

static bool is_for(const Plate *plate, const Point rooms[ROOM_COUNT])
{
    return point_equal(plate->rooms[ROOM_BESIDE], rooms[ROOM_BESIDE]) &&
           point_equal(plate->rooms[ROOM_ABOVE], rooms[ROOM_ABOVE]);
}

void atlas_lay_out(Atlas *atlas, const Point rooms[ROOM_COUNT])
{
    if (is_for(&atlas->plate, rooms)) {
        return;
    }
    const Plate older = atlas->last_plate;
    atlas->last_plate = atlas->plate;
    atlas->plate = older;
    if (is_for(&atlas->plate, rooms)) {
        return;
    }
    chart_free(&atlas->plate.chart);
    atlas->plate = (Plate){.rooms = {rooms[ROOM_BESIDE], rooms[ROOM_ABOVE]}};
    if (atlas->embedding.at != NULL) {
        choose_chart(atlas);
    }
}

bool atlas_is_clear(const Atlas *atlas)
{
    const Chart *chart = &atlas->plate.chart;
    return atlas->plate.has_chart &&
           chart->crossings <= CLEAR_CROSSINGS + chart->plot_count / PLACES_PER_CROSSING;
}

void atlas_free(Atlas *atlas)
{
    chart_free(&atlas->plate.chart);
    chart_free(&atlas->last_plate.chart);
    embedding_free(&atlas->embedding);
    roads_release(atlas->map);
    *atlas = (Atlas){0};
}
