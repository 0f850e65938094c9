#include "support/games.h"

#include "level/lint.h"

void begin_game(Game *game, const Level *level)
{
    game_free(game);
    game_init(game, level, DIFFICULTY_NORMAL, 1);
}

void take_turns(Game *game, const char *moves)
{
    for (; *moves != '\0'; moves++) {
        turn_take(game, move_of_letter(*moves), (TickWatcher){0});
    }
}

uint64_t fingerprint_of(const Game *game)
{
    const Moment *now = &game->now;
    Buffer all = {0};
    const int64_t own[] = {now->tick,     now->state,     now->player.at, now->player.effort,
                           now->mud_left, now->mud[0].at, now->mud[1].at};
    buffer_add_bytes(&all, (const char *)own, sizeof own);
    for (NodeId node = 0; node < level_size(game->level); node++) {
        buffer_add_char(&all, game->eaten_at[node] != 0 ? 'y' : 'n');
    }
    for (const Ghost *ghost = now->ghosts; ghost < now->ghosts + now->ghost_count; ghost++) {
        const Plan *plan = &ghost->plan;
        const int64_t its[] = {ghost->actor.at,    ghost->actor.effort, ghost->replans_at,
                               ghost->route_taken, plan->tick,          plan->from,
                               plan->player,       plan->heading,       plan->mud[0].at,
                               plan->mud[1].at};
        buffer_add_bytes(&all, (const char *)its, sizeof its);
    }
    const uint64_t fingerprint = buffer_fingerprint(&all);
    buffer_free(&all);
    return fingerprint;
}

const Level *puzzle_of(const char *text)
{
    return level_of(text_of("purpose: puzzle\n%s", text));
}

static const char *any_of(Random *random, const char *const choices[], int count)
{
    return choices[random_between(random, 0, count - 1)];
}

static const char *random_ghost(Random *random)
{
    static const char *const speeds[] = {"", "", "speed=50", "speed=70", "speed=150", "speed=200"};
    static const char *const guesses[] = {"", "", "weight=5", "weight=0", "heuristic=euclidean"};
    const GhostKind kind = (GhostKind)random_between(random, 0, GHOST_KIND_COUNT - 1);
    Buffer line = {0};
    buffer_printf(&line, "kind=%s %s", ghost_kind_names[kind],
                  any_of(random, speeds, COUNT_OF(speeds)));
    buffer_printf(&line, " %s", any_of(random, guesses, COUNT_OF(guesses)));
    buffer_printf(&line, " ties=%s", tie_rules[random_between(random, 0, 3)]->name);
    buffer_printf(&line, " replan=%d", max_int(1, random_between(random, -2, 5)));
    buffer_printf(&line, " release=%d", max_int(0, random_between(random, -5, 5)));
    if (kind == GHOST_KIND_thinker || kind == GHOST_KIND_moth) {
        buffer_printf(&line, " expands=%d", random_between(random, 1, 5));
    }
    return keep(buffer_take(&line));
}

const Level *random_puzzle(Random *random)
{
    enum { WIDTH = 5, HEIGHT = 4 };
    static const char *const casts[] = {"PGX", "PGX", "PGXX", "PGX.", "PG..", "PGHX", "PGXX.."};
    static const char scenery[] = "____________#######23-";
    for (;;) {
        char tiles[WIDTH * HEIGHT];
        for (size_t i = 0; i < sizeof tiles; i++) {
            tiles[i] = scenery[random_between(random, 0, sizeof scenery - 2)];
        }
        for (const char *piece = any_of(random, casts, COUNT_OF(casts)); *piece != '\0';) {
            char *tile = &tiles[random_between(random, 0, sizeof tiles - 1)];
            if (strchr(scenery, *tile) != NULL) {
                *tile = *piece++;
            }
        }
        Buffer text = {0};
        buffer_printf(&text, "purpose: puzzle\nwrap: %s\n",
                      random_chance(random, 25) ? "yes" : "no");
        buffer_printf(&text, "mud: %d\n", max_int(0, random_between(random, -3, 2)));
        buffer_printf(&text, "ghost G: %s\n", random_ghost(random));
        buffer_printf(&text, "ghost H: %s\n\n", random_ghost(random));
        for (int y = 0; y < HEIGHT; y++) {
            buffer_printf(&text, "%.*s\n", WIDTH, &tiles[y * WIDTH]);
        }
        Source *source = source_of(keep(buffer_take(&text)));
        lint_game(&source->level, &source->report);
        if (source->report.errors == 0) {
            return &source->level;
        }
    }
}
