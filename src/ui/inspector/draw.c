/* The inspector's layout: the lesson's words, the map and lists, and the words about this step. */
#include "ui/inspector/state.h"

#include "base/utf8.h"
#include "tutor/explain.h"
#include "tutor/pseudocode.h"
#include "tutor/summary.h"
#include "ui/map/road_view.h"
#include "ui/widgets/chrome.h"

enum {
    LESSON_ROWS = 3,
    WORDS_ROWS = 3,
    ROOMY_WIDTH = 110, /* from here there is room for all the pseudocode */
    ROOMY_HEIGHT = 38,
    AROUND_MAP_ROWS = 16,
};

static SearchMap map_of(const Inspector *inspector, int side, Zoom zoom)
{
    const Study *study = inspector->study;
    const Quiz *quiz = &study->quiz;

    return (SearchMap){&study->scene,
                       &study->histories[side],
                       scene_has_roads(&study->scene) ? ZOOM_LARGE : zoom,
                       study->shown,
                       inspector->is_pointing || quiz_is_picking(quiz) ? study->cursor : NO_NODE,
                       quiz_subject(quiz, &study->histories[0])};
}

/* On a big terminal, a small map should not leave its words stranded at the far edges. */
static Rect choose_frame(const Inspector *inspector, const Canvas *canvas)
{
    const SearchMap map = map_of(inspector, 0, ZOOM_LARGE);
    const Point extent = search_map_extent(&map, true);
    const int width = inspector->study->sides > 1 ? 2 * extent.x + 4 : extent.x + CODE_WIDTH + 4;
    return rect_centre(
        canvas_rect(canvas),
        (Point){max_int(width, ROOMY_WIDTH), max_int(extent.y + AROUND_MAP_ROWS, ROOMY_HEIGHT)});
}

static void draw_title(const Inspector *inspector, Pen pen)
{
    const Study *study = inspector->study;
    if (study->quiz.question != ASK_NOTHING) {
        pen_write_right(&pen, INK_BAR, " · %d of %d right", study->quiz.right, study->quiz.asked);
    } else if (inspector->is_running || inspector->speed != FIRST_SPEED) {
        pen_write_right(&pen, INK_BAR, " · %d/s", inspector_steps_per_second(inspector));
    }
    pen_write_right(&pen, INK_BAR, "  step %d of %d", study_step(study), study_last_step(study));
    if (inspector->is_lesson) {
        pen_write_right(&pen, INK_BAR, "  page %d of %d ", inspector->tutorial.page + 1,
                        inspector->lesson.pages);
    }
    /* Once anything is changed, this is no longer the search that the ghost ran. */
    const bool is_what_if = inspector->game != NULL && study_is_changed(study);
    pen_write(&pen, INK_BAR, "%s",
              is_what_if ? "What if? Not the ghost's own search; u undoes"
                         : buffer_string(&inspector->title));
}

static void draw_lesson(const Tutorial *tutorial, Canvas *canvas, Rect *rest)
{
    Buffer words = {0};
    buffer_printf(&words, "%s%s", tutorial->is_outdated ? "Earlier: " : "",
                  buffer_string(&tutorial->text));
    const char *text = buffer_string(&words);
    const int rows =
        max_int(canvas_paragraph(NULL, rect_padded(*rest), INK_PLAIN, text), LESSON_ROWS);
    canvas_paragraph(canvas, rect_padded(rect_take_top(rest, min_int(rows, rest->height - 10))),
                     tutorial->is_outdated ? INK_FAINT : INK_PLAIN, text);
    buffer_free(&words);

    Buffer task = {0};
    if (!tutorial->is_done) {
        buffer_printf(&task, "▸ %s", buffer_string(&tutorial->task));
    } else {
        buffer_printf(&task, "%sPress Enter to %s.", tutorial->task.length > 0 ? "✓ Done. " : "▸ ",
                      tutorial->page + 1 < tutorial->lesson->pages ? "turn the page" : "finish");
    }
    const Ink ink = tutorial->is_done && tutorial->task.length > 0 ? INK_GOOD : INK_KEY;
    const int task_rows = canvas_paragraph(NULL, rect_padded(*rest), ink, buffer_string(&task));
    canvas_paragraph(canvas, rect_padded(rect_take_top(rest, min_int(task_rows, 3))), ink,
                     buffer_string(&task));
    buffer_free(&task);
}

static Pen draw_rule(Canvas *canvas, Rect row)
{
    canvas_fill(canvas, row, INK_FAINT, U'─');
    return pen_on_row(canvas, row, 0);
}

