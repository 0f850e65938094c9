/* The rows of the course: its chapters, each lesson's state, and the user's own A*. */
#ifndef UI_COURSE_COURSE_ROWS_H
#define UI_COURSE_COURSE_ROWS_H

#include "ui/widgets/list.h"

/* For an empty list. `choose` is given the ids of level_rows_add. */
void course_rows_add(List *list, RowChoice choose, const Profile *profile);

/* Selects the lesson to take now, or the user's own A* if all are passed. */
void course_rows_select_next(List *list, const Profile *profile);

/* Appends how much is passed: of the core path until all of that is, and then of the whole. */
void course_rows_sum_up(const Profile *profile, Buffer *out);

#endif
