/* Every format, saved in every way that people save files, reads exactly as the clean file does. */
#include "base/utf8.h"
#include "support/test.h"

#include <ctype.h>

typedef enum { AS_UTF8, AS_UTF16_LITTLE, AS_UTF16_BIG, AS_WINDOWS_1252 } Encoding;

typedef struct {
    const char *before;
    const char *line_ends[2]; /* used in turn */
    const char *space;
    const char *ending; /* in place of the last line's end */
    Encoding encoding;
} Form;

static const Form forms[] = {
    {"\xEF\xBB\xBF", {"\n", "\n"}, " ", "\n", AS_UTF8},
    {"\xEF\xBB\xBF", {"\r\n", "\r\n"}, " ", "\r\n", AS_UTF16_LITTLE},
    {"\xEF\xBB\xBF", {"\n", "\n"}, " ", "\n", AS_UTF16_BIG},
    {"", {"\r\n", "\r\n"}, " ", "\r\n", AS_UTF16_LITTLE},
    {"", {"\r\n", "\r\n"}, "\xC2\xA0", "\r\n", AS_WINDOWS_1252},
    {"", {"\r", "\r"}, " ", "\r", AS_UTF8},
    {"", {"\r", "\r\n"}, " ", "\n", AS_UTF8},
    {"", {"\n", "\n"}, " ", "", AS_UTF8},
    {"", {"\r\n", "\r\n"}, " ", "\r\n\x1A", AS_UTF8},
    {"", {"  \n", "\t\n"}, " ", " \n", AS_UTF8},
    {"\n \n", {"\n\n", "\n"}, " ", "\n\n\n", AS_UTF8},
    {"", {"\n", "\n"}, "\xC2\xA0", "\n", AS_UTF8},
    {"```text\n", {"\n", "\n"}, " ", "\n```\n", AS_UTF8},
    {"~~~\n", {"\n", "\n"}, " ", "\n~~~\n", AS_UTF8},
};

static const char *reshape(const char *clean, const Form *form)
{
    Buffer text = {0};
    buffer_add(&text, form->before);
    for (int lines = 0; *clean != '\0'; clean++) {
        if (*clean == '\n') {
            buffer_add(&text, clean[1] == '\0' ? form->ending : form->line_ends[lines++ % 2]);
        } else if (*clean == ' ') {
            buffer_add(&text, form->space);
        } else {
            buffer_add_char(&text, *clean);
        }
    }
    return keep(buffer_take(&text));
}

static void save(const char *path, const char *text, Encoding encoding)
{
    FILE *file = fopen(path, "wb");
    while (*text != '\0') {
        const int character = encoding == AS_UTF8 ? (uint8_t)*text++ : (int)utf8_next(&text);
        if (encoding == AS_UTF16_BIG) {
            fputc(character >> 8, file);
        }
        fputc(character & 0xFF, file);
        if (encoding == AS_UTF16_LITTLE) {
            fputc(character >> 8, file);
        }
    }
    fclose(file);
}

static void check_every_form(const char *sample, const char *command)
{
    const char *clean = read_text(project_path(text_of("tests/samples/%s", sample)));
    write_text("saved", clean);
    const Outcome wanted = shell("hauntpath %s saved", command);
    assert_int_equal(wanted.status, 0);
    for (size_t i = 0; i < COUNT_OF(forms); i++) {
        save("saved", reshape(clean, &forms[i]), forms[i].encoding);
        const Outcome got = shell("hauntpath %s saved", command);
        assert_string_equal(got.err, wanted.err);
        assert_string_equal(got.out, wanted.out);
    }
}

TEST(every_format_in_every_form)
{
    check_every_form("format-1.level", "convert");
    check_every_form("format-1.lesson", "check");
    check_every_form("format-1-roads.lesson", "solve");
    check_every_form("yard.lay", "convert");
    check_every_form("yard.map", "convert");
    check_every_form("yard.dat", "convert");
    write_text("yard.map", read_text(project_path("tests/samples/yard.map")));
    check_every_form("yard.map.scen", "scen");
}

static const char *in_case(const char *text, int (*change)(int))
{
    Buffer changed = {0};
    for (; *text != '\0'; text++) {
        buffer_add_char(&changed, (char)change((uint8_t)*text));
    }
    return keep(buffer_take(&changed));
}

TEST(letter_case_does_not_matter)
{
    const char *texts[] = {"wrap: yes\nghost G: kind=drifter heuristic=zero\n#PoGX#\n",
                           read_text(project_path("tests/samples/yard.lay")),
                           read_text(project_path("tests/samples/yard.map"))};
    for (size_t i = 0; i < COUNT_OF(texts); i++) {
        const char *wanted = canonical(level_of(texts[i]));
        assert_string_equal(canonical(level_of(in_case(texts[i], toupper))), wanted);
        assert_string_equal(canonical(level_of(in_case(texts[i], tolower))), wanted);
    }
}

TEST(a_stray_byte_spoils_nothing_else_and_another_code_page_is_noticed)
{
    assert_string_equal(level_of("name: Crème brûlée\n; caf\xE9\nPX")->header.name, "Crème brûlée");
    assert_contains(problems_of(source_of("\nname: \xC7\xE0\xEC\xEE\xEA\nPX")),
                    "2:1: warning: the file is not UTF-8");
}

TEST(a_binary_file_is_called_one)
{
    const Outcome outcome =
        shell("printf '\\177ELF\\r\\n\\032\\n\\000\\000' | hauntpath convert -");
    assert_int_equal(outcome.status, 2);
    assert_contains(outcome.err, "<stdin>:1:1: error: this is a binary file");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        CASE(every_format_in_every_form),
        CASE(letter_case_does_not_matter),
        CASE(a_stray_byte_spoils_nothing_else_and_another_code_page_is_noticed),
        CASE(a_binary_file_is_called_one),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
