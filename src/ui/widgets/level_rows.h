/* Rows for the built-in levels, puzzles or lessons by chapter, followed by the user's own. */
#ifndef UI_WIDGETS_LEVEL_ROWS_H
#define UI_WIDGETS_LEVEL_ROWS_H

#include "level/formats/source.h"
#include "ui/widgets/list.h"

/*
 * Their ids count from 0. The user's files come from the XDG data folder and the current one.
 * With a profile, each row shows its best score and medal.
 */
void level_rows_add(List *list, RowChoice choose, const BuiltinList *builtins,
                    const Profile *profile);

/* Like source_open, for the row with that id. */
bool level_rows_open(const List *list, const BuiltinList *builtins, int id, Source *source,
                     Error *error);

#endif
