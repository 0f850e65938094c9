#include "tutor/trace.h"

#include "base/json.h"
#include "base/utf8.h"
#include "tutor/explain.h"
#include "tutor/summary.h"

#include <string.h>

typedef struct {
    int name;
    int number;
} Widths;

/* Scripts rely on the columns of a grid or of town lines, so a whole number there widens none. */
static int width_of_number(const Scene *scene, Cost cost)
{
    const Decimal number = scene_cost(scene, cost);
    const bool may_widen = !scene->roads.map->has_town_lines || strchr(number.text, '.') != NULL;
    return may_widen ? (int)strlen(number.text) : 0;
}

/* The same for every step. */
static Widths widths_of(const Scene *scene, const History *history)
{
    Widths widths = {sizeof "2047,2047" - 1, 6};
    for (size_t i = 0; scene_has_roads(scene) && i < history->count; i++) {
        const Record *record = &history->records[i];
        if (record->node == NO_NODE || record->kind == EVENT_SKIP) {
            continue;
        }
        const Cost numbers[] = {history_f(history, record), record->g, record->h};
        for (size_t j = 0; j < COUNT_OF(numbers); j++) {
            widths.number = max_int(widths.number, width_of_number(scene, numbers[j]));
        }
        widths.name = max_int(widths.name, utf8_width(scene_name(scene, record->node).text));
    }
    return widths;
}

/* printf pads by bytes, and a name may have more of those than it has columns. */
static int padded_size(const PlaceName *name, int width)
{
    return width + (int)strlen(name->text) - utf8_width(name->text);
}

static void print_open_list(const Scene *scene, const History *history, Widths widths,
                            Listing *listing, FILE *stream)
{
    static const char *const changes[] = {
        [EVENT_OPEN] = "new", [EVENT_IMPROVE] = "improved", [EVENT_REOPEN] = "reopened"};
    history_list_open(history, listing);
    if (listing->count == 0) {
        fputs("  Open: empty\n", stream);
        return;
    }
    fprintf(stream, "  %-*s %*s %*s %*s  parent\n", widths.name + 2, "Open:", widths.number, "F",
            widths.number, "G", widths.number, "H");
    for (size_t i = 0; i < listing->count; i++) {
        const Record *record = listing->entries[i].record;
        const PlaceName name = scene_name(scene, record->node);
        fprintf(stream, "    %-*s %*s %*s %*s  ", padded_size(&name, widths.name), name.text,
                widths.number, scene_cost(scene, history_f(history, record)).text, widths.number,
                scene_cost(scene, record->g).text, widths.number,
                scene_cost(scene, record->h).text);
        const PlaceName parent = scene_name(scene, record->parent);
        if ((int)record->step == history_step(history)) {
            fprintf(stream, "%-*s %s\n", padded_size(&parent, widths.name), parent.text,
                    changes[record->kind]);
        } else {
            fprintf(stream, "%s\n", parent.text);
        }
    }
}

static void print_closed_list(const Scene *scene, const History *history, Listing *listing,
                              FILE *stream)
{
    history_list_closed(history, SIZE_MAX, listing);
    fputs(listing->count == 0 ? "  Closed: empty" : "  Closed:", stream);
    for (size_t i = listing->count; i-- > 0;) {
        fprintf(stream, " %s", scene_listed_name(scene, listing->entries[i].record->node).text);
    }
    fputs("\n", stream);
}

/* Whether the full stop at `stop` is part of a name, as in "St. Ives". */
static bool is_in_name(const Scene *scene, const char *text, const char *stop)
{
    for (const char *from = stop; from >= text && stop - from < LONGEST_TOWN_NAME; from--) {
        if (from > text && from[-1] != ' ') {
            continue;
        }
        for (const char *to = stop + 1; *to != '\0' && to - from <= LONGEST_TOWN_NAME; to++) {
            const Span name = {from, (size_t)(to - from)};
            if (strchr(" .,:", *to) != NULL &&
                roads_find_exactly(scene->roads.map, name) != NO_NODE) {
                return true;
            }
        }
    }
    return false;
}

