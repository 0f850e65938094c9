#include "game/bots/solver.h"

#include "base/memory.h"
#include "game/bots/rehearsal.h"
#include "game/plan.h"

#include <assert.h>

/* Every win is the one node, and the others are numbered as they are met. */
enum { WON, FIRST_STATE, FIRST_SLOTS = 64 };

/* In a state, every ghost may search every tile, and again for each tick that a dear tile takes. */
enum { TILES_SEARCHED_A_MS = 6000 };

typedef struct {
    size_t key_at;      /* in `keys`; it ends where the next state's begins */
    Position *position; /* until it is expanded */
    Cost estimate;
    NodeId after[MOVE_COUNT]; /* once it is expanded; NO_NODE if the move loses */
} State;

/* The search holds its world as const, but this one is discovered as the search goes. */
typedef struct {
    Solver *solver;
} World;

struct Solver {
    World world;
    Search search;
    Rehearsal rehearsal;
    int *to_exit; /* from each tile to the nearest, with no walls; 0 if there is none */
    State *states;
    size_t count;
    size_t capacity;
    size_t most;
    bool has_run_out;
    Buffer keys;
    Buffer key;    /* of the rehearsal as it stands */
    NodeId *slots; /* a hash table of the states; WON marks an empty slot */
    size_t slot_count;
};

static void add_number(Buffer *key, int64_t number)
{
    const int32_t narrow = number > 0 ? (int32_t)number : 0;
    buffer_add_bytes(key, (const char *)&narrow, sizeof narrow);
}

/* All that can bear on the rest of the game, and nothing else: times count from now. */
static void make_key(const Rehearsal *rehearsal, Buffer *key)
{
    const Moment *now = &rehearsal->game.now;
    buffer_truncate(key, 0);
    add_number(key, now->player.at);
    for (int i = 0; i < rehearsal->game.mud_a_life; i++) {
        add_number(key, now->mud[i].at == NO_NODE ? 0 : now->mud[i].at + 1);
    }
    for (int i = 0; i < rehearsal->food_count; i++) {
        buffer_add_char(key, rehearsal->game.eaten_at[rehearsal->foods[i]] != 0 ? 'y' : 'n');
    }
    for (const Ghost *ghost = now->ghosts; ghost < now->ghosts + now->ghost_count; ghost++) {
        const int steps = ghost->route_length - ghost->route_taken;
        add_number(key, ghost->actor.at);
        add_number(key, ghost->actor.effort);
        add_number(key, ghost->wakes_at - now->tick);
        add_number(
            key, (plan_manner(ghost) == MANNER_THINKS ? ghost->plan.walks_at : ghost->replans_at) -
                     now->tick);
        add_number(key, steps);
        buffer_add_bytes(key, (const char *)&ghost->route[ghost->route_taken], (size_t)steps);
    }
}

static int *distances_to_exits(const Game *game)
{
    const Level *level = game->level;
    int *distances = memory_alloc(level_size(level), sizeof(int));
    const NodeId first = level_find(level, TILE_EXIT, 0);
    for (NodeId exit = first; exit != NO_NODE; exit = level_find(level, TILE_EXIT, exit + 1)) {
        for (NodeId node = 0; node < level_size(level); node++) {
            const int distance = grid_distance(&game->player_grid, node, exit);
            distances[node] = exit == first ? distance : min_int(distances[node], distance);
        }
    }
    return distances;
}

/* The walk to an exit by way of the one pellet that makes it longest. */
static Cost least_moves_left(const Solver *solver)
{
    const Game *game = &solver->rehearsal.game;
    const Grid *grid = &game->player_grid;
    const NodeId player = game->now.player.at;
    int most = solver->to_exit[player];
    for (int i = 0; i < solver->rehearsal.food_count; i++) {
        const NodeId food = solver->rehearsal.foods[i];
        if (game->eaten_at[food] == 0) {
            most = max_int(most, grid_distance(grid, player, food) + solver->to_exit[food]);
        }
    }
    return most;
}

