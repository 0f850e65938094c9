/* Bytes in, events out. In these tests ^ stands for Esc, and a | for a wait that runs out. */
#include "base/random.h"
#include "base/utf8.h"
#include "support/test.h"
#include "ui/terminal/decoder.h"

#include <locale.h>

static void describe_key(UiEvent event, Buffer *out)
{
    static const char *const names[] = {"Up",  "Right", "Down", "Left",    "Home",
                                        "End", "PgUp",  "PgDn", "BackTab", "F1"};
    if (event.key >= PRESS_UP) {
        buffer_printf(out, "<%s>", names[event.key - PRESS_UP]);
    } else if (event.is_keypad) {
        buffer_printf(out, "<Pad %c>", (char)event.key);
    } else if (event.key == PRESS_ESCAPE) {
        buffer_add(out, "<Esc>");
    } else {
        utf8_add(out, event.key);
    }
}

static void take_events(Decoder *decoder, Buffer *out)
{
    static const char *const mice[] = {[UI_CLICK] = "click",
                                       [UI_DRAG] = "drag",
                                       [UI_RELEASE] = "release",
                                       [UI_WHEEL_UP] = "wheel up",
                                       [UI_WHEEL_DOWN] = "wheel down"};
    for (UiEvent event; decoder_next(decoder, &event);) {
        if (event.kind == UI_KEY) {
            describe_key(event, out);
        } else if (event.kind == UI_PASTE) {
            buffer_printf(out, "<%s %s>", event.is_cut_short ? "part" : "paste", event.text);
        } else {
            buffer_printf(out, "<%s%s %d,%d>", event.is_right_button ? "right " : "",
                          mice[event.kind], event.at.x, event.at.y);
        }
    }
}

static const char *decoded_by(Decoder *decoder, const char *bytes)
{
    Buffer out = {0};
    for (; *bytes != '\0'; bytes++) {
        if (*bytes == '|') {
            decoder_give_up(decoder);
        } else {
            decoder_feed(decoder, *bytes == '^' ? PRESS_ESCAPE : (uint8_t)*bytes);
        }
        take_events(decoder, &out);
    }
    return keep(buffer_take(&out));
}

static const char *decoded(const char *bytes)
{
    Decoder decoder = {0};
    const char *events = decoded_by(&decoder, bytes);
    decoder_free(&decoder);
    return events;
}

TEST(known_keys_are_read_in_every_form)
{
    static const char *const cases[][2] = {
        {"aÉж迷", "aÉж迷"},
        {"\r\n^OM\b\177^[3~", "\n\n\n\177\177\177"},
        {"^[A^OB^[C^OD", "<Up><Down><Right><Left>"},
        {"^[H^[1~^[7~^OF^[4~^[8~", "<Home><Home><Home><End><End><End>"},
        {"^[5~^[6~^[Z^OP^[11~^[[A", "<PgUp><PgDn><BackTab><F1><F1><F1>"},
        {"^Op^Ov^Oy^Oj^Ok^Om^On^Oo", "<Pad 0><Pad 6><Pad 9>*+-<Pad .>/"},
        {"^|^^|", "<Esc><Esc><Esc>"},
        {"^|d", "<Esc>d"},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        assert_string_equal(decoded(cases[i][0]), cases[i][1]);
    }
}

TEST(what_means_nothing_is_passed_over_whole)
{
    static const char *const strangers[] = {
        "^[E",
        "^[I",
        "^[13;2u",
        "^[1;5C",
        "^[b",
        "^Oa",
        "^O5C",
        "^Nq",
        "^[3$",
        "^[[E",
        "^[?1;2c",
        "^[?2004;1$y",
        "^x",
        "^d",
        "^\r",
        "^\177",
        "^ж",
        "^^[A",
        "^^OA",
        "^]11;rgb:0000/dddd/ssss\a",
        "^]lq^\\",
        "^P>q^\\",
        "^_q^\\",
        "^Xq\030",
        "^[<128;40;11M",
        "^[<129;40;11M",
        "^[<66;40;11M",
        "^[<67;40;11M",
        "^[<68;40;11M",
        "^[<1;40;11M",
        "^[<0;40M",
        "^[M!qq",
        "^[1;|",
        "^O|",
        "^]q|",
        "\xD0|",
        "\xD0",
        "\xFF",
    };
    for (size_t i = 0; i < COUNT_OF(strangers); i++) {
        assert_string_equal(decoded(text_of("a%sb", strangers[i])), "ab");
    }
    assert_string_equal(decoded(text_of("^[%0500dAb", 1)), "b");
}

