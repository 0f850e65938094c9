#include "tutor/layout/ground.h"

#include "base/memory.h"

static Patch *patch_at(const Ground *ground, Point at)
{
    return point_within(at, ground->size.x, ground->size.y)
               ? &ground->patches[at.y * ground->size.x + at.x]
               : NULL;
}

static bool claim_plot(Ground *ground, const Plot *plot)
{
    for (int y = plot->at.y - 1; y <= plot->at.y + plot->size.y; y++) {
        for (int x = plot->at.x - 1; x <= plot->at.x + plot->size.x; x++) {
            Patch *patch = patch_at(ground, (Point){x, y});
            if (patch != NULL && patch->is_near_plot) {
                return false;
            }
            if (patch != NULL) {
                patch->is_near_plot = true;
            }
        }
    }
    for (Direction side = DIRECTION_RIGHT; side <= DIRECTION_LEFT; side += 2) {
        for (int y = plot->at.y; plot->side_gap > 0 && y < plot->at.y + plot->size.y; y++) {
            Patch *patch = patch_at(ground, plot_door(plot, side, y));
            if (patch != NULL) {
                patch->is_porch = true;
            }
        }
    }
    return true;
}

bool ground_init(Ground *ground, const Chart *chart)
{
    const Point size = chart->size;
    *ground = (Ground){size, memory_alloc((size_t)size.x * (size_t)size.y, sizeof(Patch))};
    for (int town = 0; town < chart->plot_count; town++) {
        if (!claim_plot(ground, &chart->plots[town])) {
            ground_free(ground);
            return false;
        }
    }
    return true;
}

void ground_free(Ground *ground)
{
    free(ground->patches);
    *ground = (Ground){0};
}

/* In a porch it would seem to come from the plot, and in ASCII two corners would seem to join. */
bool ground_allows_corner(const Ground *ground, Point at)
{
    const Patch patch = ground_at(ground, at);
    bool is_allowed = patch.use == USE_FREE && !patch.is_near_plot && !patch.is_porch;
    for (Direction way = DIRECTION_UP; is_allowed && way < DIRECTION_NONE; way++) {
        is_allowed = ground_at(ground, point_moved(at, way, 1)).use != USE_CORNER;
    }
    return is_allowed;
}

int ground_cost_span(const Link *link, Direction heading)
{
    return (is_across(heading) ? link->cost_width : 1) + 2;
}

static Point digits_at(const Link *link, Point first, Direction heading)
{
    const Point at = point_moved(first, heading, 1);
    if (!is_across(heading)) {
        return (Point){at.x - link->cost_width / 2, at.y};
    }
    return heading == DIRECTION_RIGHT ? at : point_moved(first, heading, link->cost_width);
}

static bool is_by_other_digits(const Ground *ground, Point at, int width)
{
    for (int x = at.x - 1; x <= at.x + width; x++) {
        if (ground_at(ground, (Point){x, at.y - 1}).use == USE_DIGITS ||
            ground_at(ground, (Point){x, at.y + 1}).use == USE_DIGITS) {
            return true;
        }
    }
    return false;
}

/* On an upright link in column `line`, the cost sticks out, and wants a blank at each side. */
static bool are_wings_clear(const Ground *ground, Point at, int width, int line, bool is_snug)
{
    for (int x = at.x - 1; x <= at.x + width; x++) {
        const Patch *patch = patch_at(ground, (Point){x, at.y});
        const bool is_blank = x < at.x || x == at.x + width;
        const bool is_clear =
            patch == NULL ? is_blank : patch->use == USE_FREE && patch->is_near_plot == is_snug;
        if (x != line && !is_clear) {
            return false;
        }
    }
    return true;
}

bool ground_allows_cost(const Ground *ground, const Link *link, Point first, Direction heading)
{
    const Point at = digits_at(link, first, heading);
    return (is_across(heading) || are_wings_clear(ground, at, link->cost_width, first.x, false)) &&
           !is_by_other_digits(ground, at, link->cost_width);
}

static void use(Ground *ground, Point at, Use how)
{
    Patch *patch = patch_at(ground, at);
    if (patch != NULL) {
        patch->use = (uint8_t)how;
    }
}

static void lay_cost(Ground *ground, Link *link, Point first, Direction heading)
{
    link->cost_at = digits_at(link, first, heading);
    use(ground, first, USE_KEPT);
    if (link->length > 2) {
        use(ground, point_moved(first, heading, ground_cost_span(link, heading) - 1), USE_KEPT);
    }
    for (int i = -1; i <= link->cost_width; i++) {
        use(ground, point_moved(link->cost_at, DIRECTION_RIGHT, i),
            i >= 0 && i < link->cost_width ? USE_DIGITS : USE_KEPT);
    }
}

