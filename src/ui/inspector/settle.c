#include "ui/inspector/settle.h"

#include "base/memory.h"
#include "tutor/summary.h"
#include "tutor/suspect.h"
#include "ui/inspector/graph.h"
#include "ui/inspector/strip.h"
#include "ui/map/inset.h"
#include "ui/map/map.h"
#include "ui/map/sheet.h"

enum { WORDS_ROWS = 3, ROOMY_HEIGHT = 38, AROUND_MAP_ROWS = 16, INSET_ROWS = 6, FEW_PLACES = 10 };

static Point extent_at(const Study *study, int side, Zoom zoom, bool with_lines)
{
    return sheet_extent(
        &(SearchLayer){&study->scene, &study->histories[side], zoom, study->shown, NULL},
        with_lines);
}

Rect inspector_frame(Inspector *inspector, Point size, bool has_few_keys)
{
    /* On a big terminal, a small map should not leave its words stranded at the far edges. */
    const Point extent = extent_at(inspector->study, 0, ZOOM_LARGE, true);
    const int width = inspector->study->sides > 1 ? 2 * extent.x + 4 : extent.x + CODE_WIDTH + 4;
    Rect rest =
        rect_centre(rect_of_size(size), (Point){max_int(width, ROOMY_WIDTH),
                                                max_int(extent.y + AROUND_MAP_ROWS, ROOMY_HEIGHT)});
    const Scene *scene = &inspector->study->scene;
    const bool is_large_graph =
        scene_has_roads(scene) && (scene_size(scene) > FEW_PLACES || inspector->study->sides > 1);
    rest = inspector->game != NULL || is_large_graph ? rect_of_size(size) : rest;
    const bool is_tall = rest.height >= ROOMY_HEIGHT;
    InspectorLayout *layout = &inspector->layout;
    layout->title = rect_take_top(&rest, 1);
    layout->footer = rect_padded(rect_take_bottom(&rest, has_few_keys && !is_tall ? 1 : 2));
    layout->words = rect_padded(rect_take_bottom(&rest, WORDS_ROWS + is_tall));
    return rest;
}