TEST(a_sequence_that_is_cut_short_does_not_spoil_the_next)
{
    assert_string_equal(decoded("^[1;^[A^O^[B^]title^[C^[M ^[D"), "<Up><Down><Right><Left>");
}

TEST(the_mouse_is_read_in_both_encodings)
{
    assert_string_equal(
        decoded("^[<0;5;7M^[<32;300;7M^[<0;6;7m^[<18;1;1M^[<64;2;2M^[<65;2;2M"),
        "<click 4,6><drag 299,6><release 5,6><right click 0,0><wheel up 1,1><wheel down 1,1>");
    assert_string_equal(decoded("^[M %'^[M#%'^[M`\xC8!"),
                        "<click 4,6><release 4,6><wheel up 167,0>");
}

TEST(a_paste_is_one_event_whatever_it_holds)
{
    assert_string_equal(decoded("a^[200~exs\rq^[A^[20^^[201~b"),
                        "a<paste exs\rq\033[A\033[20\033>b");
    assert_string_equal(decoded("^^[200~d^[201~^[200~^[201~"), "<paste d><paste >");
    assert_string_equal(decoded("^[200~never closed|q"), "<part never closed>q");
}

static int patience_after(const char *bytes)
{
    Decoder decoder = {0};
    decoded_by(&decoder, bytes);
    const int patience = decoder_patience(&decoder);
    decoder_free(&decoder);
    return patience;
}

TEST(it_waits_briefly_after_esc_and_longer_within_a_sequence)
{
    assert_int_equal(patience_after("a^[A"), WAIT_FOR_EVER);
    assert_in_range(patience_after("^"), 20, 60);
    static const char *const begun[] = {"^[",  "^[1;", "^O",   "^[M",
                                        "^]1", "^]1^", "\xD0", "^[200~a"};
    for (size_t i = 0; i < COUNT_OF(begun); i++) {
        assert_in_range(patience_after(begun[i]), 400, 5000);
    }
}

TEST(a_terminals_own_keys_are_added_but_never_take_over)
{
    Decoder decoder = {0};
    decoder_learn(&decoder, "\033[V", PRESS_PAGE_UP);
    decoder_learn(&decoder, "\033Oq", PRESS_HOME);
    assert_string_equal(decoded_by(&decoder, "^[V^Oq"), "<PgUp><Pad 1>");
    decoder_free(&decoder);
}

TEST(letters_that_the_locale_lacks_are_passed_over)
{
    const char *usual = text_of("%s", setlocale(LC_CTYPE, NULL));
    setlocale(LC_CTYPE, "C");
    const char *events = decoded("aжqж");
    setlocale(LC_CTYPE, usual);
    assert_string_equal(events, "aq");
}

static void add_random(Buffer *out, Random *random, int most, int low, int high)
{
    for (int count = most > 1 ? random_between(random, 0, most) : 1; count > 0;) {
        const char byte = (char)random_between(random, low, high);
        if (byte != '^' && byte != '|') {
            buffer_add_char(out, byte);
            count--;
        }
    }
}

