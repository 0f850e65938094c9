/* What the board says that the ghosts will do is held to what they then do. */
#include "support/stage.h"
#include "ui/play/play.h"

static const char house[] = "#############\n"
                            "#P  .#     G#\n"
                            "# ## # #### #\n"
                            "#    #    # #\n"
                            "# ####### # #\n"
                            "#.          #\n"
                            "#############\n";

static App *app;
static const Play *play;

static void start(const char *header, const char *grid)
{
    app = stage_play(text_of("%s\n%s", header, grid));
    play = app_top(app)->state;
}

static int cells_in(const View *view, NodeId node, Ink ink)
{
    const Rect cells = view_rect(view, level_point(&play->level, node));
    int count = 0;
    for (int i = 0; i < cells.width * cells.height; i++) {
        const Point at = {cells.x + i % cells.width, cells.y + i / cells.width};
        count += canvas_cell(&app->canvas, at).ink == ink;
    }
    return count;
}

static bool has_ink(NodeId node, Ink ink)
{
    return cells_in(&play->view.map, node, ink) > 0;
}

static int tiles_with(Ink ink)
{
    int count = 0;
    for (NodeId node = 0; node < level_size(&play->level); node++) {
        count += has_ink(node, ink);
    }
    return count;
}

static const Ghost *ghost(void)
{
    return &play->game.now.ghosts[0];
}

TEST(a_ghost_walks_the_line_that_is_drawn_at_every_size)
{
    static const Point sizes[] = {{44, 12}, {80, 24}, {160, 48}};
    for (size_t i = 0; i < COUNT_OF(sizes); i++) {
        start("format: 2\nghost G: speed=100 replan=100", house);
        resize(sizes[i].x, sizes[i].y);
        bool was_drawn[13 * 7];
        int drawn = 0;
        for (NodeId node = 0; node < COUNT_OF(was_drawn); node++) {
            was_drawn[node] = has_ink(node, INK_ROUTE) && node != ghost()->actor.at;
            drawn += was_drawn[node];
        }
        int walked = 0;
        for (press("."); play->game.now.state == STATE_PLAYING; press(".")) {
            assert_true(was_drawn[ghost()->actor.at]);
            walked++;
        }
        assert_int_equal(walked, 17);
        assert_int_equal(drawn, walked);
    }
}

TEST(pellets_show_through_a_route_and_it_shows_between_them)
{
    start("format: 2", "###\n#G#\n#.#\n#.#\n#.#\n#P#\n###\n");
    resize(44, 12);
    assert_int_equal(count_of("·│"), 3);
}

TEST(a_wave_is_as_large_as_the_search_and_the_route_waits_for_its_end)
{
    start("ghost G: kind=thinker", house);
    const Ink route = theme_route_ink(GHOST_KIND_thinker);
    int turns = 0;
    for (press("."); ghost_is_thinking(ghost(), &play->game.now); press(".")) {
        /* Five a turn, and one more for the first tick; the thinker covers one. */
        assert_int_equal(tiles_with(INK_WAVE), 5 * ++turns);
        assert_true(tiles_with(INK_FRONT) > 0);
        assert_int_equal(count_of("━"), 0);
        assert_int_equal(count_of(":"), 5 * turns);
    }
    assert_true(turns >= 3);
    assert_int_equal(tiles_with(INK_WAVE), 0);
    assert_true(tiles_with(route) >= 17 && count_of("━") > 0);
}

TEST(mud_says_what_it_will_do_and_then_does_it)
{
    start("format: 2\nghost G: speed=60", "#G  P    .#");
    press("<Right>");
    assert_contains(words(), "Mud here, then right: the hunter wades, cost 4 → 12");
    assert_lacks(screen(), "╌");
    press("m<Right>");
    assert_int_equal(ghost()->plan.cost, 12);

    start("format: 2\nghost G: speed=10", "#######\n#G P .#\n# ### #\n#.    #\n#######\n");
    assert_lacks(screen(), "╌");
    press("<Right>");
    assert_contains(words(), "the hunter goes round, cost 3 → 9");
    assert_true(count_of("╌") > 5);
    press("m<Right>");
    assert_int_equal(ghost()->plan.cost, 9);
    assert_int_equal(ghost()->route_length, 9);
}

TEST(the_board_keeps_still_whatever_is_shown_on_it)
{
    static const Point sizes[] = {{80, 24}, {160, 48}};
    for (size_t i = 0; i < COUNT_OF(sizes); i++) {
        start("format: 2", house);
        resize(sizes[i].x, sizes[i].y);
        const Rect board = play->view.map.cells;
        for (const char *key = "o.o.mo.p"; *key != '\0'; key++) {
            press(text_of("%c", *key));
            assert_memory_equal(&board, &play->view.map.cells, sizeof board);
        }
    }
}

