/* solve on paper: --draw, --worksheet and its key, and the options of --svg. */
#include "support/test.h"

static const char *const exam = "S -> C 2\nS -> B 1\nB -> A 3\nC -> D 1\nA -> G 3\nD -> G 4\n"
                                "S 6\nA 2\nB 5\nC 4\nD 3\n";

static Outcome solve_grid(const char *text, const char *options)
{
    write_text("map.level", text_of("purpose: search\n%s\n", text));
    return shell("hauntpath solve map.level %s", options);
}

static Outcome solve_graph(const char *text, const char *options)
{
    write_text("graph.txt", text);
    return shell("hauntpath solve graph.txt %s", options);
}

/* A grid of floor, with the ends in its top corners. */
static const char *field(int width, int height)
{
    Buffer text = {0};
    for (int i = 0; i < width * height; i++) {
        buffer_add(&text, i % width == 0 ? "\n" : "");
        buffer_add(&text, i == 0 ? "P" : (i == width - 1 ? "X" : "_"));
    }
    return keep(buffer_take(&text));
}

TEST(a_maze_is_drawn_with_its_path_and_its_terrain)
{
    const Outcome drawn = solve_grid("tile ~: cost=12\n\nP#~X\n.#_#\n_3o9", "--draw");
    assert_int_equal(drawn.status, 0);
    assert_string_equal(drawn.out,
                        text_of("P#*X\n*#*#\n***9\n\n"
                                "P start   X goal   * path   # wall   2-9 terrain of that cost\n"
                                "Under the marks:   2,0 costs 12   1,2 costs 3\n%s",
                                shell("hauntpath solve map.level").out));
    assert_contains(solve_grid("tile *: cost=12\n\nX*__P_X", "--draw").out,
                    "X*..P+X\n\nP start   X goal   + path   . floor   * terrain of cost 12\n");
    assert_contains(solve_grid("\nP_X", "--draw --to 0,0").out, "P..\n\nP start and goal ");

    const Outcome barred = solve_grid("\nP_#X", "--draw");
    assert_int_equal(barred.status, 1);
    assert_contains(barred.out, "P.#X\n\nP start   X goal   # wall   . floor\nNo path");
}

TEST(a_graph_is_drawn_as_the_steps_of_its_path)
{
    assert_contains(solve_graph("S Mill 1.5\nMill G 0.25\nS G 9\n", "--draw --to G").out,
                    "          step  total\n"
                    "   S                0\n"
                    "-> Mill    1.5    1.5\n"
                    "-> G      0.25   1.75\n\nFrom S to G");
}

TEST(options_that_cannot_go_together_get_one_error)
{
    static const char *const cases[][2] = {
        {"--svg --json", "give either --json or --svg, not both"},
        {"--draw --trace table", "give either --trace or --draw, not both"},
        {"--worksheet --svg --draw", "give either --draw or --svg, not both"},
        {"--worksheet --json", "give either --json or --worksheet, not both"},
        {"--draw --at-step 0", "--at-step chooses the step of a figure, so it needs --svg"}};
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        const Outcome refused = solve_grid("\nP_X", cases[i][0]);
        assert_int_equal(refused.status, 2);
        assert_string_equal(refused.out, "");
        assert_string_equal(refused.err, text_of("hauntpath: %s\n", cases[i][1]));
    }
}

TEST(a_figure_is_all_that_is_printed_and_the_status_is_the_searchs)
{
    const Outcome found = solve_graph(exam, "--svg --at-step 2");
    assert_int_equal(found.status, 0);
    assert_ptr_equal(strstr(found.out, "<?xml"), found.out);
    assert_string_equal(strstr(found.out, "</svg>"), "</svg>\n");
    assert_contains(found.out, ">Step 2 of 6<");
    assert_int_equal(solve_grid("\nP_#X", "--svg --at-step 1").status, 1);
    assert_int_equal(solve_grid("\nP_#X", "--worksheet").status, 0);
}

/* With each run of blanks and line ends as one blank. */
static const char *unwrapped(const char *sheet)
{
    Buffer text = {0};
    for (const char *at = sheet; *at != '\0'; at += strspn(at, " \n")) {
        const int length = (int)strcspn(at, " \n");
        buffer_printf(&text, "%.*s ", length, at);
        at += length;
    }
    return keep(buffer_take(&text));
}

