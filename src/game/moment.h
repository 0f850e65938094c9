/* All that changes during a game, as it stands at one tick. */
#ifndef GAME_MOMENT_H
#define GAME_MOMENT_H

#include "base/random.h"
#include "level/level.h"

#include <string.h>

enum {
    TICKS_PER_SECOND = 20,
    TICKS_PER_STEP = 4, /* for the player, on plain floor */
    FULL_SPEED = 100,   /* the player's; a ghost's is a percentage of it */
    MUD_COST = 8,       /* on top of what the tile costs */
    PUZZLE_MUD_COST = 3,
    ROUTE_LIMIT = 256,
    RECOVERY_TICKS = 2 * TICKS_PER_SECOND, /* an eaten ghost rests at home for this long */
};

/* In a puzzle, a tick is a whole step on plain floor. */
typedef int64_t Tick;

typedef enum { STATE_PLAYING, STATE_CAUGHT, STATE_WON, STATE_LOST } GameState;
typedef enum { MODE_WAITING, MODE_CHASE, MODE_RETREAT, MODE_FRIGHTENED, MODE_EATEN } GhostMode;

/* NULL-terminated, in the order of the enums. */
extern const char *const game_state_names[];
extern const char *const ghost_mode_names[];

typedef struct {
    NodeId at;
    Direction heading; /* DIRECTION_NONE while standing still */
    int32_t effort;    /* still owed for the last step; each tick pays off the actor's speed */
} Actor;

typedef struct {
    NodeId at;
    Tick dries_at;
} Mud;

/* Everything that went into a ghost's search, so that it can be run again, and what came out. */
typedef struct {
    Tick tick;
    GhostMode mode;
    NodeId from;
    NodeId to;
    NodeId player;
    Direction heading; /* the player's */
    Mud mud[MAX_MUD];
    NodeId end;        /* `to`; or failing that, the expanded tile that came nearest */
    Cost cost;         /* NO_COST if it did not get there */
    uint64_t expanded; /* 0 if the ghost has not searched yet */
    uint64_t limit;    /* on expansions, or 0 */
    Tick known_at;     /* when the search is over: later than `tick` if the ghost has to think */
    Tick walks_at;
} Plan;

typedef struct {
    GhostSpec spec; /* with nothing left UNSET */
    SearchRules rules;
    NodeId home;
    Actor actor;
    GhostMode mode;
    int corner; /* where it retreats to */
    Tick wakes_at;
    Tick replans_at;
    Plan plan;
    uint8_t route[ROUTE_LIMIT]; /* the first Directions of the plan's path */
    int route_length;
    int route_taken;
} Ghost;

/* What happened on one tick, for the screen to show. */
typedef struct {
    bool anything_moved;
    bool ate_power;
    bool dropped_mud;
    bool opened_exit;
    int ghost_points;
    bool is_mid_turn; /* in play by turns, no key is heard until a later tick */
} News;

typedef struct {
    Tick tick;
    GameState state;
    int64_t score;
    int lives;
    int pellets_left;
    Actor player;
    int mud_left;
    Mud mud[MAX_MUD];
    Tick life_began_at; /* nothing moves until after this */
    Tick fright_ends_at;
    int ghosts_eaten; /* since the last power pellet */
    int catcher;      /* the ghost that made the last catch */
    News news;
    Random random;
    int next_planner;
    int ghost_count;
    Ghost *ghosts; /* owned by whatever holds the Moment */
} Moment;

static inline bool moment_is_over(const Moment *moment)
{
    return moment->state == STATE_WON || moment->state == STATE_LOST;
}

static inline bool moment_has_mud(const Moment *moment, NodeId node)
{
    for (int i = 0; i < MAX_MUD; i++) {
        if (moment->mud[i].at == node && moment->mud[i].dries_at > moment->tick) {
            return true;
        }
    }
    return false;
}

/* Whether the next tick will let the player take a step. */
static inline bool moment_player_is_ready(const Moment *moment)
{
    return moment->state == STATE_PLAYING && moment->tick >= moment->life_began_at &&
           moment->player.effort <= FULL_SPEED;
}

static inline bool moment_offers_a_choice(const Moment *moment)
{
    return moment_player_is_ready(moment) && !moment->news.is_mid_turn;
}

static inline bool moment_is_a_catch(const Moment *moment)
{
    return moment->state == STATE_CAUGHT || moment->state == STATE_LOST;
}

static inline bool ghost_has_searched(const Ghost *ghost)
{
    return ghost->plan.expanded > 0;
}

static inline bool ghost_is_thinking(const Ghost *ghost, const Moment *moment)
{
    return moment->tick < ghost->plan.known_at;
}

static inline bool ghost_is_harmless(const Ghost *ghost)
{
    return ghost->mode == MODE_FRIGHTENED || ghost->mode == MODE_EATEN;
}

/* The next ghost that has searched, going round from `ghost`. At least one must have. */
static inline int moment_next_searcher(const Moment *moment, int ghost)
{
    do {
        ghost = (ghost + 1) % moment->ghost_count;
    } while (!ghost_has_searched(&moment->ghosts[ghost]));
    return ghost;
}

/* Copies into a moment that has room of its own for as many ghosts. */
static inline void moment_assign(Moment *moment, const Moment *from)
{
    Ghost *ghosts = moment->ghosts;
    memmove(ghosts, from->ghosts, (size_t)from->ghost_count * sizeof *ghosts);
    *moment = *from;
    moment->ghosts = ghosts;
}

static inline Tick ticks_from_ms(int ms)
{
    return (Tick)ms * TICKS_PER_SECOND / MILLI;
}

#endif
