#include "tutor/layout/route.h"

#include "base/memory.h"
#include "tutor/layout/router.h"

#include <string.h>

enum { MOST_ATTEMPTS = 6, EFFORT_PER_LINK = 1500 };

static void move_link(Chart *chart, int from, int to)
{
    const Link link = chart->links[from];
    memmove(&chart->links[to + 1], &chart->links[to], (size_t)(from - to) * sizeof link);
    chart->links[to] = link;
}

/* Those with least choice go first: the straight, then the short. Loops can go anywhere. */
static int freedom_of(const Chart *chart, const Link *link)
{
    const Point from = plot_middle(&chart->plots[link->from]);
    const Point to = plot_middle(&chart->plots[link->to]);
    const int across = abs(from.x - to.x);
    const int down = 2 * abs(from.y - to.y);
    return link->from == link->to ? INT32_MAX : across + down + 8 * min_int(across, down);
}

static void sort_links(Chart *chart)
{
    for (int i = 1; i < chart->link_count; i++) {
        const int freedom = freedom_of(chart, &chart->links[i]);
        int place = i;
        while (place > 0 && freedom < freedom_of(chart, &chart->links[place - 1])) {
            place--;
        }
        move_link(chart, i, place);
    }
}

/* A link that finds no good way is moved to the front, for the next attempt. */
static Cost route_in_order(Router *router, Chart *chart, int most_crossings)
{
    chart->crossings = 0;
    for (Link *link = chart->links; link < chart->links + chart->link_count; link++) {
        free(link->cells);
        link->cells = NULL;
        link->length = 0;
    }
    Cost total = 0;
    for (int i = 0; i < chart->link_count; i++) {
        const Cost toll = router_lay(router, chart, &chart->links[i]);
        if (toll == NO_COST || chart->crossings > most_crossings) {
            move_link(chart, i, 0);
            return NO_COST;
        }
        total += toll;
    }
    return total;
}

Cost route_links(Chart *chart, int most_crossings)
{
    const uint64_t most_effort = EFFORT_PER_LINK * (uint64_t)chart->link_count;
    Router router = {0};
    Cost total = NO_COST;
    sort_links(chart);
    for (int i = 0; i < MOST_ATTEMPTS && total == NO_COST && router.effort <= most_effort; i++) {
        if (ground_init(&router.ground, chart)) {
            total = route_in_order(&router, chart, most_crossings);
            ground_free(&router.ground);
        }
    }
    router_free(&router);
    return total;
}
