#include "cli/complete.h"

#include "cli/commands/table.h"

#include <string.h>

static void offer(const char *lead, const char *name, const char *typed)
{
    Buffer word = {0};
    buffer_printf(&word, "%s%s", lead, name);
    if (strncmp(buffer_string(&word), typed, strlen(typed)) == 0) {
        puts(buffer_string(&word));
    }
    buffer_free(&word);
}

static void offer_names(const char *lead, Names names, const char *typed)
{
    for (const char *const *name = names.at; *name != NULL; name++) {
        offer(lead, *name, typed);
    }
}

static void offer_builtins(const BuiltinList *list, const char *typed)
{
    for (int i = 0; i < list->count; i++) {
        offer("", list->items[i].name, typed);
    }
}

/* The first word that is not an option names it. */
static const Command *command_in(char *const words[], int count)
{
    for (int i = 0; i < count; i++) {
        if (words[i][0] != '-') {
            const int index = keyword_find(command_names().at, span_of(words[i]));
            return index >= 0 ? commands[index] : &command_menu;
        }
    }
    return &command_menu;
}

/* The option whose value would come after these words, or NULL. */
static const Option *waiting_option(const OptionList *options, char *const words[], int count)
{
    /* Bash makes three words of --option=value. */
    count -= count > 0 && strcmp(words[count - 1], "=") == 0;
    if (count == 0 || strncmp(words[count - 1], "--", 2) != 0) {
        return NULL;
    }
    const int index = keyword_find(NAMES_OF(options->at).at, span_of(words[count - 1] + 2));
    return index >= 0 && options->at[index].value != NULL ? &options->at[index] : NULL;
}

static bool has_end_of_options(char *const words[], int count)
{
    for (int i = 0; i < count; i++) {
        if (strcmp(words[i], "--") == 0) {
            return true;
        }
    }
    return false;
}

void complete_print(char *const words[], int count)
{
    const char *typed = strcmp(words[count - 1], "=") != 0 ? words[count - 1] : "";
    const Command *command = command_in(words, count - 1);
    const OptionList options = options_of_command(command->takes);
    const Option *option = waiting_option(&options, words, count - 1);
    if (command_takes_command(command) && has_end_of_options(words, count - 1)) {
        puts("files");
    } else if (option != NULL) {
        puts(strcmp(option->value, "FILE") == 0 ? "files" : "words");
        offer_names("", option->choices != NULL ? option->choices() : (Names){{NULL}}, typed);
    } else if (typed[0] == '-') {
        puts("words");
        offer_names("--", NAMES_OF(options.at), typed);
    } else if (command == &command_menu) {
        puts("words");
        offer_names("", command_names(), typed);
    } else {
        puts((command->names & NAMES_FILES) != 0 ? "files" : "words");
        if ((command->names & NAMES_LEVELS) != 0) {
            offer_builtins(&builtin_levels, typed);
            offer_builtins(&builtin_puzzles, typed);
        }
        if ((command->names & NAMES_LESSONS) != 0) {
            offer_builtins(&builtin_lessons, typed);
        }
    }
}
