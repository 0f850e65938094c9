#include "ui/lesson/finish.h"

#include "tutor/checks/load.h"
#include "ui/course/puzzle_link.h"
#include "ui/widgets/dialog.h"
#include "ui/widgets/key_names.h"

/* Or NULL. */
static const Builtin *next_in_course(const LessonScreen *screen)
{
    const Builtin *builtin = screen->source.builtin;
    return builtin != NULL && builtin + 1 < builtin_lessons.items + builtin_lessons.count
               ? builtin + 1
               : NULL;
}

static void begin_next(Press press)
{
    LessonScreen *screen = press.self;
    Source source;
    Lesson lesson;
    source_open_builtin(&source, next_in_course(screen));
    if (lesson_load(&lesson, &source)) {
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

static void begin_puzzle(Press press)
{
    const LessonScreen *screen = press.self;
    app_close(press.app, screen);
    press.app->open_puzzle(press.app, puzzle_link_to_offer(press.app, screen->source.builtin));
}

/* Says how it went. A lesson with no check is passed by doing every page unaided. */
static bool sum_up(LessonScreen *screen, Profile *profile, Buffer *out)
{
    int missed = 0;
    for (int page = 0; page < screen->lesson.pages; page++) {
        missed += screen->records[page] != PAGE_DONE;
    }
    const bool has_check = screen->lesson.questions > 0;
    const bool passes = has_check ? check_is_passed(&screen->check) : missed == 0;
    const bool had_passed = profile_lesson_state(profile, screen->record_name) == LESSON_PASSED;
    profile_record_lesson_state(profile, screen->record_name, passes ? LESSON_PASSED : LESSON_SEEN);
    if (passes || had_passed || !has_check) {
        profile_record_lesson_page(profile, screen->record_name, 0);
    }
    if (passes || had_passed) {
        buffer_printf(out, "You %s passed \"%s\".", passes ? "have" : "had already",
                      source_title(&screen->source));
    } else if (has_check) {
        buffer_add(out, "This lesson is seen, but not passed. Its check will wait for you.");
    } else {
        buffer_printf(
            out, "You skipped or were shown %d page%s, so this lesson is seen, but not passed.",
            missed, plural(missed));
    }
    return passes;
}

void finish_lesson(LessonScreen *screen, App *app)
{
    static const Binding with_puzzle[] = {
        {begin_next, ALWAYS, {PRESS_ENTER}, "Enter", "next lesson", "Begin the next lesson"},
        {begin_puzzle, ALWAYS, {'p'}, "p", "puzzle", "Play the puzzle on this idea"},
        {app_close_pressed, ALWAYS, {'q'}, "q", "stop here", "Leave the lesson"},
        {0}};
    static const Binding onward[] = {
        {begin_next, ALWAYS, {PRESS_ENTER}, "Enter", "next lesson", "Begin the next lesson"},
        {app_close_pressed, ALWAYS, {'q'}, "q", "stop here", "Leave the lesson"},
        {0}};
    static const Binding last[] = {
        {app_close_pressed, ALWAYS, {PRESS_ENTER, 'q'}, "Enter", "finish", "Leave"}, {0}};
    Buffer text = {0};
    const bool passes = sum_up(screen, &app->profile, &text);
    const Builtin *builtin = screen->source.builtin;
    const Builtin *next = next_in_course(screen);
    const Builtin *puzzle = next != NULL ? puzzle_link_to_offer(app, builtin) : NULL;
    if (builtin != NULL && next == NULL) {
        buffer_add(&text, key_phrase(app, KEYS_GAME,
                                     " That is the end of the course. Now go and play: press {t} "
                                     "in any game to read a ghost's mind.")
                              .text);
    }
    if (puzzle != NULL) {
        buffer_add(&text, "\n\n");
        puzzle_link_describe(puzzle, &text);
    }
    const Binding *choices = puzzle != NULL ? with_puzzle : onward;
    dialog_ask(app, passes ? "Well done" : "The end of the lesson", buffer_string(&text),
               next != NULL ? choices : last, screen);
    buffer_free(&text);
}
