#include "ui/inspector/draw.h"

#include "base/utf8.h"
#include "tutor/pseudocode.h"
#include "tutor/summary.h"
#include "ui/inspector/graph.h"
#include "ui/inspector/settle.h"
#include "ui/inspector/strip.h"
#include "ui/inspector/words.h"
#include "ui/map/inset.h"
#include "ui/map/map.h"
#include "ui/widgets/chrome.h"
#include "ui/widgets/key_names.h"

static void write_progress(Pen *pen, const Inspector *inspector)
{
    const Study *study = inspector->study;
    if (study->quiz.question != ASK_NOTHING) {
        pen_write_right(pen, INK_BAR, " · %d of %d right", study->quiz.right, study->quiz.asked);
    } else if (inspector->is_running || inspector->speed != FIRST_SPEED) {
        pen_write_right(pen, INK_BAR, " · %d/s", inspector_steps_per_second(inspector));
    }
    pen_write_right(pen, INK_BAR, "  step %d of %d", study_step(study), study_last_step(study));
}

static Pen draw_rule(Canvas *canvas, Rect row)
{
    canvas_fill(canvas, row, INK_FAINT, U'─');
    return pen_on_row(canvas, row, 0);
}

static void write_promise(Pen *pen, const History *history, bool is_brief)
{
    const bool holds = history->doubt == NULL;
    if (history_hides(history, HIDE_GUARANTEE)) {
        return;
    }
    if (pen->end - pen->x < utf8_width(holds ? " ✓ guaranteed " : " ✗ no guarantee ")) {
        pen_write_right(pen, holds ? INK_GOOD : INK_BAD, holds ? " ✓ " : " ✗ ");
    } else if (holds) {
        pen_write_right(pen, INK_GOOD, is_brief ? " ✓ guaranteed " : " ✓ cheapest guaranteed ");
    } else {
        pen_write_right(pen, INK_BAD,
                        is_brief ? " ✗ no guarantee " : " ✗ cheapest not guaranteed ");
    }
}

static void write_settings(Pen *pen, Ink ink, const char *lead, const SearchLayer *search)
{
    if (history_hides(search->history, HIDE_SETTINGS)) {
        return;
    }
    Buffer settings = {0};
    SearchRules rules = search->history->rules;
    rules.ties = history_hides(search->history, HIDE_TIES) ? NULL : rules.ties;
    buffer_add(&settings, search->history->fault != NULL ? "Somebody's " : "");
    summary_settings(search->scene, &rules, &settings);
    pen_write(pen, ink, "%s%s ", lead, buffer_string(&settings));
    buffer_free(&settings);
}

static void write_zoom(Pen *pen, const App *app, const View *view, const Picture *picture)
{
    const SearchLayer *search = &picture->search;
    view_write_more(view, pen, INK_FAINT);
    if (scene_has_roads(search->scene)) {
        return;
    }
    if (picture->bands != NULL) {
        bands_write_legend(pen, picture->bands, search_lists_letter(search->history, SHOW_F));
    } else if (search->zoom == ZOOM_MEDIUM) {
        pen_write_right(pen, INK_FAINT, " tiles show %c ",
                        search_lists_letter(search->history, search->shown));
    } else if (search->zoom == ZOOM_SMALL || view->pitch.y == 1) {
        pen_write_right(pen, INK_FAINT, "%s",
                        key_phrase(app, KEYS_INSPECTOR, " {z} for numbers ").text);
    }
}

static void draw_single(const Inspector *inspector, const App *app, Canvas *canvas, Pen below)
{
    const Picture picture = inspector_picture(inspector, 0);
    const History *history = picture.search.history;
    Rect body = inspector->layout.body;
    Pen above = draw_rule(canvas, rect_take_top(&body, 1));
    map_draw(canvas, &inspector->views[0], &picture);
    graph_draw_edges(inspector, canvas, 0);
    if (inspector->layout.inset.height > 0) {
        inset_draw(canvas, inspector->layout.inset, &picture);
    }
    const bool has_long_settings = history->rules.moves.diagonals || !history->rules.reopen;
    write_promise(&above, history, body.width <= ROOMY_WIDTH && has_long_settings);
    write_settings(&above, INK_STRONG, " ", &picture.search);

    if (inspector->layout.code.height > 0) {
        search_lists_draw_code(canvas, inspector->layout.code, history);
    } else if (picture.bands == NULL && !history_hides(history, HIDE_CODE)) {
        Buffer code = {0};
        pseudocode_quote(history, &code);
        pen_write(&below, INK_KEY, " code: %s ", buffer_string(&code));
        buffer_free(&code);
    }
    write_zoom(&below, app, &inspector->views[0], &picture);
    (inspector->layout.has_strip ? strip_draw : search_lists_draw)(
        canvas, &inspector->lists, &picture, inspector_hides_order(inspector));
}

static void write_score(Pen *pen, const History *history)
{
    pen_write(pen, INK_STRONG, " expanded %zu", history->tally[EVENT_EXPAND]);
    if (!history_is_finished(history)) {
        pen_write(pen, INK_PLAIN, " · open %zu", history->open_count);
    } else if (history->status == SEARCH_FOUND) {
        pen_write(pen, INK_STRONG, " · cost %s", history_cost(history, history->path.cost).text);
    } else if (history->status == SEARCH_EXHAUSTED) {
        pen_write(pen, INK_STRONG, " · no path");
    }
}

static void draw_versus(const Inspector *inspector, const App *app, Canvas *canvas, Pen below)
{
    Rect body = inspector->layout.body;
    draw_rule(canvas, rect_take_top(&body, 1));
    canvas_fill(canvas, (Rect){inspector_pane(inspector, 1).x - 1, body.y, 1, body.height},
                INK_FAINT, U'│');
    for (int side = 0; side < MAX_SIDES; side++) {
        const Picture picture = inspector_picture(inspector, side);
        const bool has_focus = side == inspector->study->focus;
        Rect pane = inspector_pane(inspector, side);
        Pen above = pen_on_row(canvas, rect_take_top(&pane, 1), 0);
        Pen score = pen_on_row(canvas, rect_take_bottom(&pane, 1), 0);
        map_draw(canvas, &inspector->views[side], &picture);
        graph_draw_edges(inspector, canvas, side);
        write_settings(&above, has_focus ? INK_KEY : INK_STRONG, has_focus ? " ▸ " : " ",
                       &picture.search);
        write_score(&score, picture.search.history);
        write_promise(&score, picture.search.history, true);
        if (side == 1) {
            write_zoom(&below, app, &inspector->views[side], &picture);
        }
    }
}

void inspector_draw_search(const Inspector *inspector, const App *app, Canvas *canvas)
{
    const Pen below = draw_rule(canvas, inspector->layout.rule);
    (inspector->study->sides == 1 ? draw_single : draw_versus)(inspector, app, canvas, below);
}

Pen inspector_draw(const Inspector *inspector, const App *app, Canvas *canvas)
{
    Pen title = chrome_title_bar(canvas, inspector->layout.title);
    write_progress(&title, inspector);
    chrome_footer(canvas, inspector->layout.footer, app, inspector);
    inspector_draw_words(inspector, app, canvas);
    inspector_draw_search(inspector, app, canvas);
    return title;
}
