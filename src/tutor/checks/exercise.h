/*
 * A question as it is put to a learner: a map that has what the question needs, the words, and the
 * marking. `Exercise exercise = {0};` is empty. It borrows the lesson and the legends, owns the
 * rest, and must not be moved.
 */
#ifndef TUTOR_CHECKS_EXERCISE_H
#define TUTOR_CHECKS_EXERCISE_H

#include "tutor/checks/answer.h"
#include "tutor/lessons/measure.h"

typedef enum { MARK_WAITING, MARK_RIGHT, MARK_WRONG, MARK_SHOWN } Marking;

typedef struct {
    int id; /* the reply that it stands for */
    Buffer text;
} Alternative;

typedef struct {
    Setup setup; /* its study is what the learner sees */
    const KeyLegends *key_legends;
    Buffer text;
    Alternative options[MOST_CHOICES]; /* in the order shown */
    int option_count;
    bool may_step;
    int predictions_left; /* after this one, in a run of them */

    Answer answer;
    Marking marking;
    Buffer verdict; /* the right answer in words */
    Buffer working;

    int draws; /* the maps that it took */
    size_t opens_at[MAX_SIDES];
} Exercise;

/* What is to be drawn. */
typedef struct {
    const Lesson *lesson;
    int page;
    const KeyLegends *key_legends; /* as for measure_fill */
    int choice;      /* that is to be right, as written from 0; or UNSET for any that can be */
    bool is_patient; /* tries for much longer, and passes over a map on which a line fails */
} Order;

/* If no map would do, `flaw` tells of the one that got furthest. */
bool exercise_draw(Exercise *exercise, const Order *order, Random *random, Flaw *flaw);

/* A reply is as an Answer's value. Both play the solution, and fail if the working makes no sense.
 */
bool exercise_reply(Exercise *exercise, int64_t reply, Flaw *flaw);
bool exercise_give_away(Exercise *exercise, Flaw *flaw);

/* Asks the next of a run of predictions. */
bool exercise_go_on(Exercise *exercise, Flaw *flaw);

/* The places that the words speak of, to be picked out on the map; or NO_NODE. */
NodeId exercise_subject(const Exercise *exercise, int which);

void exercise_free(Exercise *exercise);

#endif
