#include "tutor/audit.h"

#include <stdlib.h>

enum { MOST_LISTED = 50 };

typedef struct {
    const Scene *scene;
    Report *report;
    Cost *h;
    Cost *left;
    size_t overestimates;
    size_t inconsistent;
} Audit;

static void judge_town(Audit *audit, NodeId town)
{
    const Scene *scene = audit->scene;
    const Town *place = &scene->roads.map->towns[town];
    const int line = place->estimate != NO_COST ? place->estimate_line : place->line;
    if (scene_is_goal(scene, town) && place->estimate > 0) {
        report_add(audit->report, SEVERITY_WARNING, line, 1,
                   "H of %s is %s, which is not admissible at a goal; the search uses 0",
                   scene_name(scene, town).text, scene_cost(scene, place->estimate).text);
    } else if (audit->left[town] != NO_COST && audit->h[town] > audit->left[town] &&
               audit->overestimates++ < MOST_LISTED) {
        report_add(audit->report, SEVERITY_WARNING, line, 1,
                   "H of %s is not admissible: it is %s, but the cheapest way on costs %s",
                   scene_name(scene, town).text, scene_cost(scene, audit->h[town]).text,
                   scene_cost(scene, audit->left[town]).text);
    }
}

static void judge_step(Audit *audit, const Road *road, NodeId from, NodeId to)
{
    const Scene *scene = audit->scene;
    if (audit->h[from] > road->cost + audit->h[to] && audit->inconsistent++ < MOST_LISTED) {
        report_add(audit->report, SEVERITY_WARNING, road->line, 1,
                   "%s -> %s is not consistent: H drops from %s to %s, but the step costs %s",
                   scene_name(scene, from).text, scene_name(scene, to).text,
                   scene_cost(scene, audit->h[from]).text, scene_cost(scene, audit->h[to]).text,
                   scene_cost(scene, road->cost).text);
    }
}

static void sum_up(const Audit *audit, Buffer *out)
{
    const size_t high = audit->overestimates;
    const size_t steep = audit->inconsistent;
    buffer_add(out, "With the goal at ");
    scene_list_goals(audit->scene, out);
    if (high > 0) {
        buffer_printf(out, ", H is not admissible at %zu %s%s, and", high, scene_noun(audit->scene),
                      plural((int64_t)high));
    } else {
        buffer_add(out, steep > 0 ? ", H is admissible, but" : ", H is admissible and consistent.");
    }
    if (steep > 0) {
        buffer_printf(out, " not consistent on %zu edge%s.", steep, plural((int64_t)steep));
    }
    if (high > MOST_LISTED || steep > MOST_LISTED) {
        buffer_printf(out, " The first %d of each kind are listed.", MOST_LISTED);
    }
}

void audit_graph(const Scene *scene, Report *report, Buffer *verdict)
{
    Scene as_written = *scene;
    as_written.roads.lowered_by = 0;
    const RoadMap *map = scene->roads.map;
    const SearchRules rules = rules_default();
    GridWorld unused;
    const Query query = scene_query(&as_written, &rules, &unused);
    Audit audit = {scene, report, roads_estimates(&query), roads_costs_left(&query), 0, 0};
    for (NodeId town = 0; town < map->count; town++) {
        judge_town(&audit, town);
    }
    for (size_t i = 0; i < map->road_count; i++) {
        const Road *road = &map->roads[i];
        judge_step(&audit, road, road->from, road->to);
        if (!road->is_one_way) {
            judge_step(&audit, road, road->to, road->from);
        }
    }
    if (audit.left[scene->start] == NO_COST) {
        report_add(report, SEVERITY_WARNING, map->towns[scene->start].line, 1,
                   "no path leads from the start, %s, to a goal",
                   scene_name(scene, scene->start).text);
    }
    sum_up(&audit, verdict);
    free(audit.h);
    free(audit.left);
}