/* Borrows from the solver. */
static Buffer key_of(const Solver *solver, NodeId state)
{
    const size_t at = solver->states[state].key_at;
    const size_t end =
        state + 1 < solver->count ? solver->states[state + 1].key_at : solver->keys.length;
    return (Buffer){solver->keys.bytes + at, end - at, 0};
}

/* The slot that holds the key, or the empty one where it belongs. */
static NodeId *slot_for(const Solver *solver, const Buffer *key)
{
    size_t slot = buffer_fingerprint(key) % solver->slot_count;
    for (; solver->slots[slot] != WON; slot = (slot + 1) % solver->slot_count) {
        const Buffer held = key_of(solver, solver->slots[slot]);
        if (held.length == key->length && memcmp(held.bytes, key->bytes, key->length) == 0) {
            break;
        }
    }
    return &solver->slots[slot];
}

static void make_room(Solver *solver)
{
    solver->states =
        memory_reserve(solver->states, &solver->capacity, solver->count + 1, sizeof(State));
    if (2 * solver->count < solver->slot_count) {
        return;
    }
    free(solver->slots);
    solver->slot_count = 4 * solver->slot_count + FIRST_SLOTS - 1;
    solver->slots = memory_alloc(solver->slot_count, sizeof(NodeId));
    for (NodeId state = FIRST_STATE; state < solver->count; state++) {
        const Buffer key = key_of(solver, state);
        *slot_for(solver, &key) = state;
    }
}

/* The node for the rehearsal as it stands, which may be a new one. */
static NodeId node_here(Solver *solver)
{
    const Moment *now = &solver->rehearsal.game.now;
    if (now->state != STATE_PLAYING) {
        return now->state == STATE_WON ? WON : NO_NODE;
    }
    make_room(solver);
    make_key(&solver->rehearsal, &solver->key);
    NodeId *slot = slot_for(solver, &solver->key);
    if (*slot != WON) {
        return *slot;
    }
    if (solver->count - FIRST_STATE == solver->most) {
        solver->has_run_out = true;
        return NO_NODE;
    }
    *slot = (NodeId)solver->count++;
    solver->states[*slot] = (State){.key_at = solver->keys.length,
                                    .position = position_new(&solver->rehearsal),
                                    .estimate = least_moves_left(solver)};
    position_save(solver->states[*slot].position, &solver->rehearsal);
    buffer_add_bytes(&solver->keys, solver->key.bytes, solver->key.length);
    return *slot;
}

static void try_every_move(Solver *solver, NodeId state)
{
    Position *position = solver->states[state].position;
    Game *game = &solver->rehearsal.game;
    for (Move move = MOVE_UP; move < MOVE_COUNT; move++) {
        position_load(position, &solver->rehearsal);
        NodeId after = NO_NODE;
        if (move_is_possible(game, move)) {
            turn_take(game, move, (TickWatcher){0});
            after = node_here(solver);
        }
        solver->states[state].after[move] = after;
    }
    free(position);
    solver->states[state].position = NULL;
}

static Edges neighbours(const void *world, NodeId state, Edge edges[EDGE_ROOM])
{
    Solver *solver = ((const World *)world)->solver;
    if (solver->states[state].position != NULL) {
        try_every_move(solver, state);
    }
    int count = 0;
    for (Move move = MOVE_UP; move < MOVE_COUNT; move++) {
        if (solver->states[state].after[move] != NO_NODE) {
            edges[count++] = (Edge){solver->states[state].after[move], 1};
        }
    }
    return (Edges){edges, count};
}

static Cost estimate(const void *world, NodeId state, NodeId goal)
{
    return state == goal ? 0 : ((const World *)world)->solver->states[state].estimate;
}

