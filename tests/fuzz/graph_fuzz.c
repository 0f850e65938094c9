#include "fuzz/exercise.h"

#include "base/memory.h"
#include "level/formats/graph.h"
#include "level/formats/native.h"
#include "level/graph_lines/plain.h"
#include "tutor/audit.h"

#include <assert.h>
#include <string.h>

static bool is_same_town(const RoadMap *map, NodeId town, const RoadMap *copy, NodeId twin)
{
    return strcmp(roads_name(map, town), roads_name(copy, twin)) == 0 &&
           map->towns[town].estimate * copy->unit / MILLI ==
               copy->towns[twin].estimate * map->unit / MILLI;
}

static void convert(const Level *level)
{
    Buffer text = {0};
    Source source;
    format_write(level, WRITE_CANONICAL, &text);
    source_open_bytes(&source, "copy.level", buffer_string(&text), text.length);
    const RoadMap *map = level->roads;
    const RoadMap *copy = source.level.roads;
    require(source.report.errors == 0 && copy != NULL, "a converted graph can be read");
    assert(copy != NULL);
    require(copy->count == map->count && copy->road_count == map->road_count &&
                is_same_town(map, map->start, copy, copy->start) &&
                is_same_town(map, map->goal, copy, copy->goal),
            "it has the same size and ends");
    for (size_t i = 0; i < map->road_count; i++) {
        const Road *road = &map->roads[i];
        const Road *twin = &copy->roads[i];
        require(is_same_town(map, road->from, copy, twin->from) &&
                    is_same_town(map, road->to, copy, twin->to) &&
                    road->cost * copy->unit == twin->cost * map->unit &&
                    road->is_one_way == twin->is_one_way,
                "it has the same edges");
    }
    Buffer again = {0};
    format_write(&source.level, WRITE_CANONICAL, &again);
    require(strcmp(buffer_string(&text), buffer_string(&again)) == 0,
            "converting twice changes nothing");
    buffer_free(&again);
    source_free(&source);
    buffer_free(&text);
}

static void audit(Source *source)
{
    Scene scene;
    Buffer verdict = {0};
    require(scene_open(&scene, &source->level, &no_hints.ends, endpoints_find, &(Error){{0}}),
            "a graph has ends");
    audit_graph(&scene, &source->report, &verdict);
    buffer_free(&verdict);
    scene_free(&scene);
}

static bool is_same_span(Span a, Span b)
{
    return a.length == b.length && (a.length == 0 || a.start == b.start);
}

static void check_short_cut(const Text *text)
{
    Statement quick;
    for (Line line = {0}; text_next_line(text, &line);) {
        if (plain_read_edge(line.span, &quick)) {
            const Statement full = statement_of(line.span, true);
            require(full.says == SAYS_EDGE && is_same_span(full.from, quick.from) &&
                        is_same_span(full.to, quick.to) &&
                        is_same_span(full.number, quick.number) &&
                        is_same_span(full.phrase, quick.phrase) && full.way == quick.way &&
                        full.is_road == quick.is_road,
                    "the short cut reads a line as the long way does");
        }
    }
}

/* Whatever it looks like, the text is read as a graph. */
int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t length)
{
    Source source = {.name = memory_copy_string("fuzz")};
    level_init(&source.level);
    if (text_decode(&source.text, (const char *)bytes, length, &(Error){{0}}) &&
        text_next_line(&source.text, &(Line){0})) {
        Hints hints = no_hints;
        const Reading reading = {&source.text, source.name, NULL, &hints, &source.account};
        check_short_cut(&source.text);
        graph_claims(&reading);
        hints.read_as = READ_AS_GRAPH;
        format_graph.read(&reading, &source.level, &source.report);
        if (source.report.errors == 0) {
            convert(&source.level);
            audit(&source);
            exercise_search(&source.level);
        }
        source_print_report(&source, nowhere());
    }
    source_free(&source);
    return 0;
}
