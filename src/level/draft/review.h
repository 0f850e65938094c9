/*
 * What is wrong with a draft. It is written out and read back, so the editor says just what `check`
 * would say of the saved file; and each problem is then traced to a tile, or to a line of text.
 */
#ifndef LEVEL_DRAFT_REVIEW_H
#define LEVEL_DRAFT_REVIEW_H

#include "level/level.h"

typedef enum {
    IN_DESIGN, /* at a tile, in a row that reads correctly */
    IN_ROW,    /* at a tile, in a row that does not */
    IN_LINE,   /* in text that is not on the map */
} MistakeKind;

typedef struct {
    MistakeKind kind;
    Problem problem; /* its line and column are those of the saved file */
    Point tile;      /* unless it is IN_LINE */
    Span text;       /* the line; or, after a row, just the comment. Borrowed from the review */
} Mistake;

/* `Review review = {0};` is empty. It owns all that it holds. */
typedef struct {
    Buffer saved;
    Level level;       /* the draft with floor for each unknown tile, and no ghost past the limit */
    Mistake *mistakes; /* in the order of the file */
    size_t count;
    size_t capacity;
    bool is_readable; /* so the level is just what the saved file would give */
} Review;

/* Replaces what it held with the mistakes in the draft's text. */
void review_take(Review *review, const Level *draft);

/* Adds what lint found in the review's level. */
void review_add_lint(Review *review, const Report *report);

/* Gives a changed copy of the review's level back the blanks of the draft, where it is floor. */
void review_restore_blanks(const Level *draft, Level *level);

/* The first error in the text, else the first error, else the first warning, else NULL. */
const Mistake *review_worst(const Review *review);
void review_free(Review *review);

#endif
