/* The course in the menu, and the ways between lessons and puzzles. */
#include "profile/course.h"
#include "support/stage.h"
#include "ui/course/puzzle_link.h"
#include "ui/menu.h"

static App *open_with(void (*open)(App *app), const char *lines)
{
    write_text(".local/state/hauntpath/progress", text_of("format: 1\n%s", lines));
    App *app = stage_open();
    open(app);
    refresh_stage();
    return app;
}

static const char *passes(int count)
{
    const char *lines = "";
    for (int i = 0; i < count; i++) {
        lines = text_of("%slesson %s: 1\n", lines, builtin_lessons.items[i].name);
    }
    return lines;
}

TEST(the_list_shows_each_state_and_opens_on_what_is_next)
{
    open_with(menu_open_course, "lesson ripples: 1\nseen lesson heavy-going: 1\n"
                                "latest page lesson a-good-guess: 2\nseen lesson g-plus-h: 1\n"
                                "latest page lesson g-plus-h: 1\n");
    assert_contains(words(), "The core path about 30 minutes 1 Ripples ✓ passed 2 Heavy Going seen "
                             "▸ 3 A Good Guess at page 3 4 F = G + H seen, at page 2 "
                             "5 The Two Lists new");
    assert_contains(words(), "Why it works optional");
    assert_lacks(words(), "To pass it");
    press("<Up>");
    assert_contains(words(), "To pass it");
    assert_contains(words(), "puzzle 9, Dry Feet.");
}

TEST(the_menu_counts_the_core_path_until_it_is_passed)
{
    const int core = course_core().count;
    const char *optional =
        text_of("lesson %s: 1\n", builtin_lessons.items[builtin_lessons.count - 1].name);
    open_with(menu_open, text_of("%s%s", passes(core - 1), optional));
    assert_contains(words(), text_of("Learn A* %d of %d core lessons passed", core - 1, core));
    open_with(menu_open, text_of("%s%s", passes(core), optional));
    assert_contains(words(),
                    text_of("Learn A* %d of %d lessons passed", core + 1, builtin_lessons.count));
}

TEST(the_last_row_is_the_users_own_a_star)
{
    static const char *const cases[][2] = {
        {"", "not passed yet"},
        {"judge grids: 1\n", "✓ passed on grids Write"},
        {"judge graphs: 1\n", "✓ passed on graphs"},
        {"judge grids: 1\njudge graphs: 1\n", "✓ passed on grids and graphs"}};
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        open_with(menu_open_course, text_of("%s%s", passes(builtin_lessons.count), cases[i][0]));
        assert_contains(words(), text_of("▸ Your own A* %s", cases[i][1]));
    }
    press("\n");
    assert_contains(screen(), "hauntpath judge --starter python > astar.py");
    assert_contains(screen(), "hauntpath judge -- python3 astar.py");
}

TEST(a_lesson_of_the_users_own_has_its_state_too)
{
    write_text("mine.lesson", "P___X\nlesson: 1\npage:\nsay: Hello there.\n");
    App *app = open_with(menu_open_course, "");
    profile_record_lesson_state(&app->profile, keep(path_absolute("mine.lesson")), LESSON_SEEN);
    menu_open_course(app);
    press("<End><Up>");
    assert_contains(words(), "Your own ▸ mine.lesson seen Your own A*");
    press("\n");
    assert_contains(screen(), "Hello there.");
}

TEST(a_player_who_is_stuck_can_take_the_lesson_and_come_back)
{
    stage_play("purpose: puzzle\nhint: Run.\nsee: ties\n########\n#P   GX#\n########\n");
    assert_lacks(screen(), "lesson");
    press("i");
    assert_contains(screen(), "e opens the lesson.");
    press(".e");
    assert_contains(screen(), "Breaking Ties");
    press("q");
    assert_contains(words(), "Moves 1");
    press("....");
    assert_contains(screen(), "Caught");
    assert_contains(screen(), "e lesson");
    press("e");
    assert_contains(screen(), "Breaking Ties");
}

TEST(no_lesson_is_offered_without_one_or_in_the_middle_of_a_chase)
{
    const App *app = stage_play("purpose: puzzle\nhint: Run.\n########\n#P   GX#\n########\n");
    press("i");
    assert_lacks(screen(), "lesson");
    press("e");
    assert_int_equal(app->depth, 1);
    app = stage_play("format: 2\nsee: ties\n##########\n#P     G.#\n##########\n");
    press("e");
    assert_int_equal(app->depth, 1);
    for (int turn = 0; turn < 300 && count_of("Game over") == 0; turn++) {
        press(count_of("Caught") > 0 ? "\n" : ".");
    }
    assert_contains(screen(), "e lesson");
}

TEST(every_puzzles_hint_leaves_room_to_name_its_lesson)
{
    static const Point sizes[] = {{80, 24}, {120, 24}, {120, 40}};
    for (int i = 0; i < builtin_puzzles.count; i++) {
        App *app = stage_open();
        app->open_puzzle(app, &builtin_puzzles.items[i]);
        refresh_stage();
        press("i");
        for (size_t j = 0; j < COUNT_OF(sizes); j++) {
            resize(sizes[j].x, sizes[j].y);
            assert_contains(screen(), "lesson.");
        }
    }
}

TEST(a_lesson_can_open_its_puzzle_unless_a_game_is_open_already)
{
    const Builtin *lesson = builtin_named(&builtin_lessons, "heavy-going");
    App *app = open_with(menu_open_course, "medal puzzle dry-feet: 1\n");
    assert_null(puzzle_link_to_offer(app, NULL));
    app->open_puzzle(app, puzzle_link_to_offer(app, lesson));
    refresh_stage();
    assert_contains(screen(), "10. Welcome Mat");
    press("e");
    assert_contains(screen(), "Heavy Going");
    assert_null(puzzle_link_to_offer(app, lesson));
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        STAGED(the_list_shows_each_state_and_opens_on_what_is_next),
        STAGED(the_menu_counts_the_core_path_until_it_is_passed),
        STAGED(the_last_row_is_the_users_own_a_star),
        STAGED(a_lesson_of_the_users_own_has_its_state_too),
        STAGED(a_player_who_is_stuck_can_take_the_lesson_and_come_back),
        STAGED(no_lesson_is_offered_without_one_or_in_the_middle_of_a_chase),
        STAGED(every_puzzles_hint_leaves_room_to_name_its_lesson),
        STAGED(a_lesson_can_open_its_puzzle_unless_a_game_is_open_already),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
