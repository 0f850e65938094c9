#include "fuzz/exercise.h"

#include "ui/terminal/decoder.h"

#include <locale.h>
#include <string.h>

enum { WAIT_RUNS_OUT = 0xFE };

/* Checks each event that is ready, and returns how many were keys. */
static int take_events(Decoder *decoder, UiEvent *last)
{
    int keys = 0;
    while (decoder_next(decoder, last)) {
        const Key key = last->key;
        require(last->kind >= UI_KEY && last->kind <= UI_WHEEL_DOWN,
                "it is a key, a paste or the mouse");
        require(last->kind != UI_KEY || (key > 0 && key <= PRESS_F1), "a key is a real one");
        require(!last->is_keypad || key == '.' || (key >= '0' && key <= '9'),
                "the pad has digits and a dot");
        require(last->kind != UI_PASTE || last->text != NULL, "a paste has its text");
        keys += last->kind == UI_KEY;
    }
    return keys;
}

static int feed(Decoder *decoder, const char *bytes, size_t length, UiEvent *last)
{
    int keys = 0;
    for (size_t i = 0; i < length; i++) {
        decoder_feed(decoder, (uint8_t)bytes[i]);
        keys += take_events(decoder, last);
    }
    return keys;
}

static void decode_anything(const uint8_t *bytes, size_t length)
{
    Decoder decoder = {0};
    UiEvent last = {0};
    for (size_t i = 0; i <= length; i++) {
        if (i == length || bytes[i] == WAIT_RUNS_OUT) {
            decoder_give_up(&decoder);
        } else {
            decoder_expect(&decoder, bytes + i, length - i);
            decoder_feed(&decoder, bytes[i]);
        }
        take_events(&decoder, &last);
    }
    require(feed(&decoder, "q", 1, &last) == 1 && last.key == 'q', "after a wait, keys work again");
    decoder_free(&decoder);
}

/* Terminals take the closing mark out of what is pasted, and so does this. */
static void decode_as_paste(const uint8_t *bytes, size_t length)
{
    static const char begins[] = "\033[200~";
    static const char ends[] = "\033[201~";
    Buffer text = {0};
    buffer_add_bytes(&text, (const char *)bytes, length);
    const char *pasted = buffer_string(&text);
    if (strstr(pasted, ends) == NULL) {
        Decoder decoder = {0};
        UiEvent last = {0};
        int keys = feed(&decoder, begins, strlen(begins), &last);
        keys += feed(&decoder, pasted, strlen(pasted), &last);
        keys += feed(&decoder, ends, strlen(ends), &last);
        require(keys == 0 && last.kind == UI_PASTE && strcmp(last.text, pasted) == 0,
                "a paste is its text, and no keys");
        decoder_free(&decoder);
    }
    buffer_free(&text);
}

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t length)
{
    setlocale(LC_CTYPE, length % 2 == 0 ? "C.UTF-8" : "C");
    decode_anything(bytes, length);
    decode_as_paste(bytes, length);
    return 0;
}
