/* Puzzles on the screen, medals, and going back from a catch. */
#include "base/memory.h"
#include "game/bots/bot.h"
#include "support/stage.h"
#include "ui/menu.h"
#include "ui/play/play.h"

/* The short way leads into the hunter, and the long way round leaves it behind. */
static const char loop[] = "purpose: puzzle\nhint: Go round.\nidea: It follows.\nsee: ties\n"
                           "ghost G: speed=50\n"
                           "#######\n#P   G#\n# ### #\n#     #\n#####X#\n";
static const char lane[] = "###########\n#.  P    G#\n# ####### #\n#        .#\n###########\n";

static void play_moves(const char *moves)
{
    static const char *const keys[] = {"<Up>", "<Right>", "<Down>", "<Left>", ".", "m"};
    for (; *moves != '\0'; moves++) {
        assert_lacks(screen(), "…");
        press(keys[move_of_letter(*moves)]);
    }
    assert_lacks(screen(), "…");
}

static Feat solved(const App *app)
{
    return profile_puzzle_feat(&app->profile, keep(path_absolute("test")));
}

static const char *const escape = "ddrrrrd";

TEST(a_puzzle_won_at_par_is_gold_and_leads_to_its_lesson)
{
    const App *app = stage_play(loop);
    assert_contains(words(), "Moves 0 Par 7");
    assert_lacks(screen(), "It follows.");
    assert_int_equal(driver_interval(app), 0);
    play_moves(escape);
    assert_contains(words(), "★★★ Solved in 7 moves: par!");
    assert_contains(screen(), "It follows.");
    assert_int_equal(solved(app).medal, MEDAL_GOLD);
    press("e");
    assert_contains(screen(), "Breaking Ties");
}

TEST(a_longer_win_is_silver_and_only_a_better_one_replaces_it)
{
    stage_play(loop);
    play_moves(text_of("..%s", escape));
    assert_contains(words(), "★★☆ Solved in 9 moves; par is 7.");
    press("r");
    play_moves(escape);
    press("r");
    play_moves(text_of("..%s", escape));
    const App *app = stage_open();
    assert_int_equal(solved(app).medal, MEDAL_GOLD);
    assert_int_equal(solved(app).length, 7);
}

TEST(undo_is_free_and_exact_even_after_a_catch)
{
    stage_play(text_of("format: 2\nmud: 1\n%s", loop));
    press("u");
    assert_contains(screen(), "nothing to undo");
    play_moves("r");
    const char *before = screen();
    play_moves("mr");
    assert_contains(screen(), "Caught by the hunter!");
    press("u\x7F");
    assert_string_equal(screen(), before);
    press("u");
    play_moves(escape);
    assert_contains(screen(), "★★★");
}

TEST(a_hint_is_first_words_and_then_moves_which_win_but_cost_a_star_for_good)
{
    const App *app = stage_play(loop);
    assert_lacks(screen(), "Go round.");
    press("i");
    assert_contains(screen(), "Go round.");
    assert_lacks(screen(), "Next:");
    for (const char *move = escape; *move != '\0'; move++) {
        press("i");
        assert_contains(screen(), text_of("Next: %s.", move_names[move_of_letter(*move)]));
        play_moves(text_of("%c", *move));
    }
    assert_int_equal(solved(app).medal, MEDAL_SILVER);
    press("r");
    play_moves(text_of("..%s", escape));
    assert_contains(words(), "★☆☆ Solved in 9 moves; par is 7. A shown move cost a star.");
    app = stage_play(loop);
    play_moves(escape);
    assert_int_equal(solved(app).medal, MEDAL_SILVER);
}

TEST(a_puzzle_that_cannot_be_won_says_so)
{
    stage_play("purpose: puzzle\n#P  G X#");
    assert_contains(screen(), "this puzzle cannot be won");
    assert_lacks(screen(), "Par");
    press("ii");
    assert_contains(screen(), "It cannot be won from here.");
}

TEST(every_puzzle_fits_80x24_and_each_leads_to_the_next)
{
    App *app = stage_open();
    menu_open(app);
    press("<Down>\n\n");
    for (int i = 0; i < builtin_puzzles.count; i++) {
        const Play *play = app_top(app)->state;
        assert_contains(screen(), text_of(" %d. ", i + 1));
        assert_true(play->view.map.pitch.x >= 5);
        press("i");
        assert_contains(words(), play->level.header.hint);
        play_moves(keep(memory_copy_string(buffer_string(&play->best.moves))));
        assert_contains(words(), play->level.header.idea);
        press("\n");
    }
    assert_contains(screen(), "★★★");
    press("q");
    assert_contains(screen(),
                    text_of("%d of %d solved", builtin_puzzles.count, builtin_puzzles.count));
}

TEST(why_opens_at_the_last_turn_that_could_still_win_a_puzzle)
{
    stage_play("purpose: puzzle\n#########\n#X     G#\n##P######\n## ######\n#########\n");
    play_moves("d");
    while (strstr(screen(), "Caught") == NULL) {
        play_moves(".");
    }
    press("y");
    assert_contains(screen(), "The last way out was here: go up.");
    press("\n");
    assert_contains(words(), "Moves 2 ");
    play_moves("uul");
    assert_contains(screen(), "Solved");
}

TEST(why_names_a_move_that_escapes_and_playing_on_is_unscored)
{
    const App *app = stage_play(lane);
    const Play *play = app_top(app)->state;
    play_moves("rrr");
    assert_contains(screen(), "Caught");
    press("y");
    assert_contains(screen(), "The last way out was here: go left.");
    press("\n");
    assert_contains(words(), "Unscored Lives 3");
    assert_contains(screen(), "The way out: left.");
    assert_int_equal(play->game.now.tick % TICKS_PER_STEP, 0);
    play_moves("lllllddrrrrrrrr");
    assert_contains(screen(), "You win!");
    assert_contains(screen(), "not kept");
    assert_int_equal(
        profile_best_of_all(&app->profile, keep(path_absolute("test")), DIFFICULTY_NORMAL), 0);
}

