/*
 * Predict mode. Every question is about the next event in a History, and is marked against that
 * event, so the answers can only come from the search. `Quiz quiz = {0};` asks nothing.
 * A Quiz owns its feedback and its credits.
 */
#ifndef TUTOR_QUIZ_H
#define TUTOR_QUIZ_H

#include "tutor/history.h"

typedef enum {
    ASK_NOTHING,
    ASK_NEXT, /* answered with a NodeId */
    ASK_FATE, /* with an EventKind */
    ASK_G,    /* these three with a number */
    ASK_H,
    ASK_F,
} Question;

enum { TOPIC_NEXT = 1, TOPIC_FATE = 2, TOPIC_VALUES = 4, TOPIC_ALL = 7 };

/* NULL-terminated, in the order of the bits. */
extern const char *const quiz_topic_names[];

/* A right answer that has scored: to which question, and about which event of the history. */
typedef struct {
    Question question;
    size_t event;
} Credit;

typedef struct {
    unsigned topics; /* 0 when predict mode is off */
    Question question;
    bool is_answered;
    bool was_right;
    bool was_revealed;
    Buffer feedback;
    int asked;
    int right; /* the same answer about the same thing counts once, however often it is given */
    unsigned fates; /* a bit for each EventKind that has been a right answer */
    Credit *credits;
    size_t credit_count;
    size_t credit_capacity;
} Quiz;

/* Plays the history on to its next question. With none left, it ends predict mode. */
void quiz_ask(Quiz *quiz, History *history);
void quiz_describe(const Quiz *quiz, const Scene *scene, const History *history, Buffer *out);

/* Marks the answer, says why, and plays the event once all about it has been asked. */
void quiz_answer(Quiz *quiz, const Scene *scene, History *history, int64_t answer);

/* Gives the answer away, which counts neither for nor against the learner. */
void quiz_reveal(Quiz *quiz, const Scene *scene, History *history);

/* What the search did: the answer to the waiting question. */
int64_t quiz_truth(const Quiz *quiz, const History *history);

/* The neighbour that the waiting question is about, or NO_NODE. */
NodeId quiz_subject(const Quiz *quiz, const History *history);

static inline bool question_wants_number(Question question)
{
    return question == ASK_G || question == ASK_H || question == ASK_F;
}

static inline bool quiz_is_waiting(const Quiz *quiz)
{
    return quiz->question != ASK_NOTHING && !quiz->is_answered;
}

/* Whether the learner is to point at the node that is taken next. */
static inline bool quiz_is_picking(const Quiz *quiz)
{
    return quiz_is_waiting(quiz) && quiz->question == ASK_NEXT;
}

/* How many different fates the learner has given rightly. */
int quiz_fate_count(const Quiz *quiz);

/* Lets every answer score once more, as it must if the search is another. Keeps the score. */
void quiz_forget_answers(Quiz *quiz);

/* Keeps the score. */
void quiz_stop(Quiz *quiz);
void quiz_free(Quiz *quiz);

#endif
