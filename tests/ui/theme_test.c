/* What poorer terminals can show. */
#include "base/utf8.h"
#include "support/test.h"
#include "ui/widgets/theme.h"

static bool look_alike(Ink a, Ink b, int colours)
{
    const Look first = theme_look(a, colours);
    const Look second = theme_look(b, colours);
    return first.background == second.background &&
           (first.background != COLOUR_OWN || first.text == second.text);
}

TEST(no_actor_has_the_colour_of_anything_else_on_a_board)
{
    static const Ink grounds[] = {INK_PLAIN,  INK_WALL,       INK_TERRAIN, INK_MUD,  INK_OPEN,
                                  INK_CLOSED, INK_FRIGHTENED, INK_WAVE,    INK_FRONT};
    static const int palettes[] = {8, 256};
    for (size_t i = 0; i < COUNT_OF(palettes); i++) {
        for (size_t j = 0; j < COUNT_OF(grounds); j++) {
            assert_false(look_alike(INK_PLAYER, grounds[j], palettes[i]));
            for (Ink ghost = INK_GHOST; ghost < INK_COUNT; ghost++) {
                assert_false(look_alike(ghost, grounds[j], palettes[i]));
                assert_false(look_alike(ghost, INK_PLAYER, palettes[i]));
            }
        }
    }
}

TEST(every_glyph_in_the_screens_has_a_form_that_the_linux_console_can_show)
{
    static const char code_page_437[] = "·█▀▄▒░≈■↑↓←→─│┌┐└┘├┤┬┴┼═║╔╗╚╝";
    const char *text =
        shell("cd %s && cat src/ui/*.c src/ui/*/*.[ch] src/tutor/*.c levels/*.level levels/*/*",
              project_path("."))
            .out;
    assert_contains(text, "↖");
    while (*text != '\0') {
        const uint32_t character = theme_console(utf8_next(&text));
        if (character >= 0x80) {
            Buffer glyph = {0};
            utf8_add(&glyph, character);
            assert_contains(code_page_437, keep(buffer_take(&glyph)));
        }
    }
}

TEST(with_eight_colours_no_text_is_pale_on_a_background_that_may_be_white)
{
    for (Ink ink = INK_PLAIN; ink < INK_COUNT; ink++) {
        const Look look = theme_look(ink, 8);
        const bool is_pale = look.text == CYAN || look.text == YELLOW || look.text == WHITE ||
                             (look.text == GREEN && ink != INK_TERRAIN);
        assert_false(is_pale && look.background == COLOUR_OWN);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        CASE(no_actor_has_the_colour_of_anything_else_on_a_board),
        CASE(every_glyph_in_the_screens_has_a_form_that_the_linux_console_can_show),
        CASE(with_eight_colours_no_text_is_pale_on_a_background_that_may_be_white),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
