/* Waiting for the next key, click, signal or deadline, without waking for anything else. */
#ifndef UI_TERMINAL_INPUT_H
#define UI_TERMINAL_INPUT_H

#include "ui/terminal/decoder.h"

/* Owns its decoder. */
typedef struct {
    Decoder decoder;
    uint8_t bytes[4096]; /* read, and from `taken` on not yet decoded */
    size_t count;
    size_t taken;
    int64_t read_at;
} Keyboard;

/* The terminal must be open, and must stay so until the keyboard is freed. */
void input_init(Keyboard *keyboard);
void input_free(Keyboard *keyboard);

/* UI_TICK if the time runs out. It may be UI_NOTHING before then. */
UiEvent input_wait(Keyboard *keyboard, int timeout_ms);

/* Milliseconds on a clock that never jumps. */
int64_t input_clock(void);

#endif
