#include "search/heuristic.h"

#include <math.h>

Cost whole_root(Cost square)
{
    Cost root = (Cost)sqrt((double)square);
    /* A double has too few digits for the largest squares, so its root can be one out. */
    while (root * root > square) {
        root--;
    }
    while ((root + 1) * (root + 1) <= square) {
        root++;
    }
    return root;
}

/* A sum in tiles is multiplied by the cost of a step, which goes unsaid if it is 1. */
static void write_scale(const Bearing *bearing, const char *opening, Buffer *out)
{
    if (bearing->moves->straight_cost != 1) {
        buffer_printf(out, "%d × %s", bearing->moves->straight_cost, opening);
    }
}

static void close_scale(const Bearing *bearing, Buffer *out)
{
    buffer_add(out, bearing->moves->straight_cost != 1 ? ")" : "");
}

static Cost estimate_manhattan(const Bearing *bearing)
{
    return bearing->moves->straight_cost * (bearing->longer + bearing->shorter);
}

static bool write_manhattan(const Bearing *bearing, Buffer *out)
{
    write_scale(bearing, "(", out);
    buffer_printf(out, "%" PRI_COST " + %" PRI_COST, bearing->longer, bearing->shorter);
    close_scale(bearing, out);
    return true;
}

const Heuristic heuristic_manhattan = {
    .name = "manhattan",
    .title = "Manhattan",
    .estimate = estimate_manhattan,
    .working = "Manhattan adds the two",
    .write_sum = write_manhattan,
};

/* The cost across an empty field with diagonals: as many of them as help, then straight on. */
static Cost estimate_octile(const Bearing *bearing)
{
    const Moves *moves = bearing->moves;
    const int straight = moves->straight_cost;
    if (!moves->diagonals) {
        return straight * bearing->longer + straight * bearing->shorter * 414 / MILLI;
    }
    return open_field_cost(open_field_of(moves),
                           (Point){(int)bearing->longer, (int)bearing->shorter});
}

static bool write_octile(const Bearing *bearing, Buffer *out)
{
    const Moves *moves = bearing->moves;
    const int straight = moves->straight_cost;
    const Cost rest = bearing->longer - bearing->shorter;
    if (!moves->diagonals) {
        write_scale(bearing, "(", out);
        buffer_printf(out, "%" PRI_COST " × 1.414 + %" PRI_COST, bearing->shorter, rest);
        close_scale(bearing, out);
        return straight * bearing->shorter * 414 % MILLI == 0;
    }
    buffer_printf(out, "%" PRI_COST " × ", bearing->shorter);
    if (moves->diagonal_cost > 2 * straight) {
        buffer_printf(out, "(%d + %d)", straight, straight);
    } else {
        buffer_printf(out, "%d", moves->diagonal_cost);
    }
    buffer_printf(out, " + %" PRI_COST " × %d", rest, min_int(straight, moves->diagonal_cost));
    return true;
}

const Heuristic heuristic_octile = {
    .name = "octile",
    .title = "octile",
    .estimate = estimate_octile,
    .working = "octile goes diagonally, then straight",
    .write_sum = write_octile,
};

static Cost estimate_squared(const Bearing *bearing)
{
    return bearing->moves->straight_cost *
           (bearing->longer * bearing->longer + bearing->shorter * bearing->shorter);
}

static void write_squares(const Bearing *bearing, Buffer *out)
{
    buffer_printf(out, "%" PRI_COST "×%" PRI_COST " + %" PRI_COST "×%" PRI_COST, bearing->longer,
                  bearing->longer, bearing->shorter, bearing->shorter);
}

static bool write_squared(const Bearing *bearing, Buffer *out)
{
    write_scale(bearing, "(", out);
    write_squares(bearing, out);
    close_scale(bearing, out);
    return true;
}

static const Heuristic squared = {
    .name = "squared",
    .title = "squared",
    .estimate = estimate_squared,
    .working = "squared adds their squares",
    .write_sum = write_squared,
    .outgrows_cost = true,
};

static Cost estimate_euclidean(const Bearing *bearing)
{
    return whole_root(bearing->moves->straight_cost * estimate_squared(bearing));
}

static bool write_euclidean(const Bearing *bearing, Buffer *out)
{
    write_scale(bearing, "", out);
    buffer_add(out, "sqrt(");
    write_squares(bearing, out);
    buffer_add(out, ")");
    const Cost root = estimate_euclidean(bearing);
    return root * root == bearing->moves->straight_cost * estimate_squared(bearing);
}

const Heuristic heuristic_euclidean = {
    .name = "euclidean",
    .title = "Euclidean",
    .estimate = estimate_euclidean,
    .working = "Euclidean is the straight line",
    .write_sum = write_euclidean,
    .rounds_roots = true,
};

static Cost estimate_chebyshev(const Bearing *bearing)
{
    return bearing->moves->straight_cost * bearing->longer;
}

static bool write_chebyshev(const Bearing *bearing, Buffer *out)
{
    write_scale(bearing, "", out);
    buffer_printf(out, "max(%" PRI_COST ", %" PRI_COST ")", bearing->longer, bearing->shorter);
    return true;
}

static const Heuristic chebyshev = {
    .name = "chebyshev",
    .title = "Chebyshev",
    .estimate = estimate_chebyshev,
    .working = "Chebyshev takes the larger",
    .write_sum = write_chebyshev,
};

static Cost estimate_zero(const Bearing *bearing)
{
    (void)bearing;
    return 0;
}

const Heuristic heuristic_zero = {
    .name = "zero",
    .title = "H = 0",
    .estimate = estimate_zero,
    .working = "this search makes no guess",
};

static Cost estimate_usual(const Bearing *bearing)
{
    return heuristic_usual(bearing->moves)->estimate(bearing);
}

static bool write_usual(const Bearing *bearing, Buffer *out)
{
    return heuristic_usual(bearing->moves)->write_sum(bearing, out);
}

static const char *why_patchy_is_zero(Point tile)
{
    return (tile.x + tile.y) % 2 != 0 ? "x+y is odd, so patchy gives 0" : NULL;
}

static Cost estimate_patchy(const Bearing *bearing)
{
    return why_patchy_is_zero(bearing->tile) != NULL ? 0 : estimate_usual(bearing);
}

static const Heuristic patchy = {
    .name = "patchy",
    .title = "patchy",
    .estimate = estimate_patchy,
    .working = "x+y is even, so patchy gives the usual H",
    .write_sum = write_usual,
    .why_zero = why_patchy_is_zero,
    .is_inconsistent = true,
};

const Heuristic heuristic_landmarks = {
    .name = "landmarks",
    .title = "landmarks",
    .estimate = estimate_usual,
    .working = "no landmark beats the usual H",
    .write_sum = write_usual,
};

const Heuristic *const heuristics[] = {&heuristic_manhattan,
                                       &heuristic_octile,
                                       &heuristic_euclidean,
                                       &chebyshev,
                                       &heuristic_zero,
                                       &squared,
                                       &patchy,
                                       &heuristic_landmarks,
                                       NULL};

Names heuristic_names(void)
{
    Names names = {{NULL}};
    for (size_t i = 0; heuristics[i] != NULL; i++) {
        names_add(&names, heuristics[i]->name);
    }
    return names;
}

Names heuristic_formula_names(void)
{
    Names names = {{NULL}};
    for (size_t i = 0; heuristics[i] != NULL; i++) {
        if (heuristics[i] != &heuristic_landmarks) {
            names_add(&names, heuristics[i]->name);
        }
    }
    return names;
}
