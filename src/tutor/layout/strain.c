#include "tutor/layout/strain.h"

#include "base/memory.h"

typedef enum { LAYER_PLOT, LAYER_ACROSS, LAYER_DOWN, LAYER_COUNT } Layer;

/* How many things of each kind want a cell. */
typedef struct Crowd {
    int16_t count[LAYER_COUNT];
} Crowd;

enum {
    CLASH = 70,
    CROSSING = 200,
    BEND = 36,
    TOO_SHORT = 80, /* for each cell that is lacking */
    CRAMPED = 10,   /* for each that it would look better with */
    EASY_ACROSS = 3,
    EASY_DOWN = 3,
};

/* Adds or lifts, by a `sign` of 1 or -1, and keeps count of the strain. */
typedef struct {
    Strain *strain;
    int sign;
    int total;
} Stamp;

static void stamp_cells(Stamp *stamp, Layer layer, Range columns, Range rows)
{
    static const int tolls[LAYER_COUNT][LAYER_COUNT] = {
        {CLASH, CLASH, 2 * CLASH}, {CLASH, CLASH, CROSSING}, {2 * CLASH, CROSSING, 2 * CLASH}};
    const int *toll = tolls[layer];
    const Point size = stamp->strain->chart->size;
    columns = range_shared(columns, (Range){0, size.x - 1});
    rows = range_shared(rows, (Range){0, size.y - 1});
    for (int y = rows.first; y <= rows.last; y++) {
        Crowd *row = &stamp->strain->crowds[(ptrdiff_t)y * size.x];
        for (int x = columns.first; x <= columns.last; x++) {
            int16_t *count = row[x].count;
            if (stamp->sign > 0) {
                stamp->total += count[LAYER_PLOT] * toll[LAYER_PLOT] +
                                count[LAYER_ACROSS] * toll[LAYER_ACROSS] +
                                count[LAYER_DOWN] * toll[LAYER_DOWN];
            }
            count[layer] = (int16_t)(count[layer] + stamp->sign);
        }
    }
}

static Range only(int value)
{
    return (Range){value, value};
}

static int middle_of(Range range)
{
    return (range.first + range.last) / 2;
}

static int lack(int wanted, int had)
{
    return max_int(wanted - had, 0);
}

/* A cost on an upright link sticks out at both sides, and is plainer with two blanks beyond. */
static void stamp_wings(Stamp *stamp, const Tie *tie, Point at)
{
    const int left = at.x - tie->cost_width / 2;
    stamp_cells(stamp, LAYER_ACROSS, (Range){left - 2, at.x - 1}, only(at.y));
    stamp_cells(stamp, LAYER_ACROSS, (Range){at.x + 1, left + tie->cost_width + 1}, only(at.y));
}

static void stamp_level(Stamp *stamp, const Tie *tie, const Plot *left, const Plot *right, int y)
{
    const Range clear = {left->at.x + left->size.x + 1, right->at.x - 2};
    const int length =
        plot_door(right, DIRECTION_LEFT, y).x - plot_door(left, DIRECTION_RIGHT, y).x + 1;
    stamp_cells(stamp, LAYER_ACROSS, clear, only(y));
    stamp->total += length + TOO_SHORT * lack(tie->least_across, length) +
                    CRAMPED * lack(tie->least_across + EASY_ACROSS, length) +
                    CRAMPED * abs(left->at.y - right->at.y);
}

static void stamp_upright(Stamp *stamp, const Tie *tie, const Plot *upper, const Plot *lower, int x)
{
    const Range clear = {upper->at.y + upper->size.y + 1, lower->at.y - 2};
    const int length = lower->at.y - upper->at.y - upper->size.y;
    stamp_cells(stamp, LAYER_DOWN, only(x), clear);
    if (clear.first <= clear.last) {
        stamp_wings(stamp, tie, (Point){x, middle_of(clear)});
    }
    stamp->total += 2 * length + 3 * TOO_SHORT * lack(tie->least_down, length) +
                    2 * CRAMPED * lack(tie->easy_down, length) +
                    2 * abs(plot_middle(upper).x - plot_middle(lower).x);
}

/* Out of the side of one plot, and into the top or the bottom of the other. */
static void stamp_bent(Stamp *stamp, const Tie *tie, const Plot *from, const Plot *to)
{
    const bool goes_right = plot_middle(from).x < plot_middle(to).x;
    const bool goes_down = from->at.y < to->at.y;
    const Direction side = goes_right ? DIRECTION_RIGHT : DIRECTION_LEFT;
    const Direction face = goes_down ? DIRECTION_UP : DIRECTION_DOWN;
    const Range rows = plot_doors(from, side);
    const Range columns = plot_doors(to, face);
    const Point corner = {
        clamp_int(middle_of(columns) + (goes_right ? -2 : 2), columns.first, columns.last),
        goes_down ? rows.last : rows.first};
    const Point first = plot_door(from, side, corner.y);
    const Point last = plot_door(to, face, corner.x);
    const int across = goes_right ? corner.x - first.x : first.x - corner.x;
    const int down = goes_down ? last.y - corner.y : corner.y - last.y;
    const Range upright =
        goes_down ? (Range){corner.y + 1, last.y - 1} : (Range){last.y + 1, corner.y - 1};
    stamp_cells(stamp, LAYER_ACROSS,
                goes_right ? (Range){from->at.x + from->size.x + 1, corner.x}
                           : (Range){corner.x, from->at.x - 2},
                only(corner.y));
    stamp_cells(stamp, LAYER_DOWN, only(corner.x), upright);
    const int lack_across = lack(tie->cost_width + 2, across);
    if (lack_across > 0 && down >= EASY_DOWN) {
        stamp_wings(stamp, tie, (Point){corner.x, middle_of(upright)});
    }
    stamp->total += BEND + abs(across) + 2 * abs(down) +
                    TOO_SHORT * (2 * lack(1, across) + 3 * lack(1, down) +
                                 min_int(lack_across, 2 * lack(EASY_DOWN, down)));
}

