#include "tutor/paper/worksheet.h"

#include "tutor/paper/prose.h"
#include "tutor/paper/rulebook.h"
#include "tutor/paper/text_graph.h"
#include "tutor/paper/text_grid.h"

enum { LONGEST_SIDE = 120, MOST_PLACES = 200, MOST_EDGES = 1000, MOST_ROWS = 200 };

static bool fits_on_paper(const Scene *scene, Error *error)
{
    const RoadMap *map = scene->roads.map;
    if (scene_has_roads(scene) && (map->count > MOST_PLACES || map->road_count > MOST_EDGES)) {
        return error_set(error,
                         "a worksheet has room for %d places and %d edges, and this graph has "
                         "%" PRIu32 " and %zu",
                         MOST_PLACES, MOST_EDGES, map->count, map->road_count);
    }
    return max_int(scene->grid.width, scene->grid.height) <= LONGEST_SIDE ||
           error_set(error, "a worksheet has room for a map of %dx%d, and this one is %dx%d",
                     LONGEST_SIDE, LONGEST_SIDE, scene->grid.width, scene->grid.height);
}

/* The rows that the answer fills, or one more than MOST_ROWS. Step 0 has a row too. */
static int rows_needed(const Scene *scene, const SearchRules *rules)
{
    GridWorld world;
    const Query query = scene_query(scene, rules, &world);
    Search search = {0};
    search_start(&search, &query);
    int rows = 1;
    for (; search.status == SEARCH_RUNNING && rows <= MOST_ROWS; rows++) {
        search_step(&search);
    }
    search_free(&search);
    return rows;
}

/* Tables come in only a few sizes, so that the size does not tell how long the search is. */
static int rows_offered(int needed)
{
    static const int sizes[] = {10, 20, 50, 100};
    for (size_t i = 0; i < COUNT_OF(sizes); i++) {
        if (needed < sizes[i]) {
            return sizes[i];
        }
    }
    return MOST_ROWS;
}

static void print_task(const Scene *scene, const SearchRules *rules, FILE *stream)
{
    Buffer text = {0};
    buffer_printf(&text, "Search from %s to %s", scene_listed_name(scene, scene->start).text,
                  scene_listed_name(scene, scene->goal).text);
    for (int i = 0; i < scene->others.count; i++) {
        buffer_printf(&text, " or %s", scene_listed_name(scene, scene->others.at[i]).text);
    }
    buffer_add(&text, scene_has_roads(scene) ? "." : ". A tile is named x,y.");
    fprintf(stream, "%s search, by hand\n\n", rules->algorithm->title);
    prose_print("", buffer_string(&text), stream);
    fputc('\n', stream);
    buffer_free(&text);
}

enum { STEP_WIDTH = 6, TAKEN_WIDTH = 14, OPEN_WIDTH = PAGE_COLUMNS - STEP_WIDTH - TAKEN_WIDTH - 4 };

static void print_rule(FILE *stream)
{
    static const int widths[] = {STEP_WIDTH, TAKEN_WIDTH, OPEN_WIDTH};
    for (size_t i = 0; i < COUNT_OF(widths); i++) {
        fputc('+', stream);
        for (int column = 0; column < widths[i]; column++) {
            fputc('-', stream);
        }
    }
    fputs("+\n", stream);
}

static void print_row(const char *step, const char *taken, const char *open, FILE *stream)
{
    fprintf(stream, "|%*s | %-*s| %-*s|\n", STEP_WIDTH - 1, step, TAKEN_WIDTH - 1, taken,
            OPEN_WIDTH - 1, open);
}

static void print_table(int rows, FILE *stream)
{
    prose_print("",
                "Fill in a row for each step; you may not need them all. Then follow the parents "
                "back from the goal to find the path.",
                stream);
    fputc('\n', stream);
    print_rule(stream);
    print_row("Step", "Taken, and", "The open list after the step, the next to be taken", stream);
    print_row("", "now closed", "first. For each: its name, F, G, H and parent", stream);
    print_rule(stream);
    for (int step = 0; step < rows; step++) {
        print_row(cost_text(step, 1).text, step == 0 ? "(nothing)" : "", "", stream);
        print_row("", "", "", stream);
        print_rule(stream);
    }
    fputs("\nPath, if any: ___________________________________________________  Cost: _______\n",
          stream);
}

bool worksheet_print(const Level *level, const Scene *scene, const SearchRules *rules, FILE *stream,
                     Error *error)
{
    if (!fits_on_paper(scene, error)) {
        return false;
    }
    const int rows = rows_needed(scene, rules);
    if (rows > MOST_ROWS) {
        return error_set(error,
                         "this search takes %d steps or more, which is too long for a worksheet; "
                         "choose nearer ends with --from and --to",
                         MOST_ROWS);
    }
    print_task(scene, rules, stream);
    if (scene_has_roads(scene)) {
        text_graph_map(scene, rules, stream);
    } else {
        text_grid_map(level, scene, stream);
    }
    fputs("\nRules\n", stream);
    rulebook_print(scene, rules, stream);
    fputc('\n', stream);
    print_table(rows_offered(rows), stream);
    return true;
}
