#include "ui/play/replay.h"

#include "base/memory.h"
#include "ui/play/frozen.h"
#include "ui/play/game_view.h"
#include "ui/widgets/chrome.h"

enum { HAS_SEARCH = 1 };

typedef struct {
    const Game *game;
    const Rewind *rewind;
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

static void draw(const void *self, const App *app, Canvas *canvas)
{
    const Replay *replay = self;
    const Game *game = replay->game;
    const Moment *moment = moment_of(replay);
    const Rect words = replay->view.words;
    Pen title = chrome_title_bar(canvas, replay->view.title);
    chrome_footer(canvas, replay->view.footer, app, replay);
    game_view_draw(&replay->view, canvas, game, moment);

    const int ms_before = (int)(game->now.tick - moment->tick) * MILLI / TICKS_PER_SECOND;
    if (ms_before > 0) {
        pen_write_right(&title, INK_BAR, " %s s before the catch",
                        decimal_from_milli(ms_before).text);
    } else {
        pen_write_right(&title, INK_BAR, " the catch");
    }
    pen_write(&title, INK_BAR, "Why was I caught?");
    Pen pen = pen_on_row(canvas, words, 1);
    if (replay->view.planned_at > 0) {
        game_view_write_caption(&replay->view, moment, pen_on_row(canvas, words, 0));
        pen_write_centred(&pen, INK_FAINT,
                          "* the path it had planned    : closed    a number is an open tile's F");
    } else {
        pen_write_centred(&pen, INK_PLAIN, "The %s was still asleep, and had not searched.",
                          ghost_kind_names[moment->ghosts[game->now.catcher].spec.kind]);
    }
}

static unsigned situation(const void *self)
{
    const Replay *replay = self;
    return bit_if(moment_of(replay)->ghosts[replay->game->now.catcher].plan.tick > 0, HAS_SEARCH);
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
    {move, ALWAYS, {'b', PRESS_LEFT}, "b", "earlier", "Back a move (also ←)"},
    {move, ALWAYS, {'n', PRESS_RIGHT}, "n", "later", "On a move (also →)"},
    {jump,
     ALWAYS,
     {PRESS_HOME, PRESS_END},
     "Home End",
     "jump",
     "Go to the earliest move, or to the catch"},
    {inspect,
     HAS_SEARCH,
     {'t', PRESS_ENTER},
     "t",
     "inspect this search",
     "Step through the search shown"},
    {0},
};

static void close_replay(void *self)
{
    game_view_forget(&((Replay *)self)->view);
    free(self);
}

void replay_open(App *app, const Game *game, const Rewind *rewind)
{
    static const ScreenKind kind = {.name = "going over a catch",
                                    .keys = {bindings},
                                    .context = KEYS_INSPECTOR,
                                    .least_size = {44, 12},
                                    .situation = situation,
                                    .settle = settle,
                                    .draw = draw,
                                    .close = close_replay};
    const Replay replay = {
        .game = game, .rewind = rewind, .index = rewind->count - 1, .view.detail = OVERLAY_MARKS};
    app_push(app, &kind, memory_copy(&replay, 1, sizeof replay));
}
