#include "base/random.h"
#include "level/edit/draw.h"
#include "support/test.h"

static void change_at_random(Edit *edit, Random *random)
{
    static const char symbols[] = "## .oPGX-5~A";
    static const char *const lines[] = {"wrap: no",
                                        "name: Ünï: code",
                                        "tile ~: cost=7",
                                        "ghost A: kind=stalker",
                                        "intro: 100% new",
                                        "mud: 1",
                                        "ghost A: kind=moth ties=oldest",
                                        "purpose: puzzle"};
    const Level *level = &edit->level;
    Point ends[2];
    for (size_t i = 0; i < COUNT_OF(ends); i++) {
        ends[i].x = random_between(random, 0, level->width - 1);
        ends[i].y = random_between(random, 0, level->height - 1);
    }
    Brush brush = {symbols[random_between(random, 0, sizeof symbols - 2)], MIRROR_OFF};
    brush.mirror = (Mirror)random_between(random, 0, MIRROR_COUNT - 1);
    const int choice = random_between(random, 0, 9);
    if (choice == 0) {
        const int width = random_between(random, 1, 14);
        edit_resize(edit, width, random_between(random, 1, 9));
    } else if (choice == 1) {
        assert_true(edit_set_header(edit, lines[random_between(random, 0, COUNT_OF(lines) - 1)],
                                    &(Error){{0}}));
    } else if (choice == 2) {
        draw_fill(edit, brush, ends[0]);
    } else {
        draw_shape(edit, brush, (Shape)(choice % 2), ends[0], ends[choice < 7]);
    }
    /* A stroke can cross itself with another brush, so the order within a step matters. */
    if (choice > 1 && random_chance(random, 40)) {
        brush.symbol = symbols[random_between(random, 0, sizeof symbols - 2)];
        draw_shape(edit, brush, SHAPE_LINE, ends[1], ends[0]);
    }
    edit_end_step(edit);
}

TEST(every_edit_can_be_saved_read_undone_and_redone)
{
    enum { CHANGES = 60 };
    const Level *sample = level_of(read_text(project_path("tests/samples/format-1.level")));
    for (uint64_t seed = 0; seed < 30; seed++) {
        Random random = {seed};
        Edit edit;
        edit_init(&edit, level_copy(sample));
        const char *stages[CHANGES + 1] = {as_authored(&edit.level)};
        for (int i = 0; i < CHANGES; i++) {
            change_at_random(&edit, &random);
            stages[edit.done] = as_authored(&edit.level);
            assert_string_equal(canonical(level_of(stages[edit.done])), canonical(&edit.level));
            assert_contains(stages[edit.done], "; a comment between rows\n");
        }
        while (edit_undo(&edit)) {
            assert_string_equal(as_authored(&edit.level), stages[edit.done]);
        }
        assert_int_equal(edit_version(&edit), 0);
        while (edit_redo(&edit)) {
            assert_string_equal(as_authored(&edit.level), stages[edit.done]);
        }
        edit_free(&edit);
    }
}

TEST(the_tools_draw_what_they_should)
{
    Edit edit;
    edit_init(&edit, level_copy(level_of("P______\n_______\n_______\n_______\n")));
    draw_shape(&edit, (Brush){'#', MIRROR_OFF}, SHAPE_RECTANGLE, (Point){5, 3}, (Point){1, 1});
    draw_fill(&edit, (Brush){'.', MIRROR_OFF}, (Point){3, 2});
    draw_point(&edit, (Brush){'o', MIRROR_BOTH}, (Point){0, 1});
    draw_point(&edit, (Brush){'P', MIRROR_BOTH}, (Point){2, 0});
    assert_string_equal(as_authored(&edit.level), "__P____\no#####o\no#...#o\n_#####_\n");
    edit_free(&edit);
}

TEST(painting_stops_at_the_limit_on_ghosts)
{
    Edit edit;
    edit_init(&edit, level_copy(level_of("_")));
    edit_resize(&edit, 10, 10);
    assert_false(draw_fill(&edit, (Brush){'G', MIRROR_OFF}, (Point){0, 0}));
    assert_int_equal(level_count(&edit.level, TILE_GHOST), MAX_GHOSTS);
    edit_free(&edit);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        CASE(every_edit_can_be_saved_read_undone_and_redone),
        CASE(the_tools_draw_what_they_should),
        CASE(painting_stops_at_the_limit_on_ghosts),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