TEST(the_way_out_is_at_a_turn_and_never_within_one)
{
    const App *app = stage_play(text_of("ghost G: speed=70\n%s", lane));
    const Play *play = app_top(app)->state;
    while (strstr(screen(), "Caught") == NULL) {
        press(".");
    }
    assert_int_not_equal(play->game.now.tick % TICKS_PER_STEP, 1);
    press("y\n");
    assert_int_equal(play->game.now.tick % TICKS_PER_STEP, 0);
    assert_int_equal(rewind_at(&play->rewind, play->rewind.count - 1)->tick, play->game.now.tick);
}

TEST(an_endless_game_that_went_back_stays_unscored_in_its_next_round)
{
    App *app = stage_open();
    play_open_endless(app, (PlayOptions){1, DIFFICULTY_EASY, true});
    Play *play = app_top(app)->state;
    refresh_stage();
    while (play->game.now.state == STATE_PLAYING) {
        press(".");
    }
    press("y<Home>nn\n");
    Bot bot;
    bot_init(&bot, &play->game, BOT_NAIVE);
    while (!moment_is_over(&play->game.now)) {
        play_advance(play, app, bot_input(&bot, &play->game));
    }
    bot_free(&bot);
    press("\n");
    assert_contains(words(), "Endless, round 2 Unscored");
    assert_int_equal(profile_best_of_all(&app->profile, ENDLESS_RECORD, DIFFICULTY_EASY), 0);
}

TEST(going_back_puts_back_the_pellets)
{
    const App *app = stage_play("#.P....    G#\n");
    const Play *play = app_top(app)->state;
    play_moves("rrrrr");
    press("y<Home>\n");
    assert_int_equal(count_of("·"), 5);
    play_moves("rr");
    assert_int_equal(play->game.now.pellets_left, 3);
}

static Feat feat_at(const App *app, Pace pace)
{
    return profile_level_feat(&app->profile, keep(path_absolute("test")), DIFFICULTY_NORMAL, pace);
}

TEST(medals_go_by_lives_and_par_and_are_kept_for_each_pace)
{
    static const char level[] = "format: 2\npar: 1\nghost G: speed=25\n#.P G#";
    stage_play(level);
    while (strstr(screen(), "Caught") == NULL) {
        press(".");
    }
    press("\n<Left>");
    assert_contains(screen(), "★☆☆ bronze");
    stage_play("format: 2\npar: 1\n#.P#");
    press(".....<Left>");
    assert_contains(screen(), "★★☆ silver, in 1.05 s (best); 1 s for gold");
    press("r....<Left>");
    assert_contains(screen(), "★★★ gold, in 0.85 s (best)");
    press("r.......<Left>");
    assert_lacks(screen(), "(best)");
    const App *app = stage_open();
    assert_int_equal(feat_at(app, PACE_TURN_BASED).medal, MEDAL_GOLD);
    assert_int_equal(feat_at(app, PACE_TURN_BASED).length, 850);
    assert_int_equal(feat_at(app, PACE_REAL_TIME).medal, MEDAL_NONE);
}

TEST(the_list_shows_scores_from_before_medals_and_the_sample_with_them)
{
    static const char progress[] = ".local/state/hauntpath/progress";
    write_text(progress, read_text(project_path("tests/samples/progress-1")));
    menu_open(stage_open());
    press("<Down><Down><Down><Down>\n");
    assert_contains(words(), "First Night best 2650 ★☆☆");

    write_text(progress, read_text(project_path("tests/samples/progress-1-medals")));
    const App *app = stage_open();
    menu_open(stage_open());
    press("<Down><Down><Down><Down>\n");
    assert_contains(words(), "best 2650, turn-based 2850 ★★☆");
    assert_contains(words(),
                    "Real time: silver, best time 41.25 s. Turn-based: gold, best time 30 s.");
    assert_int_equal(profile_puzzle_feat(&app->profile, "a-puzzle").length, 14);
}

TEST(a_chapters_heading_is_never_selected)
{
    menu_open(stage_open());
    press("<Down>\n");
    for (int i = 0; i <= builtin_puzzles.count; i++) {
        assert_contains(words(), text_of("▸ %d ", i % builtin_puzzles.count + 1));
        press("<Down>");
    }
    press("<Home><Up>");
    assert_contains(words(), text_of("▸ %d ", builtin_puzzles.count));
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        STAGED(a_puzzle_won_at_par_is_gold_and_leads_to_its_lesson),
        STAGED(a_longer_win_is_silver_and_only_a_better_one_replaces_it),
        STAGED(undo_is_free_and_exact_even_after_a_catch),
        STAGED(a_hint_is_first_words_and_then_moves_which_win_but_cost_a_star_for_good),
        STAGED(a_puzzle_that_cannot_be_won_says_so),
        STAGED(every_puzzle_fits_80x24_and_each_leads_to_the_next),
        STAGED(why_opens_at_the_last_turn_that_could_still_win_a_puzzle),
        STAGED(why_names_a_move_that_escapes_and_playing_on_is_unscored),
        STAGED(the_way_out_is_at_a_turn_and_never_within_one),
        STAGED(an_endless_game_that_went_back_stays_unscored_in_its_next_round),
        STAGED(going_back_puts_back_the_pellets),
        STAGED(medals_go_by_lives_and_par_and_are_kept_for_each_pace),
        STAGED(the_list_shows_scores_from_before_medals_and_the_sample_with_them),
        STAGED(a_chapters_heading_is_never_selected),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
