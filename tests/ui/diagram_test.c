/* Whatever the graph, its diagram says nothing false. */
#include "base/random.h"
#include "support/diagram.h"
#include "ui/roads/diagram.h"

enum { SEEDS = 16 };

static const char *name_of(int kind, int town)
{
    static const char *const stems[] = {"Ash", "Port Erin ", "東京", "Llanfair"};
    if (kind < 2) {
        return kind == 0 ? text_of("%c", 'A' + town) : text_of("%d", 7 * town);
    }
    return text_of("\"%s%c\"", stems[town % (kind == 2 ? 1 : 4)], 'a' + town);
}

/* Mostly near neighbours, as on a map; with loops, parallel and one-way edges, and islands. */
static const char *random_graph(Random *random, int towns, int kind)
{
    const bool has_decimals = random_chance(random, 30);
    const int one_way_percent = random_between(random, 0, 2) * 40;
    Buffer text = {0};
    for (int road = 1; road < towns + towns / 3; road++) {
        const int to = road < towns ? road : random_between(random, 0, towns - 1);
        const bool is_loop = road > 1 && random_chance(random, 6);
        const int from = is_loop ? to : max_int(to - random_between(random, 1, 3), 0);
        const bool is_turned = road > 1 && random_chance(random, 25);
        buffer_printf(&text, "%s %s %s %d%s\n", name_of(kind, is_turned ? to : from),
                      random_chance(random, one_way_percent) ? "->" : "-",
                      name_of(kind, is_turned ? from : to), road * random_between(random, 0, 12),
                      has_decimals && road % 3 == 0 ? ".125" : "");
    }
    for (int town = 1; town < towns; town += 2) {
        buffer_printf(&text, "h(%s) = %d\n", name_of(kind, town), random_between(random, 0, 120));
    }
    assert_non_null(level_of(text.bytes)->roads);
    return keep(buffer_take(&text));
}

typedef struct {
    unsigned styles;
    int whole;
    int scrolled;
} Tally;

static void check_sides(const App *app, Tally *tally)
{
    const Inspector *inspector = staged_inspector(app);
    const Plate *plate = &inspector->atlas.plate;
    for (int side = 0; side < inspector->study->sides; side++) {
        const Sighting seen = read_diagram(app, side);
        const View *view = &inspector->views[side];
        const NodeId focus = inspector_focus(&inspector->study->histories[side]);
        const Rect cells =
            cells_of_place(app, side, inspector->is_pointing ? inspector->study->cursor : focus);
        assert_true(cells.width > 0 && seen.places > 0);
        tally->styles |= 1U << plate->style;
        if (point_equal(view->visible, view->size)) {
            assert_int_equal(seen.places, scene_size(&inspector->study->scene));
            assert_int_equal(seen.edges, plate->chart.link_count);
            tally->whole++;
        } else {
            tally->scrolled++;
        }
    }
}

static void assert_arrows_reach_all(const Atlas *atlas)
{
    bool is_reached[EMBED_MOST_TOWNS] = {true};
    NodeId reached[EMBED_MOST_TOWNS] = {0};
    NodeId count = 1;
    for (NodeId i = 0; i < count; i++) {
        for (Direction way = DIRECTION_UP; way < DIRECTION_NONE; way++) {
            const NodeId next = diagram_towards(atlas, reached[i], way);
            reached[count] = next;
            count += !is_reached[next];
            is_reached[next] = true;
        }
    }
    assert_int_equal(count, atlas->map->count);
}

TEST(every_label_is_whole_and_every_line_is_an_edge)
{
    static const Point sizes[] = {{80, 24}, {64, 20}, {160, 48}, {100, 30}, {80, 24}};
    static const char *const moves[] = {"", "n", "n.", "<Right>", "nn", "<Down>", "<End>"};
    const char *many = getenv("HAUNTPATH_SEEDS"); /* for a longer hunt */
    Tally tally = {0};
    for (int seed = 0; seed < (many != NULL ? strtol(many, NULL, 10) : SEEDS); seed++) {
        Random random = {(uint64_t)seed};
        const int towns = random_between(&random, 2, seed % 3 == 0 ? 18 : 8);
        const App *app = stage_learn(random_graph(&random, towns, seed % 4));
        resize(sizes[seed % COUNT_OF(sizes)].x, sizes[seed % COUNT_OF(sizes)].y);
        press(seed % 7 == 6 ? "v" : "");
        press(staged_inspector(app)->layout.is_table ? "z" : "");
        for (size_t i = 0; i < COUNT_OF(moves); i++) {
            press(moves[i]);
            check_sides(app, &tally);
        }
        assert_arrows_reach_all(&staged_inspector(app)->atlas);
    }
    assert_int_equal(tally.styles | 1U << LABEL_NAME,
                     (2U << LABEL_NAME) - 1); /* Romania has that */
    assert_true(tally.whole > 0 && tally.scrolled > 0);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        STAGED(every_label_is_whole_and_every_line_is_an_edge),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