static void write_promise(Pen *pen, const History *history, bool is_brief)
{
    const bool holds = history->doubt == NULL;
    if (pen->end - pen->x < utf8_width(holds ? " ✓ guaranteed " : " ✗ no guarantee ")) {
        pen_write_right(pen, holds ? INK_GOOD : INK_BAD, holds ? " ✓ " : " ✗ ");
    } else if (holds) {
        pen_write_right(pen, INK_GOOD, is_brief ? " ✓ guaranteed " : " ✓ shortest guaranteed ");
    } else {
        pen_write_right(pen, INK_BAD,
                        is_brief ? " ✗ no guarantee " : " ✗ shortest not guaranteed ");
    }
}

static void write_settings(Pen *pen, Ink ink, const char *lead, const SearchMap *map)
{
    Buffer settings = {0};
    summary_settings(map->scene, &map->history->rules, &settings);
    pen_write(pen, ink, "%s%s ", lead, buffer_string(&settings));
    buffer_free(&settings);
}

static Zoom choose_zoom(const Inspector *inspector, Rect area)
{
    if (inspector->study->zoom != ZOOM_AUTO) {
        return inspector->study->zoom;
    }
    Zoom zoom = ZOOM_LARGE;
    for (int side = 0; side < inspector->study->sides; side++) {
        for (; zoom < ZOOM_SMALL; zoom++) {
            const SearchMap map = map_of(inspector, side, zoom);
            if (view_would_fit(area, search_map_extent(&map, false), (Point){1, 1})) {
                break;
            }
        }
    }
    return zoom;
}

/* Side by side, both maps show the same tiles whenever they can. */
static void scroll_map(Inspector *inspector, int side)
{
    const Study *study = inspector->study;
    const Grid *grid = &study->scene.grid;
    View *view = &inspector->views[side];
    if (inspector->is_pointing) {
        view->first = inspector->views[0].first;
        view_follow(view, grid_point(grid, study->cursor), 0);
        return;
    }
    const History *left = &study->histories[0];
    const History *right = &study->histories[study->sides - 1];
    view_settle_on(view, grid_point(grid, inspector_focus(&study->histories[side])),
                   (Point){min_int(left->top_left.x, right->top_left.x),
                           min_int(left->top_left.y, right->top_left.y)},
                   (Point){max_int(left->bottom_right.x, right->bottom_right.x),
                           max_int(left->bottom_right.y, right->bottom_right.y)});
}

static SearchMap draw_map(Inspector *inspector, Canvas *canvas, int side, Rect area)
{
    inspector->drawn_zoom = choose_zoom(inspector, area);
    inspector->map_areas[side] = area;
    const SearchMap map = map_of(inspector, side, inspector->drawn_zoom);
    if (scene_has_roads(map.scene)) {
        road_view_draw(canvas, area, &map);
        return map;
    }
    View *view = &inspector->views[side];
    search_map_fit(view, area, &map);
    scroll_map(inspector, side);
    search_map_draw(canvas, view, &map);
    return map;
}

static void write_zoom(Pen *pen, const View *view, const SearchMap *map)
{
    view_write_more(view, pen, INK_FAINT);
    if (map->zoom == ZOOM_MEDIUM) {
        pen_write_right(pen, INK_FAINT, " tiles show %c ", "FGH"[map->shown]);
    } else if (map->zoom == ZOOM_SMALL) {
        pen_write_right(pen, INK_FAINT, " z for numbers ");
    }
}

static void draw_single(Inspector *inspector, Canvas *canvas, Rect area, Pen below)
{
    const Study *study = inspector->study;
    const History *history = &study->histories[0];
    Pen above = draw_rule(canvas, rect_take_top(&area, 1));
    const bool is_roomy = area.width >= ROOMY_WIDTH && area.height >= CODE_HEIGHT + 10;
    Rect side = rect_take_right(
        &area, max_int(search_lists_width(&study->scene, history), is_roomy ? CODE_WIDTH : 0));
    rect_take_right(&area, 1);
    const SearchMap map = draw_map(inspector, canvas, 0, area);
    write_promise(&above, history,
                  area.width + side.width < ROOMY_WIDTH &&
                      (history->rules.moves.diagonals || !history->rules.reopen));
    write_settings(&above, INK_STRONG, " ", &map);

    if (is_roomy) {
        search_lists_draw_code(canvas, rect_take_bottom(&side, CODE_HEIGHT), history);
    } else {
        Buffer code = {0};
        pseudocode_quote(history, &code);
        pen_write(&below, INK_KEY, " code: %s ", buffer_string(&code));
        buffer_free(&code);
    }
    write_zoom(&below, &inspector->views[0], &map);
    inspector->lists.hides_order = quiz_is_picking(&study->quiz);
    search_lists_draw(canvas, side, &map, &inspector->lists);
}

static void write_score(Pen *pen, const History *history)
{
    pen_write(pen, INK_STRONG, " expanded %zu", history->tally[EVENT_EXPAND]);
    if (!history_is_finished(history)) {
        pen_write(pen, INK_PLAIN, " · open %zu", history->open_count);
    } else if (history->status == SEARCH_FOUND) {
        pen_write(pen, INK_STRONG, " · cost %" PRI_COST, history->path.cost);
    } else if (history->status == SEARCH_EXHAUSTED) {
        pen_write(pen, INK_STRONG, " · no path");
    }
}

