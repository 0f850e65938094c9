#include "ui/play/panel.h"

#include "base/utf8.h"
#include "ui/map/actors.h"
#include "ui/map/map.h"
#include "ui/play/ghost_words.h"

/* Recording a search costs far more than running it, so a huge level goes without the lists. */
enum { MOST_TILES = 100 * 100, ROWS_A_GHOST = 4, LEAST_LIST_ROWS = 8, MOST_LIST_ROWS = 18 };

Scene panel_scene(const Game *game, const Ghost *ghost)
{
    return (Scene){.grid = plan_grid(game, ghost),
                   .start = ghost->plan.from,
                   .goal = ghost->plan.to,
                   .most_expansions = ghost->plan.limit};
}

void panel_forget(Panel *panel)
{
    history_free(&panel->history);
    scene_free(&panel->scene);
    panel->plan.expanded = 0;
}

static void follow_search(Panel *panel, const Game *game, const Moment *moment, int index)
{
    const Ghost *ghost = &moment->ghosts[index];
    if (index != panel->ghost || !plan_is_same(&panel->plan, &ghost->plan)) {
        panel_forget(panel);
        panel->plan = ghost->plan;
        panel->scene = panel_scene(game, ghost);
        history_record(&panel->history, &panel->scene, &ghost->rules);
    }
    history_seek_step(&panel->history, (int)plan_expanded_by(game, ghost, moment->tick));
}

void panel_settle(Panel *panel, Rect area, const Game *game, const Moment *moment, int ghost)
{
    panel->area = area;
    panel->roster = rect_take_top(
        &area, min_int(moment->ghost_count * ROWS_A_GHOST, area.height - LEAST_LIST_ROWS));
    if (area.width > 0 && ghost != UNSET && ghost_has_searched(&moment->ghosts[ghost]) &&
        level_size(game->level) <= MOST_TILES) {
        follow_search(panel, game, moment, ghost);
        area.width = min_int(area.width, search_lists_width(&panel->scene, &panel->history));
        search_lists_fit(&panel->lists, rect_take_top(&area, MOST_LIST_ROWS), &panel->history);
    } else {
        panel_forget(panel);
    }
    panel->ghost = ghost;
}

static void write_name(Pen *pen, const Moment *moment, const Ghost *ghost)
{
    pen_write(pen, theme_ghost_ink(ghost->spec.kind), "%c%c ", actors_number(moment, ghost),
              personality_of(ghost->spec.kind)->glyph);
    pen_write(pen, INK_STRONG, " %s", ghost_kind_names[ghost->spec.kind]);
}

static void write_and_clear(Pen pen, Ink ink, Buffer *text)
{
    pen_write(&pen, ink, "%s", buffer_string(text));
    buffer_truncate(text, 0);
}

static void draw_ghost(Canvas *canvas, Rect rows, const Picture *picture, int index, bool is_chosen)
{
    const Ghost *ghost = &picture->moment->ghosts[index];
    Buffer text = {0};
    Pen pen = pen_on_row(canvas, rows, 0);
    pen_write(&pen, INK_KEY, is_chosen ? "▸ " : "  ");
    write_name(&pen, picture->moment, ghost);
    ghost_words_traits(picture->game, ghost, &text);
    write_and_clear(pen, INK_PLAIN, &text);
    rows = rect_take_right(&rows, rows.width - 2);
    ghost_words_doing(picture->game, picture->moment, ghost, &text);
    write_and_clear(pen_on_row(canvas, rows, 1), INK_PLAIN, &text);
    if (picture->moment->state == STATE_PLAYING) {
        ghost_words_next(picture->game, picture->moment, ghost, &text);
        write_and_clear(pen_on_row(canvas, rows, 2), INK_FAINT, &text);
    }
    buffer_free(&text);
}

void panel_draw(const Panel *panel, Canvas *canvas, const Picture *picture)
{
    Rect roster = panel->roster;
    const int shown = min_int(roster.height / ROWS_A_GHOST, picture->moment->ghost_count);
    const int first = max_int(panel->ghost - shown + 1, 0);
    for (int i = first; i < first + shown; i++) {
        draw_ghost(canvas, rect_take_top(&roster, ROWS_A_GHOST), picture, i, i == panel->ghost);
    }
    if (panel->plan.expanded > 0) {
        const Picture search =
            map_of_search((SearchLayer){&panel->scene, &panel->history, ZOOM_SMALL, SHOW_F, NULL});
        search_lists_draw(canvas, &panel->lists, &search, false);
    }
}

void panel_write_ghost(Pen pen, const Game *game, const Moment *moment, const Ghost *ghost)
{
    Buffer text = {0};
    ghost_words_traits(game, ghost, &text);
    buffer_add(&text, " · ");
    ghost_words_doing(game, moment, ghost, &text);
    if (moment->state == STATE_PLAYING) {
        buffer_add(&text, " · ");
        ghost_words_next(game, moment, ghost, &text);
    }
    const int width =
        4 + utf8_width(ghost_kind_names[ghost->spec.kind]) + utf8_width(buffer_string(&text));
    pen.x += max_int(pen.end - pen.x - width, 0) / 2;
    write_name(&pen, moment, ghost);
    write_and_clear(pen, INK_PLAIN, &text);
    buffer_free(&text);
}