static bool has_stops_in_names(const Scene *scene)
{
    bool has_stops = false;
    for (NodeId place = 0; scene_has_roads(scene) && place < scene_size(scene); place++) {
        has_stops |= strchr(roads_name(scene->roads.map, place), '.') != NULL;
    }
    return has_stops;
}

/* A line for each sentence. */
static void print_sentences(const Scene *scene, bool minds_names, const char *text, FILE *stream)
{
    fputs("  ", stream);
    for (const char *at = text; *at != '\0'; at++) {
        if (at[0] == ' ' && at > text && at[-1] == '.' &&
            !(minds_names && is_in_name(scene, text, at - 1))) {
            fputs("\n  ", stream);
        } else {
            fputc(*at, stream);
        }
    }
    fputs("\n", stream);
}

SearchStatus trace_table(const Scene *scene, const SearchRules *rules, FILE *stream)
{
    History history;
    history_record(&history, scene, rules);
    const Widths widths = widths_of(scene, &history);
    const bool minds_names = has_stops_in_names(scene);
    Listing listing = {0};
    Buffer text = {0};
    for (int step = 0; !history_is_finished(&history) && !ferror(stream); step++) {
        history_seek_step(&history, step);
        fprintf(stream, "Step %d\n", step);
        buffer_truncate(&text, 0);
        explain_step(scene, &history, WORDING_FULL, &text);
        print_sentences(scene, minds_names, buffer_string(&text), stream);
        print_open_list(scene, &history, widths, &listing, stream);
        print_closed_list(scene, &history, &listing, stream);
        fputs("\n", stream);
    }
    const SearchStatus status = history.status;
    buffer_free(&text);
    listing_free(&listing);
    history_free(&history);
    return status;
}

void trace_json_place(const Scene *scene, NodeId node, FILE *stream)
{
    const PlaceName name = scene_name(scene, node);
    if (node == NO_NODE) {
        fputs("null", stream);
    } else if (!scene_has_roads(scene)) {
        fprintf(stream, "[%s]", name.text);
    } else {
        json_print_string(stream, name.text);
    }
}

typedef struct {
    const Scene *scene;
    FILE *stream;
} JsonTrace;

static void print_event(void *context, const SearchEvent *event)
{
    const Scene *scene = ((JsonTrace *)context)->scene;
    FILE *stream = ((JsonTrace *)context)->stream;
    fprintf(stream, "{\"step\":%" PRIu64 ",\"event\":\"%s\"", event->step,
            event_names[event->kind]);
    if (event->node != NO_NODE) {
        if (scene_has_roads(scene)) {
            fputs(",\"town\":", stream);
            trace_json_place(scene, event->node, stream);
        } else {
            const Point at = grid_point(&scene->grid, event->node);
            fprintf(stream, ",\"x\":%d,\"y\":%d", at.x, at.y);
        }
        fprintf(stream, ",\"g\":%s,\"h\":%s,\"f\":%s,\"parent\":", scene_cost(scene, event->g).text,
                scene_cost(scene, event->h).text, scene_cost(scene, event->f).text);
        trace_json_place(scene, event->parent, stream);
    }
    if (event->kind == EVENT_SKIP) {
        fprintf(stream, ",\"offered\":%s", scene_cost(scene, event->offered_g).text);
    }
    fputs("}\n", stream);
}

SearchStatus trace_jsonl(const Scene *scene, const SearchRules *rules, FILE *stream)
{
    GridWorld world;
    JsonTrace trace = {scene, stream};
    Query query = scene_query(scene, rules, &world);
    query.observer = (Observer){print_event, &trace};
    Search search = {0};
    search_start(&search, &query);
    const SearchStatus status = search_run(&search);
    search_free(&search);
    return status;
}
