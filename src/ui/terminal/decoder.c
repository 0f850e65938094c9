#include "ui/terminal/decoder.h"

#include "base/utf8.h"
#include "ui/terminal/sequence.h"

#include <assert.h>
#include <string.h>

enum { BELL = 7, CANCEL = 24, SUBSTITUTE = 26, ESCAPE = 27, X10_REPORT_BYTES = 3 };

/* A lone Esc must feel quick. Once a sequence has begun, a slow line may hold up the rest. */
enum { AFTER_ESCAPE_MS = 50, IN_SEQUENCE_MS = 500, IN_PASTE_MS = 3000 };

static const char paste_begins[] = "[200~";

void decoder_learn(Decoder *decoder, const char *sequence, Key key)
{
    assert(decoder->own_key_count < MOST_OWN_KEYS && sequence[0] == ESCAPE);
    decoder->own_keys[decoder->own_key_count].sequence = sequence + 1;
    decoder->own_keys[decoder->own_key_count++].key = key;
}

static void emit(Decoder *decoder, UiEvent event)
{
    if (event.kind != UI_NOTHING) {
        assert(decoder->ready_count < COUNT_OF(decoder->ready));
        decoder->ready[decoder->ready_count++] = event;
    }
}

static void emit_key(Decoder *decoder, Key key)
{
    emit(decoder, (UiEvent){.kind = UI_KEY, .key = key});
}

static void enter(Decoder *decoder, DecoderState state)
{
    decoder->state = state;
    decoder->is_muted = false;
    decoder->length = 0;
    decoder->sequence[0] = '\0';
    memset(&decoder->character, 0, sizeof decoder->character);
}

static void keep(Decoder *decoder, uint8_t byte)
{
    decoder->is_muted |= decoder->length == LONGEST_SEQUENCE;
    if (decoder->length < LONGEST_SEQUENCE) {
        decoder->sequence[decoder->length++] = (char)byte;
        decoder->sequence[decoder->length] = '\0';
    }
}

static void end_sequence(Decoder *decoder)
{
    /* An Esc just before a paste is no reason to run it as keys. */
    if (strcmp(decoder->sequence, paste_begins) == 0) {
        paste_begin(&decoder->paste);
        enter(decoder, IN_PASTE);
        return;
    }
    UiEvent event = sequence_event(decoder->sequence);
    for (size_t i = 0; i < decoder->own_key_count && event.kind == UI_NOTHING; i++) {
        if (strcmp(decoder->sequence, decoder->own_keys[i].sequence) == 0) {
            event = (UiEvent){.kind = UI_KEY, .key = decoder->own_keys[i].key};
        }
    }
    emit(decoder, decoder->is_muted ? (UiEvent){0} : event);
    enter(decoder, IN_TEXT);
}

/* False if the byte cannot be part of a character in this locale. */
static bool add_to_character(Decoder *decoder, uint8_t byte)
{
    wchar_t character = 0;
    const size_t result = mbrtowc(&character, &(char){(char)byte}, 1, &decoder->character);
    if (result == (size_t)-2) {
        decoder->state = IN_CHARACTER;
        return true;
    }
    if (result != (size_t)-1 && !decoder->is_muted && utf8_is_printable((uint32_t)character)) {
        emit_key(decoder, (Key)character);
    }
    enter(decoder, IN_TEXT);
    return result != (size_t)-1;
}

static void in_text(Decoder *decoder, uint8_t byte)
{
    if (byte == ESCAPE) {
        enter(decoder, AFTER_ESCAPE);
    } else if (byte >= 0x80) {
        add_to_character(decoder, byte);
    } else if (byte != 0) {
        emit_key(decoder, byte == '\r' ? PRESS_ENTER : (byte == '\b' ? PRESS_BACKSPACE : byte));
    }
}

static void in_character(Decoder *decoder, uint8_t byte)
{
    if (!add_to_character(decoder, byte)) {
        in_text(decoder, byte);
    }
}

static void after_escape(Decoder *decoder, uint8_t byte)
{
    if (byte == ESCAPE) {
        decoder->state = AFTER_TWO_ESCAPES;
        return;
    }
    keep(decoder, byte);
    if (byte == '[') {
        decoder->state = IN_CONTROL;
    } else if (byte == 'O' || byte == 'N') {
        decoder->state = IN_SHIFT;
    } else if (byte != 0 && strchr("]P_^X", byte) != NULL) {
        decoder->state = IN_STRING;
    } else if (byte >= 0x80) {
        decoder->is_muted = true;
        add_to_character(decoder, byte);
    } else {
        end_sequence(decoder);
    }
}

static void after_two_escapes(Decoder *decoder, uint8_t byte)
{
    enter(decoder, AFTER_ESCAPE);
    if (byte == '[' || byte == 'O') {
        decoder->is_muted = true;
    } else {
        emit_key(decoder, PRESS_ESCAPE);
    }
    after_escape(decoder, byte);
}

