/* Figures in SVG: that they show the search that ran, and that they can be read. */
#include "support/mazes.h"
#include "support/test.h"
#include "tutor/figure/diagram.h"
#include "tutor/figure/figure.h"
#include "tutor/figure/svg.h"

static const char *figure_of(const Scene *scene, SearchRules rules, uint64_t step)
{
    History history;
    history_record(&history, scene, &rules);
    Buffer svg = {0};
    assert_true(figure_write(scene, &history, step, &svg, &(Error){{0}}));
    history_free(&history);
    return keep(buffer_take(&svg));
}

static int count_of(const char *text, const char *part)
{
    int count = 0;
    for (; (text = strstr(text, part)) != NULL; text++) {
        count++;
    }
    return count;
}

/* What lies between the first `opening` and the next `closing`. */
static const char *between(const char *text, const char *opening, const char *closing)
{
    assert_contains(text, opening);
    const char *start = strstr(text, opening) + strlen(opening);
    return text_of("%.*s", (int)(strstr(start, closing) - start), start);
}

static double attribute(const char *tag, const char *name)
{
    return strtod(strstr(tag, name) + strlen(name), NULL);
}

/* The box of the line of text that follows a <text> or a <tspan>. */
static Box box_of_line(const char *tag, Font font, Spot origin)
{
    Buffer line = {0};
    for (const char *at = strchr(tag, '>') + 1; *at != '<'; at++) {
        buffer_add_char(&line, *at);
        at = *at == '&' ? strchr(at, ';') : at;
    }
    buffer_truncate(&line, span_trim(span_of(buffer_string(&line))).length);
    const double width = svg_text_width(font, buffer_string(&line));
    buffer_free(&line);
    return (Box){origin.x + attribute(tag, " x=\"") - width * font.anchor / 2,
                 origin.y + attribute(tag, " y=\"") - 0.8 * font.size, width, font.size};
}

/* Its groups are all closed, and no line of text touches another or leaves the page. */
static void assert_legible(const char *svg)
{
    static Box lines[4000];
    size_t count = 0;
    Spot origins[8] = {{0, 0}};
    size_t depth = 0;
    Font font = {0};
    const Spot page = {attribute(svg, " width=\""), attribute(svg, " height=\"")};
    for (const char *at = svg; (at = strchr(at, '<')) != NULL; at++) {
        char tag[160];
        span_copy((Span){at, strcspn(at, ">")}, tag, sizeof tag);
        if (strncmp(tag, "<g ", 3) == 0) {
            char *rest = strstr(tag, "translate(");
            assert_in_range(++depth, 1, COUNT_OF(origins) - 1);
            origins[depth] = origins[depth - 1];
            origins[depth].x += rest != NULL ? strtod(strchr(rest, '(') + 1, &rest) : 0;
            origins[depth].y += rest != NULL ? strtod(rest, NULL) : 0;
        } else if (strcmp(tag, "</g") == 0 && depth > 0) {
            depth--;
        } else if (strncmp(tag, "<text", 5) == 0) {
            const Anchor anchor = strstr(tag, "\"end\"") != NULL ? ANCHOR_END : ANCHOR_START;
            font = (Font){attribute(tag, "font-size=\""), NULL,
                          strstr(tag, "middle") != NULL ? ANCHOR_MIDDLE : anchor,
                          strstr(tag, "bold") != NULL};
        }
        if (strncmp(tag, "<text", 5) == 0 || strncmp(tag, "<tspan", 6) == 0) {
            const Box line = box_of_line(at, font, origins[depth]);
            assert_true(line.left >= 0 && line.left + line.width <= page.x);
            assert_true(line.top >= 0 && line.top + line.height <= page.y);
            for (size_t i = 0; i < count; i++) {
                assert_false(box_meets(line, lines[i]));
            }
            assert_in_range(count, 0, COUNT_OF(lines) - 1);
            lines[count++] = line;
        }
    }
    assert_int_equal(count_of(svg, "<g "), count_of(svg, "</g>"));
}

