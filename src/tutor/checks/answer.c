#include "tutor/checks/answer.h"

#include "base/memory.h"
#include "tutor/lessons/measure.h"

const Fate fates[FATE_COUNT] = {{EVENT_OPEN, "It is opened."},
                                {EVENT_IMPROVE, "It is improved."},
                                {EVENT_SKIP, "It is skipped."},
                                {EVENT_REOPEN, "It is reopened."}};

Choices choices_of(const Lesson *lesson, int page)
{
    Choices choices = {{NULL}, 0};
    const Part *end = lesson->parts + lesson->count;
    for (const Part *part = lesson_heading(lesson, page); part < end && part->page == page;
         part++) {
        if (part->kind == PART_CHOICE || part->kind == PART_RIGHT) {
            choices.at[choices.count++] = part;
        }
    }
    return choices;
}

static const Part *condition_of(const Lesson *lesson, const Part *choice)
{
    const Part *next = choice + 1;
    return next < lesson->parts + lesson->count && next->kind == PART_WHEN ? next : NULL;
}

bool choice_can_be_right(const Lesson *lesson, const Part *choice)
{
    return choice->kind == PART_RIGHT || condition_of(lesson, choice) != NULL;
}

static SetupStatus find_choice(Answer *answer, Setup *setup, int wanted, Flaw *flaw)
{
    const Choices choices = choices_of(setup->lesson, setup->page);
    *answer = (Answer){ANSWER_CHOICE, wanted, NULL};
    for (int i = 0; i < choices.count; i++) {
        const Part *condition = condition_of(setup->lesson, choices.at[i]);
        if (condition == NULL) {
            continue;
        }
        const SetupStatus status = setup_test(setup, condition, flaw);
        if (status == SETUP_BROKEN || (status == SETUP_UNFIT && i == wanted)) {
            return status;
        }
        if (status == SETUP_GOOD && i != wanted) {
            error_set(&flaw->cause,
                      "this holds when the choice on line %d should be the only "
                      "right one",
                      choices.at[wanted]->line.number);
            return SETUP_UNFIT;
        }
    }
    return SETUP_GOOD;
}

static SetupStatus find_number(Answer *answer, Setup *setup, const Part *part, Flaw *flaw)
{
    Value value;
    flaw->part = part;
    if (!measure_value(&setup->gauge, part->value, &value, &flaw->cause)) {
        return SETUP_BROKEN;
    }
    if (!span_to_thousandths(span_of(value.text), &answer->value)) {
        error_set(&flaw->cause, "it comes to %s, which is not a number from 0 up", value.text);
        return SETUP_UNFIT;
    }
    return SETUP_GOOD;
}

static SetupStatus find_places(Answer *answer, Setup *setup, const Part *part, Flaw *flaw)
{
    int count = 0;
    bool *places = memory_alloc(scene_size(&setup->study.scene), sizeof *places);
    const SetupStatus status =
        setup_find_places(setup, part, &setup->study.cursor, places, &count, flaw);
    if (part->kind == PART_COUNT) {
        *answer = (Answer){ANSWER_NUMBER, (int64_t)count * MILLI, NULL};
        free(places);
        return status == SETUP_BROKEN ? status : SETUP_GOOD;
    }
    *answer = (Answer){ANSWER_PLACE, 0, places};
    while (status == SETUP_GOOD && !places[answer->value]) {
        answer->value++;
    }
    return status;
}

SetupStatus answer_find(Answer *answer, Setup *setup, int wanted, Flaw *flaw)
{
    const Part *number = lesson_find(setup->lesson, setup->page, PART_NUMBER, NULL);
    const Part *place = lesson_find(setup->lesson, setup->page, PART_PLACE, NULL);
    const Part *count = lesson_find(setup->lesson, setup->page, PART_COUNT, NULL);
    answer_free(answer);
    if (number != NULL) {
        return find_number(answer, setup, number, flaw);
    }
    if (place != NULL || count != NULL) {
        return find_places(answer, setup, place != NULL ? place : count, flaw);
    }
    return find_choice(answer, setup, wanted, flaw);
}

/* Predict mode alone knows which ties it accepts, so each open place is put to it. */
static bool *find_next_places(Study *study)
{
    History *history = &study->histories[0];
    const size_t position = history->position;
    bool *places = memory_alloc(scene_size(&study->scene), sizeof *places);
    for (NodeId node = 0; node < scene_size(&study->scene); node++) {
        const Record *record = history_latest(history, node);
        if (record != NULL && !record->is_closed) {
            Quiz trial = {.topics = study->quiz.topics, .question = ASK_NEXT};
            quiz_answer(&trial, &study->scene, history, node);
            places[node] = trial.was_right;
            quiz_free(&trial);
            history_seek(history, position);
        }
    }
    return places;
}

Answer answer_of_quiz(Study *study)
{
    const int64_t truth = quiz_truth(&study->quiz, &study->histories[0]);
    if (study->quiz.question == ASK_NEXT) {
        return (Answer){ANSWER_PLACE, truth, find_next_places(study)};
    }
    if (study->quiz.question != ASK_FATE) {
        return (Answer){ANSWER_NUMBER, truth * (MILLI / study->histories[0].unit), NULL};
    }
    int fate = 0;
    while (fate + 1 < FATE_COUNT && fates[fate].kind != truth) {
        fate++;
    }
    return (Answer){ANSWER_CHOICE, fate, NULL};
}

bool answer_is(const Answer *answer, int64_t reply)
{
    return answer->kind == ANSWER_PLACE ? answer->places[reply] : reply == answer->value;
}

void answer_free(Answer *answer)
{
    free(answer->places);
    *answer = (Answer){0};
}