static Use straight(Direction heading)
{
    return is_across(heading) ? USE_ACROSS : USE_DOWN;
}

/* How much better than none it is to begin the cost at a link's cell, or 0 if it cannot be. */
static int merit_of_cost(const Ground *ground, const Link *link, int index)
{
    const Direction heading = link_heading(link, index);
    const int span = ground_cost_span(link, heading);
    for (int i = index; i < index + span; i++) {
        if (i >= link->length || ground_at(ground, link->cells[i]).use != straight(heading)) {
            return 0;
        }
    }
    if (!ground_allows_cost(ground, link, link->cells[index], heading)) {
        return 0;
    }
    const Point at = digits_at(link, link->cells[index], heading);
    const bool is_roomy =
        is_across(heading) || are_wings_clear(ground, point_moved(at, DIRECTION_LEFT, 1),
                                              link->cost_width + 2, link->cells[index].x, false);
    const int off_middle = abs(2 * index + span + link->is_one_way - link->length);
    return (1 + is_across(heading) + 2 * is_roomy) * link->length - off_middle + 1;
}

int ground_lay(Ground *ground, Link *link)
{
    int crossings = 0;
    for (int i = 0; i < link->length; i++) {
        const Point at = link->cells[i];
        for (int earlier = 0; earlier < i; earlier++) {
            if (point_equal(link->cells[earlier], at)) {
                return -1;
            }
        }
        const Direction heading = link_heading(link, i);
        const bool crosses = ground_at(ground, at).use != USE_FREE;
        const bool turns = heading != link_heading(link, i - 1);
        use(ground, at, crosses ? USE_KEPT : turns ? USE_CORNER : straight(heading));
        patch_at(ground, at)->has_line = true;
        crossings += crosses;
    }
    int best = 0;
    int most = 0;
    for (int i = 0; i < link->length; i++) {
        const int merit = merit_of_cost(ground, link, i);
        best = merit > most ? i : best;
        most = max_int(most, merit);
    }
    if (most == 0) {
        return -1;
    }
    lay_cost(ground, link, link->cells[best], link_heading(link, best));
    use(ground, link->cells[0], USE_KEPT);
    use(ground, link->cells[link->length - 1], USE_KEPT);
    return crossings;
}

static bool fits_snugly(const Ground *ground, const Link *link, const Plot *lower, Point top)
{
    const Point at = digits_at(link, top, DIRECTION_DOWN);
    return at.x >= lower->at.x && at.x + link->cost_width <= lower->at.x + lower->size.x &&
           ground_at(ground, top).use == USE_FREE &&
           ground_at(ground, (Point){top.x, at.y}).use == USE_FREE &&
           are_wings_clear(ground, at, link->cost_width, top.x, true) &&
           !is_by_other_digits(ground, at, link->cost_width);
}

bool ground_lay_snugly(Ground *ground, const Chart *chart, Link *link)
{
    const bool is_upward = chart->plots[link->from].at.y > chart->plots[link->to].at.y;
    const Plot *upper = &chart->plots[is_upward ? link->to : link->from];
    const Plot *lower = &chart->plots[is_upward ? link->from : link->to];
    if (link->is_one_way || !lower->bears_cost || upper->at.y + upper->size.y + 2 != lower->at.y) {
        return false;
    }
    const Range columns =
        range_shared(plot_doors(upper, DIRECTION_DOWN), plot_doors(lower, DIRECTION_UP));
    for (int i = 0; i <= columns.last - columns.first; i++) {
        /* From the middle outwards. */
        const int x = (columns.first + columns.last) / 2 + (i % 2 == 0 ? -i / 2 : i / 2 + 1);
        const Point cells[] = {plot_door(upper, DIRECTION_DOWN, x),
                               plot_door(lower, DIRECTION_UP, x)};
        if (fits_snugly(ground, link, lower, cells[0])) {
            const Point in_order[] = {cells[is_upward], cells[!is_upward]};
            link->length = (int)COUNT_OF(in_order);
            link->cells = memory_copy(in_order, COUNT_OF(in_order), sizeof(Point));
            link->leaves = link->arrives = is_upward ? DIRECTION_UP : DIRECTION_DOWN;
            lay_cost(ground, link, cells[0], DIRECTION_DOWN);
            return true;
        }
    }
    return false;
}