static void draw_versus(Inspector *inspector, Canvas *canvas, Rect area, Pen below)
{
    const int half = (area.width - 1) / 2;
    canvas_fill(canvas, (Rect){area.x + half, area.y + 1, 1, area.height - 1}, INK_FAINT, U'│');
    draw_rule(canvas, (Rect){area.x, area.y, area.width, 1});
    for (int side = 0; side < MAX_SIDES; side++) {
        Rect pane = {area.x + side * (half + 1), area.y, half, area.height};
        Pen above = pen_on_row(canvas, rect_take_top(&pane, 1), 0);
        Pen score = pen_on_row(canvas, rect_take_bottom(&pane, 1), 0);
        const SearchMap map = draw_map(inspector, canvas, side, pane);
        const bool has_focus = side == inspector->study->focus;
        write_settings(&above, has_focus ? INK_KEY : INK_STRONG, has_focus ? " ▸ " : " ", &map);
        write_score(&score, map.history);
        write_promise(&score, map.history, true);
        if (side == 1) {
            write_zoom(&below, &inspector->views[side], &map);
        }
    }
}

static void describe_sides(const Study *study, Buffer *out)
{
    for (int side = 0; side < MAX_SIDES; side++) {
        const History *history = &study->histories[side];
        buffer_add(out, side == 0 ? "Left: " : "\nRight: ");
        if (history_is_finished(history)) {
            summary_result(&study->scene, history, out);
        } else {
            explain_take(&study->scene, history, out);
        }
    }
}

static void describe_quiz(const Inspector *inspector, Canvas *canvas, Rect *area, Buffer *out)
{
    const Study *study = inspector->study;
    const Quiz *quiz = &study->quiz;
    Pen pen = pen_on_row(canvas, *area, 0);
    if (quiz->is_answered) {
        const char *verdict = quiz->was_right ? "✓ Right." : "✗ No.";
        pen_write(&pen, quiz->was_right ? INK_GOOD : INK_BAD, "%s",
                  quiz->was_revealed ? "Answer:" : verdict);
        buffer_add(out, buffer_string(&quiz->feedback));
    } else {
        pen_write(&pen, INK_WARNING, "Predict:");
        quiz_describe(quiz, &study->scene, &study->histories[0], out);
        if (question_wants_number(quiz->question)) {
            buffer_printf(out, "\n> %s_", buffer_string(&inspector->answer));
        } else if (quiz->question == ASK_NEXT) {
            buffer_printf(out, "\n> %s", scene_name(&study->scene, study->cursor).text);
        }
    }
    *area = rect_take_right(area, area->width - 9);
}

static void draw_words(const Inspector *inspector, App *app, Rect area)
{
    const Study *study = inspector->study;
    Buffer text = {0};
    if (app->notice.length > 0) {
        buffer_add(&text, buffer_string(&app->notice));
    } else if (study->quiz.question != ASK_NOTHING) {
        describe_quiz(inspector, &app->canvas, &area, &text);
    } else if (inspector->is_pointing) {
        explain_place(&study->scene, &study->histories[study->focus], study->cursor,
                      inspector->cursor_true_cost, &text);
    } else if (study->sides > 1) {
        describe_sides(study, &text);
    } else {
        Wording wording = WORDING_FULL;
        do {
            buffer_truncate(&text, 0);
            explain_step(&study->scene, &study->histories[0], wording, &text);
        } while (++wording < WORDING_COUNT &&
                 canvas_paragraph(NULL, area, INK_PLAIN, buffer_string(&text)) > area.height);
    }
    canvas_paragraph(&app->canvas, area, app->notice.length > 0 ? INK_WARNING : INK_PLAIN,
                     buffer_string(&text));
    buffer_free(&text);
}

void inspector_draw(void *self, App *app)
{
    Inspector *inspector = self;
    Canvas *canvas = &app->canvas;
    Rect rest = choose_frame(inspector, canvas);
    const bool is_tall = rest.height >= ROOMY_HEIGHT;
    draw_title(inspector, chrome_title_bar(canvas, &rest));
    const int footer_rows = inspector->is_lesson && !is_tall ? 1 : 2;
    chrome_footer(app, inspector, rect_padded(rect_take_bottom(&rest, footer_rows)));
    draw_words(inspector, app, rect_padded(rect_take_bottom(&rest, WORDS_ROWS + is_tall)));
    if (inspector->is_lesson) {
        draw_lesson(&inspector->tutorial, canvas, &rest);
    }
    const Pen below = draw_rule(canvas, rect_take_bottom(&rest, 1));
    if (inspector->study->sides == 1) {
        draw_single(inspector, canvas, rest, below);
    } else {
        draw_versus(inspector, canvas, rest, below);
    }
}
