#include "ui/terminal/sequence.h"

#include "base/span.h"

#include <string.h>

enum { X10_OFFSET = 32, X10_LENGTH = 5 };

/* The bits of a mouse report. The modifiers are Shift, Alt and Ctrl. */
enum { SHIFT_BIT = 4, MODIFIER_BITS = SHIFT_BIT | 8 | 16, DRAG_BIT = 32 };
enum { LEFT_BUTTON = 0, RIGHT_BUTTON = 2, NO_BUTTON = 3, WHEEL_UP = 64, WHEEL_DOWN = 65 };

/* Terminals disagree with their descriptions more often than not, so every known form is taken. */
static const struct {
    Key key;
    const char *forms[5];
} keys[] = {
    {PRESS_UP, {"[A", "OA", "[1;1A"}},
    {PRESS_DOWN, {"[B", "OB", "[1;1B"}},
    {PRESS_RIGHT, {"[C", "OC", "[1;1C"}},
    {PRESS_LEFT, {"[D", "OD", "[1;1D"}},
    {PRESS_HOME, {"[H", "OH", "[1~", "[7~"}},
    {PRESS_END, {"[F", "OF", "[4~", "[8~"}},
    {PRESS_PAGE_UP, {"[5~"}},
    {PRESS_PAGE_DOWN, {"[6~"}},
    {PRESS_BACKSPACE, {"[3~"}},
    {PRESS_BACK_TAB, {"[Z"}},
    {PRESS_F1, {"OP", "[11~", "[[A"}},
    {PRESS_ENTER, {"OM"}},
    {'=', {"OX"}},
};

static UiEvent mouse_event(int code, int column, int row, bool is_release)
{
    const int button = code & ~(MODIFIER_BITS | DRAG_BIT);
    UiEvent event = {.at = {column - 1, row - 1},
                     .is_right_button = button == RIGHT_BUTTON,
                     .has_modifier = (code & MODIFIER_BITS) != 0};
    if (button == WHEEL_UP || button == WHEEL_DOWN) {
        /* With Shift it means sideways, and is how rxvt reports the Back and Forward buttons. */
        const bool is_ours = !is_release && (code & SHIFT_BIT) == 0;
        event.kind = !is_ours ? UI_NOTHING : (button == WHEEL_UP ? UI_WHEEL_UP : UI_WHEEL_DOWN);
    } else if (is_release && button <= NO_BUTTON) {
        event.kind = UI_RELEASE;
    } else if (button == LEFT_BUTTON || button == RIGHT_BUTTON) {
        event.kind = (code & DRAG_BIT) != 0 ? UI_DRAG : UI_CLICK;
    }
    return event;
}

/* "button;column;row", and then M, or m for a release. */
static UiEvent read_sgr_mouse(Span report)
{
    const char last = report.start[--report.length];
    Span button;
    Span place;
    int code = 0;
    Point at;
    if ((last != 'M' && last != 'm') || !span_split(report, ';', &button, &place) ||
        !span_to_int(button, 0, INT16_MAX, &code) ||
        !span_to_pair(place, ';', 0, INT16_MAX, &at.x, &at.y)) {
        return (UiEvent){0};
    }
    return mouse_event(code, at.x, at.y, last == 'm');
}

/* The same three numbers, a byte each. It does not say which button was released. */
static UiEvent read_x10_mouse(const char *report)
{
    const int code = (uint8_t)report[0] - X10_OFFSET;
    const bool is_release = (code & ~MODIFIER_BITS) == NO_BUTTON;
    return code < 0 ? (UiEvent){0}
                    : mouse_event(code, (uint8_t)report[1] - X10_OFFSET,
                                  (uint8_t)report[2] - X10_OFFSET, is_release);
}

UiEvent sequence_event(const char *sequence)
{
    const size_t length = strlen(sequence);
    for (size_t i = 0; i < COUNT_OF(keys); i++) {
        for (const char *const *form = keys[i].forms; *form != NULL; form++) {
            if (strcmp(sequence, *form) == 0) {
                return (UiEvent){.kind = UI_KEY, .key = keys[i].key};
            }
        }
    }
    /* The number pad's * + , - . / and digits, in the order of ASCII. */
    if (length == 2 && sequence[0] == 'O' && sequence[1] >= 'j' && sequence[1] <= 'y') {
        const Key key = (Key)(sequence[1] - 'j' + '*');
        return (UiEvent){.kind = UI_KEY, .key = key, .is_keypad = key >= '0' || key == '.'};
    }
    if (length > 2 && strncmp(sequence, "[<", 2) == 0) {
        return read_sgr_mouse(span_of(sequence + 2));
    }
    if (length == X10_LENGTH && strncmp(sequence, "[M", 2) == 0) {
        return read_x10_mouse(sequence + 2);
    }
    return (UiEvent){0};
}
