#include "ui/terminal/input.h"

#include "ui/terminal/terminal.h"

#include <curses.h>
#include <signal.h>
#include <sys/select.h>
#include <termios.h>
#include <unistd.h>

enum { SGR_MOUSE = KEY_MAX + 1, X10_MOUSE, CONTROL_L = 12, REPORT_WAIT_MS = 50, MOST_DUDS = 100 };
enum { BUTTON_MASK = 3, RIGHT_BUTTON = 2, DRAG_BIT = 32, WHEEL_BIT = 64, X10_OFFSET = 32 };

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
    } else {
        fatal_signal = number;
    }
}

/* The signals are let in only inside pselect, so none can slip between a check and the wait. */
void input_catch_signals(void)
{
    static const int numbers[] = {SIGINT, SIGTERM, SIGHUP, SIGQUIT, SIGTSTP, SIGWINCH};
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

void input_pass_on_signal(void)
{
    sigprocmask(SIG_SETMASK, &usual_mask, NULL);
    if (fatal_signal != 0) {
        signal(fatal_signal, SIG_DFL);
        raise(fatal_signal);
    }
}

void input_learn_keys(void)
{
    /* Terminals disagree with their descriptions about Home and End more often than not. */
    static const struct {
        const char *sequence;
        int code;
    } keys[] = {{"\033[<", SGR_MOUSE}, {"\033[M", X10_MOUSE}, {"\033[H", KEY_HOME},
                {"\033OH", KEY_HOME},  {"\033[1~", KEY_HOME}, {"\033[F", KEY_END},
                {"\033OF", KEY_END},   {"\033[4~", KEY_END},  {"\033[A", KEY_UP},
                {"\033[B", KEY_DOWN},  {"\033[C", KEY_RIGHT}, {"\033[D", KEY_LEFT}};
    for (size_t i = 0; i < COUNT_OF(keys); i++) {
        define_key(keys[i].sequence, 0);
        define_key(keys[i].sequence, keys[i].code);
    }
}

static UiEvent mouse_event(int code, Point at, bool is_release)
{
    UiEvent event = {.kind = UI_CLICK, .at = at};
    event.is_right_button = (code & BUTTON_MASK) == RIGHT_BUTTON;
    if ((code & WHEEL_BIT) != 0) {
        event.kind = (code & 1) != 0 ? UI_WHEEL_DOWN : UI_WHEEL_UP;
    } else if (is_release) {
        event.kind = UI_RELEASE;
    } else if ((code & DRAG_BIT) != 0) {
        event.kind = UI_DRAG;
    }
    return event;
}

/* After its prefix, an SGR report is "button;x;y" and M or m. An X10 one is three bytes. */
static UiEvent read_mouse(bool is_sgr)
{
    int numbers[3] = {0};
    size_t count = 0;
    int byte = 0;
    timeout(REPORT_WAIT_MS);
    while (count < COUNT_OF(numbers) && (byte = getch()) != ERR) {
        if (!is_sgr) {
            numbers[count++] = byte - X10_OFFSET;
        } else if (byte >= '0' && byte <= '9') {
            numbers[count] = min_int(numbers[count] * 10 + byte - '0', INT16_MAX);
        } else {
            count++;
        }
    }
    timeout(0);
    const bool is_release = is_sgr ? byte == 'm' : (numbers[0] & BUTTON_MASK) == BUTTON_MASK;
    return byte == ERR
               ? (UiEvent){0}
               : mouse_event(numbers[0], (Point){numbers[1] - 1, numbers[2] - 1}, is_release);
}

static UiEvent translate(wint_t code, bool is_function_key)
{
    static const struct {
        wint_t code;
        Key key;
    } keys[] = {{KEY_UP, PRESS_UP},         {KEY_DOWN, PRESS_DOWN},
                {KEY_LEFT, PRESS_LEFT},     {KEY_RIGHT, PRESS_RIGHT},
                {KEY_HOME, PRESS_HOME},     {KEY_END, PRESS_END},
                {KEY_PPAGE, PRESS_PAGE_UP}, {KEY_NPAGE, PRESS_PAGE_DOWN},
                {KEY_ENTER, PRESS_ENTER},   {KEY_BACKSPACE, PRESS_BACKSPACE},
                {KEY_DC, PRESS_BACKSPACE},  {KEY_BTAB, PRESS_BACK_TAB},
                {KEY_F(1), PRESS_F1}};
    if (!is_function_key) {
        was_resized |= code == CONTROL_L;
        const Key key = code == '\r' ? PRESS_ENTER : (code == '\b' ? PRESS_BACKSPACE : (Key)code);
        return (UiEvent){.kind = key == 0 || key == CONTROL_L ? UI_NOTHING : UI_KEY, .key = key};
    }
    if (code == SGR_MOUSE || code == X10_MOUSE) {
        return read_mouse(code == SGR_MOUSE);
    }
    for (size_t i = 0; i < COUNT_OF(keys); i++) {
        if (keys[i].code == code) {
            return (UiEvent){.kind = UI_KEY, .key = keys[i].key};
        }
    }
    return (UiEvent){0};
}

/* Stops the way that Ctrl-Z would have, and returns when the shell says to go on. */
static void stop_until_continued(void)
{
    struct sigaction ours;
    sigset_t blocked;
    terminal_suspend();
    sigaction(SIGTSTP, &(struct sigaction){.sa_handler = SIG_DFL}, &ours);
    sigprocmask(SIG_SETMASK, &usual_mask, &blocked);
    raise(SIGTSTP);
    sigprocmask(SIG_SETMASK, &blocked, NULL);
    sigaction(SIGTSTP, &ours, NULL);
    if (fatal_signal == 0) {
        terminal_resume();
    }
}

static UiEvent signalled_event(void)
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

UiEvent input_wait(int timeout_ms)
{
    /* Curses may be holding more keys after one that it gave, and select cannot see those. */
    static bool may_have_more;
    static int duds;
    const UiEvent signalled = signalled_event();
    if (signalled.kind != UI_NOTHING) {
        return signalled;
    }
    fd_set readable;
    FD_ZERO(&readable);
    FD_SET(STDIN_FILENO, &readable);
    timeout_ms = may_have_more ? 0 : timeout_ms;
    const struct timespec limit = {timeout_ms / MILLI, (long)(timeout_ms % MILLI) * MILLI * MILLI};
    const int ready = pselect(STDIN_FILENO + 1, &readable, NULL, NULL,
                              timeout_ms == WAIT_FOR_EVER ? NULL : &limit, &usual_mask);
    if (ready < 0) {
        return signalled_event();
    }
    if (ready == 0 && !may_have_more) {
        return (UiEvent){.kind = UI_TICK};
    }
    wint_t code = 0;
    const int status = get_wch(&code);
    may_have_more = status != ERR;
    if (status != ERR) {
        duds = 0;
        return translate(code, status == KEY_CODE_YES);
    }
    /* After a hang-up the terminal is always readable, and never has a key. */
    struct termios modes;
    const bool is_gone = ready > 0 && (tcgetattr(STDIN_FILENO, &modes) != 0 || ++duds > MOST_DUDS);
    return (UiEvent){.kind = is_gone ? UI_QUIT : UI_NOTHING};
}
