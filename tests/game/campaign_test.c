#include "base/utf8.h"
#include "game/bots/playtest.h"
#include "game/plan.h"
#include "level/lint.h"
#include "support/test.h"

/* The manual's figures are for 50 seeds, and come from tests/bench/campaign_bench.c. */
enum { FINALS = 6, FINAL_GAMES = 8, NAIVE_GAMES = 24, STILL_GAMES = 10 };

static const char *const released_names[] = {
    "first-night",     "turnabout",  "the-marsh",    "round-the-back", "head-you-off",
    "will-o-the-wisp", "thin-walls", "long-gallery", "mud-lane",       "servants-doors",
    "the-crypt",       "old-news",   "the-wake",     "witching-hour"};

static const char *name_of(int index)
{
    return builtin_levels.items[index].name;
}

static const Level *campaign_level(int index)
{
    return level_of(builtin_text(name_of(index)));
}

static bool is_released(const char *name)
{
    bool is_found = false;
    for (size_t i = 0; i < COUNT_OF(released_names); i++) {
        is_found |= strcmp(name, released_names[i]) == 0;
    }
    return is_found;
}

static Playtest trial(const Level *level, int games, bool is_naive)
{
    return playtest_run(level, (Trial){DIFFICULTY_NORMAL, games, is_naive}, (PlaytestWatcher){0});
}

static void check_range(int index, const char *what, int64_t value, int low, int high)
{
    if (value < low || value > high) {
        fail_msg("%s: %s is %d, not %d to %d", name_of(index), what, (int)value, low, high);
    }
}

TEST(every_level_is_sound_introduced_and_fits_80x24)
{
    for (int i = 0; i < builtin_levels.count; i++) {
        Source *source = source_of(builtin_text(name_of(i)));
        const Level *level = &source->level;
        lint_game(level, &source->report);
        assert_string_equal(problems_of(source), "");
        check_range(i, "the format", level->header.format, 2, LEVEL_FORMAT);
        check_range(i, "the intro", utf8_width(level->header.intro), 1, 76);
        check_range(i, "the name", (int)strlen(name_of(i)), 1, 16);
        check_range(i, "the width", level->width, 1, 39);
        check_range(i, "the height", level->height, 1, 19);
        assert_null(builtin_named(&builtin_lessons, name_of(i)));
    }
}

TEST(the_released_names_are_kept_and_every_other_level_names_its_idea)
{
    int released = 0;
    for (int i = 0; i < builtin_levels.count; i++) {
        const Header *header = &campaign_level(i)->header;
        if (is_released(name_of(i))) {
            released++;
        } else {
            check_range(i, "the idea", utf8_width(header->idea), 1, 150);
            assert_non_null(builtin_named(&builtin_lessons, header->see));
        }
    }
    assert_int_equal(released, COUNT_OF(released_names));
    assert_true(builtin_levels.count >= released + 8);
    assert_string_equal(name_of(0), "first-night");
    assert_contains(builtin_text(name_of(1)), "kind=thinker");
}

TEST(each_chapter_is_one_run_of_levels_in_a_palette_of_its_own)
{
    int chapters = 0;
    for (int i = 0; i < builtin_levels.count; i++) {
        const Header *header = &campaign_level(i)->header;
        check_range(i, "the chapter", utf8_width(header->chapter), 1, 24);
        const bool begins = i == 0 || campaign_level(i - 1)->header.palette != header->palette;
        chapters += begins;
        for (int earlier = 0; earlier < i; earlier++) {
            const Header *other = &campaign_level(earlier)->header;
            const bool shares_chapter = strcmp(other->chapter, header->chapter) == 0;
            assert_int_equal(shares_chapter, other->palette == header->palette);
            assert_false(begins && shares_chapter);
        }
    }
    assert_in_range(chapters, 4, 6);
}

TEST(standing_still_always_loses)
{
    for (int i = 0; i < builtin_levels.count; i++) {
        const Level *level = campaign_level(i);
        for (int run = 0; run < STILL_GAMES * DIFFICULTY_COUNT; run++) {
            Game game;
            game_init(&game, level, (Difficulty)(run % DIFFICULTY_COUNT),
                      1 + (uint64_t)run / DIFFICULTY_COUNT);
            while (!moment_is_over(&game.now) && game.now.tick < UNATTENDED_TICKS) {
                game_tick(&game, move_input(MOVE_WAIT));
            }
            check_range(i, "the lives left", game.now.lives, 0, 0);
            game_free(&game);
        }
    }
}

