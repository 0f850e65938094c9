#include "cli/arguments.h"

#include <assert.h>
#include <getopt.h>
#include <string.h>

/* The - in "-h" has getopt hand over operands in their place, whatever POSIXLY_CORRECT says. */
enum { OPERAND = 1, FIRST_CODE = 256, HELP_COLUMN = 22, HELP_WIDTH = 58 };
enum { MOST_KEPT = 32, LONGEST_KEPT = 16 };

static bool explain_refusal(const OptionList *options, const char *typed, Error *error)
{
    if (optopt >= FIRST_CODE) {
        const Option *option = &options->at[optopt - FIRST_CODE];
        return option->value != NULL
                   ? error_set(error, "--%s needs a value: %s", option->name, option->value)
                   : error_set(error, "--%s takes no value", option->name);
    }
    if (optopt != 0) {
        return error_set(error, "unknown option '-%c'", optopt);
    }
    const Span name = span_skip((Span){typed, strcspn(typed, "=")}, 2);
    const char *likely = keyword_suggest(NAMES_OF(options->at).at, name);
    return likely != NULL
               ? error_set(error, "unknown option '--%.*s'; did you mean --%s?", SPAN_SHOWN(name),
                           likely)
               : error_set(error, "this command has no option '--%.*s'", SPAN_SHOWN(name));
}

/* For getopt: each option, and each abbreviation that a newer option would make ambiguous. */
typedef struct {
    struct option rows[MOST_OPTIONS + MOST_KEPT + 1];
    int count;
    char kept[MOST_KEPT][LONGEST_KEPT];
    int kept_count;
} GetoptTable;

static bool is_kept(const OptionList *options, const Option *option, size_t length)
{
    bool is_shared = false;
    for (const Option *other = options->at; other->name != NULL; other++) {
        if (other != option && strncmp(other->name, option->name, length) == 0) {
            if (other->release <= option->release) {
                return false;
            }
            assert(other->name[length] != '\0');
            is_shared = true;
        }
    }
    return is_shared;
}

static void fill_table(GetoptTable *table, const OptionList *options)
{
    for (int i = 0; options->at[i].name != NULL; i++) {
        const Option *option = &options->at[i];
        struct option row = {option->name, option->value != NULL ? required_argument : no_argument,
                             NULL, FIRST_CODE + i};
        table->rows[table->count++] = row;
        for (size_t length = 1; length < strlen(option->name); length++) {
            if (is_kept(options, option, length)) {
                assert(table->kept_count < MOST_KEPT && length < LONGEST_KEPT);
                row.name = memcpy(table->kept[table->kept_count++], option->name, length);
                table->rows[table->count++] = row;
            }
        }
    }
}

bool arguments_read(Arguments *arguments, int argc, char **argv, unsigned takes, Error *error)
{
    const OptionList options = options_of_command(takes);
    GetoptTable table = {0};
    fill_table(&table, &options);
    *arguments = arguments_default();
    opterr = 0;
    arguments->operands = argv + 1;
    for (int code; (code = getopt_long(argc, argv, "-h", table.rows, NULL)) != -1;) {
        if (code == OPERAND) {
            argv[++arguments->operand_count] = optarg;
            continue;
        }
        if (code == 'h') {
            arguments->help = true;
            continue;
        }
        if (code < FIRST_CODE) {
            return explain_refusal(&options, argv[optind - 1], error);
        }
        const Option *option = &options.at[code - FIRST_CODE];
        arguments->given |= option->group;
        if (!option->read(arguments, option, optarg, error)) {
            return false;
        }
    }
    while (optind < argc) {
        argv[++arguments->operand_count] = argv[optind++];
    }
    return true;
}

static void print_wrapped(const char *text, FILE *stream)
{
    while (strlen(text) > HELP_WIDTH) {
        int length = HELP_WIDTH;
        while (length > 1 && text[length] != ' ') {
            length--;
        }
        fprintf(stream, "%.*s\n%*s", length, text, HELP_COLUMN, "");
        text += length + 1;
    }
    fprintf(stream, "%s\n", text);
}

void arguments_print_options(unsigned takes, FILE *stream)
{
    const OptionList options = options_of_command(takes);
    for (const Option *option = options.at; option->name != NULL; option++) {
        const char *value = option->value != NULL ? option->value : "";
        Buffer help = {0};
        buffer_add(&help, option->help);
        if (option->choices != NULL && strchr(value, '|') == NULL) {
            buffer_add(&help, help.length > 0 ? ": " : "");
            keyword_list(option->choices().at, &help);
        }
        const int used = fprintf(stream, "  --%s %s", option->name, value);
        fprintf(stream, "%*s", max_int(HELP_COLUMN - used, 1), "");
        print_wrapped(buffer_string(&help), stream);
        buffer_free(&help);
    }
}
