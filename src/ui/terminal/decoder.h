/*
 * Bytes from the terminal in, events out. It goes by the grammar of escape sequences, so one that
 * it does not know is still taken whole, and never spills out as keys. It has no clock: whoever
 * feeds it says when the waiting is over. `Decoder decoder = {0};` is ready, and owns its paste.
 */
#ifndef UI_TERMINAL_DECODER_H
#define UI_TERMINAL_DECODER_H

#include "ui/terminal/paste.h"

#include <wchar.h>

enum { WAIT_FOR_EVER = -1, LONGEST_SEQUENCE = 40, MOST_OWN_KEYS = 16 };

typedef enum {
    IN_TEXT,
    IN_CHARACTER, /* of several bytes */
    AFTER_ESCAPE,
    AFTER_TWO_ESCAPES, /* some terminals put a second in front, for Alt */
    IN_CONTROL,        /* Esc [ */
    IN_SHIFT,          /* Esc O or Esc N */
    IN_COUNTED,        /* a known number of bytes, whatever they are */
    IN_STRING,         /* a reply, such as Esc ] ... Bell */
    AFTER_STRING,      /* an Esc has come in one, and the \ that ends it is due */
    IN_PASTE,
} DecoderState;

typedef struct {
    DecoderState state;
    bool is_muted; /* Alt is held, or the sequence is too long to mean anything */
    char sequence[LONGEST_SEQUENCE + 1];
    size_t length;
    int bytes_wanted;
    mbstate_t character;
    Paste paste;
    bool has_stalled_paste;

    struct {
        const char *sequence;
        Key key;
    } own_keys[MOST_OWN_KEYS];
    size_t own_key_count;

    UiEvent ready[2];
    size_t ready_count;
} Decoder;

/* Adds a key from the terminal's description. It borrows the sequence, which begins with Esc. */
void decoder_learn(Decoder *decoder, const char *sequence, Key key);

/*
 * Shows it some bytes that have come together, before they are fed. A paste that stalled is given
 * up, so that keys work again; but if these are the rest of it, they must not be run as keys.
 */
void decoder_expect(Decoder *decoder, const uint8_t *bytes, size_t count);

/* Take every event that is ready before feeding it again. */
void decoder_feed(Decoder *decoder, uint8_t byte);
bool decoder_next(Decoder *decoder, UiEvent *event);

/* How long after the last byte to wait for another, in milliseconds, before giving up. */
int decoder_patience(const Decoder *decoder);
void decoder_give_up(Decoder *decoder);

void decoder_free(Decoder *decoder);

#endif
