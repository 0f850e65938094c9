/*
 * Changing a level, with unlimited undo and redo. An Edit owns its level and its history. A step
 * holds only what it changed, and undoing it swaps that with the level, which readies it for redo.
 */
#ifndef LEVEL_EDIT_EDIT_H
#define LEVEL_EDIT_EDIT_H

#include "level/level.h"

typedef struct {
    NodeId node;
    char symbol;
} TileChange;

typedef struct {
    TileChange *changes;
    size_t count;
    size_t capacity;
    Header *header; /* if the step changed the header */
    Level *level;   /* if it changed more than that */
    bool starts_afresh;
    uint64_t version;
} EditStep;

typedef struct {
    Level level;
    int ghost_count;
    EditStep *steps;
    size_t done; /* the steps from here to `count` are waiting for redo */
    size_t count;
    size_t capacity;
    bool step_is_open;
    uint64_t versions_issued;
} Edit;

/* Takes over the level. */
void edit_init(Edit *edit, Level level);
void edit_free(Edit *edit);

/* Changes gather into one step, to be undone together, until this is called. */
void edit_end_step(Edit *edit);

/* Ignores a point off the grid. False only if it would make more than MAX_GHOSTS. */
bool edit_paint(Edit *edit, Point point, char symbol);
bool edit_set_header(Edit *edit, const char *line, Error *error);
void edit_resize(Edit *edit, int width, int height);

/* Takes over a changed copy of the level, as a step of its own. False if it is just the same. */
bool edit_become(Edit *edit, Level level);

/* Starts afresh with another level, which it takes over. */
void edit_replace(Edit *edit, Level level);

/* Tells which fresh start the level comes from: 0 for none. Undo goes back to the one before. */
uint64_t edit_start(const Edit *edit);

/* False if there is nothing to undo or redo. */
bool edit_undo(Edit *edit);
bool edit_redo(Edit *edit);

/* Equal versions mean an equal level, so undoing back to what was saved counts as saved. */
uint64_t edit_version(const Edit *edit);

#endif