static Zoom choose_zoom(const Study *study, Rect area)
{
    if (study->zoom != ZOOM_AUTO) {
        return study->zoom;
    }
    Zoom zoom = ZOOM_LARGE;
    for (int side = 0; side < study->sides; side++) {
        while (zoom != ZOOM_SMALL &&
               !view_would_fit(area, extent_at(study, side, zoom, false), (Point){1, 1})) {
            zoom++;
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

static void fit_map(Inspector *inspector, int side, Rect area)
{
    inspector->layout.zoom = choose_zoom(inspector->study, area);
    const Picture picture = inspector_picture(inspector, side);
    map_fit(&inspector->views[side], area, &picture);
    scroll_map(inspector, side);
}

static bool shows_both_ends(const Inspector *inspector)
{
    const Scene *scene = &inspector->study->scene;
    return view_shows(&inspector->views[0], grid_point(&scene->grid, scene->start)) &&
           view_shows(&inspector->views[0], grid_point(&scene->grid, scene->goal));
}

static void fit_single_graph(Inspector *inspector, Rect area, bool has_code)
{
    const History *history = &inspector->study->histories[0];
    const int lists_width = search_lists_graph_width(&inspector->atlas.widths);
    Rect lists = graph_fit_single(inspector, area, max_int(lists_width, has_code ? CODE_WIDTH : 0));
    const bool has_strip = inspector->layout.has_strip;
    inspector->layout.code = rect_take_bottom(&lists, has_code && !has_strip ? CODE_HEIGHT : 0);
    (has_strip ? strip_fit : search_lists_fit)(&inspector->lists, lists, history);
}

static void fit_single(Inspector *inspector)
{
    const History *history = &inspector->study->histories[0];
    Rect area = inspector->layout.body;
    rect_take_top(&area, 1);
    const bool has_code = !history_hides(history, HIDE_CODE) && area.width >= ROOMY_WIDTH &&
                          area.height - inspector->unsteady_rows >= CODE_HEIGHT + 10;
    if (scene_has_roads(&inspector->study->scene)) {
        fit_single_graph(inspector, area, has_code);
        return;
    }
    const int lists_width = search_lists_width(&inspector->study->scene, history);
    Rect side = rect_take_right(&area, max_int(lists_width, has_code ? CODE_WIDTH : 0));
    rect_take_right(&area, 1);
    inspector->layout.code = rect_take_bottom(&side, has_code ? CODE_HEIGHT : 0);
    fit_map(inspector, 0, area);
    inspector->layout.inset = (Rect){0};
    if (inspector->game != NULL && !shows_both_ends(inspector)) {
        const Point size = inset_size(inspector->game->level,
                                      (Point){side.width, max_int(INSET_ROWS, side.height / 3)});
        inspector->layout.inset = rect_centre(rect_take_top(&side, size.y), size);
    }
    search_lists_fit(&inspector->lists, side, history);
}

Rect inspector_pane(const Inspector *inspector, int side)
{
    const Rect body = inspector->layout.body;
    const int half = (body.width - 1) / 2;
    return (Rect){body.x + side * (half + 1), body.y, half, body.height};
}

static void fit_versus(Inspector *inspector)
{
    for (int side = 0; side < MAX_SIDES; side++) {
        Rect pane = inspector_pane(inspector, side);
        rect_take_top(&pane, 1);
        rect_take_bottom(&pane, 1);
        (scene_has_roads(&inspector->study->scene) ? graph_fit_side : fit_map)(inspector, side,
                                                                               pane);
    }
}

static void find_true_cost_on_graph(Inspector *inspector)
{
    const Study *study = inspector->study;
    if (inspector->true_cost.node == NO_NODE || inspector->true_cost.searches != study->searches) {
        const Query query = scene_query(&study->scene, &study->histories[0].rules, &(GridWorld){0});
        free(inspector->true_cost.of_all);
        inspector->true_cost.of_all = roads_costs_left(&query);
        inspector->true_cost.searches = study->searches;
    }
    inspector->true_cost.node = study->cursor;
    inspector->true_cost.cost = inspector->true_cost.of_all[study->cursor];
}

static void find_true_cost(Inspector *inspector)
{
    const Study *study = inspector->study;
    if (inspector->true_cost.node != study->cursor || inspector->true_cost.side != study->focus ||
        inspector->true_cost.searches != study->searches) {
        inspector->true_cost.node = study->cursor;
        inspector->true_cost.side = study->focus;
        inspector->true_cost.searches = study->searches;
        inspector->true_cost.cost =
            scene_true_cost(&study->scene, &study->histories[study->focus].rules, study->cursor);
    }
}

static void tell_news(const Study *study, App *app, const char *hint)
{
    const History *history = &study->histories[study->focus];
    Buffer text = {0};
    Error refusal;
    if (!study_is_prepared(study, study->focus, &refusal)) {
        buffer_printf(&text, "%s ", clause_as_sentence(refusal.message).message);
    }
    (history->fault != NULL ? suspect_result : summary_result)(&study->scene, history, &text);
    if (hint[0] != '\0') {
        buffer_printf(&text, "\nHint: %s", hint);
    } else if (history->doubt != NULL && !history_hides(history, HIDE_GUARANTEE)) {
        buffer_printf(&text, " The cheapest path is not guaranteed, because %s.", history->doubt);
    }
    app_notify(app, "Searched again. %s", buffer_string(&text));
    buffer_free(&text);
}

void inspector_settle(Inspector *inspector, App *app, Rect room, const char *hint)
{
    if (inspector->has_news) {
        tell_news(inspector->study, app, hint);
        inspector->has_news = false;
    }
    const bool has_roads = scene_has_roads(&inspector->study->scene);
    if (has_roads) {
        atlas_open(&inspector->atlas, &inspector->study->scene);
    } else if (inspector->study->shown == SHOW_BANDS) {
        bands_update(&inspector->bands, inspector->study);
    }
    if (inspector->is_pointing) {
        (has_roads ? find_true_cost_on_graph : find_true_cost)(inspector);
    }
    inspector->layout.rule = rect_take_bottom(&room, 1);
    inspector->layout.body = room;
    if (inspector->study->sides == 1) {
        fit_single(inspector);
    } else {
        fit_versus(inspector);
    }
}

void inspector_settle_alone(void *self, App *app)
{
    inspector_settle(self, app, inspector_frame(self, app->size, false), "");
}
