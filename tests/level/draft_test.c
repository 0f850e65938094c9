/* A draft keeps all of a file's text, and its review finds what `check` would. */
#include "base/random.h"
#include "base/utf8.h"
#include "level/draft/draft.h"
#include "level/draft/mend.h"
#include "level/edit/border.h"
#include "support/test.h"

enum { TEXTS = 1500, MOST_LINES = 14 };

static Level draft_of(const char *text)
{
    Level draft;
    Error error;
    if (!draft_read_bytes(span_of(text), &draft, &error)) {
        fail_msg("%s", error.message);
    }
    return draft;
}

static const char *written(const Level *draft)
{
    Buffer text = {0};
    draft_write(draft, &text);
    return keep(buffer_take(&text));
}

static void add_random_row(Buffer *text, Random *random)
{
    static const char *const tiles[] = {"#", "#", "#", " ", " ", "_", ".",  "P",  "g",
                                        "A", "~", "?", "█", "é", "5", "\t", "迷", ";"};
    for (int count = random_between(random, 0, 9); count > 0; count--) {
        buffer_add(text, tiles[random_between(random, 0, COUNT_OF(tiles) - 1)]);
    }
    buffer_add(text, random_chance(random, 80) ? "#\n" : "x ; remark\n");
}

/* The last line is a row, so there is a grid, and no blank line at the end. */
static const char *random_text(Random *random)
{
    static const char *const lines[] = {"",
                                        "; comment",
                                        "name: A",
                                        "  Name :  B; c",
                                        "nmae: C",
                                        "wrap: maybe ; why",
                                        "wrap yes please",
                                        "format: 2",
                                        "format: one",
                                        "mud: 1",
                                        "tile ~: cost=0 wet",
                                        "tile #: cost=2",
                                        "tile: cost=2",
                                        "ghost A: kind=huntr ties=oldest",
                                        "ghost A: speed=1 speed=2",
                                        "A title in words",
                                        "// a note in words"};
    Buffer text = {0};
    for (int count = random_between(random, 0, MOST_LINES); count > 0; count--) {
        if (random_chance(random, 35)) {
            add_random_row(&text, random);
        } else {
            buffer_printf(&text, "%s\n", lines[random_between(random, 0, COUNT_OF(lines) - 1)]);
        }
    }
    buffer_add(&text, random_chance(random, 80) ? "#P.#\n" : "#P.#\nlesson: 1\n\npage: A\n");
    return keep(buffer_take(&text));
}

TEST(any_text_is_written_back_byte_for_byte)
{
    for (uint64_t seed = 0; seed < TEXTS; seed++) {
        const char *text = random_text(&(Random){seed});
        Level draft = draft_of(text);
        assert_string_equal(written(&draft), text);
        level_free(&draft);
    }
}

static void comment_out_worst(const Review *review, Level *draft)
{
    level_free(draft);
    assert_true(mend_comment_out(review, review_worst(review), draft, &(Error){{0}}));
}

TEST(every_mistake_can_be_made_a_comment_and_then_the_file_reads)
{
    for (uint64_t seed = 0; seed < TEXTS / 10; seed++) {
        const char *text = random_text(&(Random){seed});
        Level draft = draft_of(text);
        Review review = {0};
        for (int mended = 0; review_take(&review, &draft), review.count > 0; mended++) {
            assert_in_range(mended, 0, 2 * MOST_LINES);
            comment_out_worst(&review, &draft);
        }
        const char *saved = written(&draft);
        write_text("mended.level", saved);
        Source source;
        assert_true(source_open(&source, "mended.level", &(Error){{0}}));
        assert_string_equal(problems_of(&source), "");
        source_free(&source);
        for (Span rest = span_of(text), word; span_next_word(&rest, &word);) {
            Span before;
            Span after;
            span_split(word, ';', &before, &after);
            span_split(before, '\n', &before, &after);
            assert_contains(saved, text_of("%.*s", (int)before.length, before.start));
        }
        review_free(&review);
        level_free(&draft);
    }
}

