#include "tutor/trace.h"

#include "tutor/explain.h"
#include "tutor/summary.h"

static void print_open_list(const Scene *scene, const History *history, Listing *listing,
                            FILE *stream)
{
    static const char *const changes[] = {
        [EVENT_OPEN] = "new", [EVENT_IMPROVE] = "improved", [EVENT_REOPEN] = "reopened"};
    history_list_open(history, listing);
    if (listing->count == 0) {
        fputs("  Open: empty\n", stream);
        return;
    }
    fprintf(stream, "  %-11s %6s %6s %6s  parent\n", "Open:", "F", "G", "H");
    for (size_t i = 0; i < listing->count; i++) {
        const Record *record = listing->entries[i].record;
        fprintf(stream, "    %-9s %6s %6s %6s  ", scene_name(scene, record->node).text,
                scene_cost(scene, history_f(history, record)).text,
                scene_cost(scene, record->g).text, scene_cost(scene, record->h).text);
        const PlaceName parent = scene_name(scene, record->parent);
        if ((int)record->step == history_step(history)) {
            fprintf(stream, "%-9s %s\n", parent.text, changes[record->kind]);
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

/* A line for each sentence. */
static void print_sentences(const Buffer *text, FILE *stream)
{
    fputs("  ", stream);
    for (const char *at = buffer_string(text); *at != '\0'; at++) {
        if (at[0] == ' ' && at > text->bytes && at[-1] == '.') {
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
    Listing listing = {0};
    Buffer text = {0};
    for (int step = 0; !history_is_finished(&history) && !ferror(stream); step++) {
        history_seek_step(&history, step);
        fprintf(stream, "Step %d\n", step);
        buffer_truncate(&text, 0);
        explain_step(scene, &history, WORDING_FULL, &text);
        print_sentences(&text, stream);
        print_open_list(scene, &history, &listing, stream);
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
        /* The reader lets no control code into a name, so only these two need escaping. */
        fputc('"', stream);
        for (const char *at = name.text; *at != '\0'; at++) {
            fputs(*at == '"' || *at == '\\' ? "\\" : "", stream);
            fputc(*at, stream);
        }
        fputc('"', stream);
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
