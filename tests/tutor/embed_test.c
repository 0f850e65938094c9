/* Graphs laid out in the plane. */
#include "support/test.h"
#include "tutor/layout/embed.h"
#include "tutor/layout/sketch.h"

static Embedding embedded(const RoadMap *map, const char *start, const char *goal)
{
    Embedding embedding;
    assert_true(embed_roads(&embedding, map, roads_find(map, span_of(start)),
                            roads_find(map, span_of(goal))));
    return embedding;
}

static void assert_spaced(const Embedding *embedding, const RoadMap *map)
{
    for (NodeId town = 0; town < map->count; town++) {
        const Point at = embedding->at[town];
        assert_true(point_within(at, embedding->size.x + 1, embedding->size.y + 1));
        for (NodeId other = 0; other < town; other++) {
            assert_true(sketch_distance(at, embedding->at[other]) >= EMBED_STEP / 2);
        }
        const Edges edges = roads_from(map, town);
        for (int i = 0; i < edges.count; i++) {
            assert_true(sketch_distance(at, embedding->at[edges.at[i].to]) <= 2 * EMBED_STEP);
        }
    }
}

static int x_of(const Embedding *embedding, const RoadMap *map, const char *name)
{
    return embedding->at[roads_find(map, span_of(name))].x;
}

TEST(romania_is_wide_and_uncrossed_and_reads_from_the_start)
{
    const RoadMap *map = level_of(read_text(project_path("tests/samples/romania.txt")))->roads;
    static const char *const ends[] = {"Arad", "Bucharest"};
    for (int i = 0; i < 2; i++) {
        Embedding embedding = embedded(map, ends[i], ends[1 - i]);
        Embedding again = embedded(map, ends[i], ends[1 - i]);
        assert_memory_equal(embedding.at, again.at, map->count * sizeof(Point));
        assert_int_equal(embedding.crossings, 0);
        assert_true(embedding.size.x > embedding.size.y);
        assert_true(x_of(&embedding, map, ends[i]) < x_of(&embedding, map, ends[1 - i]));
        assert_spaced(&embedding, map);
        embedding_free(&embedding);
        embedding_free(&again);
    }
}

static const RoadMap *lattice(int width, int height)
{
    Buffer text = {0};
    for (int at = 0; at < width * height; at++) {
        if (at % width > 0) {
            buffer_printf(&text, "n%d n%d 1\n", at - 1, at);
        }
        if (at >= width) {
            buffer_printf(&text, "n%d n%d 1\n", at - width, at);
        }
    }
    return level_of(keep(text.bytes))->roads;
}

TEST(the_largest_lattice_is_unfolded_and_a_larger_one_declined)
{
    const RoadMap *map = lattice(EMBED_MOST_TOWNS / 10, 10);
    Embedding embedding = embedded(map, "n0", "n199");
    assert_int_equal(embedding.crossings, 0);
    assert_spaced(&embedding, map);
    embedding_free(&embedding);
    assert_false(embed_roads(&embedding, lattice(EMBED_MOST_TOWNS + 1, 1), 0, 1));
}

TEST(parts_and_lone_places_stand_apart)
{
    const RoadMap *map =
        level_of("A B 1\nB C 1\nC A 1\nS -> D 1\nD -> S 2\nE E 1\nF G 1\nH H 2\n")->roads;
    Embedding embedding = embedded(map, "S", "G");
    assert_int_equal(x_of(&embedding, map, "S"), 0);
    assert_int_equal(embedding.crossings, 0);
    assert_spaced(&embedding, map);
    embedding_free(&embedding);
}

TEST(an_authors_positions_are_kept_if_each_town_has_its_own)
{
    static const char roads[] = "road A C: 9\nroad B D: 9\n";
    const char *square = "town A: 13,4\ntown B: 10,4\ntown C: 10,8\ntown D:";
    Embedding embedding =
        embedded(level_of(text_of("%s 13,8\n%s", square, roads))->roads, "A", "C");
    assert_true(embedding.is_authored);
    assert_int_equal(embedding.crossings, 1);
    assert_true(point_equal(embedding.at[0], (Point){600, 0}));
    assert_true(point_equal(embedding.at[2], (Point){0, 800}));
    embedding_free(&embedding);

    static const char *const others[] = {"", " 10,8"};
    for (size_t i = 0; i < COUNT_OF(others); i++) {
        const RoadMap *map = level_of(text_of("%s%s\n%s", square, others[i], roads))->roads;
        embedding = embedded(map, "A", "C");
        assert_false(embedding.is_authored);
        assert_spaced(&embedding, map);
        embedding_free(&embedding);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        CASE(romania_is_wide_and_uncrossed_and_reads_from_the_start),
        CASE(the_largest_lattice_is_unfolded_and_a_larger_one_declined),
        CASE(parts_and_lone_places_stand_apart),
        CASE(an_authors_positions_are_kept_if_each_town_has_its_own),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
