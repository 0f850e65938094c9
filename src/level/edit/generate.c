/* Furnishes the floor plans of carve.c with a player, ghosts and something to win. */
#include "level/edit/generate.h"

#include "level/edit/carve.h"
#include "search/flood.h"

enum { FLOOR_PER_GHOST = 70, USUAL_GHOSTS = 3, GHOST_SPACING = 3 };

const Style level_styles[STYLE_COUNT] = {
    [STYLE_ARCADE] = {"arcade", "Arcade", "A generated arcade maze", carve_arcade},
    [STYLE_MAZE] = {"maze", "Maze", "A generated perfect maze", carve_maze},
    [STYLE_ROOMS] = {"rooms", "Rooms", "Generated rooms", carve_rooms},
    [STYLE_TERRAIN] = {"terrain", "Wilds", "Generated terrain", carve_terrain},
    [STYLE_PUZZLE] = {"puzzle", "Puzzle", "A generated puzzle", NULL},
};

static bool place(Level *level, NodeId node, char symbol)
{
    const bool is_free = level_symbol(level, node)->kind == TILE_FLOOR;
    if (is_free) {
        level->tiles[node] = symbol;
    }
    return is_free;
}

/* Ghosts start as far from the player as they can. */
static void place_ghosts(Level *level, const Recipe *recipe, const Flood *floor)
{
    /* A new kind does not join these, since a seed must go on giving the level that it gave. */
    static const struct {
        char symbol;
        const char *line;
    } cast[] = {{'H', "ghost H: kind=hunter"},
                {'A', "ghost A: kind=ambusher"},
                {'D', "ghost D: kind=drifter"},
                {'S', "ghost S: kind=stalker"},
                {'F', "ghost F: kind=phantom"}};
    const bool is_maze = recipe->style == STYLE_MAZE;
    const int usual = clamp_int((int)floor->count / FLOOR_PER_GHOST, 1, is_maze ? 1 : USUAL_GHOSTS);
    const int wanted = recipe->ghosts == UNSET ? usual : recipe->ghosts;
    int placed = 0;
    for (int i = (int)floor->count - 2; placed < wanted && i > 1; i -= GHOST_SPACING) {
        const size_t role = (size_t)placed % COUNT_OF(cast);
        if (place(level, floor->order[i], cast[role].symbol)) {
            /* A maze with no loops leaves no way round a ghost, so its hunter is slow. */
            header_declare(&level->header, is_maze && role == 0 ? "ghost H: kind=hunter speed=45"
                                                                : cast[role].line);
            placed++;
        }
    }
}

static void place_food(Level *level, LevelStyle style, const Flood *floor)
{
    for (int corner = 0; corner < 4; corner++) {
        const Point point = {corner % 2 * level->width, corner / 2 * level->height};
        place(level, flood_nearest(floor, point), 'o');
    }
    for (size_t i = 0; i < floor->count; i++) {
        const NodeId node = floor->order[i];
        const Point at = level_point(level, node);
        const bool on_lattice = at.x % 2 == 1 && at.y % 2 == 1;
        if (level->tiles[node] == ' ' && (style == STYLE_ARCADE || on_lattice)) {
            level->tiles[node] = '.';
        }
    }
}

static void furnish(Level *level, const Recipe *recipe, Point anchor)
{
    Grid grid = level_grid(level, WALKER_PLAYER);
    Flood connected = flood_new(&grid);
    flood_fill(&connected, grid_node(&grid, anchor));
    for (NodeId node = 0; node < level_size(level); node++) {
        if (!connected.reached[node]) {
            level->tiles[node] = '#';
        }
    }
    const NodeId player =
        flood_nearest(&connected, (Point){level->width / 2, level->height * 3 / 4});
    Flood floor = flood_new(&grid);
    flood_fill(&floor, player);
    level->tiles[player] = 'P';
    level->tiles[floor.order[floor.count - 1]] = recipe->style == STYLE_ARCADE ? '.' : 'X';
    place_ghosts(level, recipe, &floor);
    place_food(level, recipe->style, &floor);
    flood_free(&floor);
    flood_free(&connected);
    grid_free(&grid);
}

Level generate_level(const Recipe *recipe)
{
    const Style *style = &level_styles[recipe->style];
    Level level;
    level_init(&level);
    level_resize(&level, recipe->width, recipe->height);
    Buffer name = {0};
    buffer_printf(&name, "name: %s %" PRIu64, style->title, recipe->seed);
    header_declare(&level.header, "format: 1");
    header_declare(&level.header, buffer_string(&name));
    buffer_free(&name);
    if (recipe->style == STYLE_ARCADE) {
        header_declare(&level.header, "wrap: yes");
    }
    Random random = {recipe->seed};
    furnish(&level, recipe, style->carve(&level, &random));
    header_add_note(&level.header, span_of(""));
    return level;
}
