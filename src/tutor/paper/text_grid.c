#include "tutor/paper/text_grid.h"

#include "base/ascii.h"
#include "base/memory.h"
#include "tutor/paper/prose.h"

#include <string.h>

enum { WALL = '#', FLOOR = '.', START = 'P', GOAL = 'X' };

/* Pellets, ghosts and doors are all floor to a search. */
static char ground_at(const Level *level, const Scene *scene, NodeId tile)
{
    if (scene_is_wall(scene, tile)) {
        return WALL;
    }
    return (char)(scene->grid.costs[tile] > 1 ? level->tiles[tile] : FLOOR);
}

/* A level may use a star for terrain, but never an o. */
static char path_mark(const Level *level)
{
    const char *mark = "*+@o";
    while (legend_get(&level->header.legend, *mark)->declared) {
        mark++;
    }
    return *mark;
}

/* A character for each tile. The caller frees them. */
static char *glyphs_of(const Level *level, const Scene *scene, const Path *path)
{
    char *glyphs = memory_alloc(scene_size(scene), sizeof *glyphs);
    for (NodeId tile = 0; tile < scene_size(scene); tile++) {
        glyphs[tile] = ground_at(level, scene, tile);
    }
    for (size_t i = 0; i < path->length; i++) {
        glyphs[path->nodes[i]] = path_mark(level);
    }
    for (int i = 0; i < scene_goal_count(scene); i++) {
        glyphs[scene_goal_at(scene, i)] = GOAL;
    }
    glyphs[scene->start] = START;
    return glyphs;
}

static void print_key(const Level *level, const Scene *scene, const char *glyphs, FILE *stream)
{
    bool is_shown[LEGEND_SIZE] = {false};
    bool has_digits = false;
    for (NodeId tile = 0; tile < scene_size(scene); tile++) {
        is_shown[(uint8_t)glyphs[tile] % LEGEND_SIZE] = true;
        has_digits |= ascii_is_digit((uint8_t)glyphs[tile]);
    }
    const struct {
        char glyph;
        const char *meaning;
    } marks[] = {{START, scene_is_goal(scene, scene->start) ? "start and goal" : "start"},
                 {GOAL, "goal"},
                 {path_mark(level), "path"},
                 {WALL, "wall"},
                 {FLOOR, "floor"}};
    char item[PAGE_COLUMNS];
    int column = 0;
    for (size_t i = 0; i < COUNT_OF(marks); i++) {
        if (is_shown[(uint8_t)marks[i].glyph]) {
            snprintf(item, sizeof item, "%c %s", marks[i].glyph, marks[i].meaning);
            prose_print_item(item, &column, stream);
        }
    }
    if (has_digits) {
        prose_print_item("2-9 terrain of that cost", &column, stream);
    }
    for (int glyph = 0; glyph < LEGEND_SIZE; glyph++) {
        const Symbol *symbol = legend_get(&level->header.legend, (char)glyph);
        if (is_shown[glyph] && symbol->declared && symbol->cost > 1) {
            snprintf(item, sizeof item, "%c terrain of cost %d", glyph, symbol->cost);
            prose_print_item(item, &column, stream);
        }
    }
    fputc('\n', stream);
}

/* The terrain that the marks hide. */
static void print_covered(const Level *level, const Scene *scene, const char *glyphs, FILE *stream)
{
    int column = 0;
    for (NodeId tile = 0; tile < scene_size(scene); tile++) {
        if (scene->grid.costs[tile] > 1 && glyphs[tile] != ground_at(level, scene, tile)) {
            char item[sizeof(PlaceName) + sizeof " costs 65535"];
            snprintf(item, sizeof item, "%s costs %d", scene_name(scene, tile).text,
                     scene->grid.costs[tile]);
            if (column == 0) {
                prose_print_item("Under the marks:", &column, stream);
            }
            prose_print_item(item, &column, stream);
        }
    }
    fputs(column > 0 ? "\n" : "", stream);
}

void text_grid_path(const Level *level, const Scene *scene, const Path *path, FILE *stream)
{
    const Grid *grid = &scene->grid;
    char *glyphs = glyphs_of(level, scene, path);
    for (int y = 0; y < grid->height; y++) {
        fprintf(stream, "%.*s\n", grid->width, &glyphs[grid_node(grid, (Point){0, y})]);
    }
    fputc('\n', stream);
    print_key(level, scene, glyphs, stream);
    print_covered(level, scene, glyphs, stream);
    free(glyphs);
}

static int digits_of(Cost number)
{
    return (int)strlen(cost_text(number, 1).text);
}

/* The columns before the first tile: room for the numbers of the rows, or for "y". */
static int margin_of(const Grid *grid)
{
    return 2 + digits_of(grid->height - 1);
}

/* Where a column is too narrow for its number, the digits go one above another. */
static void print_x_axis(const Grid *grid, int pitch, FILE *stream)
{
    const int digits = digits_of(grid->width - 1);
    const int lines = digits < pitch ? 1 : digits;
    for (int line = 0; line < lines; line++) {
        fprintf(stream, "%*s", margin_of(grid) + 1, line == lines - 1 ? "y\\x" : "");
        for (int x = 0; x < grid->width; x++) {
            char number[sizeof(Decimal)];
            snprintf(number, sizeof number, "%*d", digits, x);
            fprintf(stream, "%*.*s", pitch, lines == 1 ? digits : 1, &number[line]);
        }
        fputc('\n', stream);
    }
}

void text_grid_map(const Level *level, const Scene *scene, FILE *stream)
{
    const Grid *grid = &scene->grid;
    const int pitch = clamp_int((PAGE_COLUMNS - margin_of(grid) - 1) / grid->width, 1, 3);
    char *glyphs = glyphs_of(level, scene, &(Path){0});
    print_x_axis(grid, pitch, stream);
    for (int y = 0; y < grid->height; y++) {
        fprintf(stream, "%*d  ", margin_of(grid) - 1, y);
        for (int x = 0; x < grid->width; x++) {
            fprintf(stream, "%*c", pitch, glyphs[grid_node(grid, (Point){x, y})]);
        }
        fputc('\n', stream);
    }
    fputc('\n', stream);
    print_key(level, scene, glyphs, stream);
    print_covered(level, scene, glyphs, stream);
    free(glyphs);
}

void text_grid_estimates(const Scene *scene, const SearchRules *rules, FILE *stream)
{
    const Grid *grid = &scene->grid;
    int pitch = 3;
    for (NodeId tile = 0; tile < scene_size(scene); tile++) {
        pitch = max_int(pitch, 1 + digits_of(scene_estimate(scene, rules, tile)));
    }
    print_x_axis(grid, pitch, stream);
    for (int y = 0; y < grid->height; y++) {
        fprintf(stream, "%*d  ", margin_of(grid) - 1, y);
        for (int x = 0; x < grid->width; x++) {
            const NodeId tile = grid_node(grid, (Point){x, y});
            const Decimal h = scene_cost(scene, scene_estimate(scene, rules, tile));
            fprintf(stream, "%*s", pitch, scene_is_wall(scene, tile) ? "#" : h.text);
        }
        fputc('\n', stream);
    }
}
