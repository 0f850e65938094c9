/*
 * Simulated annealing. Each link is imagined as a straight line or an L, and whatever would be in
 * the way of something else adds to the strain. One plot at a time is moved, and the move is kept
 * unless it adds more strain than the heat, which falls to nothing.
 */
#include "tutor/layout/arrange.h"

#include "base/memory.h"
#include "base/random.h"
#include "tutor/layout/strain.h"

enum {
    FIRST_HEAT = 160,
    MOVES_PER_TURN = 6,
    MOST_ROUNDS = 300,
    ROUNDS_PER_PLOT = 15, /* a few plots soon settle */
    MOST_TURNS = 9000,
    OWN_PULL = 2,      /* the strain for each column that a plot strays */
    AUTHORS_PULL = 32, /* for the first seed; each after it may stray further */
    OUT_OF_LINE = 16,
    MOST_LINED_UP = 40,
};

typedef struct {
    Chart *chart;
    Strain strain;
    Point *homes;
    int pull;
    Random random;
} Arranger;

static Point kept_inside(const Chart *chart, const Plot *plot, Point at)
{
    return (Point){clamp_int(at.x, 0, chart->size.x - plot->size.x),
                   clamp_int(at.y, 0, chart->size.y - plot->size.y)};
}

/* In thousandths. Going partly by rank opens up the crowded parts, and fills the corners. */
static Point share_of(const Embedding *embedding, int count, int town)
{
    const Point at = embedding->at[town];
    const Point size = embedding->size;
    const Point share = {size.x > 0 ? (int)((int64_t)at.x * MILLI / size.x) : MILLI / 2,
                         size.y > 0 ? (int)((int64_t)at.y * MILLI / size.y) : MILLI / 2};
    if (embedding->is_authored || count < 2) {
        return share;
    }
    Point rank = {0, 0};
    for (int other = 0; other < count; other++) {
        rank.x += embedding->at[other].x < at.x;
        rank.y += embedding->at[other].y < at.y;
    }
    return (Point){(share.x + rank.x * MILLI / (count - 1)) / 2,
                   (share.y + rank.y * MILLI / (count - 1)) / 2};
}

static void go_home(Arranger *arranger, const Embedding *embedding, Point spread)
{
    const Chart *chart = arranger->chart;
    const Point corner = {(chart->size.x - spread.x) / 2, (chart->size.y - spread.y) / 2};
    for (int town = 0; town < chart->plot_count; town++) {
        Plot *plot = &chart->plots[town];
        const Point share = share_of(embedding, chart->plot_count, town);
        const Point home = {corner.x + (share.x * (spread.x - plot->size.x) + MILLI / 2) / MILLI,
                            corner.y + (share.y * (spread.y - plot->size.y) + MILLI / 2) / MILLI};
        plot->at = arranger->homes[town] = kept_inside(chart, plot, home);
    }
}

/* A small graph looks tidier if each plot shares a row and a column with some other. */
static int untidiness(const Chart *chart, const Plot *plot)
{
    if (chart->plot_count > MOST_LINED_UP) {
        return 0;
    }
    const int column = plot_middle(plot).x;
    bool shares_row = false;
    bool shares_column = false;
    for (const Plot *other = chart->plots; other < chart->plots + chart->plot_count; other++) {
        shares_row |= other != plot && other->at.y == plot->at.y;
        shares_column |= other != plot && other->at.x + other->size.x / 2 == column;
    }
    return OUT_OF_LINE * (!shares_row + !shares_column);
}

/* What a plot that has been lifted would add, where it now stands. */
static int weigh(Arranger *arranger, int town)
{
    const Point at = arranger->chart->plots[town].at;
    const Point home = arranger->homes[town];
    const int strain = strain_add(&arranger->strain, town);
    strain_lift(&arranger->strain, town);
    return strain + untidiness(arranger->chart, &arranger->chart->plots[town]) +
           arranger->pull * (abs(at.x - home.x) + 2 * abs(at.y - home.y));
}

/* A nudge, a leap, or a move into line with a neighbour. */
static Point propose(Arranger *arranger, const Plot *plot, const Plot *neighbour)
{
    Random *random = &arranger->random;
    const int reach = random_chance(random, 25) ? 6 : 1;
    Point at = plot->at;
    at.x += random_between(random, -3 * reach, 3 * reach);
    at.y += random_between(random, -reach, reach);
    const int kind = neighbour != NULL ? random_between(random, 0, 5) : -1;
    if (kind == 0) {
        at.y = neighbour->at.y;
    } else if (kind == 1) {
        at.x = plot_middle(neighbour).x - plot->size.x / 2;
    }
    return kept_inside(arranger->chart, plot, at);
}

static void take_turn(Arranger *arranger, int town, int heat)
{
    Plot *plot = &arranger->chart->plots[town];
    Random *random = &arranger->random;
    const Ties ties = strain_ties_of(&arranger->strain, town);
    strain_lift(&arranger->strain, town);
    int strain = weigh(arranger, town);
    for (int move = 0; move < MOVES_PER_TURN; move++) {
        Tie unused = {0};
        Tie *tie = ties.count > 0 ? ties.at[random_between(random, 0, ties.count - 1)] : &unused;
        const Plot *neighbour = tie->ends[tie->ends[0] == plot];
        const Point before = plot->at;
        const bool flips = random_chance(random, 30);
        tie->leaves_sideways ^= flips;
        if (!flips || random_chance(random, 50)) {
            plot->at = propose(arranger, plot, neighbour);
        }
        const int after = weigh(arranger, town);
        if (after <= strain + random_between(random, 0, heat)) {
            strain = after;
        } else {
            plot->at = before;
            tie->leaves_sideways ^= flips;
        }
    }
    strain_add(&arranger->strain, town);
}

void arrange_plots(Chart *chart, const Embedding *embedding, Point spread, uint64_t seed)
{
    const int count = chart->plot_count;
    Arranger arranger = {.chart = chart,
                         .homes = memory_alloc((size_t)count, sizeof(Point)),
                         .pull = embedding->is_authored ? max_int(AUTHORS_PULL >> seed, OWN_PULL)
                                                        : OWN_PULL,
                         .random = {seed}};
    go_home(&arranger, embedding, spread);
    arranger.strain = strain_new(chart);
    const int rounds = min_int(min_int(MOST_ROUNDS, MOST_TURNS / count), ROUNDS_PER_PLOT * count);
    for (int left = rounds - 1; left >= 0; left--) {
        for (int town = 0; town < count; town++) {
            take_turn(&arranger, town, FIRST_HEAT * left * left / (rounds * rounds));
        }
    }
    strain_free(&arranger.strain);
    free(arranger.homes);
}
