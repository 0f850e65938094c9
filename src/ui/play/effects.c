#include "ui/play/effects.h"

enum { FRAMES = 18, FRAMES_A_BEAT = 3, FRAMES_A_ROW = 6, MOST_FLOODED = 4000 };

void effects_notice(Effects *effects, const Game *game, int64_t old_score)
{
    const Moment *now = &game->now;
    const bool has_points = now->news.ate_power || now->news.ghost_points > 0;
    if (now->state == STATE_PLAYING && !has_points) {
        return;
    }
    effects_clear(effects);
    effects->frames_left = FRAMES;
    effects->is_catch = moment_is_a_catch(now);
    effects->points = now->state == STATE_PLAYING ? (int)(now->score - old_score) : 0;
    effects->points_at = now->player.at;
    if (now->state == STATE_WON) {
        effects->flood = flood_new(&game->ghost_grid);
        flood_fill(&effects->flood, now->player.at);
    }
}

bool effects_tick(Effects *effects)
{
    return effects->frames_left > 0 &&
           (--effects->frames_left % FRAMES_A_BEAT == 0 || effects->flood.count > 0);
}

void effects_finish(Effects *effects)
{
    effects->frames_left = 0;
}

void effects_clear(Effects *effects)
{
    flood_free(&effects->flood);
    *effects = (Effects){0};
}

bool effects_are_flashing(const Effects *effects)
{
    return effects->is_catch && (effects->frames_left + FRAMES_A_BEAT - 1) / FRAMES_A_BEAT % 2 == 1;
}

/* It sweeps away the ghosts too, and leaves the player, whose tile is the first. */
static void draw_flood(const Effects *effects, Canvas *canvas, const View *view, const Level *level)
{
    const size_t all = effects->flood.count < MOST_FLOODED ? effects->flood.count : MOST_FLOODED;
    for (size_t i = 1; i < all * (size_t)(FRAMES - effects->frames_left) / FRAMES; i++) {
        const Point tile = level_point(level, effects->flood.order[i]);
        if (view_shows(view, tile)) {
            canvas_fill(canvas, view_rect(view, tile), INK_END, ' ');
            view_mark(canvas, view, (Mark){tile, INK_END, '+', 0});
        }
    }
}

void effects_draw(const Effects *effects, Canvas *canvas, const View *view, const Game *game)
{
    draw_flood(effects, canvas, view, game->level);
    const Point tile = level_point(game->level, effects->points_at);
    if (effects->points > 0 && effects->frames_left > 0 && view_shows(view, tile)) {
        const Rect cells = view_rect(view, tile);
        const int row = cells.y - 1 - (FRAMES - effects->frames_left) / FRAMES_A_ROW;
        Pen pen = {canvas, cells.x, max_int(row, view->cells.y + 1), canvas->width};
        pen_write(&pen, INK_GOOD, "+%d", effects->points);
    }
}
