/* Answering a question, on a page or in the check. */
#include "ui/lesson/faces.h"

#include "ui/inspector/inspector.h"
#include "ui/lesson/question.h"
#include "ui/lesson/turn.h"

enum { ASKS_CHOICE = ASKS_FATE, LOOKS = HAS_TILES | SHOWS_DIAGRAM | SHOWS_TABLE | HAS_ONE_SIDE };

static Situation situation(const void *self)
{
    static const unsigned asks[] = {[ANSWER_NUMBER] = ASKS_NUMBER,
                                    [ANSWER_PLACE] = ASKS_PLACE | CAN_POINT,
                                    [ANSWER_CHOICE] = ASKS_CHOICE};
    const LessonScreen *screen = self;
    const Exercise *exercise = &screen->check.exercise;
    const Situation look = question_has_card(screen) ? 0 : inspector_situation(self) & LOOKS;
    /* A table shows the edges of one place at a time. */
    const Situation always =
        look | bit_if((look & SHOWS_TABLE) != 0, CAN_POINT) | lesson_state_whereabouts(screen);
    if (exercise->marking == MARK_WAITING) {
        return always | asks[exercise->answer.kind] | CAN_BE_SHOWN |
               bit_if(exercise->may_step, CAN_STEP);
    }
    const bool has_more = lesson_state_is_check(screen) ? !check_is_passed(&screen->check)
                                                        : exercise->predictions_left > 0;
    return always | (has_more ? CAN_ASK_AGAIN : CAN_TURN);
}

/* With no reply, the answer is given away. */
static void mark(Press press, const int64_t *reply)
{
    LessonScreen *screen = press.self;
    Check *check = &screen->check;
    const Exercise *exercise = &check->exercise;
    Flaw flaw;
    const bool is_good =
        reply != NULL ? check_reply(check, *reply, &flaw) : check_give_away(check, &flaw);
    lesson_state_show_exercise(screen, press.app, is_good, &flaw);
    if (check_is_passed(check)) {
        profile_record_lesson_state(&press.app->profile, screen->record_name, LESSON_PASSED);
        profile_record_lesson_page(&press.app->profile, screen->record_name, 0);
    } else if (exercise->marking != MARK_RIGHT || exercise->predictions_left == 0) {
        lesson_state_record(screen, press.app,
                            exercise->marking == MARK_RIGHT ? PAGE_DONE : PAGE_SHOWN);
    }
}

static void answer_number(Press press)
{
    int64_t thousandths = 0;
    if (inspector_read_number(press, &thousandths)) {
        mark(press, &thousandths);
    }
}

static void answer_place(Press press)
{
    const Inspector *inspector = press.self;
    mark(press, &(int64_t){inspector->study->cursor});
}

static void answer_choice(Press press)
{
    const LessonScreen *screen = press.self;
    const Exercise *exercise = &screen->check.exercise;
    if (screen->option != UNSET) {
        mark(press, &(int64_t){exercise->options[screen->option].id});
    } else {
        app_notify(press.app, "Choose first, from 1 to %d.", exercise->option_count);
    }
}

static void select_option(Press press)
{
    LessonScreen *screen = press.self;
    const int count = screen->check.exercise.option_count;
    if (press.key == PRESS_UP) {
        screen->option = (screen->option > 0 ? screen->option : count) - 1;
    } else if (press.key == PRESS_DOWN) {
        screen->option = screen->option == UNSET ? 0 : (screen->option + 1) % count;
    } else if ((int)press.key - '1' < count) {
        screen->option = (int)press.key - '1';
    }
}

static void give_away(Press press)
{
    mark(press, NULL);
}

static void go_on(Press press)
{
    LessonScreen *screen = press.self;
    Flaw flaw;
    const bool is_drawn = lesson_state_is_check(screen)
                              ? check_go_on(&screen->check, &flaw)
                              : exercise_go_on(&screen->check.exercise, &flaw);
    lesson_state_show_exercise(screen, press.app, is_drawn, &flaw);
}

static const Binding answer_keys[] = {
    {inspector_type_digit,
     ASKS_NUMBER,
     {'0', DIGIT_KEYS, PRESS_BACKSPACE},
     "0-9",
     NULL,
     "Type the number"},
    {inspector_type_digit, ASKS_NUMBER, {'.', ','}, ". ,", NULL, "Type a decimal point"},
    {select_option,
     ASKS_CHOICE,
     {'1', '2', '3', '4', '5', PRESS_UP, PRESS_DOWN},
     "1-5",
     "choose",
     "Choose an answer; or use the arrows, or click"},
    {answer_number,
     ASKS_NUMBER,
     {PRESS_ENTER},
     "Enter",
     "answer",
     "Give the number as your answer"},
    {answer_place,
     ASKS_PLACE,
     {PRESS_ENTER},
     "Enter",
     "answer",
     "Answer with what is under the cursor"},
    {answer_choice, ASKS_CHOICE, {PRESS_ENTER}, "Enter", "answer", "Give the chosen answer"},
    {go_on, CAN_ASK_AGAIN, {PRESS_ENTER}, "Enter", "next question", "Go on to the next question"},
    {0},
};

static const Binding show_keys[] = {
    {give_away, CAN_BE_SHOWN, {'!'}, "!", "show me", "Be shown the answer, which does not count"},
    {0},
};

static const char *label(const void *self, const Binding *binding)
{
    static const char *const ranges[MOST_CHOICES + 1] = {"", "1", "1-2", "1-3", "1-4", "1-5"};
    const LessonScreen *screen = self;
    return binding->act == select_option ? ranges[screen->check.exercise.option_count]
                                         : binding->label;
}

/* Only the keys that an answer needs. */
static Situation stress(const void *self)
{
    const Situation now = situation(self);
    return ASKS_NUMBER | ASKS_PLACE | ASKS_CHOICE | CAN_ASK_AGAIN | CAN_TURN | CAN_BE_SHOWN |
           CAN_POINT | CAN_STEP | bit_if((now & CAN_TURN) == 0, HAS_PAGE_AFTER | IS_LAST_PAGE);
}

static void point(void *self, App *app, UiEvent mouse)
{
    LessonScreen *screen = self;
    const Situation now = situation(self);
    const int option = (now & ASKS_CHOICE) != 0 ? question_option_at(screen, mouse.at) : UNSET;
    if (mouse.kind == UI_CLICK && option != UNSET) {
        screen->option = option;
    } else if ((now & CAN_POINT) != 0 || (wheel_direction(mouse) != 0 && (now & LOOKS) != 0)) {
        inspector_point(self, app, mouse);
    }
}

static void about(Buffer *out)
{
    buffer_add(out,
               "A lesson is passed by its check: a run of right answers, on maps that are drawn "
               "afresh each time. After a miss you see the working, and the count starts again. "
               "You may try as often as you like, or skip it: nothing is locked.\n\n");
    inspector_about(out);
}

const ScreenKind question_face = {
    .name = "a question",
    .about = about,
    .context = KEYS_INSPECTOR,
    .is_terse = true,
    .typing = ASKS_NUMBER,
    .least_size = {64, 20},
    .keys = {turn_onward_keys, answer_keys, inspector_step_keys, inspector_view_keys, show_keys,
             turn_leaf_keys, inspector_change_keys},
    .label = label,
    .situation = situation,
    .stress = stress,
    .point = point,
    .settle = question_settle,
    .draw = question_draw,
    .interval = inspector_interval,
    .tick = inspector_tick,
    .pause = inspector_pause,
    .close = turn_close,
};