TEST(every_step_shows_the_lists_of_a_search_run_that_far)
{
    Random random = {7};
    for (int trial = 0; trial < 60; trial++) {
        Scene scene = random_scene(&random, 7);
        const SearchOptions options = random_options(&random);
        SearchRules rules = options_resolve(&options);
        Prepared *prepared = scene_prepare(&scene, &rules);
        GridWorld world;
        const Query query = scene_query(&scene, &rules, &world);
        Search search = {0};
        search_start(&search, &query);
        const int wanted = random_between(&random, 0, 20);
        int step = 0;
        for (; step < wanted && search.status == SEARCH_RUNNING; step++) {
            search_step(&search);
        }
        int on_list[LIST_CLOSED + 1] = {0};
        for (NodeId tile = 0; tile < scene_size(&scene); tile++) {
            on_list[astar_list_of(&search, tile)]++;
        }
        const char *svg = figure_of(&scene, rules, (uint64_t)wanted);
        const int current = count_of(svg, "class=\"current\"");
        const int path = count_of(svg, "class=\"path\"");
        assert_contains(svg, text_of(">Step %d of ", step));
        assert_int_equal(count_of(svg, "class=\"open\""), on_list[LIST_OPEN]);
        assert_int_equal(count_of(svg, "class=\"closed\"") + current + path, on_list[LIST_CLOSED]);
        assert_int_equal(current, step > 0 && search.status != SEARCH_EXHAUSTED);
        assert_int_equal(path > 0, search.status == SEARCH_FOUND && step > 1);
        assert_string_equal(between(svg, "viewBox", "font"),
                            between(figure_of(&scene, rules, 0), "viewBox", "font"));
        assert_legible(svg);
        search_free(&search);
        prepared_free(prepared);
        scene_free(&scene);
    }
}

TEST(a_tile_shows_its_working_and_points_to_its_parent)
{
    Scene scene = scene_of("purpose: search\n\nP3_X\n");
    const char *svg = figure_of(&scene, rules_default(), 1);
    const char *open = between(svg, "class=\"open\"", "</g>");
    assert_contains(open, ">×3<");
    assert_contains(open, ">5<");
    assert_contains(open, ">3+2<");
    assert_contains(open, "stroke-dasharray");
    const char *arrow = between(svg, "class=\"parents\"", "</g>");
    assert_int_equal(count_of(arrow, "<path"), 2);
    assert_true(attribute(arrow, "L") < attribute(arrow, "M"));
    assert_contains(between(svg, "class=\"row\"", "</g>"), ">1,0<");
    assert_legible(figure_of(&scene, rules_of("step-cost=10000"), UINT64_MAX));
    scene_free(&scene);
}

TEST(a_recording_cut_short_is_never_shown_as_finished)
{
    Scene scene = scene_of("purpose: search\n\nP____X\n");
    const SearchRules rules = rules_default();
    scene.most_expansions = 3;
    assert_contains(figure_of(&scene, rules, 3), ">Step 3<");
    History history;
    history_record(&history, &scene, &rules);
    Buffer svg = {0};
    Error error;
    assert_false(figure_write(&scene, &history, 4, &svg, &error));
    assert_contains(error.message, "any step up to 3");
    assert_int_equal(svg.length, 0);
    history_free(&history);
    scene_free(&scene);
}

static Scene scattered_walls(int side)
{
    Random random = {3};
    Scene scene = {.grid = grid_new(side, side, false), .goal = (NodeId)(side * side - 1)};
    for (int i = 0; i < side * side; i++) {
        const bool is_inland = i > side && i % side < side - 1;
        scene.grid.costs[i] = is_inland && random_chance(&random, 25) ? GRID_WALL : 1;
    }
    return scene;
}

/* The tiles that an overview paints in one shade. */
static int area_of(const char *svg, const char *shade)
{
    int area = 0;
    const char *strokes = between(svg, text_of("\"%s\">\n<path d=\"", shade), "\"");
    for (; (strokes = strchr(strokes, 'h')) != NULL; strokes++) {
        area += (int)strtol(strokes + 1, NULL, 10);
    }
    return area;
}

TEST(a_large_map_is_an_overview_or_is_cut_down_to_the_search)
{
    Scene scene = scattered_walls(512);
    const char *svg = figure_of(&scene, rules_default(), 700);
    assert_in_range(strlen(svg), 1, 600000);
    assert_int_equal(area_of(svg, "closed"), 700);
    assert_legible(svg);
    scene.goal = 3;
    svg = figure_of(&scene, rules_default(), UINT64_MAX);
    assert_contains(svg, "part of a map of 512 × 512");
    assert_contains(svg, ">3+0<");
    scene_free(&scene);

    scene = scattered_walls(1100);
    assert_in_range(strlen(figure_of(&scene, rules_default(), 1)), 1, 600000);
    scene_free(&scene);
}

TEST(romania_shows_the_improvement_and_then_the_path)
{
    Scene scene = scene_of(read_text(project_path("tests/samples/romania.txt")));
    scene.goal = roads_find(scene.roads.map, span_of("Bucharest"));
    assert_contains(figure_of(&scene, rules_default(), 4), ">450 = 450+0<");
    const char *svg = figure_of(&scene, rules_default(), 5);
    assert_contains(svg, ">418 = 418+0<");
    assert_contains(svg, ">H 234<");
    assert_contains(between(svg, "class=\"current\"", "</g>"), ">Pitesti<");
    assert_int_equal(count_of(between(svg, "\"parents\"", "</g>"), "<path"), 9);
    svg = figure_of(&scene, rules_default(), UINT64_MAX);
    assert_int_equal(count_of(between(svg, "\"path-edges\"", "</g>"), "<path"), 4);
    assert_legible(svg);
    scene_free(&scene);
}