TEST(numbers_on_large_tiles_add_up_and_never_touch)
{
    start("format: 2", house);
    press("oo");
    assert_true(count_of("+") > 5);
    for (const char *at = strchr(screen(), '\n'); (at = strchr(at, '+')) != NULL; at++) {
        assert_in_range(strspn(at + 1, "0123456789"), at[1] == 'H' ? 0 : 1, 2);
        assert_int_not_equal(at[1 + strspn(at + 1, "0123456789")], '+');
    }
    /* The tile under the hunter: one step from it, and eleven from the player. */
    const Rect below = view_rect(&play->view.map, (Point){11, 2});
    assert_int_equal(cell_of("1+11").y, below.y + below.height - 1);
}

TEST(a_wide_window_has_large_actors_and_a_live_panel)
{
    start("ghost G: kind=thinker", house);
    assert_lacks(screen(), "[Closed]");
    resize(160, 48);
    assert_true(cells_in(&play->view.map, play->game.now.player.at, INK_PLAYER) >= 18);
    press(".");
    assert_contains(words(), "thinking: 6 expanded");
    assert_contains(words(), "[Closed] 6 F G H");
    press(".");
    assert_contains(words(), "[Closed] 11 F G H");
}

TEST(the_panel_follows_each_new_search_and_counts_down_to_the_next)
{
    start("format: 2\nghost G: replan=2", text_of("#P.%*sG#", 24, ""));
    resize(160, 48);
    int searches = 0;
    for (int turn = 0; turn < 22; turn++) {
        const Tick planned_at = ghost()->plan.tick;
        assert_contains(
            words(), text_of("1,0 %d %d 0 now", (int)ghost()->plan.cost, (int)ghost()->plan.cost));
        const bool is_due = strstr(words(), "searches in 1 turn ") != NULL;
        press(".");
        assert_int_equal(ghost()->plan.tick != planned_at, is_due);
        searches += is_due;
    }
    assert_true(searches > 0);
}

TEST(in_a_puzzle_the_heavy_line_is_the_next_turns_certain_steps)
{
    start("purpose: puzzle\nghost G: speed=300", "#XP       G#");
    assert_lacks(screen(), "━");
    start("purpose: puzzle\nghost G: speed=300 replan=9", "#XP          G#");
    resize(44, 12);
    press(".");
    const int heavy_ends_at = cell_of("━").x;
    assert_true(cell_of("──").x < heavy_ends_at);
    press(".");
    assert_int_equal(ghost()->actor.at, 7);
    const Rect reached = view_rect(&play->view.map, (Point){7, 0});
    assert_in_range(heavy_ends_at, reached.x, reached.x + reached.width - 1);
}

TEST(two_ghosts_of_a_kind_are_numbered_on_the_board_and_in_words)
{
    start("purpose: puzzle\nghost K: replan=3", "#G  P X K#");
    press(".");
    assert_contains(words(), "1H hunter · cost 2 if you wait · searches after each move");
    assert_contains(words(), "2H hunter · its whole route cost 4 · searches in 3 turns");
    assert_true(cell_of("1H").x < cell_of("@").x && cell_of("@").x < cell_of("2H").x);
}

TEST(mud_and_the_exit_show_under_whoever_stands_on_them)
{
    start("purpose: puzzle\nmud: 1", "#P    XG#");
    press("m");
    assert_int_equal(ghost()->actor.at, 6);
    assert_true(has_ink(6, INK_END) && has_ink(1, INK_MUD));
}

TEST(the_player_shows_which_way_it_faces)
{
    start("", "#####\n#. .#\n# P #\n#. .#\n#####\n");
    static const char *const keys[][2] = {
        {"<Up>", "▴"}, {"<Down>", "▾"}, {"<Left>", "◂@"}, {"<Right>", "@▸"}};
    for (size_t i = 0; i < COUNT_OF(keys); i++) {
        assert_lacks(screen(), keys[i][1]);
        press(keys[i][0]);
        assert_contains(screen(), keys[i][1]);
    }
}

TEST(a_frozen_game_keeps_its_actors_and_tells_the_age_of_the_plan)
{
    start("format: 2\nghost G: speed=50 replan=100", house);
    press("....t");
    assert_contains(words(), "0.8 s old step 0 of");
    assert_true(cell_of("@").x < cell_of(" H ").x);
    assert_contains(screen(), "·");
}

TEST(a_frozen_thinker_opens_where_it_has_got_to_and_a_moth_stops_short)
{
    start("ghost G: kind=thinker", house);
    press("..t");
    assert_contains(words(), "step 11 of");
    start("ghost G: kind=moth", "#######\n#P.#G #\n# ### #\n#     #\n#######\n");
    press(".t<End>");
    assert_contains(words(), "step 4 of 4");
    assert_contains(words(), "No closed tile has a lower H than its own, so it stays");
    assert_contains(words(), "not guaranteed");
    start("ghost G: kind=moth", "#P.       G#");
    press("t<End>");
    assert_contains(words(), "7,0 has the lowest H, 6, so it goes there");
    assert_int_equal(ghost()->plan.end, 7);
}

