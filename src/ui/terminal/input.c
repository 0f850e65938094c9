#include "ui/terminal/input.h"

#include "ui/terminal/signals.h"
#include "ui/terminal/terminal.h"

#include <errno.h>
#include <sys/select.h>
#include <time.h>
#include <unistd.h>

enum { CONTROL_L = 12 };

int64_t input_clock(void)
{
    struct timespec now;
    clock_gettime(CLOCK_MONOTONIC, &now);
    return (int64_t)now.tv_sec * MILLI + now.tv_nsec / ((long)MILLI * MILLI);
}

void input_init(Keyboard *keyboard)
{
    static const struct {
        const char *capability;
        Key key;
    } keys[] = {{"kcuu1", PRESS_UP},    {"kcud1", PRESS_DOWN},    {"kcuf1", PRESS_RIGHT},
                {"kcub1", PRESS_LEFT},  {"khome", PRESS_HOME},    {"kend", PRESS_END},
                {"kpp", PRESS_PAGE_UP}, {"knp", PRESS_PAGE_DOWN}, {"kcbt", PRESS_BACK_TAB},
                {"kf1", PRESS_F1}};
    *keyboard = (Keyboard){0};
    for (size_t i = 0; i < COUNT_OF(keys); i++) {
        const char *sequence = terminal_capability(keys[i].capability);
        if (sequence[0] == PRESS_ESCAPE) {
            decoder_learn(&keyboard->decoder, sequence, keys[i].key);
        }
    }
}

void input_free(Keyboard *keyboard)
{
    decoder_free(&keyboard->decoder);
}

/* The next event in what has been read, or UI_NOTHING. */
static UiEvent decode(Keyboard *keyboard)
{
    UiEvent event = {0};
    while (!decoder_next(&keyboard->decoder, &event) && keyboard->taken < keyboard->count) {
        decoder_feed(&keyboard->decoder, keyboard->bytes[keyboard->taken++]);
    }
    if (event.kind == UI_KEY && event.key == CONTROL_L) {
        terminal_repaint();
        return (UiEvent){.kind = UI_RESIZE, .at = terminal_size()};
    }
    return event;
}

/* As pselect: above 0 if there is something to read, and below if a signal came. */
static int wait_for_bytes(int timeout_ms)
{
    fd_set readable;
    FD_ZERO(&readable);
    FD_SET(STDIN_FILENO, &readable);
    const struct timespec limit = {timeout_ms / MILLI, (long)(timeout_ms % MILLI) * MILLI * MILLI};
    return pselect(STDIN_FILENO + 1, &readable, NULL, NULL,
                   timeout_ms == WAIT_FOR_EVER ? NULL : &limit, signals_waiting_mask());
}

static UiEvent read_bytes(Keyboard *keyboard)
{
    const ssize_t count = read(STDIN_FILENO, keyboard->bytes, sizeof keyboard->bytes);
    if (count <= 0) {
        /* After a hang-up the terminal is always readable, and never has a byte. */
        return (UiEvent){.kind = count < 0 && (errno == EINTR || errno == EAGAIN) ? UI_NOTHING
                                                                                  : UI_QUIT};
    }
    keyboard->count = (size_t)count;
    keyboard->taken = 0;
    keyboard->read_at = input_clock();
    decoder_expect(&keyboard->decoder, keyboard->bytes, keyboard->count);
    return decode(keyboard);
}

UiEvent input_wait(Keyboard *keyboard, int timeout_ms)
{
    UiEvent event = signals_event();
    if (event.kind == UI_NOTHING) {
        event = decode(keyboard);
    }
    if (event.kind != UI_NOTHING) {
        return event;
    }
    const int patience = decoder_patience(&keyboard->decoder);
    const int64_t waited = input_clock() - keyboard->read_at;
    const int patience_left = waited < patience ? (int)(patience - waited) : 0;
    const bool gives_up_first =
        patience != WAIT_FOR_EVER && (timeout_ms == WAIT_FOR_EVER || patience_left <= timeout_ms);
    const int ready = wait_for_bytes(gives_up_first ? patience_left : timeout_ms);
    if (ready != 0) {
        return ready > 0 ? read_bytes(keyboard) : signals_event();
    }
    if (!gives_up_first) {
        return (UiEvent){.kind = UI_TICK};
    }
    decoder_give_up(&keyboard->decoder);
    return decode(keyboard);
}
