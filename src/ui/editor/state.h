/* What the editor's own files share. Each of them is named for its part. */
#ifndef UI_EDITOR_STATE_H
#define UI_EDITOR_STATE_H

#include "game/survey.h"
#include "level/edit/draw.h"
#include "ui/editor/editor.h"
#include "ui/map/view.h"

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
    uint64_t surveyed_version;
    size_t next_problem;
    bool has_warned; /* that the recovery copy cannot be written */
    bool leaves_after_save;
    Buffer save_path; /* while a question about it is open */
    char form_symbol; /* the one whose form is open */

    View view;
    Point palette_cells[LEGEND_SIZE]; /* where each symbol's swatch was drawn; y is 0 if nowhere */
} Editor;

static inline const Level *editor_level(const Editor *editor)
{
    return &editor->document.edit.level;
}

/* editor.c. Call after any change: it keeps the cursor, the survey and the recovery copy right. */
void editor_settle(Editor *editor, App *app);
bool editor_survey_is_fresh(const Editor *editor);

/* The symbols that can be painted, as a string. */
void editor_palette(const Editor *editor, char symbols[LEGEND_SIZE]);

/* editor_keys.c */
extern const Binding editor_bindings[];
bool editor_offers(const void *self, int action);
void editor_act(void *self, App *app, int action, Key key);
void editor_type(void *self, App *app, Key key);
void editor_point(void *self, App *app, UiEvent mouse);

/* editor_draw.c */
void editor_draw(void *self, App *app);

/* editor_files.c */
void editor_save(Editor *editor, App *app);
void editor_save_as(Editor *editor, App *app);
void editor_leave(void *self, App *app);
void editor_start_from(Editor *editor, App *app);

/* editor_forms.c */
void editor_open_settings(Editor *editor, App *app);

#endif
