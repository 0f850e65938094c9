/* The inspector's table of keys, and when each of them applies. */
#include "ui/inspector/actions.h"

#define DIGIT_KEYS '1', '2', '3', '4', '5', '6', '7', '8', '9'

const Binding inspector_bindings[] = {
    {ANSWER_PLACE, {PRESS_ENTER}, "Enter", "pick", "Pick the tile under the cursor"},
    {ANSWER_FATE, {'o'}, "o", "opened", "Answer that it is opened for the first time"},
    {ANSWER_FATE, {'i'}, "i", "improved", "Answer that it is open, and gets a lower G"},
    {ANSWER_FATE,
     {'r'},
     "r",
     "reopened",
     "Answer that it is closed, and goes back on the open list"},
    {ANSWER_FATE, {'s'}, "s", "skipped", "Answer that it is left as it is"},
    {ANSWER_DIGIT, {'0', DIGIT_KEYS, PRESS_BACKSPACE}, "0-9", "type", "Type the number"},
    {ANSWER_NUMBER, {PRESS_ENTER}, "Enter", "answer", "Give the number as your answer"},
    {NEXT_PAGE, {PRESS_ENTER, ']'}, "Enter", "next page", "Turn the page"},
    {FINISH, {PRESS_ENTER, ']'}, "Enter", "finish", "Finish the lesson"},
    {NEXT_QUESTION,
     {PRESS_ENTER, ' ', 'n'},
     "Enter",
     "next question",
     "Go on to the next question"},
    {RESUME_GAME, {'t'}, "t", "game", "Go back to the game"},
    {STEP_ON, {'n'}, "n", "next", "Next step: take a tile, and look at all its neighbours"},
    {STEP_BACK, {'b'}, "b", "back", "Back a step"},
    {RUN, {' '}, "Space", "run", "Run by itself, or pause"},
    {SHOW_ME, {'!'}, "!", "show me", "Be shown the answer to this question or task"},
    {STEP_FINELY, {'.', ','}, ". ,", "neighbour", "Forward or back by a single neighbour"},
    {POINT, {ARROW_KEYS}, "arrows", "cursor", "Move the cursor, to inspect a tile; or click one"},
    {JUMP,
     {PRESS_HOME, PRESS_END, '<', '>'},
     "Home End",
     "jump",
     "Jump to either end (also < and >)"},
    {SET_ZOOM, {'z'}, "z", "zoom", "Zoom: F, G and H; one value; or marks alone"},
    {NEXT_GHOST, {PRESS_TAB}, "Tab", "ghost", "Look at the next ghost's search"},
    {OTHER_SIDE, {PRESS_TAB}, "Tab", "side", "Choose the side whose settings you change"},
    {NEXT_TOWN, {PRESS_TAB}, "Tab", "town", "Move the cursor to each town in turn"},
    {STOP_PREDICTING, {'p'}, "p", "stop", "Leave predict mode"},
    {CHANGE_PREDICT, {'p'}, "p", "predict", "Predict mode: say what the search will do next"},
    {CHANGE_VERSUS, {'v'}, "v", "versus", "Run two settings side by side, or go back to one"},
    {CHANGE_ALGORITHM, {'a'}, "a", "algorithm", "Algorithm: A*, Dijkstra, greedy, breadth-first"},
    {CHANGE_HEURISTIC, {'h'}, "h", "heuristic", "Heuristic: how H is guessed"},
    {CHANGE_WALLS, {'#'}, "#", "wall", "Build or remove a wall at the cursor; or right-click"},
    {CHANGE_TERRAIN, {DIGIT_KEYS}, "1-9", "cost", "Set the cost of the tile at the cursor"},
    {CHANGE_WEIGHT, {'w'}, "w", "weight", "Weight: what H is multiplied by"},
    {CHANGE_TIES, {'e'}, "e", "ties", "The rule for equal F"},
    {CHANGE_MOVES, {'m'}, "m", "moves", "Moves: 4, or 8 with the diagonals"},
    {CHANGE_CORNERS, {'c'}, "c", "corners", "Whether diagonals may cut corners"},
    {CHANGE_REOPEN, {'r'}, "r", "reopen", "Whether closed tiles may be reopened"},
    {CHANGE_START, {'s'}, "s", "start", "Move the start to the cursor"},
    {CHANGE_GOAL, {'x'}, "x", "goal", "Move the goal to the cursor"},
    {UNDO_CHANGES, {'u'}, "u", "undo all", "Undo all your changes"},
    {SHOW_VALUE, {'f'}, "f", "value", "Show F, G or H at the middle zoom"},
    {SET_SPEED, {'+', '=', '-'}, "+ -", "speed", "Run faster or slower"},
    {SCROLL_OPEN,
     {PRESS_PAGE_UP, PRESS_PAGE_DOWN},
     "PgUp PgDn",
     NULL,
     "Scroll the open list; the wheel scrolls either list"},
    {SCROLL_CLOSED, {'{', '}'}, "{ }", NULL, "Scroll the closed list"},
    {PREVIOUS_PAGE, {'['}, "[", "page back", "Go back a page"},
    {SKIP_PAGE, {']'}, "]", "skip", "Skip this page"},
    {0},
};

