#include "base/keyword.h"
#include "base/random.h"
#include "support/test.h"

TEST(whole_numbers_are_read_whole_and_in_range)
{
    static const char *const bad[] = {"",    "-",   "1x", "1 2",        "+3",
                                      "1.0", "101", "-6", "4294967297", "99999999999999999999999"};
    int number = 0;
    for (size_t i = 0; i < COUNT_OF(bad); i++) {
        assert_false(span_to_int(span_of(bad[i]), -5, 100, &number));
    }
    assert_true(span_to_int(span_of("-5"), -5, 100, &number));
    assert_int_equal(number, -5);
}

TEST(decimals_are_exact_thousandths)
{
    static const char *const bad[] = {".", "1.", "1e3", "nan", "-1", "1,5", "0.0001", "1.2.3"};
    int read = 0;
    for (size_t i = 0; i < COUNT_OF(bad); i++) {
        assert_false(span_to_milli(span_of(bad[i]), 0, INT32_MAX, &read));
    }
    for (int value = 0; value < 12000; value += 7) {
        assert_true(span_to_milli(span_of(decimal_from_milli(value).text), 0, INT32_MAX, &read));
        assert_int_equal(read, value);
    }
    assert_string_equal(decimal_from_milli(10000).text, "10");
    assert_string_equal(decimal_from_milli(1500).text, "1.5");
}

TEST(settings_may_be_quoted_or_spaced)
{
    Span rest = span_of("cost = 5  name=\"deep water\"");
    Span key;
    Span value;
    assert_true(span_next_setting(&rest, &key, &value));
    assert_true(span_is(key, "cost") && span_is(value, "5"));
    assert_true(span_next_setting(&rest, &key, &value));
    assert_true(span_is(key, "name") && span_is(value, "deep water"));
    assert_false(span_next_setting(&rest, &key, &value));
}

TEST(a_copy_never_splits_a_character)
{
    char small[5];
    assert_false(span_copy(span_of("café!"), small, sizeof small));
    assert_string_equal(small, "caf");
}

TEST(a_slip_gets_its_likely_spelling)
{
    static const char *const names[] = {"wrap", "ghost", "name", NULL};
    assert_string_equal(keyword_suggest(names, span_of("warp")), "wrap");
    assert_string_equal(keyword_suggest(names, span_of("Gohsts")), "ghost");
    assert_null(keyword_suggest(names, span_of("author")));
}

/* Seeds must mean the same for ever. These are SplitMix64's published first outputs. */
TEST(random_numbers_are_the_same_everywhere)
{
    Random random = {1234567};
    assert_true(random_next(&random) == UINT64_C(6457827717110365317));
    assert_true(random_next(&random) == UINT64_C(3203168211198807973));
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        CASE(whole_numbers_are_read_whole_and_in_range),
        CASE(decimals_are_exact_thousandths),
        CASE(settings_may_be_quoted_or_spaced),
        CASE(a_copy_never_splits_a_character),
        CASE(a_slip_gets_its_likely_spelling),
        CASE(random_numbers_are_the_same_everywhere),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
