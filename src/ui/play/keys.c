#include "ui/play/keys.h"

#include "ui/lesson/lesson_screen.h"
#include "ui/play/frozen.h"
#include "ui/play/replay.h"
#include "ui/play/series.h"
#include "ui/widgets/dialog.h"
#include "ui/widgets/key_names.h"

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
    IS_PUZZLE = 1 << 10,
    CAN_UNDO = 1 << 11,
    HAS_LESSON = 1 << 12,
    IS_ARCADE = 1 << 13,
    HAS_WON = 1 << 14,
};

Situation play_situation(const void *self)
{
    const Play *play = self;
    const Moment *now = &play->game.now;
    const bool is_playing = now->state == STATE_PLAYING;
    const bool is_paused = play->phase == PHASE_PAUSED;
    const bool is_puzzle = play->game.is_puzzle;
    const bool has_won = now->state == STATE_WON;
    return (is_puzzle ? IS_PUZZLE : IS_ARCADE) | bit_if(is_playing, CAN_STEER) |
           bit_if(is_playing && play->game.mud_a_life > 0, CAN_DROP_MUD) |
           bit_if(is_playing && !is_paused && !is_puzzle, CAN_PAUSE) |
           bit_if(is_paused, IS_PAUSED) | bit_if(now->state == STATE_CAUGHT || has_won, CAN_GO_ON) |
           bit_if(moment_is_a_catch(now), WAS_CAUGHT) | bit_if(now->state == STATE_LOST, HAS_LOST) |
           bit_if(is_puzzle && !has_won, CAN_UNDO) | bit_if(play_lesson(play) != NULL, HAS_LESSON) |
           bit_if(has_won, HAS_WON) | bit_if(play->series != SERIES_ENDLESS, CAN_RESTART) |
           bit_if(now->ghost_count > 0 && !has_won, HAS_GHOSTS) |
           bit_if(now->ghost_count > 1 && !has_won, HAS_MANY_GHOSTS);
}

Situation play_stress(const void *self)
{
    return bit_if(play_goes_by_turns(self), CAN_STEER | CAN_DROP_MUD | CAN_UNDO);
}

static Direction direction_of(Key key)
{
    static const char letters[] = "wdsakljh";
    return arrow_direction(key) != DIRECTION_NONE
               ? arrow_direction(key)
               : (Direction)((strchr(letters, (int)key) - letters) % DIRECTION_NONE);
}

static void move(Press press)
{
    Play *play = press.self;
    const Direction direction = direction_of(press.key);
    if (!play_goes_by_turns(play)) {
        play->phase = PHASE_RUNNING;
        steering_press(&play->steering, &play->game, direction);
    } else if (game_player_can_go(&play->game, direction)) {
        play_take_turn(play, press.app, (Move)direction);
    }
}

static void stand_still(Press press)
{
    Play *play = press.self;
    if (play_goes_by_turns(play)) {
        play_take_turn(play, press.app, MOVE_WAIT);
    } else {
        play->phase = PHASE_RUNNING;
        play->steering = steering_new();
    }
}

static void drop_mud(Press press)
{
    Play *play = press.self;
    if (play->game.now.mud_left == 0) {
        app_notify(press.app, "No mud left.%s",
                   play->game.is_puzzle ? "" : " A power pellet gives one back.");
    } else if (play_goes_by_turns(play) && !game_can_drop_mud(&play->game)) {
        app_notify(press.app, "There is mud here already.");
    } else if (play_goes_by_turns(play)) {
        play_take_turn(play, press.app, MOVE_MUD);
    } else {
        play->phase = PHASE_RUNNING;
        play->steering.wants_mud = true;
    }
}

static void undo(Press press)
{
    Play *play = press.self;
    if (play->moves.length > 0) {
        play_undo(play, press.app);
    } else {
        app_notify(press.app, "There is nothing to undo.");
    }
}

/* First the author's words; after that, the solver's next move. */
static void give_hint(Press press)
{
    Play *play = press.self;
    const char *hint = play->level.header.hint;
    if (!play->has_had_hint) {
        play->has_had_hint = true;
        const char *more = "{i} again shows a move, which costs a star for good.";
        const char *lesson = play_lesson(play) != NULL ? " {e} opens the lesson." : "";
        app_notify(press.app, "%s\n%s%s", hint, key_phrase(press.app, KEYS_GAME, more).text,
                   key_phrase(press.app, KEYS_GAME, lesson).text);
        return;
    }
    Solution solution = play_solve(play);
    if (solution.verdict == VERDICT_SOLVED) {
        if (!play->was_shown_a_move && play->record_name.length > 0) {
            profile_record_shown(&press.app->profile, buffer_string(&play->record_name));
        }
        play->was_shown_a_move = true;
        app_notify(press.app, "%s\nNext: %s. It can be won in %zu more.", hint,
                   move_names[move_of_letter(solution.moves.bytes[0])], solution.moves.length);
    } else if (solution.verdict == VERDICT_IMPOSSIBLE) {
        app_notify(press.app, "It cannot be won from here.%s",
                   play->moves.length > 0 ? key_phrase(press.app, KEYS_GAME, " {u} undoes.").text
                                          : "");
    } else {
        app_notify(press.app, "There are too many ways to go from here for the solver to try.");
    }
    solution_free(&solution);
}