TEST(more_kinds_of_unknown_character_than_there_are_codes_are_kept_too)
{
    Buffer text = {0};
    buffer_add(&text, "#P#\n");
    for (uint32_t character = U'─'; character < U'─' + 100; character++) {
        buffer_add(&text, "#");
        utf8_add(&text, character);
        buffer_add(&text, "#\n");
    }
    Level draft = draft_of(buffer_string(&text));
    Review review = {0};
    review_take(&review, &draft);
    assert_string_equal(written(&draft), keep(buffer_take(&text)));
    assert_false(review.is_readable);
    review_free(&review);
    level_free(&draft);
}

TEST(a_line_of_spaces_stays_and_the_size_survives_blank_rows)
{
    Level draft = draft_of("#####\n     \n#P\n#####\n");
    assert_string_equal(written(&draft), "#####\n     \n#P\n#####\n");
    level_free(&draft);
    draft = draft_of("P\n  .\n     .\n");
    Level cut = border_resize_to(&draft, (Point){4, 3});
    assert_string_equal(written(&cut), "P  _\n  .\n_\n");
    level_free(&cut);
    level_free(&draft);
}

TEST(the_limits_hold_for_drafts_too)
{
    Level draft;
    Error error;
    assert_false(draft_read_bytes(span_of(shell("yes '#' | head -n 2049").out), &draft, &error));
    assert_contains(error.message, "too large");
    draft = draft_of(shell("yes G | head -n 70").out);
    Review review = {0};
    review_take(&review, &draft);
    assert_int_equal(level_count(&draft, TILE_GHOST), 70);
    assert_int_equal(level_count(&review.level, TILE_GHOST), MAX_GHOSTS);
    review_free(&review);
    level_free(&draft);
}

static const char *resized(const char *text, Margins margins)
{
    Level draft = draft_of(text);
    Level changed = border_resize(&draft, margins);
    const char *saved = written(&changed);
    level_free(&changed);
    level_free(&draft);
    return saved;
}

TEST(a_border_follows_each_side_with_its_gaps)
{
    static const char room[] = "##_##\n#P..#\n#.7._\n#..G#\n#####\n";
    assert_string_equal(resized(room, (Margins){{1, 0}, {0, 0}}),
                        "###_##\n# P..#\n# .7._\n# ..G#\n######\n");
    assert_string_equal(resized(room, (Margins){{0, 1}, {1, 0}}),
                        "##_###\n#    #\n#P.. #\n#.7. _\n#..G #\n######\n");
    assert_string_equal(resized(room, (Margins){{-1, 0}, {0, -1}}), "#_##\n#..#\n#7._\n####\n");
    assert_string_equal(resized("P#.\n.#.\n", (Margins){{1, 0}, {0, 1}}), "_P#.\n_.#.\n____\n");
}

TEST(the_comments_of_a_row_that_is_cut_off_are_kept)
{
    static const char text[] = "###\n; one\n#P# ; two\n; three\n#.#\n; four\n#X#\n### ; five\n";
    assert_string_equal(resized(text, (Margins){{0, -1}, {0, -1}}),
                        "###\n; one\n; two\n; three\n#.#\n; four\n### ; five\n");
    assert_string_equal(resized("P\n; one\nX ; two\n", (Margins){{0, 0}, {0, -1}}),
                        "P\n; one\n; two\n");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        CASE(any_text_is_written_back_byte_for_byte),
        CASE(every_mistake_can_be_made_a_comment_and_then_the_file_reads),
        CASE(more_kinds_of_unknown_character_than_there_are_codes_are_kept_too),
        CASE(a_line_of_spaces_stays_and_the_size_survives_blank_rows),
        CASE(the_limits_hold_for_drafts_too),
        CASE(a_border_follows_each_side_with_its_gaps),
        CASE(the_comments_of_a_row_that_is_cut_off_are_kept),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
