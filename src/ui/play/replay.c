#include "ui/play/replay.h"

#include "base/memory.h"
#include "game/bots/escape.h"
#include "ui/play/frozen.h"
#include "ui/widgets/chrome.h"

enum { HAS_SEARCH = 1 << 0, CAN_GO_ON = 1 << 1, IS_PUZZLE = 1 << 2, IS_SCORED = 1 << 3 };

typedef struct {
    Play *play;
    const Game *game;
    const Rewind *rewind;
    Escape escape;
    int index;
    GameView view;
} Replay;

static const Moment *moment_of(const Replay *replay)
{
    return rewind_at(replay->rewind, replay->index);
}

static void settle(void *self, App *app)
{
    Replay *replay = self;
    game_view_settle(&replay->view, app->size, replay->game, moment_of(replay),
                     replay->game->now.catcher);
}

static void write_when(const Replay *replay, Pen *title)
{
    const int ticks = (int)(replay->game->now.tick - moment_of(replay)->tick);
    if (ticks == 0) {
        pen_write_right(title, INK_BAR, " the catch");
    } else if (play_goes_by_turns(replay->play)) {
        const int turns = (ticks - 1) / replay->game->ticks_per_step + 1;
        pen_write_right(title, INK_BAR, " %d turn%s before the catch", turns, plural(turns));
    } else {
        pen_write_right(title, INK_BAR, " %s s before the catch",
                        decimal_from_milli(ticks * MILLI / TICKS_PER_SECOND).text);
    }
}

static void write_verdict(const Replay *replay, Pen pen)
{
    const Escape *escape = &replay->escape;
    if (escape->index == UNSET) {
        pen_write_centred(&pen, INK_WARNING, "No way out was found, as far back as this goes.");
    } else if (replay->index == escape->index) {
        pen_write_centred(&pen, INK_GOOD, "The last way out was here: %s%s.",
                          escape->move < MOVE_WAIT ? "go " : "", move_names[escape->move]);
    } else {
        pen_write_centred(&pen, INK_FAINT, "The last way out was %s than this.",
                          replay->index < escape->index ? "later" : "earlier");
    }
}

static void draw(const void *self, const App *app, Canvas *canvas)
{
    const Replay *replay = self;
    const Game *game = replay->game;
    const Moment *moment = moment_of(replay);
    Picture picture = game_view_picture(&replay->view, game, moment);
    Mark arrow;
    if (replay->index == replay->escape.index && replay->escape.move < MOVE_WAIT) {
        const Direction way = (Direction)replay->escape.move;
        const uint32_t glyph = U"↑→↓←"[way];
        arrow =
            (Mark){level_point(game->level, grid_step(&game->player_grid, moment->player.at, way)),
                   INK_END, glyph, glyph};
        picture.marks = &arrow;
        picture.mark_count = 1;
    }
    game_view_draw(&replay->view, canvas, &picture);
    Pen title = chrome_title_bar(canvas, replay->view.title);
    write_when(replay, &title);
    pen_write(&title, INK_BAR, "Why was I caught?");
    chrome_footer(canvas, replay->view.footer, app, replay);
    if (!game->is_puzzle) {
        panel_write_ghost(pen_on_row(canvas, replay->view.words, 0), game, moment,
                          &moment->ghosts[game->now.catcher]);
    }
    write_verdict(replay, pen_on_row(canvas, replay->view.words, 1));
}

/* The latest moment so far at which the player could choose a move; or UNSET. */
static int turn_shown(const Replay *replay)
{
    int index = replay->index;
    while (index >= 0 && !moment_offers_a_choice(rewind_at(replay->rewind, index))) {
        index--;
    }
    return index >= 0 ? index : UNSET;
}

static Situation situation(const void *self)
{
    const Replay *replay = self;
    const Ghost *catcher = &moment_of(replay)->ghosts[replay->game->now.catcher];
    return bit_if(ghost_has_searched(catcher), HAS_SEARCH) |
           bit_if(turn_shown(replay) != UNSET, CAN_GO_ON) |
           (replay->game->is_puzzle ? IS_PUZZLE : IS_SCORED);
}

static void go_on(Press press)
{
    const Replay *replay = press.self;
    const int turn = turn_shown(replay);
    play_go_back(replay->play, press.app, turn);
    if (turn == replay->escape.index) {
        app_notify(press.app, "The way out: %s.", move_names[replay->escape.move]);
    }
    app_close(press.app, replay);
}

static void move(Press press)
{
    Replay *replay = press.self;
    const int direction = press.key == 'b' || press.key == PRESS_LEFT ? -1 : 1;
    replay->index =
        rewind_next_move(replay->rewind, replay->index, direction, replay->game->now.catcher);
}

static void jump(Press press)
{
    Replay *replay = press.self;
    replay->index = press.key == PRESS_HOME ? 0 : replay->rewind->count - 1;
}

static void inspect(Press press)
{
    const Replay *replay = press.self;
    frozen_open(press.app, replay->game, moment_of(replay), replay->game->now.catcher);
}

static const Binding bindings[] = {
    {go_on,
     CAN_GO_ON | IS_PUZZLE,
     {PRESS_ENTER},
     "Enter",
     "play on from here",
     "Undo as far as this turn"},
    {go_on,
     CAN_GO_ON | IS_SCORED,
     {PRESS_ENTER},
     "Enter",
     "play on, unscored",
     "Go back to this turn, and play on for no score or medal"},
    {move, ALWAYS, {'b', PRESS_LEFT}, "b", "earlier", "Back a move (also ←)"},
    {move, ALWAYS, {'n', PRESS_RIGHT}, "n", "later", "On a move (also →)"},
    {jump,
     ALWAYS,
     {PRESS_HOME, PRESS_END},
     "Home End",
     NULL,
     "Go to the earliest move, or to the catch"},
    {inspect,
     HAS_SEARCH,
     {'t'},
     "t",
     "inspect",
     "Step through the last search of the ghost that caught you"},
    {0},
};

static void close_replay(void *self)
{
    game_view_forget(&((Replay *)self)->view);
    free(self);
}

void replay_open(App *app, Play *play)
{
    static const ScreenKind kind = {.name = "going over a catch",
                                    .keys = {bindings},
                                    .context = KEYS_INSPECTOR,
                                    .least_size = {44, 12},
                                    .situation = situation,
                                    .settle = settle,
                                    .draw = draw,
                                    .close = close_replay};
    Replay *replay = memory_alloc(1, sizeof *replay);
    replay->play = play;
    replay->game = &play->game;
    replay->rewind = &play->rewind;
    replay->escape = escape_find(&play->game, &play->rewind);
    replay->index = replay->escape.index != UNSET ? replay->escape.index : 0;
    app_push(app, &kind, replay);
}
