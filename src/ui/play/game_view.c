#include "ui/play/game_view.h"

#include "ui/map/map.h"

enum {
    SCROLL_MARGIN = 6,
    WORDS_ROWS = 2,
    PUZZLE_WORDS_ROWS = 3,
    PANEL_NEEDS_WIDTH = 120,
    PANEL_NEEDS_HEIGHT = 24,
    /* Waves are searched afresh for each frame, so in a vast crowd the later ones are left out. */
    MOST_WAVE_WORK = 100000,
    TILES_AN_EXPANSION = 100,
};

void game_view_forget(GameView *view)
{
    ending_free(&view->ending);
    panel_forget(&view->panel);
    for (size_t i = 0; i < COUNT_OF(view->waves); i++) {
        search_free(&view->waves[i]);
    }
    view->plan.expanded = 0;
}

static void follow_overlay(GameView *view, const Game *game, const Moment *moment, int index)
{
    Plan plan = {0};
    if (view->detail != OVERLAY_OFF && index != UNSET) {
        plan = moment->ghosts[index].plan;
        plan.expanded = plan_expanded_by(game, &moment->ghosts[index], moment->tick);
    }
    if (plan.expanded > 0 && (index != view->ghost || !plan_is_same(&plan, &view->plan))) {
        Scene scene = panel_scene(game, &moment->ghosts[index]);
        scene.most_expansions = plan.expanded;
        ending_run(&view->ending, scene, &moment->ghosts[index].rules);
    }
    view->ghost = index;
    view->plan = plan;
}

static void follow_waves(GameView *view, const Game *game, const Moment *moment)
{
    uint64_t work = 0;
    for (int i = 0; i < moment->ghost_count; i++) {
        const Ghost *ghost = &moment->ghosts[i];
        if (ghost_is_thinking(ghost, moment) && work < MOST_WAVE_WORK) {
            plan_run_again(game, ghost, plan_expanded_by(game, ghost, moment->tick),
                           &view->waves[i]);
            work += view->waves[i].expanded + level_size(game->level) / TILES_AN_EXPANSION;
        } else {
            search_free(&view->waves[i]);
        }
    }
}

Picture game_view_picture(const GameView *view, const Game *game, const Moment *moment)
{
    Picture picture = map_of_level(game->level);
    picture.game = game;
    picture.moment = moment;
    picture.shows_intents = true;
    picture.waves = moment->state == STATE_PLAYING ? view->waves : NULL;
    if (view->plan.expanded > 0) {
        picture.search = (SearchLayer){&view->ending.scene, NULL,
                                       view->detail == OVERLAY_VALUES ? ZOOM_LARGE : ZOOM_SMALL,
                                       SHOW_F, &view->ending};
    }
    return picture;
}

/* The layout goes by the window and the level alone, so that the board never jumps. */
void game_view_settle(GameView *view, Point size, const Game *game, const Moment *moment, int ghost)
{
    const bool has_panel =
        size.x >= PANEL_NEEDS_WIDTH && size.y >= PANEL_NEEDS_HEIGHT && moment->ghost_count > 0;
    Rect *board = &view->board;
    *board = rect_of_size(size);
    view->title = rect_take_top(board, 1);
    view->footer = rect_padded(rect_take_bottom(board, 1));
    view->words =
        rect_padded(rect_take_bottom(board, game->is_puzzle ? PUZZLE_WORDS_ROWS : WORDS_ROWS));
    view->roster = rect_padded(
        rect_take_bottom(board, game->is_puzzle && !has_panel ? moment->ghost_count : 0));
    Rect side = rect_take_right(board, has_panel ? PANEL_WIDTH + 2 : 0);

    follow_overlay(view, game, moment, ghost);
    follow_waves(view, game, moment);
    const Picture picture = game_view_picture(view, game, moment);
    map_fit(&view->map, *board, &picture);
    view_follow(&view->map, level_point(game->level, moment->player.at), SCROLL_MARGIN);

    /* The words and the panel stay with the board, however much room there is round it. */
    const int gap =
        max_int(board->y + board->height - view->map.cells.y - view->map.cells.height - 2, 0);
    view->words.y -= gap;
    view->roster.y -= gap;
    if (has_panel) {
        view->words.width = max_int(board->width - 2, 0);
        rect_take_top(&side, clamp_int(view->map.cells.y - side.y, 1, side.height / 6));
        side = rect_take_right(&side, PANEL_WIDTH + 1);
    }
    panel_settle(&view->panel, side, game, moment, ghost);
}

void game_view_draw(const GameView *view, Canvas *canvas, const Picture *picture)
{
    const Moment *moment = picture->moment;
    map_draw(canvas, &view->map, picture);
    if (view->panel.area.width > 0) {
        panel_draw(&view->panel, canvas, picture);
    }
    for (int i = 0; i < view->roster.height && moment->state == STATE_PLAYING; i++) {
        panel_write_ghost(pen_on_row(canvas, view->roster, i), picture->game, moment,
                          &moment->ghosts[i]);
    }
}

void game_view_write_caption(const GameView *view, const Moment *moment, Pen pen)
{
    if (view->plan.expanded == 0) {
        pen_write_centred(&pen, INK_FAINT, "The overlay is on. No ghost has searched yet.");
        return;
    }
    const Ghost *ghost = &moment->ghosts[view->ghost];
    Buffer text = {0};
    plan_describe(ghost, &text);
    buffer_printf(&text, ". %" PRIu64 " closed",
                  view->plan.expanded - view->ending.search.reopened);
    if (ghost->plan.cost != NO_COST && !ghost_is_thinking(ghost, moment)) {
        buffer_printf(&text, ", cost %" PRI_COST, ghost->plan.cost);
    } else if (ghost->plan.limit == 0 && !ghost_is_thinking(ghost, moment)) {
        buffer_add(&text, ", no path");
    }
    pen_write_centred(&pen, INK_PLAIN, "%s", buffer_string(&text));
    buffer_free(&text);
}