static void stamp_tie(Stamp *stamp, const Tie *tie)
{
    const Plot *const *ends = tie->ends;
    const bool is_leftward = ends[0]->at.x > ends[1]->at.x;
    const bool is_upward = ends[0]->at.y > ends[1]->at.y;
    const Range rows = range_shared(plot_doors(ends[is_leftward], DIRECTION_RIGHT),
                                    plot_doors(ends[!is_leftward], DIRECTION_LEFT));
    const Range columns = range_shared(plot_doors(ends[is_upward], DIRECTION_DOWN),
                                       plot_doors(ends[!is_upward], DIRECTION_UP));
    if (rows.first <= rows.last) {
        stamp_level(stamp, tie, ends[is_leftward], ends[!is_leftward], rows.first);
    } else if (columns.first <= columns.last) {
        stamp_upright(stamp, tie, ends[is_upward], ends[!is_upward], middle_of(columns));
    } else {
        stamp_bent(stamp, tie, ends[!tie->leaves_sideways], ends[tie->leaves_sideways]);
    }
}

/* With the ring of cells round it, which must stay clear. */
static void stamp_plot(Stamp *stamp, const Plot *plot)
{
    stamp_cells(stamp, LAYER_PLOT, (Range){plot->at.x - 1, plot->at.x + plot->size.x},
                (Range){plot->at.y - 1, plot->at.y + plot->size.y});
}

static int stamp_town(Strain *strain, int town, int sign)
{
    Stamp stamp = {strain, sign, 0};
    const Ties ties = strain_ties_of(strain, town);
    stamp_plot(&stamp, &strain->chart->plots[town]);
    for (int i = 0; i < ties.count; i++) {
        stamp_tie(&stamp, ties.at[i]);
    }
    return stamp.total;
}

void strain_lift(Strain *strain, int town)
{
    stamp_town(strain, town, -1);
}

int strain_add(Strain *strain, int town)
{
    return stamp_town(strain, town, 1);
}

static bool is_at(const Tie *tie, const Plot *plot)
{
    return tie->ends[0] == plot || tie->ends[1] == plot;
}

/* Returns how many there are. A loop has none, and takes what room it can find. */
static int tie_links(const Chart *chart, Tie *ties)
{
    int count = 0;
    for (const Link *link = chart->links; link < chart->links + chart->link_count; link++) {
        const Plot *from = &chart->plots[link->from];
        const Plot *to = &chart->plots[link->to];
        if (from == to) {
            continue;
        }
        Tie *tie = ties;
        while (tie < ties + count && !(is_at(tie, from) && is_at(tie, to))) {
            tie++;
        }
        if (tie == ties + count) {
            const bool may_be_snug = from->bears_cost && to->bears_cost && !link->is_one_way;
            ties[count++] = (Tie){.ends = {from, to}, .least_down = EASY_DOWN - may_be_snug};
        } else {
            tie->least_down = max_int(tie->least_down, EASY_DOWN) + 2;
        }
        tie->cost_width = max_int(tie->cost_width, link->cost_width);
        tie->easy_down = max_int(tie->least_down, EASY_DOWN + 2 * link->is_one_way);
        tie->least_across += link->cost_width + 2;
    }
    return count;
}

Strain strain_new(const Chart *chart)
{
    const size_t links = (size_t)chart->link_count;
    Strain strain = {chart,
                     memory_alloc((size_t)chart->size.x * (size_t)chart->size.y, sizeof(Crowd)),
                     memory_alloc(links, sizeof(Tie)), memory_alloc(2 * links, sizeof(Tie *)),
                     memory_alloc((size_t)chart->plot_count + 1, sizeof(int))};
    const int tie_count = tie_links(chart, strain.ties);
    Stamp stamp = {&strain, 1, 0};
    int listed = 0;
    for (int town = 0; town < chart->plot_count; town++) {
        stamp_plot(&stamp, &chart->plots[town]);
        for (int i = 0; i < tie_count; i++) {
            if (is_at(&strain.ties[i], &chart->plots[town])) {
                strain.by_plot[listed++] = &strain.ties[i];
            }
        }
        strain.first_tie[town + 1] = listed;
    }
    for (int i = 0; i < tie_count; i++) {
        stamp_tie(&stamp, &strain.ties[i]);
    }
    return strain;
}

void strain_free(Strain *strain)
{
    free(strain->crowds);
    free(strain->ties);
    free(strain->by_plot);
    free(strain->first_tie);
}

Ties strain_ties_of(const Strain *strain, int town)
{
    return (Ties){strain->by_plot + strain->first_tie[town],
                  strain->first_tie[town + 1] - strain->first_tie[town]};
}
