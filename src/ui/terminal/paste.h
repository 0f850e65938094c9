/* The text between the marks of a bracketed paste. `Paste paste = {0};` is ready, and owns it. */
#ifndef UI_TERMINAL_PASTE_H
#define UI_TERMINAL_PASTE_H

#include "base/buffer.h"
#include "ui/widgets/event.h"

typedef struct {
    Buffer bytes;          /* as they came */
    Buffer text;           /* the same in UTF-8, once it has ended */
    size_t closing_length; /* how much of the closing mark has come */
} Paste;

void paste_begin(Paste *paste);

/* True if that byte ends the closing mark. */
bool paste_add(Paste *paste, uint8_t byte);

/* All that has come so far, which the event borrows. */
UiEvent paste_event(Paste *paste);

/* Whether bytes that came together, after a stall, are the rest of it and not a person's key. */
bool paste_goes_on(const Paste *paste, const uint8_t *bytes, size_t count);

void paste_free(Paste *paste);

#endif
