#include "ui/play/keys.h"

#include "ui/play/frozen.h"
#include "ui/play/replay.h"
#include "ui/play/series.h"
#include "ui/widgets/dialog.h"

#include <string.h>

enum {
    CAN_STEER = 1 << 0,
    CAN_DROP_MUD = 1 << 1,
    CAN_PAUSE = 1 << 2,
    IS_PAUSED = 1 << 3,
    CAN_GO_ON = 1 << 4,
    CAN_RESTART = 1 << 5,
    WAS_CAUGHT = 1 << 6,
    HAS_LOST = 1 << 7,
    HAS_GHOSTS = 1 << 8,
    HAS_MANY_GHOSTS = 1 << 9,
};

unsigned play_situation(const void *self)
{
    const Play *play = self;
    const Moment *now = &play->game.now;
    const bool is_playing = now->state == STATE_PLAYING;
    const bool is_paused = play->phase == PHASE_PAUSED;
    return bit_if(is_playing, CAN_STEER | CAN_DROP_MUD) |
           bit_if(is_playing && !is_paused, CAN_PAUSE) | bit_if(is_paused, IS_PAUSED) |
           bit_if(now->state == STATE_CAUGHT, CAN_GO_ON | WAS_CAUGHT) |
           bit_if(now->state == STATE_WON, CAN_GO_ON) |
           bit_if(now->state == STATE_LOST, HAS_LOST | WAS_CAUGHT) |
           bit_if(play->series != SERIES_ENDLESS && (is_paused || !is_playing), CAN_RESTART) |
           bit_if(now->ghost_count > 0, HAS_GHOSTS) | bit_if(now->ghost_count > 1, HAS_MANY_GHOSTS);
}

unsigned play_stress(const void *self)
{
    return bit_if(((const Play *)self)->options.is_turn_based, CAN_STEER);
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
             (++ticks < TICKS_PER_STEP || !moment_player_is_ready(&game->now)));
}

static void move(Press press)
{
    Play *play = press.self;
    if (play->options.is_turn_based) {
        take_turn(play, press.app, direction_of(press.key));
    } else {
        play->phase = PHASE_RUNNING;
        steering_press(&play->steering, &play->game, direction_of(press.key));
    }
}

static void stand_still(Press press)
{
    Play *play = press.self;
    if (play->options.is_turn_based) {
        take_turn(play, press.app, DIRECTION_NONE);
    } else {
        play->phase = PHASE_RUNNING;
        play->steering = steering_new();
    }
}

static void drop_mud(Press press)
{
    Play *play = press.self;
    if (play->game.now.mud_left == 0) {
        app_notify(press.app, "No mud left. A power pellet gives one back.");
        return;
    }
    play->phase = PHASE_RUNNING;
    if (play->options.is_turn_based) {
        play_advance(play, press.app, (Input){DIRECTION_NONE, true});
    } else {
        play->steering.wants_mud = true;
    }
}

static void go_on(Press press)
{
    series_go_on(press.self, press.app);
}

static void restart(Press press)
{
    play_restart(press.self);
}

static void pause_or_resume(Press press)
{
    Play *play = press.self;
    play->phase = play->phase == PHASE_PAUSED ? PHASE_RUNNING : PHASE_PAUSED;
}

static void show_why(Press press)
{
    const Play *play = press.self;
    replay_open(press.app, &play->game, &play->rewind);
}

static void freeze(Press press)
{
    Play *play = press.self;
    App *app = press.app;
    const Moment *now = &play->game.now;
    /* Before the first move there is nothing to show, so let the ghosts think once. */
    if (now->state == STATE_PLAYING && now->tick == now->life_began_at) {
        play_advance(play, app, (Input){DIRECTION_NONE, false});
    }
    const int ghost = play->shows_catcher ? now->catcher : play_watched_ghost(play);
    if (ghost == UNSET || now->ghosts[ghost].plan.tick == 0) {
        app_notify(app, "Nothing to inspect yet: a ghost searches only once it is awake.");
    } else {
        frozen_open(app, &play->game, now, ghost);
    }
}

static void choose_next_ghost(Press press)
{
    Play *play = press.self;
    const int watched = play_watched_ghost(play);
    if (watched != UNSET) {
        const int ghost = play->shows_catcher ? play->game.now.catcher : watched;
        play->shows_catcher = false;
        play->chosen_ghost = moment_next_searcher(&play->game.now, ghost);
    }
    if (play->view.detail == OVERLAY_OFF) {
        play->view.detail = OVERLAY_MARKS;
    }
}

static void cycle_overlay(Press press)
{
    GameView *view = &((Play *)press.self)->view;
    view->detail = (OverlayDetail)((view->detail + 1) % OVERLAY_DETAIL_COUNT);
}

const Binding play_keys[] = {
    {go_on, CAN_GO_ON, {PRESS_ENTER}, "Enter", "go on", "Go on"},
    {go_on, HAS_LOST, {PRESS_ENTER}, "Enter", "try again", "Start a new game"},
    {show_why, WAS_CAUGHT, {'y'}, "y", "why?", "Why was I caught? Go back over the last seconds"},
    {move,
     CAN_STEER,
     {ARROW_KEYS, 'w', 'd', 's', 'a', 'k', 'l', 'j', 'h'},
     "arrows",
     "move",
     "Move (also {w}{a}{s}{d} and {h}{j}{k}{l}). A turn pressed early is taken at the next "
     "opening"},
    {drop_mud,
     CAN_DROP_MUD,
     {'m', ' '},
     "m",
     "mud",
     "Drop mud (also Space): ghosts must go round it or wade"},
    {pause_or_resume, CAN_PAUSE, {'p'}, "p", "pause", "Pause"},
    {pause_or_resume, IS_PAUSED, {'p', PRESS_ENTER}, "p", "resume", "Go on from the pause"},
    {freeze,
     HAS_GHOSTS,
     {'t'},
     "t",
     "inspect",
     "Freeze the game, and step through a ghost's last search"},
    {cycle_overlay,
     HAS_GHOSTS,
     {'o'},
     "o",
     "overlay",
     "Watch a ghost search as you play: marks, all values, or off"},
    {choose_next_ghost,
     HAS_MANY_GHOSTS,
     {PRESS_TAB},
     "Tab",
     "ghost",
     "Choose the ghost for the overlay and the inspector"},
    {stand_still, CAN_STEER, {'.'}, ".", "wait", "Stand still"},
    {restart, CAN_RESTART, {'r'}, "r", "restart", "Start the level again"},
    {0},
};

void play_leave(void *self, App *app)
{
    static const Binding choices[] = {
        {app_close_pressed, ALWAYS, {'y'}, "y", "leave", "Give up this game"},
        {NULL, ALWAYS, {'n', PRESS_ENTER}, "n", "keep playing", "Go back to it"},
        {0}};
    const Play *play = self;
    if (play->phase == PHASE_OVER || play->game.now.score == 0 || play->record_name.length == 0) {
        app_close(app, play);
    } else {
        dialog_ask(app, "Leave this game?", "The score so far will be lost.", choices, self);
    }
}
