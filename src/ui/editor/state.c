#include "ui/editor/state.h"

bool editor_survey_is_fresh(const Editor *editor)
{
    return editor->survey.routes != NULL &&
           editor->surveyed_version == edit_version(&editor->document.edit);
}

unsigned editor_situation(const void *self)
{
    const Editor *editor = self;
    return (editor->has_anchor ? HAS_SHAPE : HAS_NO_SHAPE) |
           bit_if(editor_survey_is_fresh(editor) && editor->survey.report.count > 0, HAS_PROBLEMS);
}
