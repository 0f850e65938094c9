/*
 * A spring between every two points wants them as far apart as the number of lines between them.
 * That gives a good shape; then each point that is still in a tangle looks for a better spot. It
 * is all done several times from different beginnings, and the least tangled is kept.
 */
#include "tutor/layout/springs.h"

#include "base/memory.h"
#include "base/random.h"

#include <string.h>

enum {
    WHOLE_PULL = 1024, /* a spring that is pulled all the way to its length */
    LAST_PULL = 40,
    MOST_TRIES = 12,
    WORK_ALLOWED = 16000, /* tries, times the square of the sketch's size */
    UNTANGLE_ROUNDS = 3,
    MOST_SPOTS = 60,
    SPOTS_ALLOWED = 60000, /* spots for each point, times the square of the lines */
    FAULT_STRAIN = 1500,   /* what one fault is worth, against the strain in the springs */
};

typedef struct {
    Sketch *sketch;
    int step;
    int *hops; /* for each two points */
    Pair *pairs;
    int pair_count;
    Random random;
} Springs;

static int *count_hops(const Sketch *sketch)
{
    const int count = sketch->count;
    int *hops = memory_alloc((size_t)count * (size_t)count, sizeof *hops);
    for (int from = 0; from < count; from++) {
        int *row = &hops[(ptrdiff_t)from * count];
        for (int to = 0; to < count; to++) {
            row[to] = to == from ? 0 : count;
        }
        for (bool has_changed = true; has_changed;) {
            has_changed = false;
            for (int i = 0; i < sketch->line_count; i++) {
                const Pair line = sketch->lines[i];
                if (abs(row[line.a] - row[line.b]) > 1) {
                    row[row[line.a] > row[line.b] ? line.a : line.b] =
                        min_int(row[line.a], row[line.b]) + 1;
                    has_changed = true;
                }
            }
        }
    }
    return hops;
}

static int hops_between(const Springs *springs, int a, int b)
{
    return springs->hops[a * springs->sketch->count + b];
}

static Point near(Springs *springs, Point middle, int reach)
{
    const int x = random_between(&springs->random, -reach, reach);
    return (Point){middle.x + x, middle.y + random_between(&springs->random, -reach, reach)};
}

/* Long springs are weak, so that once the pull is gentle, only near points matter. */
static void pull(Springs *springs, Pair pair, int strength)
{
    Point *a = &springs->sketch->at[pair.a];
    Point *b = &springs->sketch->at[pair.b];
    const int hops = hops_between(springs, pair.a, pair.b);
    const int length = max_int(sketch_distance(*a, *b), 1);
    const int64_t slack =
        (int64_t)(length - hops * springs->step) * min_int(strength / (hops * hops), WHOLE_PULL);
    const int64_t whole = (int64_t)length * 2 * WHOLE_PULL;
    const Point move = {(int)((b->x - a->x) * slack / whole), (int)((b->y - a->y) * slack / whole)};
    *a = (Point){a->x + move.x, a->y + move.y};
    *b = (Point){b->x - move.x, b->y - move.y};
}

static void shuffle_pairs(Springs *springs)
{
    for (int i = springs->pair_count - 1; i > 0; i--) {
        const int other = random_between(&springs->random, 0, i);
        const Pair pair = springs->pairs[i];
        springs->pairs[i] = springs->pairs[other];
        springs->pairs[other] = pair;
    }
}

static void relax(Springs *springs)
{
    const int count = springs->sketch->count;
    int farthest = 1;
    for (int point = 0; point < count; point++) {
        springs->sketch->at[point] = near(springs, (Point){0, 0}, springs->step);
        farthest = max_int(farthest, hops_between(springs, 0, point));
    }
    for (int strength = WHOLE_PULL * farthest * farthest * 4; strength > LAST_PULL;
         strength -= strength / 4) {
        shuffle_pairs(springs);
        for (int i = 0; i < springs->pair_count; i++) {
            pull(springs, springs->pairs[i], strength);
        }
    }
}

/* A spring that is twice its length adds 1000. */
static int64_t strain_at(const Springs *springs, int point)
{
    const Sketch *sketch = springs->sketch;
    int64_t strain = 0;
    for (int other = 0; other < sketch->count; other++) {
        const int64_t wanted = (int64_t)hops_between(springs, point, other) * springs->step;
        const int64_t error = sketch_distance(sketch->at[point], sketch->at[other]) - wanted;
        strain += other == point ? 0 : error * error * MILLI / (wanted * wanted);
    }
    return strain;
}

static int64_t faults_at(const Springs *springs, int point)
{
    return sketch_faults_at(springs->sketch, point, springs->step / 4);
}

static int64_t badness_at(const Springs *springs, int point)
{
    return faults_at(springs, point) * FAULT_STRAIN + strain_at(springs, point);
}

static void find_better_spot(Springs *springs, int point, int spots)
{
    Point *at = &springs->sketch->at[point];
    int64_t least = badness_at(springs, point);
    for (int i = 0; i < spots; i++) {
        const Point before = *at;
        *at = near(springs, before, springs->step * (1 + i % 4) / 2);
        const int64_t badness = badness_at(springs, point);
        *at = badness < least ? *at : before;
        least = badness < least ? badness : least;
    }
}

static void untangle(Springs *springs)
{
    const Sketch *sketch = springs->sketch;
    const int spots =
        clamp_int(SPOTS_ALLOWED / (sketch->line_count * sketch->line_count), 2, MOST_SPOTS);
    for (int turn = 0; turn < UNTANGLE_ROUNDS * sketch->count; turn++) {
        if (faults_at(springs, turn % sketch->count) > 0) {
            find_better_spot(springs, turn % sketch->count, spots);
        }
    }
}

void springs_spread(Sketch *sketch, int step)
{
    const size_t count = (size_t)sketch->count;
    if (count < 2) {
        return;
    }
    Springs springs = {.sketch = sketch,
                       .step = step,
                       .hops = count_hops(sketch),
                       .pairs = memory_alloc(count * count / 2, sizeof(Pair))};
    for (int a = 0; a < sketch->count; a++) {
        for (int b = 0; b < a; b++) {
            springs.pairs[springs.pair_count++] = (Pair){a, b};
        }
    }
    Point *best = memory_alloc(count, sizeof *best);
    int64_t least = INT64_MAX;
    const int size = max_int(sketch->count, sketch->line_count);
    for (int tries = clamp_int(WORK_ALLOWED / (size * size), 1, MOST_TRIES); tries > 0; tries--) {
        relax(&springs);
        untangle(&springs);
        int64_t badness = 0;
        for (int point = 0; point < sketch->count; point++) {
            badness += badness_at(&springs, point);
        }
        if (badness < least) {
            least = badness;
            memcpy(best, sketch->at, count * sizeof *best);
        }
    }
    free(sketch->at);
    sketch->at = best;
    free(springs.hops);
    free(springs.pairs);
}