TEST(the_reader_wins_every_level_with_the_usual_seed)
{
    for (int i = 0; i < builtin_levels.count; i++) {
        const Playtest test = trial(campaign_level(i), 1, false);
        assert_int_equal(test.bot, BOT_READER);
        check_range(i, "the wins", test.wins, 1, 1);
    }
}

TEST(the_reader_wins_within_par_at_a_pace_that_a_person_could_match)
{
    for (int i = 0; i < builtin_levels.count; i++) {
        const Level *level = campaign_level(i);
        const int games = i >= builtin_levels.count - FINALS ? FINAL_GAMES : FINAL_GAMES / 2;
        const Playtest test = trial(level, games, false);
        check_range(i, "the wins", test.wins, games * 3 / 4, games);
        const int seconds = (int)(test.winning_ticks / TICKS_PER_SECOND);
        const int mean = seconds / test.wins;
        check_range(i, "the seconds", mean, is_released(name_of(i)) ? 20 : 28, 60);
        check_range(i, "par", level->header.par_seconds, mean, mean * 3 / 2);
        check_range(i, "the keys", test.winning_keys, 0, 2 * seconds);
    }
}

TEST(the_naive_bot_wins_the_first_level_and_is_caught_on_the_last_six)
{
    check_range(0, "the wins", trial(campaign_level(0), NAIVE_GAMES, true).wins, NAIVE_GAMES - 1,
                NAIVE_GAMES);
    for (int i = builtin_levels.count - FINALS; i < builtin_levels.count; i++) {
        const Playtest test = trial(campaign_level(i), NAIVE_GAMES, true);
        check_range(i, "the wins", test.wins, 0, NAIVE_GAMES / 3);
        check_range(i, "the unfinished games", test.unfinished, 0, NAIVE_GAMES / 3);
    }
}

TEST(the_last_six_have_few_ghosts_and_none_faster_than_its_kind)
{
    for (int i = builtin_levels.count - FINALS; i < builtin_levels.count; i++) {
        Game game;
        game_init(&game, campaign_level(i), DIFFICULTY_NORMAL, 1);
        check_range(i, "the ghosts", game.now.ghost_count, 1, 3);
        for (int ghost = 0; ghost < game.now.ghost_count; ghost++) {
            const GhostSpec *spec = &game.now.ghosts[ghost].spec;
            check_range(i, "a speed", spec->speed, 1, personality_of(spec->kind)->speed);
        }
        game_free(&game);
    }
}

/* The level promises this in its intro, so it is tried from every tile to every other. */
TEST(no_moth_tries_a_curtain)
{
    Game game;
    game_init(&game, level_of(builtin_text("curtain-call")), DIFFICULTY_NORMAL, 1);
    const Grid *grid = &game.ghost_grid;
    Ghost *moth = &game.now.ghosts[0];
    assert_int_equal(moth->spec.kind, GHOST_KIND_moth);
    moth->mode = MODE_CHASE;
    for (NodeId pair = 0; pair < grid_size(grid) * grid_size(grid); pair++) {
        moth->actor.at = pair / grid_size(grid);
        game.now.player.at = pair % grid_size(grid);
        if (grid->costs[moth->actor.at] == 1 && grid->costs[game.now.player.at] != GRID_WALL) {
            plan_route(&game, moth);
            assert_int_equal(game.path.cost, moth->route_length);
        }
    }
    game_free(&game);
}

TEST(the_manual_has_every_level_in_order_with_its_par)
{
    const char *rest = read_text(project_path("docs/campaign.md"));
    for (int i = 0; i < builtin_levels.count; i++) {
        const char *row =
            text_of("| `%s` | %d |", name_of(i), campaign_level(i)->header.par_seconds);
        assert_contains(rest, row);
        rest = strstr(rest, row);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        CASE(every_level_is_sound_introduced_and_fits_80x24),
        CASE(the_released_names_are_kept_and_every_other_level_names_its_idea),
        CASE(each_chapter_is_one_run_of_levels_in_a_palette_of_its_own),
        CASE(standing_still_always_loses),
        CASE(the_reader_wins_every_level_with_the_usual_seed),
        CASE(the_reader_wins_within_par_at_a_pace_that_a_person_could_match),
        CASE(the_naive_bot_wins_the_first_level_and_is_caught_on_the_last_six),
        CASE(the_last_six_have_few_ghosts_and_none_faster_than_its_kind),
        CASE(no_moth_tries_a_curtain),
        CASE(the_manual_has_every_level_in_order_with_its_par),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
