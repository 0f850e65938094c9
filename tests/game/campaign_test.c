#include "base/utf8.h"
#include "game/bots/playtest.h"
#include "game/game.h"
#include "level/lint.h"
#include "support/test.h"

static Source *campaign_level(int index)
{
    const Builtin *builtin = &builtin_levels.items[index];
    return source_of(text_of("%.*s", (int)builtin->length, (const char *)builtin->bytes));
}

TEST(every_level_is_sound_introduced_and_fits_80x24)
{
    assert_true(builtin_levels.count >= 12);
    for (int i = 0; i < builtin_levels.count; i++) {
        Source *source = campaign_level(i);
        lint_game(&source->level, &source->report);
        assert_string_equal(problems_of(source), "");
        assert_in_range(utf8_width(source->level.header.intro), 1, 78);
        assert_true(source->level.width <= 40 && source->level.height <= 20);
    }
}

TEST(standing_still_always_loses)
{
    for (int i = 0; i < builtin_levels.count; i++) {
        const Level *level = &campaign_level(i)->level;
        for (uint64_t seed = 1; seed <= PLAYTEST_GAMES; seed++) {
            Game game;
            game_init(&game, level, (Difficulty)(seed % DIFFICULTY_COUNT), seed);
            while (!moment_is_over(&game.now) && game.now.tick < UNATTENDED_TICKS) {
                game_tick(&game, (Input){DIRECTION_NONE, false});
            }
            assert_int_equal(game.now.state, STATE_LOST);
            game_free(&game);
        }
    }
}

TEST(the_bot_wins_as_often_as_the_manual_says_and_less_as_the_levels_go_on)
{
    const char *manual = read_text(project_path("docs/playing.md"));
    int most = PLAYTEST_GAMES;
    for (int i = 0; i < builtin_levels.count; i++) {
        const Playtest test = playtest_run(&campaign_level(i)->level, DIFFICULTY_NORMAL,
                                           PLAYTEST_GAMES, (PlaytestWatcher){0});
        assert_in_range(test.wins, i == 0 ? PLAYTEST_GAMES - 2 : PLAYTEST_GAMES / 3 + 1, most);
        assert_contains(manual, text_of("| `%s` | %d | %d |", builtin_levels.items[i].name,
                                        test.wins, test.catches));
        most = test.wins;
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        CASE(every_level_is_sound_introduced_and_fits_80x24),
        CASE(standing_still_always_loses),
        CASE(the_bot_wins_as_often_as_the_manual_says_and_less_as_the_levels_go_on),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
