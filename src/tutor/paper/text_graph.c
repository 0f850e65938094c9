#include "tutor/paper/text_graph.h"

#include "base/memory.h"
#include "tutor/paper/prose.h"

#include <string.h>

static void print_padded(const char *text, int width, FILE *stream)
{
    fprintf(stream, "%s%*s", text, max_int(0, width - utf8_width(text)), "");
}

void text_graph_path(const Scene *scene, const Path *path, FILE *stream)
{
    const RoadMap *map = scene->roads.map;
    int names = 0;
    int numbers = (int)strlen("total");
    Cost total = 0;
    for (size_t i = 0; i < path->length; i++) {
        const Cost step = i > 0 ? roads_cheapest_step(map, path->nodes[i - 1], path->nodes[i]) : 0;
        total += step;
        names = max_int(names, utf8_width(roads_name(map, path->nodes[i])));
        numbers = max_int(numbers, (int)strlen(scene_cost(scene, step).text));
        numbers = max_int(numbers, (int)strlen(scene_cost(scene, total).text));
    }
    fprintf(stream, "   %*s  %*s  %*s\n", names, "", numbers, "step", numbers, "total");
    total = 0;
    for (size_t i = 0; i < path->length; i++) {
        const Cost step = i > 0 ? roads_cheapest_step(map, path->nodes[i - 1], path->nodes[i]) : 0;
        total += step;
        fputs(i > 0 ? "-> " : "   ", stream);
        print_padded(roads_name(map, path->nodes[i]), names, stream);
        fprintf(stream, "  %*s  %*s\n", numbers, i > 0 ? scene_cost(scene, step).text : "", numbers,
                scene_cost(scene, total).text);
    }
}

/* A line is broken only between two edges. */
static void print_edges(const Scene *scene, NodeId place, int column, int indent, FILE *stream)
{
    const Edges edges = roads_from(scene->roads.map, place);
    Buffer item = {0};
    for (int i = 0; i < edges.count; i++) {
        buffer_truncate(&item, 0);
        buffer_printf(&item, " %s %s%s", scene_listed_name(scene, edges.at[i].to).text,
                      scene_cost(scene, edges.at[i].cost).text, i + 1 < edges.count ? "," : "");
        const int width = utf8_width(buffer_string(&item));
        if (column > indent && column + width > PAGE_COLUMNS) {
            fprintf(stream, "\n%*s", indent, "");
            column = indent;
        }
        fputs(buffer_string(&item), stream);
        column += width;
    }
    fputs(edges.count == 0 ? " (none)\n" : "\n", stream);
    buffer_free(&item);
}

void text_graph_map(const Scene *scene, const SearchRules *rules, FILE *stream)
{
    /* A longer name pushes its own line along, and leaves the others as they are. */
    enum { WIDEST_NAME_COLUMN = 24 };
    const bool has_h = rules->algorithm->uses_h;
    int names = (int)strlen("From");
    int numbers = 0;
    NodeId *by_name = roads_by_name(scene->roads.map);
    for (NodeId place = 0; place < scene_size(scene); place++) {
        const int name = utf8_width(scene_listed_name(scene, place).text);
        const Decimal h = scene_cost(scene, scene_estimate(scene, rules, place));
        names = name <= WIDEST_NAME_COLUMN ? max_int(names, name) : names;
        numbers = has_h ? max_int(numbers, 2 + (int)strlen(h.text)) : 0;
    }
    fprintf(stream, "  %-*s%*s   To, and at what cost\n", names, "From", numbers, has_h ? "H" : "");
    for (NodeId rank = 0; rank < scene_size(scene); rank++) {
        const NodeId place = by_name[rank];
        const PlaceName name = scene_listed_name(scene, place);
        const Decimal h = scene_cost(scene, scene_estimate(scene, rules, place));
        const int indent = 2 + names + numbers + 2;
        fputs("  ", stream);
        print_padded(name.text, names, stream);
        fprintf(stream, "%*s  ", numbers, has_h ? h.text : "");
        print_edges(scene, place, indent + max_int(0, utf8_width(name.text) - names), indent,
                    stream);
    }
    free(by_name);
}
