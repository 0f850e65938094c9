#include "cli/commands/command.h"

#include "base/files/file.h"
#include "base/files/path.h"
#include "profile/progress.h"
#include "tutor/judge/account.h"
#include "tutor/starters/starter.h"
#include "tutor/trial/write.h"

#include <limits.h>
#include <string.h>

static Status print_starter(const Arguments *arguments)
{
    Span text;
    Error error;
    if (arguments->operand_count > 0 || arguments->json || arguments->save != NULL) {
        return command_fail("--starter only prints a program: it takes no command, --json or "
                            "--save");
    }
    if (!starter_text(arguments->starter, arguments->graphs, &text, &error)) {
        return command_fail("%s", error.message);
    }
    fwrite(text.start, 1, text.length, stdout);
    return STATUS_OK;
}

static Run run_command(const void *command, RunRequest request)
{
    request.command = command;
    return run_program(&request);
}

static bool is_somebody_elses(const char *path)
{
    Buffer text = {0};
    Error error;
    const bool is_foreign =
        file_exists(path) &&
        !(file_is_regular(path) && file_read(path, &text, &error) &&
          (text.length == 0 || span_starts_with(span_of(buffer_string(&text)), TRIAL_LEVEL_MARK)));
    buffer_free(&text);
    return is_foreign;
}

/* These two free the path and return NULL if they cannot save, which changes no verdict. */
static char *save_as(char *path, const Trial *trial, void (*write)(const Trial *, Buffer *))
{
    Buffer text = {0};
    Error error;
    write(trial, &text);
    if (!file_save(path, &text, &error)) {
        command_fail("the problem was not saved: %s", error.message);
        free(path);
        path = NULL;
    }
    buffer_free(&text);
    return path;
}

static char *in_state_folder(const char *name)
{
    char *path = path_for_user(FOLDER_STATE, name);
    Error error = {"there is no home folder"};
    if (path == NULL || !path_make_parents(path, &error)) {
        command_fail("%s was not saved: %s", name, error.message);
        free(path);
        return NULL;
    }
    return path;
}

/* The caller frees the path. It is NULL if nothing was saved. */
static char *save_level(const Trial *trial, const char *chosen)
{
    char *path = chosen != NULL ? memory_copy_string(chosen) : in_state_folder("judge.level");
    if (chosen == NULL && path != NULL && is_somebody_elses(path)) {
        command_fail("%s is not the judge's, so it is kept; give --save FILE", path);
        free(path);
        return NULL;
    }
    return path != NULL ? save_as(path, trial, trial_write_level) : NULL;
}

static void record_pass(bool on_graphs)
{
    Profile profile;
    profile_load(&profile);
    profile_record_judged(&profile, on_graphs);
    if (profile.trouble.length > 0) {
        command_fail("%s", buffer_string(&profile.trouble));
    }
    profile_free(&profile);
}

static void announce(const Judgement *judgement, const Arguments *arguments, char *const command[])
{
    const Trial *trial = &judgement->survey.failure.trial;
    char *level_path = NULL;
    char *input_path = NULL;
    if (judgement_is_pass(judgement)) {
        record_pass(arguments->graphs);
    } else {
        level_path = save_level(trial, arguments->save);
        if (!arguments->json && account_needs_input_file(judgement)) {
            input_path = in_state_folder("judge-input.txt");
            input_path = input_path != NULL ? save_as(input_path, trial, trial_write_input) : NULL;
        }
    }
    const Whereabouts where = {command, level_path, input_path};
    (arguments->json ? account_print_json : account_print)(judgement, &where, stdout);
    free(level_path);
    free(input_path);
}

static bool check_usage(const Arguments *arguments, Error *error)
{
    const char *save = arguments->save;
    if (arguments->operand_count == 0) {
        return error_set(error, "judge needs your program, as in 'hauntpath judge -- python3 "
                                "astar.py'; --starter python or --starter c prints one to begin "
                                "with");
    }
    if (save != NULL && (save[0] == '\0' || strcmp(save, "-") == 0)) {
        return error_set(error, "--save takes the name of a file; --json prints the level");
    }
    /* One slip of the shell's completion would put a level over the learner's source. */
    if (save != NULL && strcmp(path_extension(save), ".level") != 0 && file_is_regular(save) &&
        is_somebody_elses(save)) {
        return error_set(error, "--save would write over %s, which is not a .level file", save);
    }
    return true;
}

static Status run(const Arguments *arguments)
{
    Error error;
    if (arguments->starter != NULL) {
        return print_starter(arguments);
    }
    if (!check_usage(arguments, &error)) {
        return command_fail("%s", error.message);
    }
    const size_t count = (size_t)arguments->operand_count;
    char **command = memory_alloc(count + 1, sizeof *command);
    memcpy(command, arguments->operands, count * sizeof *command);

    Judgement judgement;
    Status status = STATUS_TROUBLE;
    if (judge((Program){run_command, command}, (Suite){arguments->graphs, arguments->seed},
              &judgement, &error)) {
        announce(&judgement, arguments, command);
        status = judgement_is_pass(&judgement) ? STATUS_OK : STATUS_NO;
    } else {
        command_fail("%s", error.message);
    }
    judgement_free(&judgement);
    free(command);
    return status;
}

const Command command_judge = {
    .name = "judge",
    .summary = "Test an A* that you wrote, in any language",
    .operands = "-- COMMAND...",
    .most = INT_MAX,
    .names = NAMES_FILES,
    .takes = TAKES_JUDGE | TAKES_SEED,
    .run = run,
};