TEST(a_worksheet_states_the_rules_in_force)
{
    static const char *const cases[][2] = {
        {"", "up, right, down, left. Never enter a wall. Never leave the map. Costs"},
        {"", "A move costs 1, times the cost of the tile that it enters"},
        {"", "H = dx + dy (Manhattan)"},
        {"", "F = G + H."},
        {"", "take the lowest H, and of those the newest: the one that went on the open list last"},
        {"", "So is a closed neighbour, which is then reopened"},
        {"--no-reopen", "A closed neighbour is always skipped"},
        {"--moves 8", "up-right, down-right, down-left, up-left"},
        {"--moves 8", "A diagonal move is barred"},
        {"--moves 8 --cut-corners", "A diagonal move may pass the corners"},
        {"--moves 8", "H = 10 * |dx - dy| + 14 * min(dx, dy)"},
        {"--moves 8 --step-cost 3,9", "H = 3 * |dx - dy| + 6 * min(dx, dy)"},
        {"--step-cost 7", "H = 7 * (dx + dy)"},
        {"--moves 8 --heuristic euclidean", "H = 10 * sqrt(dx*dx + dy*dy), rounded down"},
        {"--weight 1.5", "multiply it by 1.5, and round down"},
        {"--or 0,1", "from 0,0 to 2,0 or 0,1."},
        {"--or 0,1", "for each goal, and use the least"},
        {"--heuristic patchy --weight 2", "(patchy) y\\x 0 1 2 0 4 # 0 1 0 4 0 Fill"},
        {"--ties high-h", "the highest H, and of those the oldest"},
        {"--ties name", "the lowest x, and of those the lowest y"},
        {"--algorithm greedy", "F = H."},
        {"--algorithm dijkstra", "H is 0 everywhere. F F = G."},
        {"--algorithm bfs", "plus 1, whatever the move costs"},
        {"--algorithm bfs --ties newest", "take the oldest"},
        {"--algorithm dfs", "F = 0,"}};
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        const Outcome sheet = solve_grid("\nP#X\n_5_", text_of("--worksheet %s", cases[i][0]));
        assert_contains(unwrapped(sheet.out), cases[i][1]);
    }
    const char *wrapping = unwrapped(solve_grid("wrap: yes\n\nP#X", "--worksheet").out);
    assert_contains(wrapping, "The edges wrap");
    assert_contains(wrapping, "each the short way round");
}

TEST(a_worksheet_lists_the_edges_in_order_and_the_h_in_use)
{
    assert_contains(solve_graph(exam, "--worksheet --weight 1.5").out,
                    "  From    H   To, and at what cost\n"
                    "  A       3   G 3\n"
                    "  B     7.5   A 3\n"
                    "  C       6   D 1\n"
                    "  D     4.5   G 4\n"
                    "  G       0   (none)\n"
                    "  S       9   C 2, B 1\n");
}

TEST(a_worksheet_gives_nothing_away)
{
    /* Only the map differs, though one search takes 3 steps and the other finds no path in 7. */
    const char *easy = solve_grid("\nP_X\n___\n___", "--worksheet").out;
    const char *barred = solve_grid("\nP#X\n__#\n___", "--worksheet").out;
    assert_string_equal(strstr(easy, "Rules"), strstr(barred, "Rules"));
    assert_contains(barred, " y\\x  0  1  2\n 0    P  #  X\n 1    .  .  #\n 2    .  .  .\n");
}

TEST(a_worksheet_keeps_to_the_page_and_has_rows_enough)
{
    static const int widths[] = {10, 25, 26, 37, 38, 75};
    for (size_t i = 0; i < COUNT_OF(widths); i++) {
        const char *sheet = solve_grid(field(widths[i], 11), "--worksheet --moves 8").out;
        assert_contains(sheet, text_of("|%5d |", widths[i]));
        for (const char *line = sheet; *line != '\0'; line += strcspn(line, "\n") + 1) {
            assert_in_range(strcspn(line, "\n"), 0, 80);
        }
    }
    assert_contains(solve_grid(field(26, 1), "--worksheet").out,
                    "     1 1 1 1 1 1 1 1 1 1 2 2 2 2 2 2\n"
                    " y\\x 0 1 2 3 4 5 6 7 8 9 0 1 2 3 4 5 6 7 8 9 0 1 2 3 4 5\n");
}

TEST(too_much_for_a_worksheet_is_refused)
{
    const Outcome long_search = solve_grid(field(30, 30), "--worksheet --algorithm dijkstra");
    assert_int_equal(long_search.status, 2);
    assert_string_equal(long_search.out, "");
    assert_contains(long_search.err, "too long for a worksheet");
    assert_contains(solve_grid(field(121, 1), "--worksheet").err, "this one is 121x1");
    assert_contains(shell("seq 300 | sed 's/.*/S N& 1/' | hauntpath solve - --worksheet").err,
                    "this graph has 301 and 300");
}

TEST(the_key_widens_for_long_names_and_decimals)
{
    assert_contains(
        solve_graph("S \"St. Ives Bay\" 1000.125\nS G 2000\n", "--trace table --to G").out,
        "  Opened St. Ives Bay: G 0+1000.125 = 1000.125, H 0.\n"
        "  Opened G: G 0+2000 = 2000, H 0.\n"
        "  Open:                 F        G        H  parent\n"
        "    St. Ives Bay 1000.125 1000.125        0  S            new\n"
        "    G                2000     2000        0  S            new\n");
    assert_contains(solve_graph("S Köln 1\n", "--trace table").out,
                    "    Köln           1      1      0  S         new\n");
    assert_contains(
        solve_graph("town A: 0,0 h=1000\ntown B: 1,0\nroad A B: 1\n", "--trace table --weight 1000")
            .out,
        "    A         1000000      0 1000000  none      new\n");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        CASE(a_maze_is_drawn_with_its_path_and_its_terrain),
        CASE(a_graph_is_drawn_as_the_steps_of_its_path),
        CASE(options_that_cannot_go_together_get_one_error),
        CASE(a_figure_is_all_that_is_printed_and_the_status_is_the_searchs),
        CASE(a_worksheet_states_the_rules_in_force),
        CASE(a_worksheet_lists_the_edges_in_order_and_the_h_in_use),
        CASE(a_worksheet_gives_nothing_away),
        CASE(a_worksheet_keeps_to_the_page_and_has_rows_enough),
        CASE(too_much_for_a_worksheet_is_refused),
        CASE(the_key_widens_for_long_names_and_decimals),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
