/* Making a game of any maze. */
#include "game/bots/playtest.h"
#include "level/edit/generate.h"
#include "level/edit/populate.h"
#include "level/lint.h"
#include "support/test.h"

static const char perfect[] = "###########\n#P  #     #\n### # ### #\n#   #   # #\n"
                              "# ##### # #\n#       #X#\n###########\n";

static const char *const mazes[] = {
    perfect,
    "#####\n#   #\n#####\n",
    "######\n#P  X#\n######\n",
    "__\n__\n",
    "P___________________________________________________________X\n",
    "____#_____\n_##_#_###_\n_#____#___\n_#_####_##\n___#______\n",
    "#_#######\n#   #   #\n### # # #\n#     # #\n#######_#\n",
    "###########\n#P        #\n# # # # # #\n# # # # # #\n# # # # #X#\n###########\n",
    "#########\n#...#...#\n#.#.#.#.#\n#.......#\n#########\n",
    "###########\n#P  #    G#\n### # ### #\n#   #   # #\n# ##### # #\n#       #X#\n###########\n",
    "1163751\n1381373\n2136511\n3694931\n",
    "purpose: search\n#########\n#P  -  X#\n#########\n",
    "wrap: yes\n###_###\n#     #\n_ ### _\n#     #\n###_###\n",
    "#########\n#   #\n#       #\n#   #\n#########\n",
    "tile H: cost=3\ntile F: cost=1 name=flowers\n#######\n#P HF #\n#     #\n#######\n",
};

/* It lasts until the test ends. */
static const Level *populated(const char *maze, uint64_t seed)
{
    Level *level = &source_of(maze)->level;
    Error error;
    if (!populate_level(level, seed, &error)) {
        fail_msg("%s\n%s", error.message, maze);
    }
    return level;
}

static const char *losses(const char *maze)
{
    Buffer text = {0};
    populate_describe_losses(level_of(maze), populated(maze, 1), &text);
    return keep(buffer_take(&text));
}

static const char *bare(LevelStyle style, int width, int height, uint64_t seed)
{
    Level level = generate_level(&(Recipe){style, width, height, seed, 0});
    for (NodeId node = 0; node < level_size(&level); node++) {
        if (strchr(".oPX", level.tiles[node]) != NULL) {
            level.tiles[node] = ' ';
        }
    }
    const char *text = canonical(&level);
    level_free(&level);
    return text;
}

static void assert_is_a_game_of(const Level *maze, const Level *game)
{
    Source *printed = source_of(canonical(game));
    lint_level(&printed->level, &printed->report);
    assert_string_equal(problems_of(printed), "");
    assert_true(level_is_game(game));
    assert_true(level_count(game, TILE_GHOST) > 0);
    assert_true(level_count(game, TILE_PELLET) + level_count(game, TILE_POWER) > 0);
    assert_int_equal(game->width, maze->width);
    assert_int_equal(game->height, maze->height);
    for (NodeId node = 0; node < level_size(maze); node++) {
        const Symbol *was = level_symbol(maze, node);
        assert_int_equal(level_symbol(game, node)->cost, was->cost);
        if (was->declared || was->kind == TILE_PLAYER || was->kind == TILE_EXIT ||
            was->kind == TILE_GHOST) {
            assert_int_equal(game->tiles[node], maze->tiles[node]);
        }
    }
}

static int wins(const Level *level)
{
    return playtest_run(level, (Trial){DIFFICULTY_NORMAL, 1, false}, (PlaytestWatcher){0}).wins;
}

static GameState after_standing_still(const Level *level)
{
    Game game;
    game_init(&game, level, DIFFICULTY_NORMAL, 1);
    while (!moment_is_over(&game.now) && game.now.tick < UNATTENDED_TICKS) {
        game_tick(&game, move_input(MOVE_WAIT));
    }
    const GameState state = game.now.state;
    game_free(&game);
    return state;
}

TEST(typed_mazes_keep_what_they_have_and_must_be_played_to_be_won)
{
    for (size_t i = 0; i < COUNT_OF(mazes); i++) {
        for (uint64_t seed = 1; seed <= 3; seed++) {
            const Level *game = populated(mazes[i], seed);
            assert_is_a_game_of(level_of(mazes[i]), game);
            if (wins(game) == 0 || after_standing_still(game) != STATE_LOST) {
                fail_msg("this is unfair:\n%s", canonical(game));
            }
        }
        assert_string_equal(losses(mazes[i]), "");
    }
}

TEST(generated_mazes_of_every_style_can_be_won)
{
    enum { SEEDS = 5 };
    for (LevelStyle style = STYLE_ARCADE; style < STYLE_PUZZLE; style++) {
        int won = 0;
        for (uint64_t seed = 1; seed <= SEEDS; seed++) {
            const char *maze = bare(style, 17, 11, seed);
            const Level *game = populated(maze, seed);
            assert_is_a_game_of(level_of(maze), game);
            won += wins(game);
        }
        assert_in_range(won, SEEDS - 1, SEEDS);
    }
}

TEST(loops_get_a_pack_of_ghosts_and_dead_ends_get_a_phantom)
{
    const char *loops = canonical(populated(bare(STYLE_ARCADE, 29, 19, 1), 1));
    assert_contains(loops, "kind=hunter");
    assert_contains(loops, "kind=ambusher");
    const Level *dead_ends = populated(bare(STYLE_MAZE, 29, 19, 1), 1);
    assert_contains(canonical(dead_ends), "kind=phantom");
    assert_int_equal(level_count(dead_ends, TILE_GHOST), 1);
}

TEST(the_seed_alone_decides)
{
    const char *maze = bare(STYLE_ROOMS, 25, 15, 1);
    assert_string_equal(canonical(populated(maze, 7)), canonical(populated(maze, 7)));
    assert_string_not_equal(canonical(populated(maze, 7)), canonical(populated(maze, 8)));
}

