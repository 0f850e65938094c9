#include "cli/commands/command.h"

#include "tutor/trace.h"

static void print_json(const Scene *scene, const Search *search, const Path *path,
                       bool is_guaranteed)
{
    if (search->status == SEARCH_FOUND) {
        printf("{\"found\":true,\"cost\":%s,\"path\":[", scene_cost(scene, path->cost).text);
    } else {
        fputs("{\"found\":false,\"cost\":null,\"path\":[", stdout);
    }
    for (size_t i = 0; i < path->length; i++) {
        fputs(i > 0 ? "," : "", stdout);
        trace_json_place(scene, path->nodes[i], stdout);
    }
    printf("],\"expanded\":%" PRIu64 ",\"reopened\":%" PRIu64 ",\"optimal_guaranteed\":%s}\n",
           search->expanded, search->reopened, is_guaranteed ? "true" : "false");
}

static void print_words(const Scene *scene, const Search *search, const Path *path,
                        const char *doubt)
{
    const PlaceName start = scene_name(scene, scene->start);
    const PlaceName goal = scene_name(scene, search->current);
    if (search->status != SEARCH_FOUND) {
        Buffer goals = {0};
        scene_list_goals(scene, &goals);
        printf("No path from %s to %s.\n", start.text, buffer_string(&goals));
        buffer_free(&goals);
    } else if (path->length == 1) {
        printf("The start, %s, is the goal: cost 0.\n", start.text);
    } else {
        printf("From %s to %s: cost %s, in %zu step%s.\nPath:", start.text, goal.text,
               scene_cost(scene, path->cost).text, path->length - 1,
               plural((int64_t)path->length - 1));
        for (size_t i = 0; i < path->length; i++) {
            printf(" %s", scene_listed_name(scene, path->nodes[i]).text);
        }
        fputs("\n", stdout);
    }
    printf("Expanded %" PRIu64 ", reopened %" PRIu64 ".\n", search->expanded, search->reopened);
    if (path->length > 1 && doubt == NULL) {
        puts("These settings guarantee a shortest path.");
    } else if (path->length > 1) {
        printf("A shortest path is not guaranteed, because %s.\n", doubt);
    }
}

static SearchStatus print_result(const Scene *scene, const SearchRules *rules, bool as_json)
{
    GridWorld world;
    const Query query = scene_query(scene, rules, &world);
    const char *doubt = scene_doubt(scene, rules);
    Search search = {0};
    Path path = {0};
    search_start(&search, &query);
    const SearchStatus status = search_run(&search);
    if (status == SEARCH_FOUND) {
        search_path(&search, search.current, &path);
    }
    if (as_json) {
        print_json(scene, &search, &path, doubt == NULL);
    } else {
        print_words(scene, &search, &path, doubt);
    }
    path_free(&path);
    search_free(&search);
    return status;
}

static Status solve(const Scene *scene, const Arguments *arguments)
{
    const SearchRules rules = options_resolve(&arguments->search);
    Buffer note = {0};
    scene_note_estimates(scene, &rules, "Note: ", &note);
    if (note.length > 0) {
        fprintf(stderr, "%s\n", buffer_string(&note));
    }
    buffer_free(&note);
    if (arguments->trace == TRACE_TABLE) {
        trace_table(scene, &rules, stdout);
    }
    const SearchStatus status = arguments->trace == TRACE_JSONL
                                    ? trace_jsonl(scene, &rules, stdout)
                                    : print_result(scene, &rules, arguments->json);
    return status == SEARCH_FOUND ? STATUS_OK : STATUS_NO;
}

static Status run(const Arguments *arguments)
{
    if (arguments->json && arguments->trace != TRACE_NONE) {
        return command_fail("give either --json or --trace, not both");
    }
    Source source;
    if (!command_open(&source, arguments->operands[0], &arguments->hints)) {
        return STATUS_TROUBLE;
    }
    Scene scene = {0};
    Error error;
    Status status = STATUS_TROUBLE;
    if (scene_open(&scene, &source.level, &arguments->hints.ends, endpoints_find, &error)) {
        status = solve(&scene, arguments);
    } else {
        command_fail("%s: %s", source.name, error.message);
    }
    scene_free(&scene);
    source_free(&source);
    return status;
}

const Command command_solve = {
    .name = "solve",
    .summary = "Run one search, without a screen",
    .operands = "LEVEL",
    .least = 1,
    .most = 1,
    .names = NAMES_FILES | NAMES_LEVELS,
    .takes = TAKES_ENDS | TAKES_SEARCH | TAKES_SOLVE | TAKES_GRIDS | TAKES_GRAPHS,
    .run = run,
};
