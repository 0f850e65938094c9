#include "ui/lesson/turn.h"

#include "ui/lesson/finish.h"

static void turn_page(Press press)
{
    LessonScreen *screen = press.self;
    if (!lesson_asks(&screen->lesson, screen->page) && screen->tutorial.is_done) {
        lesson_state_record(screen, press.app, PAGE_DONE);
    }
    if (press.key == '[') {
        lesson_state_turn_to(screen, press.app, screen->page - 1);
    } else if (lesson_state_whereabouts(screen) & HAS_PAGE_AFTER) {
        lesson_state_turn_to(screen, press.app, screen->page + 1);
    } else {
        finish_lesson(screen, press.app);
    }
}

const Binding turn_onward_keys[] = {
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

const Binding turn_leaf_keys[] = {
    {turn_page, HAS_PAGE_BEFORE, {'['}, "[", "page back", "Go back a page"},
    {turn_page, HAS_PAGE_AFTER, {']'}, "]", "skip", "Skip this page"},
    {turn_page, IS_LAST_PAGE, {']'}, "]", "skip", "Go on without passing the lesson"},
    {0},
};

void turn_close(void *self)
{
    lesson_state_end(self);
    free(self);
}