/* A byte that cannot go on with a sequence ends it. Only an Esc then counts for anything. */
static void abandon(Decoder *decoder, uint8_t byte)
{
    enter(decoder, byte == ESCAPE ? AFTER_ESCAPE : IN_TEXT);
}

static bool has_only_digits(const Decoder *decoder)
{
    return decoder->length > 1 &&
           strspn(decoder->sequence + 1, "0123456789") == decoder->length - 1;
}

static void in_control(Decoder *decoder, uint8_t byte)
{
    if (byte < ' ' || byte > '~') {
        abandon(decoder, byte);
        return;
    }
    /* Three break the grammar: the old mouse reports, Linux's F1 to F5, and rxvt's shifted keys. */
    const bool is_first = decoder->length == 1;
    const bool is_last = byte >= '@' || (byte == '$' && has_only_digits(decoder));
    keep(decoder, byte);
    if (is_first && (byte == 'M' || byte == '[')) {
        decoder->state = IN_COUNTED;
        decoder->bytes_wanted = byte == 'M' ? X10_REPORT_BYTES : 1;
    } else if (is_last) {
        end_sequence(decoder);
    }
}

static void in_shift(Decoder *decoder, uint8_t byte)
{
    if (byte < ' ' || byte > '~') {
        abandon(decoder, byte);
        return;
    }
    keep(decoder, byte);
    if (strchr("0123456789;", byte) == NULL) {
        end_sequence(decoder);
    }
}

static void in_counted(Decoder *decoder, uint8_t byte)
{
    if (byte == ESCAPE) {
        abandon(decoder, byte);
        return;
    }
    keep(decoder, byte);
    if (--decoder->bytes_wanted == 0) {
        end_sequence(decoder);
    }
}

static void in_string(Decoder *decoder, uint8_t byte)
{
    if (byte == ESCAPE) {
        enter(decoder, AFTER_STRING);
    } else if (byte == BELL || byte == CANCEL || byte == SUBSTITUTE) {
        enter(decoder, IN_TEXT);
    }
}

/* Esc \ is a sequence of its own, which means nothing. */
static void after_string(Decoder *decoder, uint8_t byte)
{
    enter(decoder, AFTER_ESCAPE);
    after_escape(decoder, byte);
}

static void in_paste(Decoder *decoder, uint8_t byte)
{
    if (paste_add(&decoder->paste, byte)) {
        emit(decoder, paste_event(&decoder->paste));
        enter(decoder, IN_TEXT);
    }
}

static const struct {
    void (*take)(Decoder *decoder, uint8_t byte);
    int patience_ms;
    int escapes; /* that were keys, if nothing more comes */
} states[] = {
    [IN_TEXT] = {in_text, WAIT_FOR_EVER, 0},
    [IN_CHARACTER] = {in_character, IN_SEQUENCE_MS, 0},
    [AFTER_ESCAPE] = {after_escape, AFTER_ESCAPE_MS, 1},
    [AFTER_TWO_ESCAPES] = {after_two_escapes, AFTER_ESCAPE_MS, 2},
    [IN_CONTROL] = {in_control, IN_SEQUENCE_MS, 0},
    [IN_SHIFT] = {in_shift, IN_SEQUENCE_MS, 0},
    [IN_COUNTED] = {in_counted, IN_SEQUENCE_MS, 0},
    [IN_STRING] = {in_string, IN_SEQUENCE_MS, 0},
    [AFTER_STRING] = {after_string, IN_SEQUENCE_MS, 0},
    [IN_PASTE] = {in_paste, IN_PASTE_MS, 0},
};

void decoder_expect(Decoder *decoder, const uint8_t *bytes, size_t count)
{
    if (decoder->has_stalled_paste && paste_goes_on(&decoder->paste, bytes, count)) {
        enter(decoder, IN_PASTE);
    }
    decoder->has_stalled_paste = false;
}

void decoder_feed(Decoder *decoder, uint8_t byte)
{
    assert(decoder->ready_count == 0);
    states[decoder->state].take(decoder, byte);
}

bool decoder_next(Decoder *decoder, UiEvent *event)
{
    if (decoder->ready_count == 0) {
        return false;
    }
    *event = decoder->ready[0];
    decoder->ready[0] = decoder->ready[1];
    decoder->ready_count--;
    return true;
}

int decoder_patience(const Decoder *decoder)
{
    return states[decoder->state].patience_ms;
}

void decoder_give_up(Decoder *decoder)
{
    for (int i = 0; i < states[decoder->state].escapes; i++) {
        emit_key(decoder, PRESS_ESCAPE);
    }
    if (decoder->state == IN_PASTE) {
        emit(decoder, paste_event(&decoder->paste));
        decoder->has_stalled_paste = true;
    }
    enter(decoder, IN_TEXT);
}

void decoder_free(Decoder *decoder)
{
    paste_free(&decoder->paste);
}
