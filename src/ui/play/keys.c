/* What the keys do in a game. */
#include "ui/play/state.h"

#include "ui/inspector/inspector.h"
#include "ui/play/replay.h"
#include "ui/widgets/dialog.h"

#include <string.h>

enum {
    MOVE,
    GO_ON,
    TRY_AGAIN,
    WHY,
    MUD,
    WAIT,
    PAUSE,
    RESUME,
    FREEZE,
    OVERLAY,
    NEXT_GHOST,
    RESTART
};

const Binding play_bindings[] = {
    {GO_ON, {PRESS_ENTER}, "Enter", "go on", "Go on"},
    {TRY_AGAIN, {PRESS_ENTER}, "Enter", "try again", "Start a new game"},
    {WHY, {'y'}, "y", "why?", "Why was I caught? Go back over the last seconds"},
    {MOVE,
     {ARROW_KEYS, 'w', 'd', 's', 'a', 'k', 'l', 'j', 'h'},
     "arrows",
     "move",
     "Move (also WASD and hjkl). A turn pressed early is taken at the next opening"},
    {MUD, {'m', ' '}, "m", "mud", "Drop mud (also Space): ghosts must go round it or wade"},
    {PAUSE, {'p'}, "p", "pause", "Pause"},
    {RESUME, {'p', PRESS_ENTER}, "p", "resume", "Go on from the pause"},
    {FREEZE, {'t'}, "t", "inspect", "Freeze the game, and step through a ghost's last search"},
    {OVERLAY, {'o'}, "o", "overlay", "Watch a ghost search as you play: marks, all values, or off"},
    {NEXT_GHOST, {PRESS_TAB}, "Tab", "ghost", "Choose the ghost for the overlay and the inspector"},
    {WAIT, {'.'}, ".", "wait", "Stand still"},
    {RESTART, {'r'}, "r", "restart", "Start the level again"},
    {0},
};

bool play_offers(const void *self, int action)
{
    const Play *play = self;
    const GameState state = play->game.now.state;
    switch (action) {
    case GO_ON:
        return state == STATE_CAUGHT || state == STATE_WON;
    case TRY_AGAIN:
        return state == STATE_LOST;
    case WHY:
        return state == STATE_CAUGHT || state == STATE_LOST;
    case PAUSE:
        return state == STATE_PLAYING && play->phase != PHASE_PAUSED;
    case RESUME:
        return play->phase == PHASE_PAUSED;
    case RESTART:
        return play->series != SERIES_ENDLESS &&
               (play->phase == PHASE_PAUSED || state != STATE_PLAYING);
    case FREEZE:
    case OVERLAY:
        return play->game.now.ghost_count > 0;
    case NEXT_GHOST:
        return play->game.now.ghost_count > 1;
    default:
        return state == STATE_PLAYING;
    }
}

bool play_stresses(const void *self, int action)
{
    return ((const Play *)self)->options.is_turn_based && (action == MOVE || action == WAIT);
}

static Direction direction_of(Key key)
{
    static const char letters[] = "wdsakljh";
    return arrow_direction(key) != DIRECTION_NONE
               ? arrow_direction(key)
               : (Direction)((strchr(letters, (int)key) - letters) % DIRECTION_NONE);
}

/* A turn lasts until the player could move again, so a dear tile gives the ghosts longer. */
static void take_turn(Play *play, App *app, Direction direction)
{
    Game *game = &play->game;
    if (direction != DIRECTION_NONE && !game_player_can_go(game, direction)) {
        return;
    }
    play->phase = PHASE_RUNNING;
    int ticks = 0;
    do {
        play_advance(play, app, (Input){ticks == 0 ? direction : DIRECTION_NONE, false});
    } while (play->phase == PHASE_RUNNING &&
             (++ticks < TICKS_PER_STEP || !game_player_is_ready(game)));
}

static void steer(Play *play, App *app, int action, Key key)
{
    const Direction direction = action == MOVE ? direction_of(key) : DIRECTION_NONE;
    if (action == MUD && play->game.now.mud_left == 0) {
        app_notify(app, "No mud left. A power pellet gives one back.");
    } else if (play->options.is_turn_based && action == MUD) {
        play->phase = PHASE_RUNNING;
        play_advance(play, app, (Input){DIRECTION_NONE, true});
    } else if (play->options.is_turn_based) {
        take_turn(play, app, direction);
    } else {
        play->phase = PHASE_RUNNING;
        if (action == MOVE) {
            steering_press(&play->steering, &play->game, direction);
        } else if (action == WAIT) {
            play->steering = steering_new();
        }
        play->steering.wants_mud |= action == MUD;
    }
}

static void freeze(Play *play, App *app)
{
    const Moment *now = &play->game.now;
    /* Before the first move there is nothing to show, so let the ghosts think once. */
    if (now->state == STATE_PLAYING && now->tick == now->life_began_at) {
        play_advance(play, app, (Input){DIRECTION_NONE, false});
    }
    const int ghost = play_offers(play, WHY) ? now->catcher : play_watched_ghost(play);
    if (ghost == UNSET || now->ghosts[ghost].plan.tick == 0) {
        app_notify(app, "Nothing to inspect yet: a ghost searches only once it is awake.");
    } else {
        inspector_open_ghost(app, &play->game, now, ghost);
    }
}

static void choose_next_ghost(Play *play)
{
    const int ghost = play_watched_ghost(play);
    if (ghost != UNSET) {
        play->chosen_ghost = moment_next_searcher(&play->game.now, ghost);
    }
    if (play->overlay.detail == OVERLAY_OFF) {
        play->overlay.detail = OVERLAY_MARKS;
    }
}

void play_act(void *self, App *app, int action, Key key)
{
    Play *play = self;
    switch (action) {
    case GO_ON:
    case TRY_AGAIN:
        play_go_on(play, app);
        break;
    case WHY:
        replay_open(app, &play->game, &play->rewind);
        break;
    case PAUSE:
    case RESUME:
        play->phase = action == PAUSE ? PHASE_PAUSED : PHASE_RUNNING;
        break;
    case FREEZE:
        freeze(play, app);
        break;
    case OVERLAY:
        play->overlay.detail = (OverlayDetail)((play->overlay.detail + 1) % OVERLAY_DETAIL_COUNT);
        break;
    case NEXT_GHOST:
        choose_next_ghost(play);
        break;
    case RESTART:
        play_restart(play);
        break;
    default:
        steer(play, app, action, key);
    }
}

static void confirm_leaving(void *context, App *app, int action)
{
    if (action != 0) {
        app_close(app, context);
    }
}

void play_leave(void *self, App *app)
{
    static const Binding choices[] = {{1, {'y', 'q'}, "y", "leave", "Give up this game"},
                                      {0, {'n', PRESS_ENTER}, "n", "keep playing", "Go back to it"},
                                      {0}};
    const Play *play = self;
    if (play->phase == PHASE_OVER || play->game.now.score == 0 || play->record_name.length == 0) {
        app_close(app, play);
    } else {
        dialog_ask(app, "Leave this game?", "The score so far will be lost.", choices,
                   confirm_leaving, self);
    }
}
