#include "ui/map/overlay.h"

#include "game/ghosts/personality.h"
#include "game/plan.h"
#include "ui/map/board.h"

void overlay_forget(Overlay *overlay)
{
    history_free(&overlay->history);
    scene_free(&overlay->scene);
    overlay->planned_at = 0;
}

void overlay_follow(Overlay *overlay, const Game *game, const Moment *moment, int ghost)
{
    const Tick planned_at = ghost != UNSET ? moment->ghosts[ghost].plan.tick : 0;
    if (planned_at == overlay->planned_at && ghost == overlay->ghost) {
        return;
    }
    overlay_forget(overlay);
    overlay->ghost = ghost;
    overlay->planned_at = planned_at;
    if (planned_at > 0) {
        const Ghost *planner = &moment->ghosts[ghost];

        overlay->scene = overlay_scene(game, planner);
        history_record(&overlay->history, &overlay->scene, &planner->rules);
        history_seek_step(&overlay->history, LAST_STEP);
        overlay->tile_width = max_int(
            overlay->tile_width, max_int(search_map_digits(overlay->history.highest_f), 2) + 2);
    }
}

Scene overlay_scene(const Game *game, const Ghost *ghost)
{
    return (Scene){
        .grid = plan_grid(game, ghost), .start = ghost->plan.from, .goal = ghost->plan.to};
}

void overlay_fit(const Overlay *overlay, View *view, Rect area, const Level *level)
{
    board_fit(view, area, level);
    if (overlay->detail == OVERLAY_VALUES && overlay->tile_width > view->pitch.x) {
        view_fit(view, area, view->size, (Point){overlay->tile_width, view->pitch.y});
    }
}

/* Two digits fill a tile, so a number straight after them would read as part of one. */
static bool has_room_for_number(const Overlay *overlay, const View *view, Point tile, Cost f)
{
    const History *history = &overlay->history;
    const NodeId node = grid_node(&overlay->scene.grid, tile);
    const Record *left = tile.x > 0 ? history_latest(history, node - 1) : NULL;
    const bool is_crowded = left != NULL && !left->is_closed &&
                            search_map_digits(history_f(history, left)) == view->pitch.x;
    return search_map_digits(f) <= 2 && !is_crowded;
}

static void draw_tile(const Overlay *overlay, Canvas *canvas, const View *view, Point tile)
{
    const History *history = &overlay->history;
    const NodeId node = grid_node(&overlay->scene.grid, tile);
    const Standing *standing = search_map_standing(history, node);
    if (standing == NULL) {
        return;
    }
    const Cost f = history_f(history, history_latest(history, node));
    Pen pen = pen_on_row(canvas, view_rect(view, tile), 0);
    if (overlay->detail == OVERLAY_VALUES) {
        pen_write(&pen, standing->ink, "%c%" PRI_COST "%c", standing->left, f, standing->right);
    } else if (standing->ink == INK_OPEN && has_room_for_number(overlay, view, tile, f)) {
        pen_write(&pen, INK_OPEN, "%-2" PRI_COST, f);
    } else if (standing->ink == INK_PATH) {
        board_mark(canvas, view, tile, INK_WARNING, 0, '*');
    } else {
        board_mark(canvas, view, tile, standing->ink, 0, standing->ink == INK_OPEN ? 'o' : ':');
    }
}

void overlay_draw_board(const Overlay *overlay, Canvas *canvas, const View *view, const Game *game,
                        const Moment *moment)
{
    board_draw_ground(canvas, view, game->level);
    board_draw_items(canvas, view, game, moment);
    for (int i = 0; overlay->planned_at > 0 && i < view_count(view); i++) {
        draw_tile(overlay, canvas, view, view_tile(view, i));
    }
    /* An actor over part of a number would leave a wrong one showing. */
    for (int i = -1; overlay->planned_at > 0 && i < moment->ghost_count; i++) {
        const Point tile =
            level_point(game->level, i < 0 ? moment->player.at : moment->ghosts[i].actor.at);
        Rect cells = view_rect(view, tile);
        if (view_shows(view, tile)) {
            canvas_fill(canvas, rect_take_top(&cells, 1), INK_PLAIN, ' ');
        }
    }
    board_draw_actors(canvas, view, game, moment);
}

void overlay_write_caption(const Overlay *overlay, const Moment *moment, Pen pen)
{
    if (overlay->planned_at == 0) {
        pen_write_centred(&pen, INK_FAINT, "The overlay is on. No ghost has searched yet.");
        return;
    }
    const Ghost *ghost = &moment->ghosts[overlay->ghost];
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
                    ghost->plan.expanded - overlay->history.tally[EVENT_REOPEN]);
    pen_write(&pen, theme_ghost_ink(ghost->spec.kind), "%c",
              personality_of(ghost->spec.kind)->glyph);
    pen_write(&pen, INK_PLAIN, " %s", buffer_string(&text));
    buffer_free(&text);
}

void overlay_write_legend(const Overlay *overlay, Pen pen)
{
    pen_write_centred(&pen, INK_FAINT, "%s",
                      overlay->detail == OVERLAY_MARKS
                          ? "* path    : closed    a number is an open tile's F    o shows every F"
                          : "*F* path    [F] closed    (F) open    t shows G and H too");
}