TEST(a_small_map_stands_in_when_an_end_is_out_of_view)
{
    start("format: 2", text_of("P.%*sG\n", 60, ""));
    press("t");
    assert_int_equal(cell_of("@").y, 2);
    assert_true(cell_of("@").x > 50);
}

TEST(fright_and_retreat_have_bars_that_run_down)
{
    start("", "#.Po#G#");
    press("<Right>");
    assert_contains(screen(), "Fright ████████████");
    press("...............");
    assert_contains(screen(), "Fright ██████······");
    while (play->game.now.tick < 20 * TICKS_PER_SECOND) {
        press(".");
    }
    assert_contains(screen(), "Retreat ████████████");
    press(".................");
    assert_contains(screen(), "Retreat ███████·····");
}

static int frames_until_still(void)
{
    int frames = 0;
    for (; driver_interval(app) > 0; frames++) {
        assert_in_range(frames, 0, TICKS_PER_SECOND);
        send((UiEvent){.kind = UI_TICK});
    }
    return frames;
}

TEST(points_rise_and_a_win_floods_the_maze_and_then_all_is_still)
{
    start("", "_____\n_____\n_____\nPo._X\n");
    press("<Right>");
    const int row = cell_of("+50").y;
    for (int i = 0; i < 7; i++) {
        send((UiEvent){.kind = UI_TICK});
    }
    assert_true(cell_of("+50").y < row);
    assert_true(frames_until_still() > 0);
    assert_lacks(screen(), "+50");
    press("<Right><Right><Right>");
    assert_contains(screen(), "You win!");
    assert_false(has_ink(15, INK_END));
    frames_until_still();
    assert_true(has_ink(15, INK_END));
}

TEST(the_killers_route_flashes_and_a_key_does_not_wait_for_it)
{
    start("ghost G: replan=100", "#P.    G#");
    press(".......");
    assert_contains(screen(), "Caught");
    const bool was_lit = has_ink(4, INK_GHOST);
    for (int i = 0; i < 3; i++) {
        send((UiEvent){.kind = UI_TICK});
    }
    assert_true(was_lit != has_ink(4, INK_GHOST));
    assert_contains(screen(), "━━");
    press("\n");
    assert_contains(screen(), "Ready?");
    assert_int_equal(driver_interval(app), 0);
}

TEST(animation_stops_at_a_pause_and_can_be_turned_off)
{
    start("", "Po._X\n");
    press("<Right>p");
    assert_int_equal(driver_interval(app), 0);
    write_text(".config/hauntpath/settings", "format: 1\nno-animation: yes\n");
    start("", "Po._X\n");
    press("<Right>");
    assert_int_equal(driver_interval(app), 0);
    assert_lacks(screen(), "+50");
}

TEST(each_palette_gives_the_walls_another_colour)
{
    start("format: 2\npalette: clay", house);
    assert_true(has_ink(0, INK_WALL + 2));
    for (int palette = 1; palette < PALETTE_COUNT; palette++) {
        for (int other = 0; other < palette; other++) {
            assert_int_not_equal(theme_look((Ink)(INK_WALL + palette), 256).text,
                                 theme_look((Ink)(INK_WALL + other), 256).text);
        }
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        STAGED(a_ghost_walks_the_line_that_is_drawn_at_every_size),
        STAGED(pellets_show_through_a_route_and_it_shows_between_them),
        STAGED(a_wave_is_as_large_as_the_search_and_the_route_waits_for_its_end),
        STAGED(mud_says_what_it_will_do_and_then_does_it),
        STAGED(the_board_keeps_still_whatever_is_shown_on_it),
        STAGED(numbers_on_large_tiles_add_up_and_never_touch),
        STAGED(a_wide_window_has_large_actors_and_a_live_panel),
        STAGED(the_panel_follows_each_new_search_and_counts_down_to_the_next),
        STAGED(in_a_puzzle_the_heavy_line_is_the_next_turns_certain_steps),
        STAGED(two_ghosts_of_a_kind_are_numbered_on_the_board_and_in_words),
        STAGED(mud_and_the_exit_show_under_whoever_stands_on_them),
        STAGED(the_player_shows_which_way_it_faces),
        STAGED(a_frozen_game_keeps_its_actors_and_tells_the_age_of_the_plan),
        STAGED(a_frozen_thinker_opens_where_it_has_got_to_and_a_moth_stops_short),
        STAGED(a_small_map_stands_in_when_an_end_is_out_of_view),
        STAGED(fright_and_retreat_have_bars_that_run_down),
        STAGED(points_rise_and_a_win_floods_the_maze_and_then_all_is_still),
        STAGED(the_killers_route_flashes_and_a_key_does_not_wait_for_it),
        STAGED(animation_stops_at_a_pause_and_can_be_turned_off),
        STAGED(each_palette_gives_the_walls_another_colour),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
