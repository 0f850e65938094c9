#include "tutor/checks/sketch.h"

#include "base/keyword.h"

enum {
    WIDEST_GRID = 24,
    TALLEST_GRID = 12,
    FEWEST_PLACES = 4,
    MOST_PLACES = 10,
    DEAREST_TILE = 9,
    DEAREST_EDGE = 99,
    COLUMN_GAP = 10, /* between places, as towns are placed */
    ROW_GAP = 4,
    LEAST_SHARE = 40, /* of an edge's cost that a consistent H counts, in percent */
};

typedef enum { H_CONSISTENT, H_ADMISSIBLE, H_TOO_HIGH, H_ZERO } Guess;
static const char *const guess_names[] = {"consistent", "admissible", "too-high", "zero", NULL};

typedef struct {
    Point size; /* of a grid */
    int walls;  /* these two and `edges` are in percent */
    int marsh;
    int apart;

    int places; /* of a graph */
    int edges;
    bool is_one_way;
    Guess guess;

    int dearest;
} Sketch;

typedef enum { FOR_GRID = 1, FOR_GRAPH = 2 } Use;

static bool read_between(Span value, int low, int high, int *number, Error *error)
{
    return span_to_int(value, low, high, number) ||
           error_set(error, "expected a whole number from %d to %d, not '%.*s'", low, high,
                     SPAN_SHOWN(value));
}

static bool read_grid(Sketch *sketch, Span value, Error *error)
{
    return (span_to_pair(value, 'x', 2, WIDEST_GRID, &sketch->size.x, &sketch->size.y) &&
            sketch->size.y <= TALLEST_GRID) ||
           error_set(error, "write a size from 2x2 to %dx%d, like grid=7x5", WIDEST_GRID,
                     TALLEST_GRID);
}

static bool read_walls(Sketch *sketch, Span value, Error *error)
{
    return read_between(value, 0, 100, &sketch->walls, error);
}

static bool read_marsh(Sketch *sketch, Span value, Error *error)
{
    return read_between(value, 0, 100, &sketch->marsh, error);
}

static bool read_apart(Sketch *sketch, Span value, Error *error)
{
    return read_between(value, 1, WIDEST_GRID + TALLEST_GRID, &sketch->apart, error);
}

static bool read_graph(Sketch *sketch, Span value, Error *error)
{
    return read_between(value, FEWEST_PLACES, MOST_PLACES, &sketch->places, error);
}

static bool read_edges(Sketch *sketch, Span value, Error *error)
{
    return read_between(value, 0, 100, &sketch->edges, error);
}

static bool read_one_way(Sketch *sketch, Span value, Error *error)
{
    return span_to_bool(value, &sketch->is_one_way) || error_set(error, "one-way is yes or no");
}

static bool read_guess(Sketch *sketch, Span value, Error *error)
{
    int guess = 0;
    const bool is_good = keyword_parse(guess_names, value, "kind of H", &guess, error);
    sketch->guess = (Guess)guess;
    return is_good;
}

static bool read_dearest(Sketch *sketch, Span value, Error *error)
{
    return read_between(value, 2, DEAREST_EDGE, &sketch->dearest, error);
}

static const struct {
    const char *name;
    unsigned uses;
    bool (*read)(Sketch *sketch, Span value, Error *error);
} settings[] = {{"grid", FOR_GRID, read_grid},
                {"walls", FOR_GRID, read_walls},
                {"marsh", FOR_GRID, read_marsh},
                {"apart", FOR_GRID, read_apart},
                {"graph", FOR_GRAPH, read_graph},
                {"edges", FOR_GRAPH, read_edges},
                {"one-way", FOR_GRAPH, read_one_way},
                {"h", FOR_GRAPH, read_guess},
                {"dearest", FOR_GRID | FOR_GRAPH, read_dearest}};

static bool read_recipe(Span recipe, Sketch *sketch, Error *error)
{
    *sketch = (Sketch){.edges = 60, .dearest = DEAREST_TILE};
    unsigned uses = FOR_GRID | FOR_GRAPH;
    for (Span name, value; span_next_setting(&recipe, &name, &value);) {
        int index = 0;
        if (!keyword_parse(NAMES_OF(settings).at, name, "setting", &index, error) ||
            !settings[index].read(sketch, value, error)) {
            return false;
        }
        uses &= settings[index].uses;
    }
    if (uses == 0) {
        return error_set(error, "this mixes the settings of a grid and of a graph");
    }
    if (sketch->places > 0) {
        return true;
    }
    const int furthest = sketch->size.x + sketch->size.y - 2;
    if (sketch->size.x == 0) {
        return error_set(error, "say what to draw, like grid=7x5 or graph=6");
    }
    sketch->apart = sketch->apart > 0 ? sketch->apart : furthest / 2;
    if (sketch->apart > furthest) {
        return error_set(error, "no two tiles of this grid are over %d apart", furthest);
    }
    return sketch->dearest <= DEAREST_TILE ||
           error_set(error, "a tile costs at most %d", DEAREST_TILE);
}

static NodeId any_node(NodeId count, Random *random)
{
    return (NodeId)random_between(random, 0, (int)count - 1);
}

