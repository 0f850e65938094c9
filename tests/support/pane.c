#include "support/pane.h"

#include <time.h>

/* Only a test that is going to fail waits this long. */
enum { PATIENCE_SECONDS = 30, POLL_NS = 10000000 };

const char *tmux(const char *format, ...)
{
    Error command;
    va_list arguments;
    va_start(arguments, format);
    error_set_list(&command, format, arguments);
    va_end(arguments);
    const Outcome outcome = shell("tmux -u -f /dev/null -S \"$HOME/tmux\" %s", command.message);
    assert_string_equal(outcome.err, "");
    return outcome.out;
}

void pane_start(int width, int height, const char *command)
{
    tmux("new-session -d -x %d -y %d 'env PS1=ready: ENV= LSAN_OPTIONS=detect_leaks=0 sh -i' "
         "\\; set status off \\; set -s escape-time 0",
         width, height);
    tmux("resize-window -x %d -y %d", width, height);
    wait_for("ready:");
    pane_run(command);
}

void pane_run(const char *command)
{
    write_text(".typed", text_of("%s\n", command));
    /* A line feed ends the line even if a program has yet to give the terminal back. */
    tmux("load-buffer .typed \\; paste-buffer -r");
}

void pane_keys(const char *keys)
{
    tmux("send-keys %s", keys);
}

static bool is_patient(time_t began)
{
    nanosleep(&(struct timespec){0, POLL_NS}, NULL);
    return time(NULL) - began < PATIENCE_SECONDS;
}

const char *pane_wait(const char *text, bool is_wanted, const char *file, int line)
{
    const time_t began = time(NULL);
    const char *shown = NULL;
    do {
        shown = tmux("capture-pane -p");
    } while ((strstr(shown, text) != NULL) != is_wanted && is_patient(began));
    check_contains(shown, text, is_wanted, file, line);
    return shown;
}

void wait_until(const char *condition)
{
    const time_t began = time(NULL);
    while (shell("%s", condition).status != 0) {
        if (!is_patient(began)) {
            fail_msg("This never came true: %s\n%s", condition, tmux("capture-pane -p"));
        }
    }
}
