#include "base/utf8.h"
#include "game/bots/bot.h"
#include "support/stage.h"
#include "ui/menu.h"
#include "ui/play/keys.h"
#include "ui/play/play.h"

static const char ring[] = "#########\n#P.    G#\n# ##### #\n#.      #\n#########\n";

TEST(a_win_is_shown_and_its_score_is_kept)
{
    const App *app = stage_play("#P..X#");
    press("<Right>dl");
    assert_contains(screen(), "You win!");
    assert_contains(screen(), "Score 1520, your best yet");
    assert_int_equal(profile_best_score(&app->profile, keep(path_absolute("test")),
                                        DIFFICULTY_NORMAL, PACE_TURN_BASED),
                     1520);
}

TEST(a_catch_can_be_rewound_and_its_search_inspected)
{
    stage_play(ring);
    press(".......");
    assert_contains(screen(), "Caught by the hunter!");
    press("y");
    press("<End>");
    assert_contains(words(), "Why was I caught? the catch");
    press("bbb");
    assert_contains(screen(), " turns before the catch");
    press("t<End>");
    assert_contains(screen(), "The hunter takes the cheapest path to you");
    assert_contains(words(), "the least possible");
    press("qq\n.......\n.......");
    assert_contains(screen(), "Game over");
    assert_contains(screen(), "Enter try again");
}

TEST(freezing_shows_the_ghosts_search_and_changes_nothing)
{
    stage_play(ring);
    press("<Right>");
    const char *before = screen();
    press("t");
    assert_contains(
        words(), "The start, 7,1, goes on the open list with G 0, H 5 and F 5. The goal is 2,1.");
    press("<Left>#");
    assert_contains(screen(), "What if? Not the ghost's own search");
    press("t");
    assert_string_equal(screen(), before);
}

TEST(the_overlay_follows_play_and_cycles_between_ghosts)
{
    stage_play("ghost S: kind=stalker release=0\n############\n#P.       G#\n# ######## #\n#.      "
               "  S#\n############\n");
    press("o.");
    assert_contains(words(), "The hunter takes the cheapest path to you. 10 closed, cost 9");
    press("\t");
    assert_contains(screen(), "The stalker pays extra");
    press("\to");
    assert_contains(screen(), "*9*");
}

TEST(neighbouring_numbers_in_the_overlay_never_read_as_one)
{
    stage_play(text_of("G%*s\n_\n_\n_\n_\n_\n_\n_\n_\n_\n_\n_%*sP\n", 25, ".", 20, ""));
    press("oo.");
    int numbers = 0;
    for (const char *at = strchr(screen(), '\n'); *at != '\0'; at++) {
        const size_t digits = strspn(at, "0123456789");
        assert_true(digits <= 2);
        numbers += digits == 2;
    }
    assert_true(numbers > 5);
}

TEST(frightened_ghosts_change_shape_and_warn_before_they_recover)
{
    stage_play("#.Po#G#");
    press("<Right>");
    assert_contains(screen(), "Power!");
    assert_contains(screen(), " h ");
    press("....................");
    assert_contains(screen(), " h!");
    press("..........");
    assert_contains(screen(), " H ");
}

TEST(a_tile_is_two_columns_wide_and_a_large_level_scrolls)
{
    stage_play(text_of("P%*s.\n", 98, ""));
    press("<Right>");
    assert_int_equal(cell_of("@").x, 4);
    assert_contains(screen(), "more →");
    for (int i = 0; i < 90; i++) {
        press("<Right>");
        assert_contains(screen(), "@");
    }
    assert_contains(screen(), "more ← ");
}

TEST(the_clock_runs_only_in_play_and_never_unseen)
{
    App *app = stage_open();
    menu_open(app);
    assert_int_equal(driver_interval(app), 0);
    press("\n");
    assert_int_equal(driver_interval(app), 0);
    static const char *const detours[] = {"p", "?q", "tt"};
    for (size_t i = 0; i < COUNT_OF(detours) + 2; i++) {
        press("<Left>");
        assert_int_equal(driver_interval(app), MILLI / TICKS_PER_SECOND);
        send((UiEvent){.kind = UI_TICK});
        if (i < COUNT_OF(detours)) {
            press(detours[i]);
        } else if (i == COUNT_OF(detours)) {
            send((UiEvent){.kind = UI_RESUMED, .at = {80, 24}});
        } else {
            resize(30, 10);
            assert_contains(words(), "Too small: this needs 44x12");
            resize(80, 24);
        }
        assert_int_equal(driver_interval(app), 0);
        assert_contains(screen(), "Paused");
    }
}

