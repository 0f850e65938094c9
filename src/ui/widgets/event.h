/* What can come from the terminal. */
#ifndef UI_WIDGETS_EVENT_H
#define UI_WIDGETS_EVENT_H

#include "base/point.h"

/* A key is a Unicode character, or one of these. */
typedef uint32_t Key;

enum {
    PRESS_TAB = '\t',
    PRESS_ENTER = '\n',
    PRESS_CONTROL_S = 19,
    PRESS_CONTROL_U = 21,
    PRESS_ESCAPE = 27,
    PRESS_BACKSPACE = 127,
    PRESS_UP = 0x110001, /* the four arrows are in the order of Direction */
    PRESS_RIGHT,
    PRESS_DOWN,
    PRESS_LEFT,
    PRESS_HOME,
    PRESS_END,
    PRESS_PAGE_UP,
    PRESS_PAGE_DOWN,
    PRESS_BACK_TAB,
    PRESS_F1,
};

typedef enum {
    UI_NOTHING,
    UI_KEY,
    UI_PASTE,
    UI_CLICK,
    UI_DRAG,
    UI_RELEASE,
    UI_WHEEL_UP,
    UI_WHEEL_DOWN,
    UI_RESIZE,
    UI_TICK,
    UI_RESUMED, /* after Ctrl-Z */
    UI_QUIT,    /* a signal or a hang-up */
} UiEventKind;

typedef struct {
    UiEventKind kind;
    Key key;
    Point at; /* the mouse's cell, or the new size */
    bool is_right_button;
    bool has_modifier; /* Shift, Alt or Ctrl is held with the mouse's button */
    bool is_keypad;    /* a digit or the dot from the number pad, which may mean a motion */
    bool is_cut_short; /* the paste's end never came, or it was past FILE_LIMIT */
    const char *text;  /* what was pasted, as UTF-8; borrowed until the next event */
} UiEvent;

/* -1 for up, 1 for down, and 0 if it is not the wheel. */
static inline int wheel_direction(UiEvent mouse)
{
    return (mouse.kind == UI_WHEEL_DOWN) - (mouse.kind == UI_WHEEL_UP);
}

static inline Direction arrow_direction(Key key)
{
    return key >= PRESS_UP && key <= PRESS_LEFT ? (Direction)(key - PRESS_UP) : DIRECTION_NONE;
}

#endif