static bool offers_in_quiz(const Inspector *inspector, int action)
{
    const Quiz *quiz = &inspector->study->quiz;
    const Question question = quiz->is_answered ? ASK_NOTHING : quiz->question;
    const bool is_page_done = inspector->is_lesson && inspector->tutorial.is_done;
    switch (action) {
    case ANSWER_PLACE:
    case POINT:
        return question == ASK_NEXT;
    case ANSWER_FATE:
        return question == ASK_FATE;
    case ANSWER_DIGIT:
    case ANSWER_NUMBER:
        return question_wants_number(question);
    case NEXT_TOWN:
        return question == ASK_NEXT && scene_has_roads(&inspector->study->scene);
    case NEXT_QUESTION:
        return quiz->is_answered && !is_page_done;
    default:
        return action == STOP_PREDICTING;
    }
}

static bool offers_in_lesson(const Tutorial *tutorial, int action)
{
    const Quiz *quiz = &tutorial->study.quiz;
    const bool is_last = tutorial->page + 1 == tutorial->lesson->pages;
    switch (action) {
    case NEXT_PAGE:
    case FINISH:
        return tutorial->is_done && !quiz_is_waiting(quiz) && is_last == (action == FINISH);
    case SKIP_PAGE:
        return !is_last;
    case PREVIOUS_PAGE:
        return tutorial->page > 0;
    default:
        return !tutorial->is_done && !quiz->is_answered;
    }
}

static bool offers_outside_quiz(const Inspector *inspector, int action)
{
    const Study *study = inspector->study;
    const unsigned allowed = inspector->is_lesson ? inspector->tutorial.allowed : ALL_CHANGES;
    switch (action) {
    case STEP_ON:
    case STEP_BACK:
    case JUMP:
    case RUN:
    case SET_SPEED:
    case POINT:
        return true;
    case NEXT_TOWN:
        return scene_has_roads(&study->scene) && study->sides == 1;
    case NEXT_GHOST:
        return inspector->game != NULL && inspector->moment->ghost_count > 1 && study->sides == 1;
    case OTHER_SIDE:
        return study->sides > 1 && allowed != 0;
    case UNDO_CHANGES:
        return (allowed & ~(1U << CHANGE_PREDICT)) != 0;
    case STEP_FINELY:
        return study->sides == 1;
    default:
        return action < CHANGE_COUNT && (allowed & 1U << action) != 0;
    }
}

bool inspector_offers(const void *self, int action)
{
    const Inspector *inspector = self;
    switch (action) {
    case NEXT_PAGE:
    case FINISH:
    case SKIP_PAGE:
    case PREVIOUS_PAGE:
    case SHOW_ME:
        return inspector->is_lesson && offers_in_lesson(&inspector->tutorial, action);
    case RESUME_GAME:
        return inspector->game != NULL;
    case SET_ZOOM:
    case SHOW_VALUE:
        return !scene_has_roads(&inspector->study->scene);
    case SCROLL_OPEN:
    case SCROLL_CLOSED:
        return true;
    default:
        return inspector->study->quiz.question != ASK_NOTHING
                   ? offers_in_quiz(inspector, action)
                   : offers_outside_quiz(inspector, action);
    }
}

/* A lesson's footer has one row, so the keys that its task needs go first. */
bool inspector_stresses(const void *self, int action)
{
    const Inspector *inspector = self;
    if (!inspector->is_lesson || inspector->tutorial.is_done ||
        inspector->tutorial.allowed == ALL_CHANGES ||
        inspector->study->quiz.question != ASK_NOTHING) {
        return false;
    }
    if (action == UNDO_CHANGES) {
        return study_is_changed(inspector->study);
    }
    return action < CHANGE_COUNT || action == SHOW_ME ||
           (action == POINT && inspector->is_pointing);
}
