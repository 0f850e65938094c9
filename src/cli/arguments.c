#include "cli/arguments.h"

#include <getopt.h>
#include <string.h>

/* The - in "-h" has getopt hand over operands in their place, whatever POSIXLY_CORRECT says. */
enum { OPERAND = 1, FIRST_CODE = 256, HELP_COLUMN = 22, HELP_WIDTH = 58 };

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

bool arguments_read(Arguments *arguments, int argc, char **argv, unsigned takes, Error *error)
{
    const OptionList options = options_of_command(takes);
    struct option table[2 * MOST_OPTIONS + 1] = {0};
    struct option *row = table;
    for (int i = 0; options.at[i].name != NULL; i++) {
        const int has_value = options.at[i].value != NULL ? required_argument : no_argument;
        *row++ = (struct option){options.at[i].name, has_value, NULL, FIRST_CODE + i};
        if (options.at[i].kept_short != NULL) {
            *row++ = (struct option){options.at[i].kept_short, has_value, NULL, FIRST_CODE + i};
        }
    }
    *arguments = arguments_default();
    opterr = 0;
    arguments->operands = argv + 1;
    for (int code; (code = getopt_long(argc, argv, "-h", table, NULL)) != -1;) {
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
