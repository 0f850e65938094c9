#include "game/game.h"

#include "base/memory.h"
#include "game/ghost.h"
#include "game/puzzle_ghost.h"
#include "search/flood.h"

#include <assert.h>

enum {
    PELLET_POINTS = 10,
    POWER_POINTS = 50,
    GHOST_POINTS = 200,
    MOST_DOUBLINGS = 3,
    MUD_TICKS = 8 * TICKS_PER_SECOND,
    PAUSE_TICKS = TICKS_PER_SECOND,
};

static const Tick never = INT64_MAX;

static void find_corners(Game *game)
{
    const Grid *grid = &game->player_grid;
    const Point corners[CORNER_COUNT] = {
        {grid->width - 1, 0}, {0, grid->height - 1}, {0, 0}, {grid->width - 1, grid->height - 1}};
    Flood flood = flood_new(grid);
    flood_fill(&flood, game->player_home);
    for (int i = 0; i < CORNER_COUNT; i++) {
        game->corners[i] = flood_nearest(&flood, corners[i]);
    }
    flood_free(&flood);
}

static void begin_life(Game *game, Tick when)
{
    Moment *now = &game->now;
    now->state = STATE_PLAYING;
    now->player = (Actor){game->player_home, DIRECTION_NONE, 0};
    now->life_began_at = when;
    now->fright_ends_at = 0;
    now->mud_left = game->mud_a_life;
    for (int i = 0; i < MAX_MUD; i++) {
        now->mud[i] = (Mud){NO_NODE, 0};
    }
    now->news.anything_moved = true;
    ghosts_send_home(game);
}

/* So that there are routes to read before the first move. Format 1 has none until then. */
static void make_first_plans(Game *game)
{
    if (game->is_puzzle) {
        puzzle_ghosts_look_ahead(game);
    } else if (game->level->header.format > FIRST_FORMAT) {
        ghosts_wake_and_plan(game);
    }
}

void game_init(Game *game, const Level *level, Difficulty difficulty, uint64_t seed)
{
    const bool is_puzzle = level_is_puzzle(level);
    const int usual_mud = is_puzzle ? 0 : MAX_MUD;
    *game = (Game){
        .level = level,
        .difficulty = difficulty,
        .pacing = difficulty_pacing(is_puzzle ? DIFFICULTY_NORMAL : difficulty),
        .is_puzzle = is_puzzle,
        .ticks_per_step = is_puzzle ? 1 : TICKS_PER_STEP,
        .mud_cost = is_puzzle ? PUZZLE_MUD_COST : MUD_COST,
        .mud_a_life = level->header.mud != UNSET ? level->header.mud : usual_mud,
        .now.random = {seed},
        .eaten_at = memory_alloc(level_size(level), sizeof(Tick)),
        .player_home = level_find(level, TILE_PLAYER, 0),
        .has_exit = level_find(level, TILE_EXIT, 0) != NO_NODE,
        .player_grid = level_grid(level, WALKER_PLAYER),
        .ghost_grid = level_grid(level, WALKER_GHOST),
    };
    assert(game->player_home != NO_NODE);
    game->now.lives = is_puzzle ? 1 : game->pacing->lives;
    game->now.pellets_left = level_count(level, TILE_PELLET) + level_count(level, TILE_POWER);
    find_corners(game);
    ghosts_create(game);
    begin_life(game, 0);
    make_first_plans(game);
}

void game_free(Game *game)
{
    free(game->now.ghosts);
    free(game->eaten_at);
    grid_free(&game->player_grid);
    grid_free(&game->ghost_grid);
    for (int kind = 0; kind < GHOST_KIND_COUNT; kind++) {
        grid_free(&game->own_grids[kind]);
    }
    search_free(&game->search);
    path_free(&game->path);
    *game = (Game){0};
}

void game_go_back(Game *game, const Moment *moment)
{
    for (NodeId node = 0; node < level_size(game->level); node++) {
        game->eaten_at[node] = game->eaten_at[node] > moment->tick ? 0 : game->eaten_at[node];
    }
    moment_assign(&game->now, moment);
}

