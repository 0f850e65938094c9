/* All that changes during a game, as it stands at one tick. */
#ifndef GAME_MOMENT_H
#define GAME_MOMENT_H

#include "level/level.h"

enum {
    TICKS_PER_SECOND = 20,
    TICKS_PER_STEP = 4, /* for the player, on plain floor */
    FULL_SPEED = 100,   /* the player's; a ghost's is a percentage of it */
    MAX_MUD = 3,
    MUD_COST = 8, /* on top of what the tile costs */
    ROUTE_LIMIT = 256,
    RECOVERY_TICKS = 2 * TICKS_PER_SECOND, /* an eaten ghost rests at home for this long */
};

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
    Tick tick; /* 0 if the ghost has not searched yet */
    GhostMode mode;
    NodeId from;
    NodeId to;
    NodeId player;
    Direction heading; /* the player's */
    Mud mud[MAX_MUD];
    NodeId end; /* `to`, or the nearest tile to it if there is no route */
    Cost cost;  /* NO_COST if there is no route */
    uint64_t expanded;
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

/* The next ghost that has searched, going round from `ghost`. At least one must have. */
static inline int moment_next_searcher(const Moment *moment, int ghost)
{
    do {
        ghost = (ghost + 1) % moment->ghost_count;
    } while (moment->ghosts[ghost].plan.tick == 0);
    return ghost;
}

static inline Tick ticks_from_ms(int ms)
{
    return (Tick)ms * TICKS_PER_SECOND / MILLI;
}

#endif
