#include "tutor/layout/fit.h"

#include "tutor/layout/arrange.h"
#include "tutor/layout/route.h"

enum {
    LINK_ACROSS = 11, /* the cells from plot to plot, where there is room to spare */
    LINK_DOWN = 4,
    MOST_PERCENT_FULL = 80, /* more is hopeless, and not worth trying */
    EASY_PERCENT_FULL = 60,
    MOST_SEEDS = 4,
    PLOTS_ALLOWED = 80, /* over all the seeds */
    LINKS_PER_SPARE_CROSSING = 12,
    MOST_SPARE_CROSSINGS = 3,
    LONGEST_SIDE = 600,
};

/* The size at which the embedding's steps would leave links of a pleasing length. */
static Point easy_size(const Chart *chart, const Embedding *embedding)
{
    Point plot = {0, 0};
    int cost_width = 0;
    for (int i = 0; i < chart->plot_count; i++) {
        plot = (Point){plot.x + chart->plots[i].size.x, chart->plots[i].size.y};
    }
    for (int i = 0; i < chart->link_count; i++) {
        cost_width = max_int(cost_width, chart->links[i].cost_width);
    }
    plot.x /= chart->plot_count;
    /* An author's roads are of all lengths, and the short ones need room too. */
    const int step = embedding->is_authored ? EMBED_STEP * 3 / 5 : EMBED_STEP;
    const int across = embedding->size.x * (plot.x + cost_width + LINK_ACROSS) / step;
    const int down = embedding->size.y * (plot.y + LINK_DOWN) / step;
    return (Point){min_int(across, LONGEST_SIDE) + plot.x,
                   min_int(down, LONGEST_SIDE / 2) + plot.y};
}

static bool fills_at_most(const Chart *chart, Point room, int percent)
{
    int cells = 0;
    for (const Plot *plot = chart->plots; plot < chart->plots + chart->plot_count; plot++) {
        if (plot->size.x > room.x || plot->size.y > room.y) {
            return false;
        }
        cells += (plot->size.x + 2) * (plot->size.y + 2);
    }
    for (int i = 0; i < chart->link_count; i++) {
        cells += chart->links[i].cost_width + 2;
    }
    return cells * 100 <= (room.x + 2) * (room.y + 2) * percent;
}

static bool has_doors_enough(const Chart *chart)
{
    for (int town = 0; town < chart->plot_count; town++) {
        int doors = 0;
        for (Direction side = DIRECTION_UP; side < DIRECTION_NONE; side++) {
            doors += chart->plots[town].doors[side].last - chart->plots[town].doors[side].first + 1;
        }
        if (doors < chart_degree(chart, (NodeId)town)) {
            return false;
        }
    }
    return true;
}

/* Keeps the best of a few, and stops at one that is as uncrossed as can be hoped. */
static bool fit(Chart *chart, const Embedding *embedding, Point room, Point spread,
                int most_crossings)
{
    const int seeds = clamp_int(PLOTS_ALLOWED / chart->plot_count, 1, MOST_SEEDS);
    if (!fills_at_most(chart, room, MOST_PERCENT_FULL) || !has_doors_enough(chart)) {
        return false;
    }
    Cost least = NO_COST;
    for (int seed = 0; seed < seeds; seed++) {
        Chart attempt = chart_copy(chart);
        attempt.size = room;
        arrange_plots(&attempt, embedding, spread, (uint64_t)seed);
        const Cost toll = route_links(&attempt, most_crossings);
        if (toll == NO_COST || (least != NO_COST && toll >= least)) {
            chart_free(&attempt);
            continue;
        }
        least = toll;
        chart_trim(&attempt);
        chart_free(chart);
        *chart = attempt;
        if (chart->crossings <= embedding->crossings && (embedding->is_authored || seed > 0)) {
            break;
        }
    }
    return least != NO_COST;
}

bool fit_within(Chart *chart, const Embedding *embedding, Point room)
{
    const Point easy = easy_size(chart, embedding);
    const int spare = embedding->crossings / 2 +
                      min_int(chart->link_count / LINKS_PER_SPARE_CROSSING, MOST_SPARE_CROSSINGS);
    return fit(chart, embedding, room, (Point){min_int(easy.x, room.x), min_int(easy.y, room.y)},
               embedding->crossings + spare);
}

bool fit_with_ease(Chart *chart, const Embedding *embedding, Point room)
{
    return fills_at_most(chart, room, EASY_PERCENT_FULL) && fit_within(chart, embedding, room);
}

bool fit_beyond(Chart *chart, const Embedding *embedding, Point window)
{
    /* The closer the plots, the more of them are in view. */
    static const struct {
        int percent;
        int margin; /* in rows, for loops and ways round */
    } sizes[] = {{55, 0}, {70, 0}, {100, 2}, {150, 5}};
    const Point easy = easy_size(chart, embedding);
    for (size_t i = 0; i < COUNT_OF(sizes); i++) {
        const Point spread = {max_int(easy.x * sizes[i].percent / 100, min_int(easy.x, window.x)),
                              max_int(easy.y * sizes[i].percent / 100, min_int(easy.y, window.y))};
        const Point room = {max_int(spread.x + 4 * sizes[i].margin, window.x),
                            max_int(spread.y + 2 * sizes[i].margin, window.y)};
        const bool is_last = i + 1 == COUNT_OF(sizes);
        const int spare = is_last ? chart->link_count : chart->link_count / 6;
        if ((is_last || fills_at_most(chart, room, EASY_PERCENT_FULL)) &&
            fit(chart, embedding, room, spread, 2 * embedding->crossings + spare)) {
            return true;
        }
    }
    return false;
}
