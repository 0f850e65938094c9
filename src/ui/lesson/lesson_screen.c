#include "ui/lesson/lesson_screen.h"

#include "base/memory.h"
#include "tutor/checks/load.h"
#include "ui/lesson/faces.h"
#include "ui/lesson/state.h"

bool lesson_screen_open(App *app, Source *source, Error *error)
{
    static const ScreenKind *const faces[FACE_COUNT] = {
        [FACE_STUDY] = &study_face, [FACE_CARD] = &card_face, [FACE_QUESTION] = &question_face};
    Lesson lesson;
    if (!lesson_load(&lesson, source)) {
        lesson_free(&lesson);
        return source_explain(source, error);
    }
    LessonScreen *screen = memory_alloc(1, sizeof *screen);
    screen->faces = faces;
    app_push(app, &study_face, screen);
    lesson_state_begin(screen, app, source, &lesson);
    return true;
}
