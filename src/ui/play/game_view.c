#include "ui/play/game_view.h"

#include "game/ghosts/personality.h"
#include "game/plan.h"
#include "ui/map/map.h"
#include "ui/map/standing.h"

#include <assert.h>

enum { SCROLL_MARGIN = 6, WORDS_ROWS = 2 };

void game_view_forget(GameView *view)
{
    ending_free(&view->ending);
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
    view->ghost = ghost;
    view->planned_at = planned_at;
    if (planned_at > 0) {
        const Ghost *planner = &moment->ghosts[ghost];
        ending_run(&view->ending, game_view_scene(game, planner), &planner->rules);
        assert(view->ending.search.expanded == planner->plan.expanded);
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
        picture.search =
            (SearchLayer){&view->ending.scene, NULL, shows_values ? ZOOM_MEDIUM : ZOOM_SMALL,
                          SHOW_F, &view->ending};
    }
    return picture;
}

/* Makes room for each F in view, with its brackets. Says whether that took wider tiles. */
static bool widen_tiles(GameView *view, const Game *game, const Moment *moment)
{
    const Picture picture = picture_of(view, game, moment);
    const int before = view->tile_width;
    for (int i = 0;
         view->detail == OVERLAY_VALUES && view->planned_at > 0 && i < view_count(&view->map);
         i++) {
        const Sight sight =
            standing_sight(&picture.search, view_node(&view->map, view_tile(&view->map, i)));
        view->tile_width = max_int(view->tile_width, max_int(cost_digits(sight.f), 2) + 2);
    }
    return view->tile_width > before;
}

void game_view_settle(GameView *view, Point size, const Game *game, const Moment *moment, int ghost)
{
    view->board = rect_of_size(size);
    view->title = rect_take_top(&view->board, 1);
    view->footer = rect_padded(rect_take_bottom(&view->board, 1));
    view->words = rect_padded(rect_take_bottom(&view->board, WORDS_ROWS));
    follow_search(view, game, moment, ghost);
    do {
        const Picture picture = picture_of(view, game, moment);
        map_fit(&view->map, view->board, &picture);
        view_follow(&view->map, level_point(game->level, moment->player.at), SCROLL_MARGIN);
    } while (widen_tiles(view, game, moment));
}

void game_view_draw(const GameView *view, Canvas *canvas, const Game *game, const Moment *moment)
{
    const Picture picture = picture_of(view, game, moment);
    map_draw(canvas, &view->map, &picture);
}

void game_view_write_caption(const GameView *view, const Moment *moment, Pen pen)
{
    if (view->planned_at == 0) {
        pen_write_centred(&pen, INK_FAINT, "%s",
                          view->ghost != UNSET
                              ? "That ghost was still asleep, and had not searched."
                              : "The overlay is on. No ghost has searched yet.");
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
                    ghost->plan.expanded - view->ending.search.reopened);
    pen_write(&pen, theme_ghost_ink(ghost->spec.kind), "%c",
              personality_of(ghost->spec.kind)->glyph);
    pen_write(&pen, INK_PLAIN, " %s", buffer_string(&text));
    buffer_free(&text);
}
