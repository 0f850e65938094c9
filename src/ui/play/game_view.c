#include "ui/play/game_view.h"

#include "game/ghosts/personality.h"
#include "game/plan.h"
#include "ui/map/map.h"
#include "ui/map/standing.h"

enum { SCROLL_MARGIN = 6, WORDS_ROWS = 2 };

void game_view_forget(GameView *view)
{
    history_free(&view->history);
    scene_free(&view->scene);
    view->planned_at = 0;
}

Scene game_view_scene(const Game *game, const Ghost *ghost)
{
    return (Scene){
        .grid = plan_grid(game, ghost), .start = ghost->plan.from, .goal = ghost->plan.to};
}

static void follow_search(GameView *view, const Game *game, const Moment *moment, int ghost)
{
    const Tick planned_at = ghost != UNSET ? moment->ghosts[ghost].plan.tick : 0;
    if (planned_at == view->planned_at && ghost == view->ghost) {
        return;
    }
    game_view_forget(view);
    view->ghost = ghost;
    view->planned_at = planned_at;
    if (planned_at > 0) {
        const Ghost *planner = &moment->ghosts[ghost];

        view->scene = game_view_scene(game, planner);
        history_record(&view->history, &view->scene, &planner->rules);
        history_seek_step(&view->history, LAST_STEP);
        view->tile_width =
            max_int(view->tile_width, max_int(cost_digits(view->history.highest_f), 2) + 2);
    }
}

static Picture picture_of(const GameView *view, const Game *game, const Moment *moment)
{
    const bool shows_values = view->detail == OVERLAY_VALUES;
    Picture picture = map_of_level(game->level);
    picture.game = game;
    picture.moment = moment;
    picture.least_tile_width = shows_values ? view->tile_width : 0;
    if (view->planned_at > 0) {
        picture.search = (SearchLayer){&view->scene, &view->history,
                                       shows_values ? ZOOM_MEDIUM : ZOOM_SMALL, SHOW_F};
    }
    return picture;
}

void game_view_settle(GameView *view, Point size, const Game *game, const Moment *moment, int ghost)
{
    view->board = rect_of_size(size);
    view->title = rect_take_top(&view->board, 1);
    view->footer = rect_padded(rect_take_bottom(&view->board, 1));
    view->words = rect_padded(rect_take_bottom(&view->board, WORDS_ROWS));
    follow_search(view, game, moment, ghost);
    const Picture picture = picture_of(view, game, moment);
    map_fit(&view->map, view->board, &picture);
    view_follow(&view->map, level_point(game->level, moment->player.at), SCROLL_MARGIN);
}

void game_view_draw(const GameView *view, Canvas *canvas, const Game *game, const Moment *moment)
{
    const Picture picture = picture_of(view, game, moment);
    map_draw(canvas, &view->map, &picture);
}

void game_view_write_caption(const GameView *view, const Moment *moment, Pen pen)
{
    if (view->planned_at == 0) {
        pen_write_centred(&pen, INK_FAINT, "The overlay is on. No ghost has searched yet.");
        return;
    }
    const Ghost *ghost = &moment->ghosts[view->ghost];
    Buffer text = {0};
    plan_describe(ghost, &text);
    pen = pen_on_row(pen.canvas,
                     rect_centre((Rect){pen.x, pen.y, pen.end - pen.x, 1}, (Point){78, 1}), 0);
    if (ghost->plan.cost == NO_COST) {
        pen_write_right(&pen, INK_STRONG, " no path");
    } else {
        pen_write_right(&pen, INK_STRONG, " cost %-3" PRI_COST, ghost->plan.cost);
    }
    pen_write_right(&pen, INK_PLAIN, " %" PRIu64 " closed,",
                    ghost->plan.expanded - view->history.tally[EVENT_REOPEN]);
    pen_write(&pen, theme_ghost_ink(ghost->spec.kind), "%c",
              personality_of(ghost->spec.kind)->glyph);
    pen_write(&pen, INK_PLAIN, " %s", buffer_string(&text));
    buffer_free(&text);
}

void game_view_write_legend(const GameView *view, Pen pen)
{
    pen_write_centred(&pen, INK_FAINT, "%s",
                      view->detail == OVERLAY_MARKS
                          ? "* path    : closed    a number is an open tile's F    o shows every F"
                          : "*F* path    [F] closed    (F) open    t shows G and H too");
}
