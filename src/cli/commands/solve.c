#include "cli/commands/command.h"

#include "tutor/figure/figure.h"
#include "tutor/paper/text_graph.h"
#include "tutor/paper/text_grid.h"
#include "tutor/paper/worksheet.h"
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
        puts("These settings guarantee a cheapest path.");
    } else if (path->length > 1) {
        printf("A cheapest path is not guaranteed, because %s.\n", doubt);
    }
}

static void print_drawing(const Level *level, const Scene *scene, const Path *path)
{
    if (!scene_has_roads(scene)) {
        text_grid_path(level, scene, path, stdout);
    } else if (path->length > 0) {
        text_graph_path(scene, path, stdout);
        fputs("\n", stdout);
    }
}

static Status status_of(SearchStatus status)
{
    return status == SEARCH_FOUND ? STATUS_OK : STATUS_NO;
}

static Status print_result(const Level *level, const Scene *scene, const SearchRules *rules,
                           const Arguments *arguments)
{
    GridWorld world;
    const Query query = scene_query(scene, rules, &world);
    const char *doubt = scene_doubt(scene, rules);
    Search search = {0};
    Path parents = {0};
    search_start(&search, &query);
    const SearchStatus status = search_run(&search);
    if (status == SEARCH_FOUND) {
        search_path(&search, search.current, &parents);
    }
    Path path = prepared_walk(rules->prepared, &parents);
    if (arguments->draw) {
        print_drawing(level, scene, &path);
    }
    if (arguments->json) {
        print_json(scene, &search, &path, doubt == NULL);
    } else {
        print_words(scene, &search, &path, doubt);
    }
    path_free(&parents);
    path_free(&path);
    search_free(&search);
    return status_of(status);
}

static Status print_figure(const Scene *scene, const SearchRules *rules, uint64_t step,
                           const char *name)
{
    History history;
    history_record(&history, scene, rules);
    Buffer figure = {0};
    Error error;
    /* Every search finds a path if there is one, so this holds for a recording cut short too. */
    Status status = history.shortest != NO_COST ? STATUS_OK : STATUS_NO;
    if (figure_write(scene, &history, step, &figure, &error)) {
        fputs(buffer_string(&figure), stdout);
    } else {
        status = command_fail("%s: %s", name, error.message);
    }
    buffer_free(&figure);
    history_free(&history);
    return status;
}

static void print_notes(const Source *source, const Scene *scene, const SearchRules *rules,
                        const Arguments *arguments)
{
    Buffer note = {0};
    scene_note_estimates(scene, rules, "Note: ", &note);
    if (source->builtin == NULL && source->level.width > 0 &&
        arguments->hints.ends.from.text == NULL &&
        level_symbol(&source->level, scene->start)->kind == TILE_GHOST &&
        level_count(&source->level, TILE_PELLET) == 0) {
        buffer_add(&note, "Note: G is a ghost, so the search runs from it to P. If it is the goal, "
                          "give --goal G.");
    }
    if (note.length > 0) {
        fprintf(stderr, "%s\n", buffer_string(&note));
    }
    buffer_free(&note);
}

static Status print_prepared(const Source *source, const Scene *scene, const SearchRules *rules,
                             const Arguments *arguments)
{
    if (arguments->worksheet) {
        Error error;
        return worksheet_print(&source->level, scene, rules, stdout, &error)
                   ? STATUS_OK
                   : command_fail("%s: %s", source->name, error.message);
    }
    if (arguments->trace == TRACE_JSONL) {
        return status_of(trace_jsonl(scene, rules, stdout));
    }
    return print_result(&source->level, scene, rules, arguments);
}

static Status solve(const Source *source, const Scene *scene, const Arguments *arguments)
{
    SearchRules rules = options_resolve(&arguments->search);
    Error error;
    if (!scene_can_prepare(scene, &rules, &error)) {
        return command_fail("%s: %s", source->name, error.message);
    }
    print_notes(source, scene, &rules, arguments);
    /* These two record a history, which prepares for itself. */
    if (arguments->svg) {
        return print_figure(scene, &rules, arguments->at_step, source->name);
    }
    if (arguments->trace == TRACE_TABLE) {
        trace_table(scene, &rules, stdout);
    }
    Prepared *prepared = scene_prepare(scene, &rules);
    const Status status = print_prepared(source, scene, &rules, arguments);
    prepared_free(prepared);
    return status;
}

/* Each form of output has standard output to itself. */
static bool check_forms(const Arguments *arguments, Error *error)
{
    const struct {
        const char *option;
        bool is_given;
    } forms[] = {{"--json", arguments->json},
                 {"--trace", arguments->trace != TRACE_NONE},
                 {"--draw", arguments->draw},
                 {"--svg", arguments->svg},
                 {"--worksheet", arguments->worksheet}};
    const char *first = NULL;
    for (size_t i = 0; i < COUNT_OF(forms); i++) {
        if (forms[i].is_given && first != NULL) {
            return error_set(error, "give either %s or %s, not both", first, forms[i].option);
        }
        first = forms[i].is_given ? forms[i].option : first;
    }
    return arguments->svg || arguments->at_step == UINT64_MAX ||
           error_set(error, "--at-step chooses the step of a figure, so it needs --svg");
}

static Status run(const Arguments *arguments)
{
    Error error;
    if (!check_forms(arguments, &error)) {
        return command_fail("%s", error.message);
    }
    Source source;
    if (!command_open(&source, arguments->operands[0], &arguments->hints)) {
        return STATUS_TROUBLE;
    }
    Scene scene = {0};
    Status status = STATUS_TROUBLE;
    if (scene_open(&scene, &source.level, &arguments->hints.ends, endpoints_find, &error)) {
        status = solve(&source, &scene, arguments);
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
