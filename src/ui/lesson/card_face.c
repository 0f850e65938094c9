/* A page that is only to be read: its words, and a card. */
#include "ui/lesson/faces.h"

#include "ui/inspector/inspector.h"
#include "ui/lesson/card.h"
#include "ui/lesson/page.h"
#include "ui/lesson/turn.h"
#include "ui/widgets/chrome.h"

enum { CAN_SCROLL = 1 };

static Situation situation(const void *self)
{
    return CAN_TURN | lesson_state_whereabouts(self) | bit_if(card_overflows(self), CAN_SCROLL);
}

static const Binding scroll_keys[] = {
    {card_scroll,
     CAN_SCROLL,
     {PRESS_UP, PRESS_DOWN, PRESS_PAGE_UP, PRESS_PAGE_DOWN},
     "arrows",
     "scroll",
     "Scroll the page"},
    {0},
};

static void settle(void *self, App *app)
{
    LessonScreen *screen = self;
    Rect room = inspector_frame(&screen->inspector, app->size, true);
    room.height += screen->inspector.layout.words.height;
    page_fit(screen, &room);
    card_fit(screen, room);
}

static void draw(const void *self, const App *app, Canvas *canvas)
{
    const LessonScreen *screen = self;
    Pen title = chrome_title_bar(canvas, screen->inspector.layout.title);
    page_write_title(screen, &title);
    page_draw(screen, canvas);
    card_draw(screen, canvas);
    chrome_footer(canvas, screen->inspector.layout.footer, app, screen);
}

const ScreenKind card_face = {
    .name = "a lesson",
    .context = KEYS_INSPECTOR,
    .least_size = {64, 20},
    .keys = {turn_onward_keys, scroll_keys, turn_leaf_keys},
    .situation = situation,
    .settle = settle,
    .draw = draw,
    .close = turn_close,
};