static void open_lesson(Press press)
{
    Source source;
    Error error;
    source_open_builtin(&source, play_lesson(press.self));
    if (!lesson_screen_open(press.app, &source, &error)) {
        app_notify_error(press.app, &error);
    }
    source_free(&source);
}

static void go_on(Press press)
{
    series_go_on(press.self, press.app);
}

static void restart(Press press)
{
    Play *play = press.self;
    if (play->phase == PHASE_RUNNING && !play->game.is_puzzle) {
        play->phase = PHASE_PAUSED;
        app_notify(
            press.app, "%s",
            key_phrase(press.app, KEYS_GAME, "Press {r} again to start the level again.").text);
    } else {
        play_restart(play);
    }
}

static void pause_or_resume(Press press)
{
    Play *play = press.self;
    play->phase = play->phase == PHASE_PAUSED ? PHASE_RUNNING : PHASE_PAUSED;
}

static void show_why(Press press)
{
    replay_open(press.app, press.self);
}

static void freeze(Press press)
{
    Play *play = press.self;
    App *app = press.app;
    const Moment *now = &play->game.now;
    /* Before the first move, format 1 has nothing to show, so let the ghosts think once. */
    if (now->state == STATE_PLAYING && now->tick == now->life_began_at &&
        play->level.header.format == FIRST_FORMAT) {
        play_advance(play, app, (Input){DIRECTION_NONE, false});
    }
    const int ghost = play->shows_catcher ? now->catcher : play_watched_ghost(play);
    if (ghost == UNSET || !ghost_has_searched(&now->ghosts[ghost])) {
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
    if (play->view.detail == OVERLAY_OFF && play->view.panel.area.width == 0) {
        play->view.detail = OVERLAY_MARKS;
    }
}

static void cycle_overlay(Press press)
{
    GameView *view = &((Play *)press.self)->view;
    view->detail = (OverlayDetail)((view->detail + 1) % OVERLAY_DETAIL_COUNT);
}

static const char lesson_help[] = "Take the lesson that teaches this idea";
static const char overlay_help[] =
    "Show a ghost's search: open and closed, then F, G and H, then off";

const Binding play_keys[] = {
    {go_on, CAN_GO_ON, {PRESS_ENTER}, "Enter", "go on", "Go on"},
    {open_lesson, HAS_LESSON | HAS_WON, {'e'}, "e", "lesson", lesson_help},
    {go_on, HAS_LOST, {PRESS_ENTER}, "Enter", "try again", "Start a new game"},
    {show_why, WAS_CAUGHT, {'y'}, "y", "why?", "Why was I caught? Go back to the last way out"},
    {open_lesson, HAS_LESSON | HAS_LOST, {'e'}, "e", "lesson", lesson_help},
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
    {undo,
     CAN_UNDO,
     {'u', PRESS_BACKSPACE},
     "u",
     "undo",
     "Take back a move (also Backspace). It is free"},
    {give_hint, IS_PUZZLE | CAN_STEER, {'i'}, "i", "hint", "A hint; and after that, the next move"},
    {open_lesson, HAS_LESSON | IS_PUZZLE | CAN_STEER, {'e'}, "e", NULL, lesson_help},
    {pause_or_resume, CAN_PAUSE, {'p'}, "p", "pause", "Pause"},
    {pause_or_resume, IS_PAUSED, {'p', PRESS_ENTER}, "p", "resume", "Go on from the pause"},
    {cycle_overlay, HAS_GHOSTS | IS_PUZZLE, {'o'}, "o", "search", overlay_help},
    {freeze,
     HAS_GHOSTS,
     {'t'},
     "t",
     "inspect",
     "Freeze the game, and step through a ghost's last search"},
    {cycle_overlay, HAS_GHOSTS | IS_ARCADE, {'o'}, "o", "search", overlay_help},
    {choose_next_ghost,
     HAS_MANY_GHOSTS,
     {PRESS_TAB},
     "Tab",
     "ghost",
     "Choose the ghost whose search is shown"},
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
    if (play->phase == PHASE_OVER || play->game.now.score == 0 || play->record_name.length == 0 ||
        play->game.is_puzzle || play->is_unscored) {
        app_close(app, play);
    } else {
        dialog_ask(app, "Leave this game?", "The score so far will be lost.", choices, self);
    }
}
