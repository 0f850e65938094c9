/* A level being edited on the screen. An Editor owns all that it holds. */
#ifndef UI_EDITOR_STATE_H
#define UI_EDITOR_STATE_H

#include "game/survey.h"
#include "level/edit/document.h"
#include "level/edit/draw.h"
#include "ui/editor/prover.h"
#include "ui/map/map.h"
#include "ui/widgets/app.h"

/* Its situation. */
enum { HAS_SHAPE = 1 << 0, HAS_NO_SHAPE = 1 << 1, HAS_PROBLEMS = 1 << 2 };

typedef struct {
    Document document;
    Point cursor;
    Brush brush;
    bool is_pen_down;
    bool has_anchor; /* a line or a box is being drawn from `anchor` to the cursor */
    Point anchor;
    Shape shape;
    bool is_dragging;
    Point drag_start;

    Survey survey;
    Prover prover; /* idle unless the survey found a puzzle with no errors */
    uint64_t surveyed_version;
    size_t next_problem;
    bool has_warned; /* that the recovery copy cannot be written */
    bool leaves_after_save;
    Buffer save_path; /* while a question about it is open */
    char form_symbol; /* the one whose form is open */

    /* These are worked out as it settles. */
    View view;
    Rect swatches[LEGEND_SIZE]; /* where each symbol is in the palette; empty if nowhere */
} Editor;

static inline const Level *editor_level(const Editor *editor)
{
    return &editor->document.edit.level;
}

bool editor_survey_is_fresh(const Editor *editor);
unsigned editor_situation(const void *self);

#endif
