/* Pieces of a string, and the words and numbers in them. A Span borrows what it points at. */
#ifndef BASE_SPAN_H
#define BASE_SPAN_H

#include "base/common.h"

typedef struct {
    const char *start;
    size_t length;
} Span;

/* The arguments for "%.*s", cut short so that a long value cannot crowd out its message. */
#define SPAN_SHOWN(span) span_shown_length(span), (span).start
int span_shown_length(Span span);

Span span_of(const char *string);
Span span_trim(Span span);
Span span_skip(Span span, size_t count);

/* These two ignore letter case. */
bool span_is(Span span, const char *word);
bool span_starts_with(Span span, const char *prefix);

/* Splits at the first `separator` and trims both halves. Without one, `before` gets it all. */
bool span_split(Span span, char separator, Span *before, Span *after);

/* Takes the next blank-separated word off `rest`. Blanks inside double quotes do not separate. */
bool span_next_word(Span *rest, Span *word);

/* Takes the next `key=value` off `rest`, unquoted. A word with no `=` has an empty value. */
bool span_next_setting(Span *rest, Span *key, Span *value);

/* Each is false unless the whole span is such a number, in range. */
bool span_to_u64(Span span, uint64_t *number);
bool span_to_int(Span span, int low, int high, int *number);
bool span_to_thousandths(Span span, int64_t *thousandths); /* under 10 to the 15th */
bool span_to_milli(Span span, int low, int high, int *thousandths);
bool span_to_pair(Span span, char separator, int low, int high, int *first, int *second);
bool span_to_bool(Span span, bool *value);

/* Copies as many whole characters as fit, and is false if that was not all. */
bool span_copy(Span span, char *target, size_t size);

typedef struct {
    char text[24];
} Decimal;

/* The reverse of span_to_milli: 1500 gives "1.5". */
Decimal decimal_from_milli(int64_t thousandths);

#endif
