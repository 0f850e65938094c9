#include "ui/lesson/lesson_screen.h"

#include "base/memory.h"
#include "base/utf8.h"
#include "ui/inspector/inspector.h"
#include "ui/lesson/finish.h"
#include "ui/lesson/page.h"
#include "ui/widgets/key_names.h"

enum {
    CAN_TURN = FIRST_WRAPPER_BIT,
    CAN_BE_SHOWN = FIRST_WRAPPER_BIT << 1,
    HAS_PAGE_BEFORE = FIRST_WRAPPER_BIT << 2,
    HAS_PAGE_AFTER = FIRST_WRAPPER_BIT << 3,
    IS_LAST_PAGE = FIRST_WRAPPER_BIT << 4,
};

static unsigned situation(const void *self)
{
    const Tutorial *tutorial = &((const LessonScreen *)self)->tutorial;
    const Quiz *quiz = &tutorial->study.quiz;
    return (inspector_situation(self) & ~bit_if(tutorial->is_done, CAN_ASK_AGAIN)) |
           bit_if(tutorial->is_done && !quiz_is_waiting(quiz), CAN_TURN) |
           bit_if(!tutorial->is_done && !quiz->is_answered, CAN_BE_SHOWN) |
           bit_if(tutorial->page > 0, HAS_PAGE_BEFORE) |
           (tutorial->page + 1 < tutorial->lesson->pages ? HAS_PAGE_AFTER : IS_LAST_PAGE);
}

/* The footer has one row, so the keys that the task needs go first. */
static unsigned stress(const void *self)
{
    const LessonScreen *screen = self;
    const Tutorial *tutorial = &screen->tutorial;
    if (tutorial->is_done || tutorial->allowed == ALL_CHANGES ||
        tutorial->study.quiz.question != ASK_NOTHING) {
        return 0;
    }
    return ALL_CHANGES | CAN_BE_SHOWN | bit_if(study_is_changed(&tutorial->study), CAN_UNDO) |
           bit_if(screen->inspector.is_pointing, CAN_POINT);
}

static void turn_page(Press press)
{
    LessonScreen *screen = press.self;
    const int page = screen->tutorial.page + (press.key == '[' ? -1 : 1);
    screen->pages_done[screen->tutorial.page] |= screen->tutorial.is_done;
    if (page == screen->lesson.pages) {
        finish_lesson(screen, press.app);
    } else {
        lesson_state_open_page(screen, page);
    }
}

static void show_how(Press press)
{
    lesson_state_show_how(press.self);
}

static const Binding onward_keys[] = {
    {turn_page,
     CAN_TURN | HAS_PAGE_AFTER,
     {PRESS_ENTER, ']'},
     "Enter",
     "next page",
     "Turn the page"},
    {turn_page,
     CAN_TURN | IS_LAST_PAGE,
     {PRESS_ENTER, ']'},
     "Enter",
     "finish",
     "Finish the lesson"},
    {0},
};

static const Binding show_keys[] = {
    {show_how, CAN_BE_SHOWN, {'!'}, "!", "show me", "Be shown the answer to this question or task"},
    {0},
};

static const Binding leaf_keys[] = {
    {turn_page, HAS_PAGE_BEFORE, {'['}, "[", "page back", "Go back a page"},
    {turn_page, HAS_PAGE_AFTER, {']'}, "]", "skip", "Skip this page"},
    {0},
};

static bool would_make_a_change(Key key)
{
    for (const Binding *binding = inspector_change_keys; binding->label != NULL; binding++) {
        for (size_t i = 0; i < COUNT_OF(binding->keys); i++) {
            if (binding->keys[i] == key && (binding->needs & ALL_CHANGES) != 0) {
                return true;
            }
        }
    }
    return false;
}

static void explain_refusal(Press press)
{
    if ((inspector_situation(press.self) & IS_PREDICTING) != 0) {
        return;
    }
    const Key key =
        keymap_meaning(&press.app->profile.keymap, KEYS_INSPECTOR, utf8_lower(press.key));
    if (key == PRESS_ENTER) {
        app_notify(
            press.app, "%s",
            key_phrase(
                press.app, KEYS_INSPECTOR,
                "Do the task marked ▸ first. Or press {!} to be shown how, or {]} to skip it.")
                .text);
    } else if (key != 0 && would_make_a_change(key)) {
        app_notify(press.app,
                   "This page keeps that fixed. In the menu, Explore lets you change anything.");
    }
}

static void settle(void *self, App *app)
{
    LessonScreen *screen = self;
    const Tutorial *tutorial = &screen->tutorial;
    lesson_state_judge(screen);
    Rect room = inspector_frame(&screen->inspector, app->size, true);
    page_fit(screen, &room);
    inspector_settle(&screen->inspector, app, room,
                     tutorial->is_done ? "" : buffer_string(&tutorial->hint));
}

static void draw(const void *self, const App *app, Canvas *canvas)
{
    const LessonScreen *screen = self;
    page_draw(screen, canvas);
    Pen title = inspector_draw(&screen->inspector, app, canvas);
    pen_write_right(&title, INK_BAR, "  page %d of %d ", screen->tutorial.page + 1,
                    screen->lesson.pages);
    pen_write(&title, INK_BAR, "%s", source_title(&screen->source));
}

static void close_lesson(void *self)
{
    lesson_state_end(self);
    free(self);
}

bool lesson_screen_open(App *app, Source *source, Error *error)
{
    static const ScreenKind kind = {
        INSPECTOR_OPERATIONS,
        .keys = {onward_keys, inspector_quiz_keys, inspector_step_keys, show_keys,
                 inspector_view_keys, inspector_change_keys, leaf_keys},
        .situation = situation,
        .stress = stress,
        .refuse = explain_refusal,
        .settle = settle,
        .draw = draw,
        .close = close_lesson,
    };
    Lesson lesson;
    if (!tutorial_load(&lesson, source)) {
        lesson_free(&lesson);
        return source_explain(source, error);
    }
    LessonScreen *screen = memory_alloc(1, sizeof *screen);
    lesson_state_begin(screen, app, source, &lesson);
    app_push(app, &kind, screen);
    return true;
}
