#include "base/span.h"

#include "base/ascii.h"
#include "base/utf8.h"

#include <inttypes.h>
#include <string.h>

enum { SHOWN_BYTES = 40 };

static bool is_blank(char byte)
{
    return byte == ' ' || byte == '\t';
}

int span_shown_length(Span span)
{
    return (int)utf8_clip(span.start, span.length, SHOWN_BYTES);
}

Span span_of(const char *string)
{
    return (Span){string, strlen(string)};
}

Span span_skip(Span span, size_t count)
{
    count = count < span.length ? count : span.length;
    /* An empty span may start at NULL, to which not even 0 may be added. */
    return count == 0 ? span : (Span){span.start + count, span.length - count};
}

Span span_trim(Span span)
{
    while (span.length > 0 && is_blank(span.start[0])) {
        span = span_skip(span, 1);
    }
    while (span.length > 0 && is_blank(span.start[span.length - 1])) {
        span.length--;
    }
    return span;
}

bool span_starts_with(Span span, const char *prefix)
{
    for (size_t i = 0; prefix[i] != '\0'; i++) {
        if (i == span.length ||
            ascii_lower((uint8_t)span.start[i]) != ascii_lower((uint8_t)prefix[i])) {
            return false;
        }
    }
    return true;
}

bool span_is(Span span, const char *word)
{
    size_t i = 0;
    while (i < span.length && word[i] != '\0' &&
           ascii_lower((uint8_t)span.start[i]) == ascii_lower((uint8_t)word[i])) {
        i++;
    }
    return i == span.length && word[i] == '\0';
}

bool span_split(Span span, char separator, Span *before, Span *after)
{
    const char *found = memchr(span.start, separator, span.length);
    const size_t length = found != NULL ? (size_t)(found - span.start) : span.length;
    *before = span_trim((Span){span.start, length});
    *after = span_trim(span_skip(span, length + 1));
    return found != NULL;
}

/* Takes text off `rest`, up to a blank or `stop` that is outside quotes. */
static Span take_until(Span *rest, char stop)
{
    *rest = span_trim(*rest);
    Span taken = {rest->start, 0};
    for (bool quoted = false; taken.length < rest->length; taken.length++) {
        const char byte = taken.start[taken.length];
        if (byte == '"') {
            quoted = !quoted;
        } else if (!quoted && (is_blank(byte) || byte == stop)) {
            break;
        }
    }
    *rest = span_trim(span_skip(*rest, taken.length));
    return taken;
}

bool span_next_word(Span *rest, Span *word)
{
    *word = take_until(rest, ' ');
    return word->length > 0;
}

bool span_next_setting(Span *rest, Span *key, Span *value)
{
    if (span_trim(*rest).length == 0) {
        return false;
    }
    *key = take_until(rest, '=');
    *value = (Span){key->start + key->length, 0};
    if (span_starts_with(*rest, "=")) {
        *rest = span_skip(*rest, 1);
        span_next_word(rest, value);
    }
    if (value->length >= 2 && value->start[0] == '"' && value->start[value->length - 1] == '"') {
        *value = (Span){value->start + 1, value->length - 2};
    }
    return true;
}

bool span_to_u64(Span span, uint64_t *number)
{
    *number = 0;
    for (size_t i = 0; i < span.length; i++) {
        const uint64_t digit = (uint64_t)(uint8_t)span.start[i] - '0';
        if (digit > 9 || *number > (UINT64_MAX - digit) / 10) {
            return false;
        }
        *number = *number * 10 + digit;
    }
    return span.length > 0;
}

bool span_to_int(Span span, int low, int high, int *number)
{
    const bool negative = span_starts_with(span, "-");
    uint64_t size = 0;
    if (!span_to_u64(span_skip(span, negative), &size) || size > INT32_MAX) {
        return false;
    }
    const int value = negative ? -(int)size : (int)size;
    if (value < low || value > high) {
        return false;
    }
    *number = value;
    return true;
}

bool span_to_thousandths(Span span, int64_t *thousandths)
{
    Span whole;
    Span decimals;
    const bool has_point = span_split(span, '.', &whole, &decimals);
    while (decimals.length > 3 && decimals.start[decimals.length - 1] == '0') {
        decimals.length--;
    }
    uint64_t units = 0;
    uint64_t fraction = 0;
    const bool whole_is_good = span_to_u64(whole, &units) || (has_point && whole.length == 0);
    if (!whole_is_good || units >= UINT64_C(1000000000000000) || decimals.length > 3 ||
        (has_point && !span_to_u64(decimals, &fraction))) {
        return false;
    }
    for (size_t place = decimals.length; place < 3; place++) {
        fraction *= 10;
    }
    *thousandths = (int64_t)(units * MILLI + fraction);
    return true;
}

bool span_to_milli(Span span, int low, int high, int *thousandths)
{
    int64_t value = 0;
    if (!span_to_thousandths(span, &value) || value < low || value > high) {
        return false;
    }
    *thousandths = (int)value;
    return true;
}

bool span_to_pair(Span span, char separator, int low, int high, int *first, int *second)
{
    Span before;
    Span after;
    int values[2];
    if (!span_split(span, separator, &before, &after) ||
        !span_to_int(before, low, high, &values[0]) || !span_to_int(after, low, high, &values[1])) {
        return false;
    }
    *first = values[0];
    *second = values[1];
    return true;
}

bool span_to_bool(Span span, bool *value)
{
    const bool yes = span_is(span, "yes") || span_is(span, "true") || span_is(span, "on");
    const bool no = span_is(span, "no") || span_is(span, "false") || span_is(span, "off");
    if (yes || no) {
        *value = yes;
    }
    return yes || no;
}

bool span_copy(Span span, char *target, size_t size)
{
    const size_t length = utf8_clip(span.start, span.length, size - 1);
    memcpy(target, span.start, length);
    target[length] = '\0';
    return length == span.length;
}

Decimal decimal_from_milli(int64_t thousandths)
{
    Decimal decimal;
    int length = snprintf(decimal.text, sizeof decimal.text, "%" PRId64 ".%03d",
                          thousandths / MILLI, (int)(thousandths % MILLI));
    while (decimal.text[length - 1] == '0') {
        length--;
    }
    decimal.text[decimal.text[length - 1] == '.' ? length - 1 : length] = '\0';
    return decimal;
}