static void drop_mud(Game *game)
{
    Moment *now = &game->now;
    if (!game_can_drop_mud(game)) {
        return;
    }
    Mud *driest = &now->mud[0];
    for (int i = 1; i < MAX_MUD; i++) {
        driest = now->mud[i].dries_at < driest->dries_at ? &now->mud[i] : driest;
    }
    *driest = (Mud){now->player.at, game->is_puzzle ? never : now->tick + MUD_TICKS};
    now->mud_left--;
    now->news.dropped_mud = true;
    if (!game->is_puzzle) {
        ghosts_notice_change(game);
    }
}

static void eat(Game *game)
{
    Moment *now = &game->now;
    if (!game_has_food(game, now->player.at, now->tick)) {
        return;
    }
    game->eaten_at[now->player.at] = now->tick;
    assert(now->pellets_left > 0);
    now->pellets_left--;
    now->news.opened_exit = game->has_exit && now->pellets_left == 0;
    if (level_symbol(game->level, now->player.at)->kind == TILE_PELLET) {
        now->score += PELLET_POINTS;
        return;
    }
    now->score += POWER_POINTS;
    now->mud_left = min_int(now->mud_left + 1, game->mud_a_life);
    now->fright_ends_at = now->tick + game->pacing->fright_seconds * TICKS_PER_SECOND;
    now->ghosts_eaten = 0;
    now->news.ate_power = true;
    ghosts_frighten(game);
}

static void move_player(Game *game, Direction direction)
{
    Actor *player = &game->now.player;
    player->effort = max_int(player->effort - FULL_SPEED, 0);
    if (player->effort > 0) {
        return;
    }
    player->heading = game_player_can_go(game, direction) ? direction : DIRECTION_NONE;
    if (player->heading != DIRECTION_NONE) {
        player->at = grid_step(&game->player_grid, player->at, direction);
        player->effort = game_step_effort(game, &game->player_grid, player->at);
        game->now.news.anything_moved = true;
        eat(game);
    }
}

static void settle_meetings(Game *game)
{
    Moment *now = &game->now;
    for (int i = 0; i < now->ghost_count && now->state == STATE_PLAYING; i++) {
        Ghost *ghost = &now->ghosts[i];
        if (ghost->actor.at != now->player.at || ghost->mode == MODE_EATEN) {
            continue;
        }
        if (ghost->mode == MODE_FRIGHTENED) {
            const int points = GHOST_POINTS << min_int(now->ghosts_eaten++, MOST_DOUBLINGS);
            now->score += points;
            now->news.ghost_points += points;
            ghost_set_mode(game, ghost, MODE_EATEN);
        } else {
            now->catcher = i;
            now->state = --now->lives > 0 ? STATE_CAUGHT : STATE_LOST;
        }
    }
}

static bool has_won(const Game *game)
{
    const bool on_exit = level_symbol(game->level, game->now.player.at)->kind == TILE_EXIT;
    return game->now.pellets_left == 0 && (on_exit || !game->has_exit);
}

void game_tick(Game *game, Input input)
{
    Moment *now = &game->now;
    if (moment_is_over(now)) {
        return;
    }
    now->tick++;
    now->news = (News){0};
    if (now->state == STATE_CAUGHT) {
        begin_life(game, now->tick + PAUSE_TICKS);
    }
    if (now->tick == now->life_began_at) {
        make_first_plans(game);
    }
    if (now->tick <= now->life_began_at) {
        return;
    }
    if (input.drop_mud) {
        drop_mud(game);
    }
    /* In a puzzle, mud takes the whole turn, and a ghost on the exit is in the way. */
    move_player(game, game->is_puzzle && input.drop_mud ? DIRECTION_NONE : input.move);
    if (game->is_puzzle) {
        settle_meetings(game);
    }
    if (now->state == STATE_PLAYING && has_won(game)) {
        now->state = STATE_WON;
        now->score += LIFE_BONUS * now->lives;
        return;
    }
    /* Looking after each side has moved means that no two can swap tiles unnoticed. */
    settle_meetings(game);
    if (now->state == STATE_PLAYING) {
        (game->is_puzzle ? puzzle_ghosts_move : ghosts_tick)(game);
        settle_meetings(game);
    }
    if (now->state == STATE_PLAYING && game->is_puzzle) {
        puzzle_ghosts_look_ahead(game);
    }
}
