#include "tutor/checks/dice.h"

#include "base/ascii.h"

#include <string.h>

enum { HIGHEST_FACE = 1000000 };

static Span choose(Span values, Random *random)
{
    Span chosen = values;
    for (int count = 1; values.length > 0; count++) {
        Span value;
        span_split(values, '|', &value, &values);
        chosen = random_between(random, 1, count) == 1 ? value : chosen;
    }
    return chosen;
}

/* A range ends its value, and need not begin it: tile=it:2..9. */
static bool add_value(Span value, Random *random, Buffer *out, Error *error)
{
    size_t dots = 0;
    while (dots < value.length && !span_starts_with(span_skip(value, dots), "..")) {
        dots++;
    }
    size_t first = dots;
    while (dots < value.length && first > 0 && ascii_is_digit((uint8_t)value.start[first - 1])) {
        first--;
    }
    buffer_add_bytes(out, value.start, first);
    if (dots == value.length) {
        return true;
    }
    int low = 0;
    int high = 0;
    if (!span_to_int((Span){value.start + first, dots - first}, 0, HIGHEST_FACE, &low) ||
        !span_to_int(span_skip(value, dots + 2), low, HIGHEST_FACE, &high)) {
        return error_set(error,
                         "'%.*s' is not a range; write whole numbers from low to high, "
                         "like 3..8",
                         SPAN_SHOWN(value));
    }
    buffer_printf(out, "%d", random_between(random, low, high));
    return true;
}

bool dice_roll(Span actions, Random *random, Buffer *out, Error *error)
{
    for (Span action; span_next_word(&actions, &action); buffer_add_char(out, ' ')) {
        Span name;
        Span values;
        if (memchr(action.start, '"', action.length) != NULL ||
            !span_split(action, '=', &name, &values)) {
            buffer_add_bytes(out, action.start, action.length);
            continue;
        }
        buffer_printf(out, "%.*s=", (int)name.length, name.start);
        if (!add_value(choose(values, random), random, out, error)) {
            return false;
        }
    }
    return true;
}