static Scene sketch_grid(const Sketch *sketch, Random *random)
{
    Scene scene = {.grid = grid_new(sketch->size.x, sketch->size.y, false)};
    Grid *grid = &scene.grid;
    for (NodeId node = 0; node < grid_size(grid); node++) {
        if (!random_chance(random, sketch->walls)) {
            const bool is_marsh = random_chance(random, sketch->marsh);
            grid->costs[node] =
                (TileCost)(is_marsh ? random_between(random, 2, sketch->dearest) : 1);
        }
    }
    do {
        scene.start = any_node(grid_size(grid), random);
        scene.goal = any_node(grid_size(grid), random);
    } while (grid_distance(grid, scene.start, scene.goal) < sketch->apart);
    grid->costs[scene.start] = 1;
    grid->costs[scene.goal] = 1;
    return scene;
}

/* A ladder, from S on the left to G on the right, so that no two edges need cross. */
static void add_places(RoadMap *map, int count, Random *random)
{
    char letters[] = "ABCDEFHJ";
    for (int i = count - 3; i > 0; i--) {
        const int other = random_between(random, 0, i);
        const char kept = letters[i];
        letters[i] = letters[other];
        letters[other] = kept;
    }
    for (int i = 0; i < count; i++) {
        const bool is_end = i == 0 || i == count - 1;
        const char *name = i == 0 ? "S" : (is_end ? "G" : &letters[i - 1]);
        const NodeId place = roads_add_town(map, (Span){name, 1}, 0);
        const int column = i == count - 1 ? (count + 1) / 2 : (i + 1) / 2;
        map->towns[place].at =
            (Point){column * COLUMN_GAP, is_end ? ROW_GAP : (i % 2 == 1 ? 0 : 2 * ROW_GAP)};
        map->towns[place].is_placed = true;
    }
}

static void join(RoadMap *map, const Sketch *sketch, int from, int to, Random *random)
{
    roads_add(map, (Road){(NodeId)from, (NodeId)to, random_between(random, 1, sketch->dearest), 0,
                          sketch->is_one_way});
}

static void add_edges(RoadMap *map, const Sketch *sketch, Random *random)
{
    const int goal = sketch->places - 1;
    join(map, sketch, 0, 1, random);
    join(map, sketch, 0, 2, random);
    for (int place = 1; place < goal; place++) {
        join(map, sketch, place, min_int(place + 2, goal), random);
    }
    for (int top = 1; top + 1 < goal; top += 2) {
        const int down = random_between(random, 0, 1);
        if (random_chance(random, sketch->edges)) {
            join(map, sketch, top + 1 - down, top + down, random);
        }
        const int slant = random_between(random, 0, 1);
        if (top + 3 - slant < goal && random_chance(random, sketch->edges)) {
            join(map, sketch, top + slant, top + 3 - slant, random);
        }
    }
}

/* The cost left from each place, if every edge cost from `least_share` to 100% of what it does. */
static void find_costs_left(const RoadMap *map, int least_share, Random *random, Cost left[])
{
    Cost costs[3 * MOST_PLACES];
    for (size_t i = 0; i < map->road_count; i++) {
        costs[i] = (map->roads[i].cost * random_between(random, least_share, 100) + 50) / 100;
    }
    for (NodeId place = 0; place < map->count; place++) {
        left[place] = place == map->goal ? 0 : MOST_PLACES * DEAREST_EDGE;
    }
    for (NodeId round = 0; round < map->count; round++) {
        for (size_t i = 0; i < map->road_count; i++) {
            const Road *road = &map->roads[i];
            if (left[road->to] + costs[i] < left[road->from]) {
                left[road->from] = left[road->to] + costs[i];
            } else if (!road->is_one_way && left[road->from] + costs[i] < left[road->to]) {
                left[road->to] = left[road->from] + costs[i];
            }
        }
    }
}

/* True costs on a map with cheaper edges are always consistent. */
static void add_guesses(RoadMap *map, const Sketch *sketch, Random *random)
{
    Cost guesses[MOST_PLACES];
    Cost truths[MOST_PLACES];
    find_costs_left(map, LEAST_SHARE, random, guesses);
    find_costs_left(map, 100, random, truths);
    const NodeId boaster = 1 + any_node(map->count - 2, random);
    for (NodeId place = 0; place < map->count; place++) {
        Cost h = sketch->guess == H_ZERO ? 0 : guesses[place];
        if (sketch->guess == H_ADMISSIBLE) {
            h = random_between(random, 0, (int)truths[place]);
        } else if (sketch->guess == H_TOO_HIGH && place == boaster) {
            h = truths[place] + random_between(random, 1, sketch->dearest);
        }
        map->towns[place].estimate = h;
    }
}

static Scene sketch_graph(const Sketch *sketch, Random *random)
{
    RoadMap *map = roads_new();
    map->unit = 1;
    add_places(map, sketch->places, random);
    add_edges(map, sketch, random);
    map->start = 0;
    map->goal = map->count - 1;
    add_guesses(map, sketch, random);
    roads_finish(map);
    return (Scene){.roads = {map, 0}, .start = map->start, .goal = map->goal};
}

bool sketch_scene(Span recipe, Random *random, Scene *scene, Error *error)
{
    Sketch sketch;
    if (!read_recipe(recipe, &sketch, error)) {
        return false;
    }
    *scene = sketch.places > 0 ? sketch_graph(&sketch, random) : sketch_grid(&sketch, random);
    return true;
}
