/* The inspector's tables of keys, in the order of its footer. A wrapper puts its own between. */
#ifndef UI_INSPECTOR_KEYS_H
#define UI_INSPECTOR_KEYS_H

#include "ui/inspector/state.h"

#define MAY(change) (1U << (change))
#define DIGIT_KEYS '1', '2', '3', '4', '5', '6', '7', '8', '9'

extern const Binding inspector_quiz_keys[];
extern const Binding inspector_reveal_keys[]; /* a lesson has its own way to show an answer */
extern const Binding inspector_step_keys[];
extern const Binding inspector_view_keys[];
extern const Binding inspector_change_keys[];

/* Adds a digit or a point to the answer, or rubs one out. */
void inspector_type_digit(Press press);

/* The answer that has been typed. If it is not a number, the user is told. */
bool inspector_read_number(Press press, int64_t *thousandths);

void inspector_point(void *self, App *app, UiEvent mouse);

/* What the keys and the mouse share: a change to the map, and telling how any change went. */
bool inspector_change_at_cursor(Study *study, Change change, Key key, Error *error);
void inspector_report(Press press, bool was_made, const Error *error);

#endif