static void let_the_bot_play(App *app)
{
    Play *play = app_top(app)->state;
    Bot bot;
    bot_init(&bot, &play->game, bot_best_for(&play->game));
    while (!moment_is_over(&play->game.now)) {
        play_advance(play, app, bot_input(&bot, &play->game));
    }
    bot_free(&bot);
    refresh_stage();
}

TEST(the_campaign_leads_on_from_level_to_level_and_ends)
{
    App *app = stage_open();
    menu_open(app);
    play_open_campaign(app, 0, (PlayOptions){1, DIFFICULTY_EASY, false});
    for (int wins = 0; wins < builtin_levels.count;) {
        refresh_stage();
        assert_contains(screen(), text_of(" %d. ", wins + 1));
        assert_lacks(screen(), "…");
        let_the_bot_play(app);
        wins += strstr(screen(), "You win!") != NULL;
        press("\n");
    }
    assert_contains(words(), text_of("You have won %d of the %d levels on easy",
                                     builtin_levels.count, builtin_levels.count));
}

TEST(the_endless_game_carries_its_score_into_a_new_maze)
{
    App *app = stage_open();
    play_open_endless(app, (PlayOptions){1, DIFFICULTY_EASY, false});
    let_the_bot_play(app);
    const int64_t score =
        profile_best_score(&app->profile, ENDLESS_RECORD, DIFFICULTY_EASY, PACE_REAL_TIME);
    press("\n");
    assert_contains(screen(), "Endless, round 2");
    assert_contains(screen(), text_of("Score %d", (int)score));
}

TEST(the_menu_lists_the_users_own_levels_and_explains_a_broken_one)
{
    write_text(".local/share/hauntpath/levels/kept.level", "#P.#\n");
    write_text("near.level", "#P?#\n");
    menu_open(stage_open());
    press("<Down><Down><Down><Down>\n<End>");
    assert_contains(screen(), "kept.level");
    press("\n");
    assert_contains(words(), "./near.level:1:3: unknown tile '?'");
}

TEST(wide_and_accented_names_keep_the_layout)
{
    stage_play("name: 迷路迷路迷路迷路迷路迷路迷路迷路迷路迷路迷路迷路 cafe\xCC\x81\n#P.#");
    const char *shown = screen();
    const char *title = text_of("%.*s", (int)strcspn(shown, "\n"), shown);
    assert_int_equal(utf8_width(title), 80);
    assert_contains(title, "迷路");
    assert_contains(title, "Lives 3  Mud 3  Pellets 1");
}

TEST(restarting_in_a_chase_takes_two_presses)
{
    stage_play(ring);
    press("<Right>r");
    assert_contains(words(), "Score 10 ");
    assert_contains(screen(), "Press r again");
    press("r");
    assert_contains(words(), "Score 0 ");
}

TEST(help_lists_the_keys_that_apply)
{
    stage_play(ring);
    press("?");
    for (const Binding *binding = play_keys; binding->label != NULL; binding++) {
        if (strchr("motp", binding->label[0]) != NULL && strcmp(binding->hint, "resume") != 0) {
            assert_contains(words(), binding->help);
        }
    }
    assert_lacks(screen(), "Why was I caught?");
}

TEST(the_overlay_shows_each_new_search_as_it_is_run)
{
    const App *app = stage_play(text_of("#P.%*sG#", 30, ""));
    const Plan *plan = &((const Play *)app_top(app)->state)->game.now.ghosts[0].plan;
    press("o.");
    const Cost first_cost = plan->cost;
    for (int turn = 0; turn < 20; turn++) {
        press(".");
        assert_contains(words(),
                        text_of("%d closed, cost %d ", (int)plan->expanded, (int)plan->cost));
    }
    assert_true(plan->cost < first_cost - 10);
}

TEST(going_over_a_late_catch_reaches_back_six_seconds)
{
    stage_play(text_of("#P.%*sG#", 30, ""));
    while (strstr(screen(), "Caught") == NULL) {
        press(".");
    }
    press("y<Home>");
    assert_contains(screen(), "30 turns before the catch");
}