TEST(a_game_or_a_puzzle_that_lacks_nothing_is_left_alone)
{
    const char *const finished[] = {canonical(populated(perfect, 1)), "#######\n#P.. G#\n#######\n",
                                    "purpose: puzzle\n######\n#P  X#\n######\n"};
    for (size_t i = 0; i < COUNT_OF(finished); i++) {
        assert_false(populate_is_needed(level_of(finished[i])));
        assert_string_equal(canonical(populated(finished[i], 2)), canonical(level_of(finished[i])));
    }
}

TEST(a_maze_needs_populating_until_there_is_a_chase)
{
    assert_true(populate_is_needed(level_of(perfect)));
    assert_true(populate_is_needed(level_of("# . G#\n")));
    assert_true(populate_is_needed(level_of("#P  G#\n")));
    assert_true(populate_is_needed(level_of("#P  .#\n")));
    assert_true(populate_is_needed(level_of("#P..#.#\n")));
    assert_true(populate_is_needed(level_of("purpose: search\n#P...#\n")));
    assert_false(populate_is_needed(level_of("#P...#\n")));
    assert_false(populate_is_needed(level_of("#P G X#\n")));
}

TEST(a_huge_maze_is_played_near_the_player)
{
    Buffer dots = {0};
    for (const char *tile = bare(STYLE_MAZE, 301, 301, 1); *tile != '\0'; tile++) {
        const bool is_past_the_header = dots.length > 100;
        buffer_add_char(&dots, (char)(*tile == ' ' && is_past_the_header ? '.' : *tile));
    }
    const char *maze = keep(buffer_take(&dots));
    const Level *game = populated(maze, 1);
    assert_is_a_game_of(level_of(maze), game);
    assert_in_range(level_count(game, TILE_PELLET), 50, 300);
    assert_int_equal(after_standing_still(game), STATE_LOST);
}

TEST(a_ghost_begins_near_enough_to_matter)
{
    const Level *corridor = populated(text_of("P%300sX\n", ""), 1);
    assert_in_range(level_find(corridor, TILE_GHOST, 0), 20, 40);
}

TEST(the_game_goes_where_the_player_is_or_else_the_exit_or_else_the_most_room)
{
    assert_contains(canonical(populated("#P_______#__________#\n", 1)), "#__________#");
    assert_contains(canonical(populated("#X________#__________#\n", 1)), "#__________#");
    assert_contains(canonical(populated("#_________#__________#\n", 1)), "#_________#");
}

TEST(what_can_play_no_part_is_removed_and_told)
{
    assert_string_equal(losses("#P________#X#..#\n"),
                        "removed 1 exit out of reach; removed 2 pellets out of play");
    assert_string_equal(losses("#P#________X#\n"), "removed 1 start that could not be used");
    assert_string_equal(losses("#P_______P#\n"), "removed 1 start that could not be used");
}

TEST(a_ghost_that_is_walled_off_stays_and_another_comes)
{
    const Level *game = populated("#######\n#P    #\n#######\n###G###\n#######\n", 1);
    assert_contains(canonical(game), "###G###");
    assert_int_equal(after_standing_still(game), STATE_LOST);
}

TEST(with_no_plain_floor_the_cheapest_terrain_gives_way)
{
    const char *maze = "99999999\n92222229\n99999999\n";
    assert_contains(losses(maze), "flattened 5 tiles");
    assert_int_equal(wins(populated(maze, 1)), 1);
    const Level *game = populated(maze, 1);
    for (NodeId node = 0; node < level_size(game); node++) {
        assert_true(level_of(maze)->tiles[node] == '2' || game->tiles[node] == '9');
    }
}

TEST(no_pellet_lies_beyond_terrain_that_takes_minutes_to_cross)
{
    assert_contains(canonical(populated("tile ~: cost=900\n#P_________~_____#\n", 1)), "~_____#");
}

TEST(what_cannot_be_a_game_is_refused_and_unchanged)
{
    static const char *const refusals[][2] = {{"###\n###\n", "too small"},
                                              {"#_#_#_#\n", "too small"},
                                              {"purpose: search\n#P X#\n", "too small"},
                                              {"#GGG#\n", "too small"},
                                              {"#P    X#\nlesson:\npage: One\n", "a lesson"}};
    for (size_t i = 0; i < COUNT_OF(refusals); i++) {
        Level *level = &source_of(refusals[i][0])->level;
        const char *before = canonical(level);
        Error error;
        assert_false(populate_level(level, 1, &error));
        assert_contains(error.message, refusals[i][1]);
        assert_string_equal(canonical(level), before);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        CASE(typed_mazes_keep_what_they_have_and_must_be_played_to_be_won),
        CASE(generated_mazes_of_every_style_can_be_won),
        CASE(loops_get_a_pack_of_ghosts_and_dead_ends_get_a_phantom),
        CASE(the_seed_alone_decides),
        CASE(a_game_or_a_puzzle_that_lacks_nothing_is_left_alone),
        CASE(a_maze_needs_populating_until_there_is_a_chase),
        CASE(a_huge_maze_is_played_near_the_player),
        CASE(a_ghost_begins_near_enough_to_matter),
        CASE(the_game_goes_where_the_player_is_or_else_the_exit_or_else_the_most_room),
        CASE(what_can_play_no_part_is_removed_and_told),
        CASE(a_ghost_that_is_walled_off_stays_and_another_comes),
        CASE(with_no_plain_floor_the_cheapest_terrain_gives_way),
        CASE(no_pellet_lies_beyond_terrain_that_takes_minutes_to_cross),
        CASE(what_cannot_be_a_game_is_refused_and_unchanged),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
