/* A page with a search to step through, and as a rule a task. */
#include "ui/lesson/faces.h"

#include "base/utf8.h"
#include "ui/inspector/inspector.h"
#include "ui/lesson/page.h"
#include "ui/lesson/turn.h"
#include "ui/widgets/key_names.h"

static Situation situation(const void *self)
{
    const Tutorial *tutorial = &((const LessonScreen *)self)->tutorial;
    const Quiz *quiz = &tutorial->study.quiz;
    return (inspector_situation(self) & ~bit_if(tutorial->is_done, CAN_ASK_AGAIN)) |
           bit_if(tutorial->is_done && !quiz_is_waiting(quiz), CAN_TURN) |
           bit_if(!tutorial->is_done && !quiz->is_answered, CAN_BE_SHOWN) |
           lesson_state_whereabouts(self);
}

/* The footer has one row, so the keys that the task needs go first. */
static Situation stress(const void *self)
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

static void show_how(Press press)
{
    lesson_state_record(press.self, press.app, PAGE_SHOWN);
    lesson_state_show_how(press.self);
}

static const Binding show_keys[] = {
    {show_how, CAN_BE_SHOWN, {'!'}, "!", "show me", "Be shown the answer to this question or task"},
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
    page_write_title(screen, &title);
}

const ScreenKind study_face = {
    INSPECTOR_OPERATIONS,
    .keys = {turn_onward_keys, inspector_quiz_keys, inspector_step_keys, show_keys,
             inspector_view_keys, inspector_change_keys, turn_leaf_keys},
    .situation = situation,
    .stress = stress,
    .refuse = explain_refusal,
    .settle = settle,
    .draw = draw,
    .close = turn_close,
};
