#include "ui/lesson/finish.h"

#include "ui/widgets/dialog.h"
#include "ui/widgets/key_names.h"

static int course_index(const LessonScreen *screen)
{
    return (int)(screen->source.builtin - builtin_lessons.items);
}

static void begin_next(Press press)
{
    LessonScreen *screen = press.self;
    Source source;
    Lesson lesson;
    source_open_builtin(&source, &builtin_lessons.items[course_index(screen) + 1]);
    if (tutorial_load(&lesson, &source)) {
        lesson_state_end(screen);
        lesson_state_begin(screen, press.app, &source, &lesson);
        return;
    }
    Error error;
    source_explain(&source, &error);
    app_notify_error(press.app, &error);
    lesson_free(&lesson);
    source_free(&source);
}

void finish_lesson(LessonScreen *screen, App *app)
{
    static const Binding onward[] = {
        {begin_next, ALWAYS, {PRESS_ENTER}, "Enter", "next lesson", "Begin the next lesson"},
        {app_close_pressed, ALWAYS, {'q'}, "q", "stop here", "Leave the lesson"},
        {0}};
    static const Binding last[] = {
        {app_close_pressed, ALWAYS, {PRESS_ENTER, 'q'}, "Enter", "finish", "Leave"}, {0}};
    const bool is_in_course = screen->source.builtin != NULL;
    int skipped = 0;
    for (int page = 0; page < screen->lesson.pages; page++) {
        skipped += !screen->pages_done[page];
    }
    Buffer text = {0};
    if (skipped == 0) {
        char *name = source_record_name(screen->source.name, is_in_course);
        profile_record_lesson(&app->profile, name);
        free(name);
        buffer_printf(&text, "You have finished \"%s\".", source_title(&screen->source));
    } else {
        buffer_printf(&text, "You skipped %d page%s, so this lesson is not ticked off.", skipped,
                      plural(skipped));
    }
    const bool has_next = is_in_course && course_index(screen) + 1 < builtin_lessons.count;
    if (is_in_course && !has_next) {
        buffer_add(&text, key_phrase(app, KEYS_GAME,
                                     " That is the end of the course. Now go and play: press {t} "
                                     "in any game to read a ghost's mind.")
                              .text);
    }
    dialog_ask(app, skipped == 0 ? "Well done" : "The last page", buffer_string(&text),
               has_next ? onward : last, screen);
    buffer_free(&text);
}
