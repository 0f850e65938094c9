#include "cli/commands/command.h"

#include "profile/overview.h"

/* The settings play no part here, so a fault in them does not stand in the way. */
static Status run(const Arguments *arguments)
{
    Profile profile = {0};
    Error error;
    if (!store_load(&profile.progress, &progress_file, &error)) {
        profile_free(&profile);
        return command_fail("%s", error.message);
    }
    Buffer text = {0};
    (arguments->json ? overview_in_json : overview_in_words)(&profile, &text);
    fputs(buffer_string(&text), stdout);
    buffer_free(&text);
    profile_free(&profile);
    return STATUS_OK;
}

const Command command_progress = {
    .name = "progress",
    .summary = "Show what you have done, and what is next",
    .operands = "",
    .takes = TAKES_PROGRESS,
    .run = run,
};