static void read_moves(const Solver *solver, Buffer *moves)
{
    Path path = {0};
    search_path(&solver->search, WON, &path);
    for (size_t i = 1; i < path.length; i++) {
        Move move = MOVE_UP;
        while (solver->states[path.nodes[i - 1]].after[move] != path.nodes[i]) {
            move++;
        }
        buffer_add_char(moves, move_letters[move]);
    }
    path_free(&path);
}

static void solver_free(Solver *solver)
{
    for (size_t state = FIRST_STATE; state < solver->count; state++) {
        free(solver->states[state].position);
    }
    free(solver->states);
    free(solver->slots);
    free(solver->to_exit);
    buffer_free(&solver->keys);
    buffer_free(&solver->key);
    rehearsal_free(&solver->rehearsal);
    search_free(&solver->search);
    free(solver);
}

static Solver *begin(const Game *puzzle, const Moment *moment, size_t most_states)
{
    assert(puzzle->is_puzzle && most_states > 0 && most_states <= MOST_STATES);
    Solver *solver = memory_alloc(1, sizeof *solver);
    *solver = (Solver){.world = {solver},
                       .search.status = SEARCH_EXHAUSTED,
                       .to_exit = distances_to_exits(puzzle),
                       .count = FIRST_STATE,
                       .most = most_states};
    rehearsal_init(&solver->rehearsal, puzzle);
    rehearsal_follow(&solver->rehearsal, puzzle, moment);
    const Graph graph = {
        &solver->world, (NodeId)(FIRST_STATE + most_states), 1, neighbours, estimate, NULL};
    const NodeId start = node_here(solver);
    if (start != NO_NODE) {
        search_start(&solver->search, &(Query){graph, rules_default(), start, WON, NULL, {0}});
    }
    return solver;
}

Solver *solver_new(const Level *puzzle, size_t most_states)
{
    Game game;
    game_init(&game, puzzle, DIFFICULTY_NORMAL, 0);
    Solver *solver = begin(&game, &game.now, most_states);
    game_free(&game);
    return solver;
}

/* Once a state has been left out, neither a par nor a failure would be proved. */
static bool has_ended(const Solver *solver)
{
    return solver->has_run_out || solver->search.status != SEARCH_RUNNING;
}

bool solver_work(Solver *solver, size_t states)
{
    for (size_t i = 0; i < states && !has_ended(solver); i++) {
        search_step(&solver->search);
    }
    return has_ended(solver);
}

Solution solver_finish(Solver *solver)
{
    Solution solution = {.verdict = VERDICT_IMPOSSIBLE, .states = solver->count - FIRST_STATE};
    if (solver->has_run_out || solver->search.status == SEARCH_RUNNING) {
        solution.verdict = VERDICT_TOO_BIG;
    } else if (solver->search.status == SEARCH_FOUND) {
        solution.verdict = VERDICT_SOLVED;
        read_moves(solver, &solution.moves);
    }
    solver_free(solver);
    return solution;
}

static Solution solve(Solver *solver)
{
    solver_work(solver, SIZE_MAX);
    return solver_finish(solver);
}

Solution solve_from(const Game *puzzle, const Moment *moment, size_t most_states)
{
    return solve(begin(puzzle, moment, most_states));
}

Solution solve_level(const Level *puzzle, size_t most_states)
{
    return solve(solver_new(puzzle, most_states));
}

size_t solver_states_in(const Level *puzzle, int ms)
{
    int dearest = 1;
    for (NodeId node = 0; node < level_size(puzzle); node++) {
        dearest = max_int(dearest, level_symbol(puzzle, node)->cost);
    }
    const int work =
        (int)level_size(puzzle) * max_int(level_count(puzzle, TILE_GHOST), 1) * dearest;
    return (size_t)clamp_int(ms * TILES_SEARCHED_A_MS / max_int(work, 1), 1, USUAL_STATES);
}

void solution_free(Solution *solution)
{
    buffer_free(&solution->moves);
}
