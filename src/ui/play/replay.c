#include "ui/play/replay.h"

#include "base/memory.h"
#include "ui/inspector/inspector.h"
#include "ui/map/overlay.h"
#include "ui/widgets/chrome.h"

enum { BACK, FORWARD, JUMP, INSPECT };
enum { SCROLL_MARGIN = 6 };

typedef struct {
    const Game *game;
    const Rewind *rewind;
    int index;
    Overlay overlay;
    View view;
} Replay;

static const Binding bindings[] = {
    {BACK, {'b', PRESS_LEFT}, "b", "earlier", "Back a move (also ←)"},
    {FORWARD, {'n', PRESS_RIGHT}, "n", "later", "On a move (also →)"},
    {JUMP, {PRESS_HOME, PRESS_END}, "Home End", "jump", "Go to the earliest move, or to the catch"},
    {INSPECT, {'t', PRESS_ENTER}, "t", "inspect this search", "Step through the search shown"},
    {0},
};

static void draw(void *self, App *app)
{
    Replay *replay = self;
    Canvas *canvas = &app->canvas;
    const Game *game = replay->game;
    const Moment *moment = rewind_at(replay->rewind, replay->index);
    Rect rest = canvas_rect(canvas);
    Pen title = chrome_title_bar(canvas, &rest);
    chrome_footer(app, replay, rect_padded(rect_take_bottom(&rest, 1)));
    const Rect words = rect_padded(rect_take_bottom(&rest, 2));

    overlay_follow(&replay->overlay, game, moment, game->now.catcher);
    overlay_fit(&replay->overlay, &replay->view, rest, game->level);
    view_follow(&replay->view, level_point(game->level, moment->player.at), SCROLL_MARGIN);
    overlay_draw_board(&replay->overlay, canvas, &replay->view, game, moment);

    const int ms_before = (int)(game->now.tick - moment->tick) * MILLI / TICKS_PER_SECOND;
    if (ms_before > 0) {
        pen_write_right(&title, INK_BAR, " %s s before the catch",
                        decimal_from_milli(ms_before).text);
    } else {
        pen_write_right(&title, INK_BAR, " the catch");
    }
    pen_write(&title, INK_BAR, "Why was I caught?");
    Pen pen = pen_on_row(canvas, words, 1);
    if (replay->overlay.planned_at > 0) {
        overlay_write_caption(&replay->overlay, moment, pen_on_row(canvas, words, 0));
        pen_write_centred(&pen, INK_FAINT,
                          "* the path it had planned    : closed    a number is an open tile's F");
    } else {
        pen_write_centred(&pen, INK_PLAIN, "The %s was still asleep, and had not searched.",
                          ghost_kind_names[moment->ghosts[game->now.catcher].spec.kind]);
    }
}

static bool offers(const void *self, int action)
{
    const Replay *replay = self;
    const Moment *moment = rewind_at(replay->rewind, replay->index);
    return action != INSPECT || moment->ghosts[replay->game->now.catcher].plan.tick > 0;
}

static void act(void *self, App *app, int action, Key key)
{
    Replay *replay = self;
    const int catcher = replay->game->now.catcher;
    if (action == INSPECT) {
        inspector_open_ghost(app, replay->game, rewind_at(replay->rewind, replay->index), catcher);
    } else if (action == JUMP) {
        replay->index = key == PRESS_HOME ? 0 : replay->rewind->count - 1;
    } else {
        replay->index =
            rewind_next_move(replay->rewind, replay->index, action == BACK ? -1 : 1, catcher);
    }
}

static void close_replay(void *self)
{
    overlay_forget(&((Replay *)self)->overlay);
    free(self);
}

void replay_open(App *app, const Game *game, const Rewind *rewind)
{
    static const ScreenKind kind = {.name = "going over a catch",
                                    .bindings = bindings,
                                    .least_size = {44, 12},
                                    .draw = draw,
                                    .offers = offers,
                                    .act = act,
                                    .close = close_replay};
    const Replay replay = {.game = game,
                           .rewind = rewind,
                           .index = rewind->count - 1,
                           .overlay.detail = OVERLAY_MARKS};
    app_push(app, &kind, memory_copy(&replay, 1, sizeof replay));
}