TEST(of_two_edges_between_the_same_places_only_the_cheaper_is_on_the_path)
{
    const char *strokes[2];
    for (int i = 0; i < 2; i++) {
        Scene scene = scene_of(i == 0 ? "S -> G 2\n" : "S -> G 2\nS -> G 5\n");
        const char *svg = figure_of(&scene, rules_default(), UINT64_MAX);
        strokes[i] = between(svg, "class=\"path-edges\"", "</g>");
        scene_free(&scene);
    }
    assert_true(count_of(strokes[0], "<path") > 0);
    assert_int_equal(count_of(strokes[1], "<path"), count_of(strokes[0], "<path"));
}

TEST(names_stay_text)
{
    const char *longest = text_of("W%079d", 0);
    Scene scene = scene_of(
        text_of("S \"<b>&'\" 1\nS 東京 2\nS x\xEF\xBF\xBFy 3\nS %s 4\nS -> G 9\n", longest));
    const char *svg = figure_of(&scene, rules_default(), 1);
    assert_contains(svg, ">&lt;b&gt;&amp;&#39;</text>");
    assert_lacks(svg, "<b>");
    assert_contains(svg, ">東京</text>");
    assert_contains(svg, ">x\uFFFDy</text>");
    assert_contains(between(svg, ">W0", "</text>"), "<tspan");
    assert_legible(svg);
    scene_free(&scene);
}

static Scene random_graph(Random *random, int places)
{
    Buffer text = {0};
    for (int a = 1; a < places; a++) {
        const int root = random_between(random, 0, a - 1);
        for (int b = 0; b <= a; b++) {
            const bool is_joined = b == root || random_chance(random, 12);
            if (is_joined && random_chance(random, 20) && a != b) {
                buffer_printf(&text, "N%d -> N%d 12.5\nN%d -> N%d 7\n", a, b, b, a);
            } else if (is_joined) {
                buffer_printf(&text, "N%d N%d %d\n", a, b, random_between(random, 0, 300));
            }
        }
    }
    return scene_of(keep(buffer_take(&text)));
}

TEST(no_edge_runs_under_a_box_and_no_label_hides_another)
{
    Random random = {11};
    for (int places = 2; places < 18; places += 2) {
        Scene scene = random_graph(&random, places);
        Diagram diagram;
        assert_true(diagram_list(&diagram, scene.roads.map));
        assert_int_equal(diagram.link_count, scene.roads.map->road_count);
        for (int i = 0; i < places; i++) {
            diagram.boxes[i] = (Box){0, 0, random_between(&random, 50, 160), 50};
        }
        assert_true(diagram_arrange(&diagram, &scene));
        for (const Link *link = diagram.links; link < diagram.links + diagram.link_count; link++) {
            for (NodeId place = 0; place < diagram.box_count; place++) {
                assert_true(place == link->from || place == link->to ||
                            !curve_meets(link->curve, diagram.boxes[place]));
            }
        }
        const char *svg = figure_of(&scene, rules_default(), 3);
        assert_contains(svg, "class=\"graph\"");
        assert_legible(svg);
        scene_free(&scene);
    }
}

TEST(a_large_graph_becomes_tables)
{
    Scene scene =
        scene_of(shell("seq 40 | awk '{ print \"S N\" $1, 1; print \"N\" $1, \"M\" $1, 2 }'").out);
    const char *svg = figure_of(&scene, rules_default(), 1);
    assert_contains(svg, "With 81 places");
    assert_contains(svg, ">Closed list, latest first<");
    const int shown = count_of(strstr(svg, "open-list"), "class=\"row\"");
    assert_int_equal(shown + (int)attribute(svg, ">and "), 40);
    assert_legible(svg);
    assert_contains(figure_of(&scene, rules_default(), UINT64_MAX), ">Path<");
    scene_free(&scene);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        CASE(every_step_shows_the_lists_of_a_search_run_that_far),
        CASE(a_tile_shows_its_working_and_points_to_its_parent),
        CASE(a_recording_cut_short_is_never_shown_as_finished),
        CASE(a_large_map_is_an_overview_or_is_cut_down_to_the_search),
        CASE(romania_shows_the_improvement_and_then_the_path),
        CASE(of_two_edges_between_the_same_places_only_the_cheaper_is_on_the_path),
        CASE(names_stay_text),
        CASE(no_edge_runs_under_a_box_and_no_label_hides_another),
        CASE(a_large_graph_becomes_tables),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
