/* The inspector on a graph: as a diagram, as a table, and in lessons. */
#include "support/diagram.h"

static const char exam[] = "S -> C 2\nS -> B 1\nB -> A 3\nC -> D 1\nA -> G 3\nD -> G 4\n"
                           "S 6\nA 2\nB 5\nC 4\nD 3\nG 0\n";

static App *open_romania(void)
{
    return stage_learn(text_of("%sstart: Arad\ngoal: Bucharest\n",
                               read_text(project_path("tests/samples/romania.txt"))));
}

static NodeId place(const App *app, const char *name)
{
    return roads_find(staged_inspector(app)->atlas.map, span_of(name));
}

static void assert_whole(const App *app, int places, int edges)
{
    const Sighting seen = read_diagram(app, 0);
    assert_int_equal(seen.places, places);
    assert_int_equal(seen.edges, edges);
}

/* Where every place is, for telling whether any has moved. */
static const char *positions(const App *app)
{
    Buffer text = {0};
    for (NodeId town = 0; town < staged_inspector(app)->atlas.map->count; town++) {
        const Rect cells = cells_of_place(app, 0, town);
        buffer_printf(&text, "%d,%d ", cells.x, cells.y);
    }
    return keep(buffer_take(&text));
}

static void use_mouse(const App *app, UiEventKind kind, const char *name)
{
    const Rect cells = cells_of_place(app, 0, place(app, name));
    send((UiEvent){.kind = kind, .at = {cells.x + 1, cells.y}});
}

TEST(romania_is_whole_and_uncrossed_at_80_by_24_with_its_open_list)
{
    const App *app = open_romania();
    press("nnnnn");
    assert_whole(app, 20, 23);
    assert_int_equal(staged_inspector(app)->atlas.plate.chart.crossings, 0);
    assert_contains(words(), "▸ Bucharest (418) 418+0 better Timisoara (447) 118+329 Zerind (449) "
                             "75+374 Craiova (526) 366+160 Oradea (671) 291+380");
    assert_lacks(screen(), "tile");
    assert_lacks(screen(), "town");
    assert_lacks(screen(), "wall");

    resize(160, 48);
    assert_whole(app, 20, 23);
    assert_contains(screen(), "The algorithm");
    assert_lacks(screen(), "wall");
}

TEST(an_exam_graph_has_boxes_and_arrows_from_left_to_right)
{
    App *app = stage_learn(exam);
    assert_whole(app, 6, 6);
    assert_int_equal(count_of("╭── "), 6);
    assert_true(cell_of("start").x < cell_of("goal─").x);

    app->needs_ascii = true;
    refresh_stage();
    assert_int_equal(count_of("?"), 1);
    assert_contains(screen(), "->|");
}

TEST(places_stay_put_as_the_search_and_its_ends_change)
{
    const App *app = open_romania();
    const char *before = positions(app);
    use_mouse(app, UI_CLICK, "Arad");
    use_mouse(app, UI_DRAG, "Lugoj");
    use_mouse(app, UI_RELEASE, "Lugoj");
    use_mouse(app, UI_CLICK, "Bucharest");
    use_mouse(app, UI_DRAG, "Neamt");
    use_mouse(app, UI_RELEASE, "Neamt");
    assert_contains(screen(), "(Lugoj)S");
    assert_contains(screen(), "Neamt X");
    press("<End>wazzvv");
    assert_whole(app, 20, 23);
    assert_string_equal(positions(app), before);
}

TEST(tab_reaches_every_place_or_in_a_table_every_open_one)
{
    const Inspector *inspector = staged_inspector(stage_learn(exam));
    unsigned reached = 0;
    for (int i = 0; i < 6; i++) {
        press("\t");
        reached |= 1U << inspector->study->cursor;
    }
    assert_int_equal(reached, 0x3F);

    press("nnzp\t");
    assert_contains(screen(), "> B");
    press("\t");
    assert_contains(screen(), "> D");
    press("\t");
    assert_contains(screen(), "> B");
}

TEST(every_goal_is_marked)
{
    const App *app = stage_learn("S A 1\nA G 2\nS H 9\ngoal: G\ngoal: H\n");
    assert_whole(app, 4, 3);
    assert_int_equal(count_of("goal─"), 2);
    press("z");
    assert_contains(words(), "X G 0");
    assert_contains(words(), "X H 0");
}

TEST(of_two_edges_between_the_same_places_only_the_cheaper_is_on_the_path)
{
    stage_learn("S -> G 7\nS -> G 3\nG -> S 2\n");
    press("<End>");
    static const char *const costs[] = {"═ 3 ═", "─ 7 ─", "─ 2 ─"};
    resize(120, 40);
    for (size_t i = 0; i < COUNT_OF(costs); i++) {
        assert_contains(screen(), costs[i]);
    }
}

TEST(decimals_are_exact_in_the_lists_and_a_label_leaves_out_what_will_not_fit)
{
    stage_learn("S A 1.5\nA G 0.125\nS G 3\nA 0.25\n");
    press("n");
    assert_contains(words(), "▸ A 1.75 1.5 0.25 new");

    stage_learn("S A 1\nA G 1\nS 1\nA 1\n");
    press("w");
    assert_contains(words(), "▸ S 1.5 0 1.5");
    open_romania();
    resize(160, 48);
    press("nw");
    assert_contains(words(), "▸ Sibiu 519.5 140 379.5");

    Error error;
    Inspector *inspector = staged_inspector(stage_learn("S A 1\nA G 1\nS 77\nA 1\n"));
    inspector->study->options[0].weight = 1111;
    assert_true(study_set_end(inspector->study, CHANGE_START, 0, &error));
    refresh_stage();
    assert_contains(screen(), "(…)");
    assert_contains(words(), "▸ S ~86 0 ~86");
}

