/* The manual is held to the program: its examples are run, and its links are followed. */
#include "base/files/path.h"
#include "support/stage.h"

typedef struct {
    const char *label; /* what follows the opening fence */
    const char *body;
} Block;

static bool next_block(const char **text, Block *block)
{
    const char *fence = strstr(*text, "\n```");
    if (fence == NULL) {
        return false;
    }
    const char *label = fence + strlen("\n```");
    const char *body = strchr(label, '\n') + 1;
    const char *end = strstr(body, "```\n");
    assert_non_null(end);
    *block = (Block){text_of("%.*s", (int)(body - label - 1), label),
                     text_of("%.*s", (int)(end - body), body)};
    *text = end + strlen("```");
    return true;
}

/* Runs each line that begins with a prompt, and expects the lines between. */
static void check_console(const char *shown)
{
    Buffer real = {0};
    for (Span rest = span_of(shown), line;
         span_split(rest, '\n', &line, &rest) || line.length > 0;) {
        if (span_starts_with(line, "$ ")) {
            const char *command = text_of("%.*s", (int)line.length - 2, line.start + 2);
            buffer_printf(&real, "$ %s\n%s", command, shell("%s", command).out);
        }
    }
    assert_string_equal(keep(buffer_take(&real)), shown);
}

TEST(every_example_loads_and_every_command_prints_what_is_shown)
{
    PathList pages = {0};
    path_list_add(&pages, project_path("docs"), ".md");
    int examples = 0;
    for (size_t i = 0; i < pages.count; i++) {
        const char *text = read_text(pages.paths[i]);
        for (Block block; next_block(&text, &block); examples++) {
            if (strcmp(block.label, "console") == 0) {
                check_console(block.body);
                continue;
            }
            assert_contains(block.label, " ");
            const char *file = block.label + strcspn(block.label, " ") + 1;
            write_text(file, block.body);
            /* A script is tried by the console block that runs it. */
            if (span_starts_with(span_of(block.label), "sh ")) {
                continue;
            }
            const Outcome checked = shell("hauntpath check %s", file);
            assert_lacks(checked.err, "warning");
            assert_int_equal(checked.status, 0);
        }
    }
    assert_true(examples >= 10);
    path_list_free(&pages);
    const Outcome in_man_page =
        shell("sed -n '/^.EX/,/^.EE/p' %s | grep -v '^[.]E' | hauntpath check -",
              project_path("docs/hauntpath.6"));
    assert_string_equal(in_man_page.out, "<stdin>: ok as a game\n");
}

static void check_links(const char *page)
{
    for (const char *at = read_text(page); (at = strstr(at, "](")) != NULL; at++) {
        const char *name = text_of("%.*s", (int)strcspn(at + 2, "#)"), at + 2);
        const char *target = name[0] != '\0' ? keep(path_beside(page, name)) : page;
        const char *anchor = at + 2 + strlen(name);
        const Outcome headings = shell("sed -n 's/^##* /#/p' %s | tr 'A-Z ' a-z-", target);
        assert_string_equal(headings.err, "");
        if (*anchor == '#') {
            assert_contains(headings.out, text_of("%.*s\n", (int)strcspn(anchor, ")"), anchor));
        }
    }
}

TEST(every_link_leads_somewhere)
{
    PathList pages = {0};
    path_list_add(&pages, project_path("docs"), ".md");
    path_list_add(&pages, project_path("."), "ADME.md");
    for (size_t i = 0; i < pages.count; i++) {
        check_links(pages.paths[i]);
    }
    path_list_free(&pages);
}

TEST(every_option_and_built_in_is_in_the_manual)
{
    const char *commands = read_text(project_path("docs/commands.md"));
    const char *man_page = shell("tr -d '\\\\' <%s", project_path("docs/hauntpath.6")).out;
    Span options = span_of(shell("for command in $(hauntpath -h | awk '/^  [a-z]/ { print $1 }'); "
                                 "do hauntpath $command -h; done | awk '/^  --/ { print $1 }'")
                               .out);
    assert_true(options.length > 0);
    for (Span option; span_split(options, '\n', &option, &options);) {
        assert_contains(commands, text_of("%.*s", SPAN_SHOWN(option)));
        assert_contains(man_page, text_of("%.*s", SPAN_SHOWN(option)));
    }
    for (int i = 0; i < builtin_lessons.count; i++) {
        assert_contains(read_text(project_path("docs/tutorial.md")),
                        text_of("| `%s` |", builtin_lessons.items[i].name));
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        STAGED(every_example_loads_and_every_command_prints_what_is_shown),
        STAGED(every_link_leads_somewhere),
        STAGED(every_option_and_built_in_is_in_the_manual),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
