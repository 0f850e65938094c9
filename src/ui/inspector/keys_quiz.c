/* Answering the questions of predict mode. */
#include "ui/inspector/keys.h"

#include <string.h>

enum { LONGEST_ANSWER = 15 };

static void clear_reply(Inspector *inspector)
{
    buffer_truncate(&inspector->answer, 0);
    inspector->is_pointing = false;
}

static void answer(Inspector *inspector, int64_t reply)
{
    Study *study = inspector->study;
    quiz_answer(&study->quiz, &study->scene, &study->histories[0], reply);
    clear_reply(inspector);
}

static void answer_place(Press press)
{
    Inspector *inspector = press.self;
    answer(inspector, inspector->study->cursor);
}

static void answer_fate(Press press)
{
    static const char fates[] = {
        [EVENT_OPEN] = 'o', [EVENT_IMPROVE] = 'i', [EVENT_REOPEN] = 'r', [EVENT_SKIP] = 's'};
    answer(press.self, (const char *)memchr(fates, (int)press.key, sizeof fates) - fates);
}

void inspector_type_digit(Press press)
{
    Buffer *typed = &((Inspector *)press.self)->answer;
    if (press.key == PRESS_BACKSPACE) {
        buffer_truncate(typed, typed->length - (typed->length > 0));
    } else if (typed->length < LONGEST_ANSWER) {
        buffer_add_char(typed, (char)(press.key == ',' ? '.' : press.key));
    }
}

bool inspector_read_number(Press press, int64_t *thousandths)
{
    const Inspector *inspector = press.self;
    Span typed = span_of(buffer_string(&inspector->answer));
    typed.length -= typed.length > 0 && typed.start[typed.length - 1] == '.';
    const bool is_number = span_to_thousandths(typed, thousandths);
    if (!is_number) {
        app_notify(press.app, "Type a number, like 7 or 2.5%s.",
                   typed.length > 0 ? ", with up to three decimals" : "");
    }
    return is_number;
}

static void answer_number(Press press)
{
    Inspector *inspector = press.self;
    const Cost unit = inspector->study->histories[0].unit;
    int64_t thousandths = 0;
    if (inspector->answer.length > 0 && inspector_read_number(press, &thousandths)) {
        /* No answer is below 0, so a fraction where all is whole is marked as wrong. */
        answer(inspector,
               thousandths % (MILLI / unit) == 0 ? thousandths / (MILLI / unit) : NO_COST);
    }
}

static void ask_again(Press press)
{
    Inspector *inspector = press.self;
    Study *study = inspector->study;
    quiz_ask(&study->quiz, &study->histories[0]);
    if (study->quiz.question == ASK_NOTHING) {
        inspector->ops->end_quiz(inspector, press.app);
    }
}

const Binding inspector_quiz_keys[] = {
    {answer_place, ASKS_PLACE, {PRESS_ENTER}, "Enter", "pick", "Pick what is under the cursor"},
    {answer_fate, ASKS_FATE, {'o'}, "o", "opened", "Answer that it is opened for the first time"},
    {answer_fate, ASKS_FATE, {'i'}, "i", "improved", "Answer that it is open, and gets a lower G"},
    {answer_fate,
     ASKS_FATE,
     {'r'},
     "r",
     "reopened",
     "Answer that it is closed, and goes back on the open list"},
    {answer_fate, ASKS_FATE, {'s'}, "s", "skipped", "Answer that it is left as it is"},
    {inspector_type_digit,
     ASKS_NUMBER,
     {'0', DIGIT_KEYS, PRESS_BACKSPACE},
     "0-9",
     "type",
     "Type the number"},
    {inspector_type_digit, ASKS_NUMBER, {'.', ','}, ". ,", NULL, "Type a decimal point"},
    {answer_number,
     ASKS_NUMBER,
     {PRESS_ENTER},
     "Enter",
     "answer",
     "Give the number as your answer"},
    {ask_again,
     CAN_ASK_AGAIN,
     {PRESS_ENTER, ' ', 'n'},
     "Enter",
     "next question",
     "Go on to the next question"},
    {0},
};

static void reveal(Press press)
{
    Inspector *inspector = press.self;
    Study *study = inspector->study;
    quiz_reveal(&study->quiz, &study->scene, &study->histories[0]);
    clear_reply(inspector);
}

/* A row for each kind of question, since no one bit says that a question is waiting. */
const Binding inspector_reveal_keys[] = {
    {reveal, ASKS_PLACE, {'!'}, "!", "show me", "Be shown which is taken next"},
    {reveal, ASKS_FATE, {'!'}, "!", "show me", "Be shown what happens to it"},
    {reveal, ASKS_NUMBER, {'!'}, "!", "show me", "Be shown the number"},
    {0},
};
