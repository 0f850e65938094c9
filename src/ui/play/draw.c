#include "ui/play/draw.h"

#include "ui/play/series.h"
#include "ui/widgets/chrome.h"
#include "ui/widgets/key_names.h"

enum { BOX_WIDTH = 38 };

static void draw_status(const Play *play, Pen pen)
{
    const Moment *now = &play->game.now;
    if (pen.end - pen.x > 60) {
        pen_write_right(&pen, INK_BAR, "  Pellets %-3d", now->pellets_left);
    }
    pen_write_right(&pen, INK_BAR, "  Mud %d", now->mud_left);
    pen_write_right(&pen, INK_BAR, "  Lives %d", now->lives);
    pen_write_right(&pen, INK_BAR, "  Score %-5" PRId64, now->score);
    view_write_more(&play->view.map, &pen, INK_BAR);
    pen_write(&pen, INK_BAR, "%s", buffer_string(&play->title));
}

static const char *what_comes_next(const Play *play)
{
    if (play->game.now.state == STATE_LOST) {
        return "Enter tries again; {y} shows why";
    }
    return series_has_more(play) ? "Enter for the next level" : "Enter to finish; {r} plays again";
}

/* The box keeps to the half of the board that the player is not in. */
static void draw_outcome(const Play *play, const App *app, Canvas *canvas, Rect area)
{
    const Moment *now = &play->game.now;
    const bool has_won = now->state == STATE_WON;
    const int player_row = view_rect(&play->view.map, level_point(&play->level, now->player.at)).y;
    const Rect top = rect_take_top(&area, area.height / 2);
    const Rect inside = canvas_dialog(canvas, player_row >= area.y ? top : area,
                                      (Point){BOX_WIDTH, 3}, has_won ? "You win!" : "Game over");
    Pen pen = pen_on_row(canvas, inside, 0);
    pen_write_centred(&pen, has_won ? INK_GOOD : INK_STRONG, "Score %" PRId64 "%s", now->score,
                      play->is_best_score ? ", your best yet" : "");
    pen = pen_on_row(canvas, inside, 1);
    if (has_won) {
        pen_write_centred(&pen, INK_FAINT, "with %d for each life left", LIFE_BONUS);
    }
    pen = pen_on_row(canvas, inside, 2);
    pen_write_centred(&pen, INK_PLAIN, "%s",
                      key_phrase(app, KEYS_GAME, what_comes_next(play)).text);
}

static const char *overlay_legend(OverlayDetail detail)
{
    return detail == OVERLAY_MARKS
               ? "* path    : closed    a number is an open tile's F    {o} shows every F"
               : "*F* path    [F] closed    (F) open    {t} shows G and H too";
}

static void write_headline(const Play *play, const App *app, Pen pen)
{
    const Moment *now = &play->game.now;
    if (app->notice.length > 0) {
        pen_write_centred(&pen, INK_WARNING, "%s", buffer_string(&app->notice));
    } else if (now->state == STATE_CAUGHT || now->state == STATE_LOST) {
        pen_write_centred(
            &pen, INK_BAD, "Caught by the %s! %s",
            ghost_kind_names[now->ghosts[now->catcher].spec.kind],
            now->state == STATE_LOST
                ? "That was your last life."
                : key_phrase(app, KEYS_GAME, "Press {y} to see why, or Enter to go on.").text);
    } else if (play->phase == PHASE_READY) {
        pen_write_centred(&pen, INK_KEY, "Ready? You are the @. Press an arrow key to start.");
    } else if (play->phase == PHASE_PAUSED) {
        pen_write_centred(
            &pen, INK_KEY, "%s",
            key_phrase(app, KEYS_GAME, "Paused. Press {p} or an arrow key to go on.").text);
    } else if (now->tick < play->feedback_ends_at && play->phase == PHASE_RUNNING) {
        pen_write_centred(&pen, INK_GOOD, "%s", buffer_string(&play->feedback));
    } else if (play->view.detail != OVERLAY_OFF) {
        pen_write_centred(&pen, INK_FAINT, "%s",
                          key_phrase(app, KEYS_GAME, overlay_legend(play->view.detail)).text);
    }
}

void play_draw(const void *self, const App *app, Canvas *canvas)
{
    const Play *play = self;
    const GameView *view = &play->view;
    draw_status(play, chrome_title_bar(canvas, view->title));
    chrome_footer(canvas, view->footer, app, play);
    game_view_draw(view, canvas, &play->game, &play->game.now);
    Pen first = pen_on_row(canvas, view->words, 0);
    if (view->detail != OVERLAY_OFF) {
        game_view_write_caption(view, &play->game.now, first);
    } else if (play->phase == PHASE_READY) {
        pen_write_centred(&first, INK_PLAIN, "%s", play->level.header.intro);
    }
    write_headline(play, app, pen_on_row(canvas, view->words, 1));
    if (play->phase == PHASE_OVER) {
        draw_outcome(play, app, canvas, view->board);
    }
}
