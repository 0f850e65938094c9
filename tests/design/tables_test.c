/* Every row is whole, and reaches the help, the completion, the forms and the manual. */
#include "cli/commands/table.h"
#include "game/ghosts/personality.h"
#include "level/formats/table.h"
#include "support/stage.h"

#include <ctype.h>

#define assert_written(text) assert_true((text) != NULL && (text)[0] != '\0')

static const char *manual(const char *page)
{
    return shell("tr -d '\\\\' <%s", project_path(text_of("docs/%s", page))).out;
}

static void assert_all_differ(Names names)
{
    for (int i = 0; names.at[i] != NULL; i++) {
        assert_int_equal(keyword_find(names.at, span_of(names.at[i])), i);
    }
}

/* A row that is defined and not listed would otherwise go unnoticed. */
static void assert_all_listed(const char *type, const char *files, int listed)
{
    const char *defined = shell("cd %s && cat %s | grep -cE '^(static )?const %s [a-z_0-9]+ = '",
                                project_path("src"), files, type)
                              .out;
    assert_string_equal(defined, text_of("%d\n", listed));
}

TEST(every_algorithm_is_whole)
{
    for (const Algorithm *const *row = algorithms; *row != NULL; row++) {
        assert_written((*row)->title);
        assert_written((*row)->idea);
        assert_written((*row)->pseudocode);
        assert_true((*row)->uses_g || ((*row)->f_working != NULL && (*row)->doubt != NULL));
        assert_true((*row)->uses_g || (*row)->uses_h || (*row)->reason != NULL);
    }
    assert_all_listed("Algorithm", "search/*.c", keyword_count(algorithm_names().at));
    assert_all_listed("TieRule", "search/*.c", keyword_count(tie_rule_names().at));
}

TEST(every_heuristic_is_whole)
{
    for (const Heuristic *const *row = heuristics; *row != NULL; row++) {
        assert_written((*row)->title);
        assert_written((*row)->working);
        assert_non_null((*row)->estimate);
    }
    assert_all_listed("Heuristic", "search/*.c", keyword_count(heuristic_names().at));
}

TEST(a_search_option_reads_back_each_choice_that_it_shows)
{
    for (const SearchOption *option = search_options; option->name != NULL; option++) {
        const Names choices = option->choices != NULL ? option->choices() : (Names){{NULL}};
        assert_all_differ(choices);
        assert_true(option->value != NULL || (option->flag != NULL && option->implied != NULL));
        for (const char *const *choice = choices.at; *choice != NULL; choice++) {
            SearchOptions options = options_default();
            Buffer shown = {0};
            Error error;
            assert_true(option->set(&options, span_of(*choice), &error));
            const SearchRules rules = options_resolve(&options);
            option->show(&rules, &shown);
            assert_string_equal(keep(buffer_take(&shown)), *choice);
        }
    }
}

static void check_choices(const Command *command, const Option *option, const char *help)
{
    const Names choices = option->choices();
    const char *completed =
        shell("hauntpath --complete %s --%s ''", command->name, option->name).out;
    for (const char *const *choice = choices.at; *choice != NULL; choice++) {
        assert_contains(help, *choice);
        assert_contains(completed, text_of("\n%s\n", *choice));
        assert_contains(manual("hauntpath.6"), *choice);
        assert_contains(text_of("%s%s", manual("commands.md"), manual("playing.md")), *choice);
    }
}

TEST(every_command_and_choice_is_in_the_help_the_completion_and_the_manual)
{
    for (const Command *const *row = commands; *row != NULL; row++) {
        const Command *command = *row;
        const OptionList options = options_of_command(command->takes);
        const char *help = shell("hauntpath %s --help", command->name).out;
        const char *completed = shell("hauntpath --complete %s --", command->name).out;
        assert_written(command->summary);
        assert_true(command->operands != NULL && command->run != NULL);
        assert_contains(manual("commands.md"), text_of("| `%s", command->name));
        assert_contains(manual("hauntpath.6"), text_of(" %s", command->name));
        assert_all_differ(NAMES_OF(options.at));
        for (const Option *option = options.at; option->name != NULL; option++) {
            assert_contains(help, text_of("\n  --%s ", option->name));
            assert_contains(completed, text_of("\n--%s\n", option->name));
            if (option->choices != NULL) {
                check_choices(command, option, help);
            }
        }
    }
    assert_all_listed("Command", "cli/commands/*.c", keyword_count(command_names().at) + 1);
}