TEST(z_gives_a_table_with_the_edges_of_the_place_in_hand)
{
    stage_learn(exam);
    press("nnz");
    assert_contains(words(), "place list F G H parent");
    assert_contains(words(), "C now 6 2 4 S");
    assert_contains(words(), "D open 6 3 3 C");
    assert_contains(words(), "from C");
    assert_contains(words(), "→ D 1");
    press("<Down><Down>");
    assert_contains(words(), "from B");
    assert_contains(words(), "→ A 3");
    press("z");
    assert_contains(screen(), "╭── S");
}

TEST(a_large_graph_is_a_table_that_follows_the_search_and_the_cursor)
{
    Buffer text = {0};
    for (int i = 1; i < 3000; i++) {
        buffer_printf(&text, "hub n%d %d\n", i, 4000 - i);
    }
    const App *app = stage_learn(keep(buffer_take(&text)));
    press("n");
    assert_contains(words(), "▸ n2999 (1001) 1001+0 n2998 (1002) 1002+0 n2997 (1003)");
    assert_contains(screen(), "and 2988 more");
    press("}");
    assert_contains(words(), "→ n12 3988");
    assert_lacks(words(), "→ n11 ");
    send((UiEvent){.kind = UI_WHEEL_DOWN, .at = cell_of("n3 ")});
    assert_contains(words(), "from n1 ");
    press("n");
    assert_contains(words(), "X n2999 now 1001 1001 0 hub");
    press("<Up><Up><Left>");
    const int page = staged_inspector(app)->views[0].visible.y;
    assert_contains(words(), text_of("from n%d ", 2998 - page));
    assert_contains(words(), text_of("n%d open", 2998 - page));
    press("z");
    assert_contains(words(), "too large or too tangled to draw");
}

TEST(a_long_name_keeps_both_its_ends_and_all_of_a_number)
{
    static const char name[] = "Junction 1234 of the old coast road, by gate 56789";
    assert_string_equal(name_within(name, 50).text, name);
    assert_string_equal(name_within(name, 29).text, "Junction 1234 … by gate 56789");
    assert_string_equal(name_within(name, 21).text, "Junction …gate 56789");
    assert_string_equal(name_within(name, 9).text, "Junction…");

    const char *longest = text_of("%s, and a long way on from 1.5", name);
    stage_learn(text_of("S \"%s\" 3\n\"%s\" G 4\n", longest, longest));
    press("n");
    assert_contains(words(), "from 1.5 open 3 3 0 S");
    assert_contains(words(), "from 1.5 (3) 3+0");
}

TEST(the_lessons_with_towns_are_whole_on_every_page)
{
    static const struct {
        const char *name;
        int towns;
        int roads;
    } lessons[] = {{"market-day", 7, 9}, {"second-thoughts", 4, 4}, {"when-to-stop", 5, 5}};
    for (size_t i = 0; i < COUNT_OF(lessons); i++) {
        const App *app = stage_learn(builtin_text(lessons[i].name));
        assert_true(staged_inspector(app)->atlas.plate.style != LABEL_BRIEF);
        const char *before = positions(app);
        for (const char *key = "!]!]!"; *key != '\0'; key++) {
            press(text_of("%c", *key));
            assert_whole(app, lessons[i].towns, lessons[i].roads);
            assert_string_equal(positions(app), before);
        }
    }
}

TEST(sixteen_towns_in_a_lesson_stay_true_and_still_when_its_words_grow)
{
    Buffer text = {0};
    buffer_add(&text, "lesson: 1\n");
    for (int i = 0; i < 16; i++) {
        buffer_printf(&text, "town Town%c: %d,%d\n", 'a' + i, i % 4 * 90, i / 4 * 70);
    }
    for (int i = 1; i < 16; i++) {
        buffer_printf(&text, "road Town%c Town%c: %d\n", 'a' + i, 'a' + i - (i % 4 > 0 ? 1 : 4),
                      100 + 9 * i);
    }
    buffer_add(&text, "page:\nsay: Go.\ndo: Step.\ngoal: step >= 1\nsolution: step=1\n");
    for (int i = 0; i < 5; i++) {
        buffer_add(&text,
                   "then: These words fill all but a little of a row, and there are five such.\n");
    }
    const App *app = stage_learn(keep(buffer_take(&text)));
    const Point room = staged_inspector(app)->atlas.plate.rooms[ROOM_ABOVE];
    for (int step = 0; step < 20; step++) {
        assert_true(read_diagram(app, 0).edges > 0);
        press("n");
        assert_true(point_equal(staged_inspector(app)->atlas.plate.rooms[ROOM_ABOVE], room));
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        STAGED(romania_is_whole_and_uncrossed_at_80_by_24_with_its_open_list),
        STAGED(an_exam_graph_has_boxes_and_arrows_from_left_to_right),
        STAGED(places_stay_put_as_the_search_and_its_ends_change),
        STAGED(tab_reaches_every_place_or_in_a_table_every_open_one),
        STAGED(every_goal_is_marked),
        STAGED(of_two_edges_between_the_same_places_only_the_cheaper_is_on_the_path),
        STAGED(decimals_are_exact_in_the_lists_and_a_label_leaves_out_what_will_not_fit),
        STAGED(z_gives_a_table_with_the_edges_of_the_place_in_hand),
        STAGED(a_large_graph_is_a_table_that_follows_the_search_and_the_cursor),
        STAGED(a_long_name_keeps_both_its_ends_and_all_of_a_number),
        STAGED(the_lessons_with_towns_are_whole_on_every_page),
        STAGED(sixteen_towns_in_a_lesson_stay_true_and_still_when_its_words_grow),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
