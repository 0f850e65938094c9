/* The things that can be asked of the inspector. */
#ifndef UI_INSPECTOR_ACTIONS_H
#define UI_INSPECTOR_ACTIONS_H

#include "ui/inspector/state.h"

/* An action below CHANGE_COUNT is that Change. */
enum {
    ANSWER_PLACE = CHANGE_COUNT,
    ANSWER_FATE,
    ANSWER_DIGIT,
    ANSWER_NUMBER,
    NEXT_QUESTION,
    STOP_PREDICTING,
    NEXT_TOWN,
    NEXT_PAGE,
    FINISH,
    SKIP_PAGE,
    PREVIOUS_PAGE,
    SHOW_ME,
    RESUME_GAME,
    NEXT_GHOST,
    OTHER_SIDE,
    STEP_ON,
    STEP_BACK,
    STEP_FINELY,
    JUMP,
    RUN,
    SET_SPEED,
    UNDO_CHANGES,
    POINT,
    SET_ZOOM,
    SHOW_VALUE,
    SCROLL_OPEN,
    SCROLL_CLOSED,
};

#endif