/* Made from the grammar of ECMA-48, and each kind so that it can be no key of ours. */
static void add_stranger(Buffer *out, Random *random)
{
    const int kind = random_between(random, 0, 3);
    if (kind == 0) {
        buffer_add(out, random_chance(random, 50) ? "^[?" : "^[9;");
        add_random(out, random, 60, '0', '?');
        add_random(out, random, 2, ' ', '/');
        add_random(out, random, 1, '@', '~');
    } else if (kind == 1) {
        buffer_printf(out, "^%c", "]P_X"[random_between(random, 0, 3)]);
        add_random(out, random, 200, ' ', 0xFF);
        buffer_add(out, random_chance(random, 50) ? "\a" : "^\\");
    } else if (kind == 2) {
        buffer_printf(out, "^O%d", random_between(random, 2, 16));
        add_random(out, random, 1, '@', '~');
    } else {
        buffer_add(out, "^");
        utf8_add(out, (uint32_t)(random_chance(random, 50) ? random_between(random, 'a', 'z')
                                                           : random_between(random, 0xA1, 0xD7FF)));
    }
}

TEST(random_sequences_never_spill_out_or_swallow_a_key)
{
    static const char *const keys[][2] = {{"q", "q"},      {"ж", "ж"},
                                          {"^[A", "<Up>"}, {"^OM", "\n"},
                                          {"^|", "<Esc>"}, {"^[200~s^[201~", "<paste s>"}};
    for (uint64_t seed = 0; seed < 2000; seed++) {
        Random random = {seed};
        Buffer bytes = {0};
        Buffer wanted = {0};
        for (int i = 0; i < 40; i++) {
            const int key = random_between(&random, 0, 2 * COUNT_OF(keys));
            if (key < (int)COUNT_OF(keys)) {
                buffer_add(&bytes, keys[key][0]);
                buffer_add(&wanted, keys[key][1]);
            } else {
                add_stranger(&bytes, &random);
            }
        }
        assert_string_equal(decoded(keep(buffer_take(&bytes))), keep(buffer_take(&wanted)));
    }
}

/* What comes of a paste that stalls after `first`, when `burst` then comes all at once. */
static const char *after_a_stall(const char *first, const char *burst)
{
    Decoder decoder = {0};
    decoded_by(&decoder, text_of("^[200~%s|", first));
    decoder_expect(&decoder, (const uint8_t *)burst, strlen(burst));
    const char *events = decoded_by(&decoder, burst);
    decoder_free(&decoder);
    return events;
}

TEST(the_rest_of_a_stalled_paste_is_not_run_but_keys_are)
{
    assert_string_equal(after_a_stall("#P", "qds#\033[201~q"), "<paste #Pqds#>q");
    assert_string_equal(after_a_stall("#P", "\033[201~"), "<paste #P>");
    assert_string_equal(after_a_stall("#P^[201", "~"), "<paste #P>");
    assert_string_equal(after_a_stall("#P", "q"), "q");
    assert_string_equal(after_a_stall("#P", "\033[A"), "<Up>");
}

TEST(keys_and_pastes_come_in_the_locales_encoding)
{
    if (shell("localedef -f ISO-8859-1 -i de_DE ./latin").status != 0) {
        skip();
    }
    const char *usual = text_of("%s", setlocale(LC_CTYPE, NULL));
    setenv("LOCPATH", ".", 1);
    setlocale(LC_CTYPE, "latin");
    unsetenv("LOCPATH");
    const char *events = decoded("\xF9^[200~Caf\xE9\r^[201~");
    setlocale(LC_CTYPE, usual);
    assert_string_equal(events, "ù<paste Café\r>");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        CASE(known_keys_are_read_in_every_form),
        CASE(what_means_nothing_is_passed_over_whole),
        CASE(a_sequence_that_is_cut_short_does_not_spoil_the_next),
        CASE(the_mouse_is_read_in_both_encodings),
        CASE(a_paste_is_one_event_whatever_it_holds),
        CASE(it_waits_briefly_after_esc_and_longer_within_a_sequence),
        CASE(a_terminals_own_keys_are_added_but_never_take_over),
        CASE(letters_that_the_locale_lacks_are_passed_over),
        CASE(random_sequences_never_spill_out_or_swallow_a_key),
        CASE(the_rest_of_a_stalled_paste_is_not_run_but_keys_are),
        CASE(keys_and_pastes_come_in_the_locales_encoding),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
