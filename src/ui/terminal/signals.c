#include "ui/terminal/signals.h"

#include "ui/terminal/terminal.h"

static volatile sig_atomic_t fatal_signal;
static volatile sig_atomic_t was_resized;
static volatile sig_atomic_t must_suspend;
static sigset_t usual_mask;

static void note_signal(int number)
{
    if (number == SIGWINCH) {
        was_resized = 1;
    } else if (number == SIGTSTP) {
        must_suspend = 1;
    } else if (number == SIGCONT) {
        must_suspend = 0;
    } else {
        fatal_signal = number;
    }
}

void signals_catch(void)
{
    static const int numbers[] = {SIGINT, SIGTERM, SIGHUP, SIGQUIT, SIGTSTP, SIGCONT, SIGWINCH};
    struct sigaction action = {.sa_handler = note_signal};
    sigemptyset(&action.sa_mask);
    for (size_t i = 0; i < COUNT_OF(numbers); i++) {
        sigaddset(&action.sa_mask, numbers[i]);
    }
    sigprocmask(SIG_BLOCK, &action.sa_mask, &usual_mask);
    for (size_t i = 0; i < COUNT_OF(numbers); i++) {
        sigaction(numbers[i], &action, NULL);
    }
    /* A file size limit should fail a save, not end the program. */
    signal(SIGXFSZ, SIG_IGN);
}

void signals_pass_on(void)
{
    sigprocmask(SIG_SETMASK, &usual_mask, NULL);
    if (fatal_signal != 0) {
        signal(fatal_signal, SIG_DFL);
        raise(fatal_signal);
    }
}

const sigset_t *signals_waiting_mask(void)
{
    return &usual_mask;
}

/*
 * Stops the way that Ctrl-Z would have, and returns when the shell says to go on.
 *
 * Under make, or in any pipeline, the shell does not wait for this process: it may take the
 * terminal back, and even say to go on, while the screen is still being put away. So the stop is
 * raised first and held, where an early SIGCONT cancels it; and SIGTTOU, which would stop it a
 * second time, is held too.
 */
static void stop_until_continued(void)
{
    struct sigaction ours;
    sigset_t blocked;
    sigset_t output;
    sigemptyset(&output);
    sigaddset(&output, SIGTTOU);
    sigaction(SIGTSTP, &(struct sigaction){.sa_handler = SIG_DFL}, &ours);
    raise(SIGTSTP);
    sigprocmask(SIG_BLOCK, &output, &blocked);
    terminal_suspend();
    sigprocmask(SIG_SETMASK, &usual_mask, NULL);
    sigprocmask(SIG_SETMASK, &blocked, NULL);
    sigaction(SIGTSTP, &ours, NULL);
    if (fatal_signal == 0) {
        terminal_resume();
    }
}

UiEvent signals_event(void)
{
    if (fatal_signal != 0) {
        return (UiEvent){.kind = UI_QUIT};
    }
    const bool suspends = must_suspend != 0;
    if (suspends) {
        must_suspend = 0;
        stop_until_continued();
    } else if (was_resized != 0) {
        was_resized = 0;
        terminal_repaint();
    } else {
        return (UiEvent){0};
    }
    return (UiEvent){.kind = suspends ? UI_RESUMED : UI_RESIZE, .at = terminal_size()};
}