TEST(the_endless_game_carries_its_lives_on_and_starts_afresh_after_the_last)
{
    App *app = stage_open();
    play_open_endless(app, (PlayOptions){1, DIFFICULTY_EASY, true});
    Play *play = app_top(app)->state;
    refresh_stage();
    while (play->game.now.state == STATE_PLAYING) {
        press(".");
    }
    press("\n");
    let_the_bot_play(app);
    const int lives = play->game.now.lives;
    assert_in_range(lives, 1, 4);
    press("\n");
    assert_contains(words(), "Endless, round 2");
    assert_contains(words(), text_of("Lives %d", lives));
    while (play->game.now.state != STATE_LOST) {
        press(play->game.now.state == STATE_CAUGHT ? "\n" : ".");
    }
    press("\n");
    assert_contains(words(), "Endless, round 1 Score 0 Lives 5");
}

TEST(a_click_in_a_scrolled_list_chooses_the_row_under_it)
{
    menu_open(stage_open());
    resize(80, 14);
    press("<Down><Down><Down><Down>\n<End>");
    assert_lacks(screen(), "First Night");
    const int last = builtin_levels.count - 1;
    const char *title = level_of(builtin_text(builtin_levels.items[last - 1].name))->header.name;
    send((UiEvent){.kind = UI_CLICK, .at = cell_of(text_of("%d  %s", last, title))});
    assert_contains(screen(), text_of("%d. %s ", last, title));
}

TEST(going_over_a_catch_stays_within_that_life)
{
    stage_play(ring);
    press(".......y<Home>");
    const char *first_life = screen();
    press("q\n.......y<Home>");
    assert_int_equal(strcspn(first_life, "\n"), strcspn(screen(), "\n"));
    assert_memory_equal(first_life, screen(), strcspn(first_life, "\n"));
}

TEST(the_overlay_turns_to_the_ghost_that_caught_you)
{
    stage_play("ghost S: kind=stalker release=0 speed=1\n#S.P        G#\n");
    press("o.");
    assert_contains(screen(), "The stalker pays");
    while (strstr(screen(), "Caught") == NULL) {
        press(".");
    }
    assert_contains(screen(), "Caught by the hunter!");
    assert_contains(screen(), "The hunter takes");
    press("t");
    assert_contains(screen(), "The hunter takes");
}

TEST(a_solid_edge_is_drawn_and_one_that_wraps_is_not)
{
    stage_play("P.\n__\n");
    assert_int_equal(cell_of("████").y, cell_of("@").y - 2);
    stage_play("wrap: yes\nP.\n__\n");
    assert_lacks(screen(), "█");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        STAGED(a_win_is_shown_and_its_score_is_kept),
        STAGED(a_catch_can_be_rewound_and_its_search_inspected),
        STAGED(freezing_shows_the_ghosts_search_and_changes_nothing),
        STAGED(the_overlay_follows_play_and_cycles_between_ghosts),
        STAGED(neighbouring_numbers_in_the_overlay_never_read_as_one),
        STAGED(frightened_ghosts_change_shape_and_warn_before_they_recover),
        STAGED(a_tile_is_two_columns_wide_and_a_large_level_scrolls),
        STAGED(the_clock_runs_only_in_play_and_never_unseen),
        STAGED(the_campaign_leads_on_from_level_to_level_and_ends),
        STAGED(the_endless_game_carries_its_score_into_a_new_maze),
        STAGED(the_menu_lists_the_users_own_levels_and_explains_a_broken_one),
        STAGED(wide_and_accented_names_keep_the_layout),
        STAGED(restarting_in_a_chase_takes_two_presses),
        STAGED(help_lists_the_keys_that_apply),
        STAGED(the_overlay_shows_each_new_search_as_it_is_run),
        STAGED(going_over_a_late_catch_reaches_back_six_seconds),
        STAGED(the_endless_game_carries_its_lives_on_and_starts_afresh_after_the_last),
        STAGED(a_click_in_a_scrolled_list_chooses_the_row_under_it),
        STAGED(going_over_a_catch_stays_within_that_life),
        STAGED(the_overlay_turns_to_the_ghost_that_caught_you),
        STAGED(a_solid_edge_is_drawn_and_one_that_wraps_is_not),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
