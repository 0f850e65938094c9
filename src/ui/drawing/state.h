/* A level being edited on the screen. An Editor owns all that it holds. */
#ifndef UI_DRAWING_STATE_H
#define UI_DRAWING_STATE_H

#include "game/survey.h"
#include "level/draft/review.h"
#include "level/edit/border.h"
#include "level/edit/document.h"
#include "level/edit/draw.h"
#include "level/edit/piece.h"
#include "ui/drawing/prover.h"
#include "ui/map/map.h"
#include "ui/widgets/app.h"

/* What the author is in the middle of. Each has a row in activities.c. */
typedef enum { PAINTING, SHAPING, SELECTING, PLACING, RESIZING, ACTIVITY_COUNT } Activity;

/* Its situation. */
enum {
    IS_PAINTING = 1 << PAINTING,
    IS_SHAPING = 1 << SHAPING,
    IS_SELECTING = 1 << SELECTING,
    IS_PLACING = 1 << PLACING,
    IS_RESIZING = 1 << RESIZING,
    ON_MAP = 1 << ACTIVITY_COUNT, /* painting, and not looking at a line of text */
    HAS_BRUSH = ON_MAP << 1,
    HAS_CURSOR = ON_MAP << 2,
    MAY_UNDO = ON_MAP << 3,
    HAS_PROBLEMS = ON_MAP << 4,
    HAS_CLIPBOARD = ON_MAP << 5,
    HOLDS_A_PASTE = ON_MAP << 6,
    AT_BAD_LINE = ON_MAP << 7,
    AT_BAD_ROW = ON_MAP << 8,
    AT_UNKNOWN_TILE = ON_MAP << 9,
    IS_BARE_MAZE = ON_MAP << 10,
};

/* A piece that floats over the level, with its top left at the cursor. */
typedef struct {
    Level piece;
    enum { FROM_SELECTION, FROM_CLIPBOARD, FROM_TERMINAL } source;
    Region home; /* which it leaves empty, if it is the selection */
    Point grip;  /* the tile of it that the mouse holds */
    Buffer account;
} Placing;

typedef struct {
    Margins margins;
    Point sides; /* which move: on each axis, -1 for the first, 1 for the last, and 0 for neither */
    Margins margins_before_drag;
    View view_before_drag;
} Resizing;

typedef struct {
    Document document;
    Point cursor;
    Brush brush;
    bool is_pen_down;
    bool is_dragging;
    Point drag_start;

    Activity activity;
    Point anchor; /* where the activity began */
    Shape shape;
    Placing placing;
    Buffer doubtful_paste; /* while the question about its wall is open */
    Resizing resizing;
    Level preview;   /* what placing or resizing would make; otherwise it has no rows */
    Level clipboard; /* it has no rows until something is copied */

    Review review;
    Survey survey;
    Prover prover;     /* idle unless the survey found a puzzle with no errors */
    bool is_bare_maze; /* and not yet a game */
    uint64_t surveyed_version;
    size_t next_problem;
    bool has_focus;  /* on the problem before that one */
    bool has_warned; /* that the recovery copy cannot be written */
    bool leaves_after_save;
    Buffer save_path; /* while a question about it is open */
    char form_symbol; /* the one whose form is open */

    /* These are worked out as it settles. */
    View view;
    Rect map_area;
    Rect swatches[LEGEND_SIZE]; /* where each symbol is in the palette; empty if nowhere */
    Rect bad_lines;             /* where the mistakes that are not on the map are listed */
    int first_bad_line;
} Editor;

/* A draft. What is played or searched is the review's level. */
static inline const Level *editor_level(const Editor *editor)
{
    return &editor->document.edit.level;
}

static inline const Level *editor_shown_level(const Editor *editor)
{
    return editor->preview.height > 0 ? &editor->preview : editor_level(editor);
}

/* Ends whatever is under way without applying it, and begins this at the cursor. */
void editor_begin(Editor *editor, Activity activity);

/* The same for a binding, which goes back to painting. */
void editor_cancel(Press press);

/* Puts the cursor near the middle of a level that is new to the screen. */
void editor_reset_cursor(Editor *editor);

bool editor_survey_is_fresh(const Editor *editor);

/* Reviews and surveys the level, and protects it, unless that has been done since it changed. */
void editor_catch_up(Editor *editor, App *app);

/* The problem that the author has gone to, or NULL. */
const Mistake *editor_focus(const Editor *editor);

Situation editor_situation(const void *self);
void editor_free(void *self);

#endif
