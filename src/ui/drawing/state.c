#include "ui/drawing/state.h"

#include "level/edit/populate.h"

#include <stdlib.h>

void editor_begin(Editor *editor, Activity activity)
{
    if (editor->activity == PLACING || editor->activity == RESIZING) {
        editor->cursor = editor->anchor;
    }
    editor->activity = activity;
    editor->anchor = editor->cursor;
    editor->is_pen_down = false;
    editor->is_dragging = false;
    editor->has_focus = false;
    level_free(&editor->preview);
    level_free(&editor->placing.piece);
    buffer_free(&editor->placing.account);
    edit_end_step(&editor->document.edit);
}

void editor_cancel(Press press)
{
    editor_begin(press.self, PAINTING);
}

void editor_reset_cursor(Editor *editor)
{
    editor->cursor = (Point){min_int(editor_level(editor)->width / 2, 10),
                             min_int(editor_level(editor)->height / 2, 6)};
}

bool editor_survey_is_fresh(const Editor *editor)
{
    return editor->survey.routes != NULL &&
           editor->surveyed_version == edit_version(&editor->document.edit);
}

static void take_stock(Editor *editor)
{
    Review *review = &editor->review;
    const Level *level = &review->level;
    const size_t problems_before = review->count;
    prover_stop(&editor->prover);
    review_take(review, editor_level(editor));
    survey_take(&editor->survey, level);
    review_add_lint(review, &editor->survey.report);
    if (level_is_game(level) && level_is_puzzle(level) && review->is_readable &&
        editor->survey.report.errors == 0) {
        prover_begin(&editor->prover, level);
    }
    /* A level that is being drawn may well have no ghosts yet, and should not be nagged. */
    editor->is_bare_maze = review->is_readable && populate_is_needed(level) &&
                           (populate_lacks_an_end(level) || !level_is_game(level));
    editor->surveyed_version = edit_version(&editor->document.edit);
    /* When one is mended, the next takes its place in the list. */
    editor->next_problem -= review->count < problems_before && editor->next_problem > 0;
    editor->has_focus = false;
}

void editor_catch_up(Editor *editor, App *app)
{
    if (editor_survey_is_fresh(editor)) {
        return;
    }
    take_stock(editor);
    Error error;
    if (!document_protect(&editor->document, &error) && !editor->has_warned) {
        app_notify(app, "Save often: no recovery copy can be kept (%s).", error.message);
        editor->has_warned = true;
    }
}

const Mistake *editor_focus(const Editor *editor)
{
    return editor->has_focus && editor_survey_is_fresh(editor)
               ? &editor->review.mistakes[editor->next_problem - 1]
               : NULL;
}

Situation editor_situation(const void *self)
{
    const Editor *editor = self;
    const Level *level = editor_level(editor);
    const Activity activity = editor->activity;
    const Mistake *focus = editor_focus(editor);
    const bool is_at_line = focus != NULL && focus->kind == IN_LINE;
    const bool is_on_map = activity == PAINTING && !is_at_line;
    const bool is_at_unknown =
        is_on_map && point_within(editor->cursor, level->width, level->height) &&
        legend_get(&level->header.legend, *level_tile(level, editor->cursor))->kind == TILE_UNKNOWN;
    return 1U << activity | bit_if(is_on_map, ON_MAP) |
           bit_if(is_on_map || activity == SHAPING, HAS_BRUSH) |
           bit_if(activity != PLACING && activity != RESIZING, HAS_CURSOR) |
           bit_if(activity == PAINTING || activity == SELECTING, MAY_UNDO) |
           bit_if(editor_survey_is_fresh(editor) && editor->review.count > 0, HAS_PROBLEMS) |
           bit_if(editor->clipboard.height > 0, HAS_CLIPBOARD) |
           bit_if(activity == PLACING && editor->placing.source == FROM_TERMINAL, HOLDS_A_PASTE) |
           bit_if(is_at_line, AT_BAD_LINE) |
           bit_if(focus != NULL && focus->kind == IN_ROW, AT_BAD_ROW) |
           bit_if(is_at_unknown, AT_UNKNOWN_TILE) | bit_if(editor->is_bare_maze, IS_BARE_MAZE);
}

void editor_free(void *self)
{
    Editor *editor = self;
    editor_begin(editor, PAINTING);
    document_close(&editor->document);
    level_free(&editor->clipboard);
    buffer_free(&editor->doubtful_paste);
    review_free(&editor->review);
    survey_free(&editor->survey);
    prover_stop(&editor->prover);
    buffer_free(&editor->save_path);
    free(editor);
}