TEST(every_ghost_is_whole_and_unlike_the_others)
{
    for (GhostKind kind = 0; kind < GHOST_KIND_COUNT; kind++) {
        const Personality *row = personality_of(kind);
        assert_written(row->idea);
        assert_true(isupper((uint8_t)row->glyph) && row->glyph != 'X');
        assert_true(row->weight > 0 && row->speed > 0 && row->replan_ms > 0);
        assert_int_not_equal(row->colours.rich.text, row->colours.rich.background);
        assert_int_not_equal(row->colours.basic.text, row->colours.basic.background);
        assert_int_equal(row->wall_cost == GRID_WALL, ghost_kind_is_held_by_walls(kind));
        for (GhostKind other = 0; other < kind; other++) {
            assert_int_not_equal(row->glyph, personality_of(other)->glyph);
            assert_int_not_equal(row->colours.rich.background,
                                 personality_of(other)->colours.rich.background);
        }
    }
    assert_all_listed("Personality", "game/ghosts/*.c", GHOST_KIND_COUNT);
}

TEST(every_ghost_is_on_the_board_in_the_help_in_the_editor_and_in_the_manual)
{
    for (GhostKind kind = 0; kind < GHOST_KIND_COUNT; kind++) {
        const Personality *row = personality_of(kind);
        const char *name = ghost_kind_names[kind];
        const char *sentence = text_of("The %s %s.", name, row->idea);
        stage_play(text_of("ghost G: kind=%s\n#P.  G#", name));
        assert_contains(screen(),
                        text_of(" %c%c", row->glyph, row->manner == MANNER_THINKS ? '?' : ' '));
        press("?");
        resize(100, 60);
        assert_contains(words(), text_of("%c %s", row->glyph, sentence));

        stage_edit("new.level");
        press("e<Down>\n");
        for (GhostKind before = 0; before < kind; before++) {
            press("<Right>");
        }
        assert_contains(words(), sentence);
        assert_contains(manual("playing.md"), text_of("| `%c` %s |", row->glyph, name));
        assert_contains(manual("playing.md"), text_of("| %d | %s s |", row->speed,
                                                      decimal_from_milli(row->replan_ms).text));
        assert_contains(manual("level-format.md"), text_of("`%s`", name));
    }
}

TEST(the_editor_offers_every_heuristic_and_every_format)
{
    stage_edit("new.level");
    press("e<Down>\n<Down>");
    for (const Heuristic *const *row = heuristics; *row != NULL; row++) {
        press("<Right>");
        /* Those are not for ghosts. */
        assert_int_equal(strstr(screen(), text_of("◂ %s ▸", (*row)->name)) != NULL,
                         *row != &heuristic_landmarks);
    }
    press("<Esc>qn<Down><Down><Down><Down><Down><Down>");
    int count = 1;
    for (; formats[count] != NULL; count++) {
        assert_true(formats[count]->read != NULL);
        if (formats[count]->name != NULL) {
            assert_contains(words(), formats[count]->name);
            assert_contains(manual("level-format.md"), formats[count]->name);
        }
    }
    assert_all_listed("Format", "level/formats/*.c", count);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        STAGED(every_algorithm_is_whole),
        STAGED(every_heuristic_is_whole),
        STAGED(a_search_option_reads_back_each_choice_that_it_shows),
        STAGED(every_command_and_choice_is_in_the_help_the_completion_and_the_manual),
        STAGED(every_ghost_is_whole_and_unlike_the_others),
        STAGED(every_ghost_is_on_the_board_in_the_help_in_the_editor_and_in_the_manual),
        STAGED(the_editor_offers_every_heuristic_and_every_format),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
