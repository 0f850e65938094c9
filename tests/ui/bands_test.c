/* Bands of equal F must be those of the search that ran, on one scale that the legend tells. */
#include "support/mazes.h"
#include "support/stage.h"
#include "ui/map/bands.h"
#include "ui/map/map.h"
#include "ui/map/standing.h"

#include <string.h>

static void check_scale(const Bands *bands)
{
    assert_in_range(bands->count, 1, BAND_COUNT);
    const Band top = bands->at[bands->count - 1];
    for (int i = 1; i < bands->count; i++) {
        assert_true(bands->at[i - 1].highest < bands->at[i].lowest);
        assert_int_equal(bands->at[i].highest - bands->at[i].lowest, top.highest - top.lowest);
    }
}

/* The legend's sample for a band, which is the character before its range. */
static Cell sample_of(const Bands *bands, int index)
{
    Canvas canvas = {0};
    canvas_reset(&canvas, (Point){200, 1});
    Pen pen = pen_on_row(&canvas, canvas_rect(&canvas), 0);
    bands_write_legend(&pen, bands, 'F');
    char text[201] = "";
    for (int x = 0; x < canvas.width; x++) {
        text[x] = (char)canvas.cells[x].character;
    }
    const Band band = bands->at[index];
    const char *range =
        strstr(text, band.lowest == band.highest
                         ? text_of(" %" PRI_COST " ", band.lowest)
                         : text_of(" %" PRI_COST "-%" PRI_COST " ", band.lowest, band.highest));
    assert_non_null(range);
    const Cell sample = canvas.cells[range - text - 1];
    canvas_free(&canvas);
    return sample;
}

static void check_tile(const Picture *picture, NodeId node, const Cell cells[2])
{
    const Bands *bands = picture->bands;
    const History *history = picture->search.history;
    const Record *record = history_latest(history, node);
    const Cost f = history_f(history, record);
    assert_int_equal(cells[0].character == 'o', !record->is_closed);
    if (f > bands->at[bands->count - 1].highest) {
        assert_false(record->is_closed);
        assert_int_equal(cells[1].character, ' ');
        return;
    }
    int matches = 0;
    for (int i = 0; i < bands->count; i++) {
        const Cell sample = sample_of(bands, i);
        const bool is_inside = f >= bands->at[i].lowest && f <= bands->at[i].highest;
        assert_int_equal(cells[1].character == sample.character, is_inside);
        assert_true(node == history_current(history) || (cells[1].ink == sample.ink) == is_inside);
        matches += is_inside;
    }
    assert_int_equal(matches, 1);
}

static int check_side(const Study *study, int side, const Bands *bands)
{
    const Scene *scene = &study->scene;
    Picture picture =
        map_of_search((SearchLayer){scene, &study->histories[side], ZOOM_SMALL, SHOW_BANDS, NULL});
    picture.bands = bands;
    Canvas canvas = {0};
    View view = {0};
    canvas_reset(&canvas, (Point){30, 12});
    map_fit(&view, canvas_rect(&canvas), &picture);
    map_draw(&canvas, &view, &picture);
    int checked = 0;
    for (NodeId node = 0; node < scene_size(scene); node++) {
        /* The ends, landmarks and terrain have their own mark in the second cell. */
        if (standing_sight(&picture.search, node).standing != NULL && !scene_is_end(scene, node) &&
            !prepared_is_landmark(picture.search.history->prepared, node) &&
            scene->grid.costs[node] == 1) {
            const Point at = view_middle(&view, grid_point(&scene->grid, node));
            check_tile(&picture, node, &canvas.cells[at.y * canvas.width + at.x]);
            checked++;
        }
    }
    canvas_free(&canvas);
    return checked;
}

TEST(on_both_sides_each_tile_looks_like_the_legends_band_for_its_own_f)
{
    Random random = {12};
    int checked = 0;
    Study study = {0};
    for (int i = 0; i < 150; i++) {
        const SearchOptions options[] = {random_options(&random), random_options(&random)};
        study_free(&study);
        study_init(&study, random_scene(&random, 9), &options[0]);
        Bands bands = {0};
        bands_update(&bands, &study);
        study_set_options(&study, 1, &options[1]);
        study_seek(&study, random_between(&random, 0, study_last_step(&study)));
        bands_update(&bands, &study);
        check_scale(&bands);
        checked += check_side(&study, 0, &bands) + check_side(&study, 1, &bands);
    }
    study_free(&study);
    assert_true(checked > 1000);
}

TEST(f_reaches_the_bands_and_leaves_them_and_they_follow_a_change)
{
    stage_learn("______\n_P#_X_\n______\n");
    press("<End>ffff");
    assert_contains(screen(), " F .. 3  %% 5  o is open; higher if bare ");
    press("a");
    assert_contains(screen(), " F .. 0  %% 1  -- 2  && 3  :: 4  == 5  o is open");
    press("m");
    assert_contains(screen(), " F .. 0-4  %% 5-12  -- 13-20  && 21-28  :: 29-36  == 37-44 ");
    press("f");
    assert_contains(screen(), "tiles show F");
}

TEST(a_legend_too_long_for_the_row_gives_the_top_of_each_band)
{
    stage_learn("P________________X\nlesson: 1\npage:\n"
                "set: show=bands algorithm=dijkstra step-cost=10000\nsay: Far.\n");
    assert_contains(screen(), " F up to .. 28330 %% 56664 ");
    assert_contains(screen(), "== 170000 o is open");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        CASE(on_both_sides_each_tile_looks_like_the_legends_band_for_its_own_f),
        STAGED(f_reaches_the_bands_and_leaves_them_and_they_follow_a_change),
        STAGED(a_legend_too_long_for_the_row_gives_the_top_of_each_band),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
