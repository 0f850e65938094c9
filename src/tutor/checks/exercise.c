#include "tutor/checks/exercise.h"

#include "tutor/lessons/script.h"

#include <assert.h>
#include <string.h>

/* A question that an author can prove within the first is all but sure to be found in the second.
 */
enum { TILES_TO_DRAW = 100000, PATIENCE = 30, FEWEST_TILES = 30, FEWEST_DRAWS = 3 };

static bool is_run(const Exercise *exercise)
{
    return lesson_has(exercise->setup.lesson, exercise->setup.page, PART_PREDICT);
}

static bool add_text(Exercise *exercise, const Part *part, Buffer *out, Flaw *flaw)
{
    flaw->part = part;
    buffer_add(out, out->length > 0 ? " " : "");
    return measure_fill(&exercise->setup.gauge, exercise->key_legends, part->value, out,
                        &flaw->cause);
}

static bool add_texts(Exercise *exercise, PartKind kind, Buffer *out, Flaw *flaw)
{
    FOR_EACH_PART (part, exercise->setup.lesson, exercise->setup.page, kind) {
        if (!add_text(exercise, part, out, flaw)) {
            return false;
        }
    }
    return true;
}

static void clear_words(Exercise *exercise)
{
    buffer_free(&exercise->text);
    buffer_free(&exercise->verdict);
    buffer_free(&exercise->working);
    for (int i = 0; i < MOST_CHOICES; i++) {
        buffer_free(&exercise->options[i].text);
    }
    exercise->option_count = 0;
    exercise->marking = MARK_WAITING;
}

/* The cursor must not begin on a right answer. */
static void park_cursor(Exercise *exercise, NodeId node)
{
    Study *study = &exercise->setup.study;
    const NodeId size = scene_size(&study->scene);
    for (NodeId passed = 0;
         passed < size && exercise->answer.kind == ANSWER_PLACE && exercise->answer.places[node];
         passed++) {
        node = (node + 1) % size;
    }
    study->cursor = node;
}

static bool pose_prediction(Exercise *exercise, Flaw *flaw)
{
    Study *study = &exercise->setup.study;
    const History *history = &study->histories[0];
    clear_words(exercise);
    answer_free(&exercise->answer);
    exercise->answer = answer_of_quiz(study);
    const bool is_good = add_texts(exercise, PART_SAY, &exercise->text, flaw);
    buffer_add(&exercise->text, exercise->text.length > 0 ? "\n" : "");
    quiz_describe(&study->quiz, &study->scene, history, &exercise->text);
    if (exercise->answer.kind == ANSWER_CHOICE) {
        exercise->option_count = history->reopened > 0 ? FATE_COUNT : FATE_COUNT - 1;
    }
    for (int i = 0; i < exercise->option_count; i++) {
        exercise->options[i].id = i;
        buffer_add(&exercise->options[i].text, fates[i].text);
    }
    const NodeId current = history_current(history);
    park_cursor(exercise, current != NO_NODE ? current : study->scene.start);
    return is_good;
}

static bool add_options(Exercise *exercise, Random *random, Flaw *flaw)
{
    const Choices choices = choices_of(exercise->setup.lesson, exercise->setup.page);
    for (int i = 0; i < choices.count; i++) {
        const int place = random_between(random, 0, exercise->option_count++);
        exercise->options[i] = exercise->options[place];
        exercise->options[place] = (Alternative){.id = i};
        if (!add_text(exercise, choices.at[i], &exercise->options[place].text, flaw)) {
            return false;
        }
    }
    return true;
}

static bool read_allowance(Exercise *exercise, Flaw *flaw)
{
    static const char *const names[] = {"steps", NULL};
    unsigned allowed = 0;
    FOR_EACH_PART (part, exercise->setup.lesson, exercise->setup.page, PART_ALLOW) {
        flaw->part = part;
        if (!script_read_flags(names, part->value, "allowance", &allowed, &flaw->cause)) {
            return false;
        }
    }
    exercise->may_step = allowed != 0;
    return true;
}

static bool pose(Exercise *exercise, Random *random, Flaw *flaw)
{
    const Setup *setup = &exercise->setup;
    if (is_run(exercise)) {
        exercise->predictions_left =
            part_count(lesson_find(setup->lesson, setup->page, PART_PREDICT, NULL)) - 1;
        return pose_prediction(exercise, flaw);
    }
    for (int side = 0; side < setup->study.sides; side++) {
        exercise->opens_at[side] = setup->study.histories[side].position;
    }
    park_cursor(exercise, setup->study.cursor);
    return add_texts(exercise, PART_SAY, &exercise->text, flaw) &&
           add_texts(exercise, PART_ASK, &exercise->text, flaw) && read_allowance(exercise, flaw) &&
           add_options(exercise, random, flaw);
}

/* Each is as likely to be the right one as any other, however rare the maps that make it so. */
static int choose_right_choice(const Order *order, Random *random)
{
    const Choices choices = choices_of(order->lesson, order->page);
    int chosen = order->choice;
    for (int i = 0, count = 0; order->choice == UNSET && i < choices.count; i++) {
        if (choice_can_be_right(order->lesson, choices.at[i]) &&
            random_between(random, 0, count++) == 0) {
            chosen = i;
        }
    }
    return chosen;
}

static SetupStatus try_seed(Exercise *exercise, const Order *order, int choice, uint64_t seed,
                            Flaw *flaw)
{
    SetupStatus status = setup_open(&exercise->setup, order->lesson, order->page, seed, flaw);
    if (status == SETUP_GOOD) {
        status = setup_solve(&exercise->setup, flaw);
    }
    if (status == SETUP_GOOD && !is_run(exercise)) {
        status = answer_find(&exercise->answer, &exercise->setup, choice, flaw);
    }
    return status;
}

bool exercise_draw(Exercise *exercise, const Order *order, Random *random, Flaw *flaw)
{
    exercise_free(exercise);
    exercise->key_legends = order->key_legends;
    *flaw = (Flaw){0};
    const int choice = choose_right_choice(order, random);
    const int64_t budget = (int64_t)TILES_TO_DRAW * (order->is_patient ? PATIENCE : 1);
    for (int64_t spent = 0; spent < budget || exercise->draws < FEWEST_DRAWS;) {
        const uint64_t seed = random_next(random);
        Flaw found = {0};
        const SetupStatus status = try_seed(exercise, order, choice, seed, &found);
        exercise->draws++;
        if (status == SETUP_GOOD) {
            setup_open(&exercise->setup, order->lesson, order->page, seed, flaw);
            return pose(exercise, random, flaw);
        }
        if (status == SETUP_BROKEN && !order->is_patient) {
            *flaw = found;
            return false;
        }
        *flaw = flaw->part == NULL || found.part > flaw->part ? found : *flaw;
        spent += max_int((int)scene_size(&exercise->setup.study.scene), FEWEST_TILES);
    }
    const Error cause = flaw->cause;
    return error_set(&flaw->cause, "none of %d tries got past this line: %s", exercise->draws,
                     cause.message);
}

static void name_answer(Exercise *exercise, int64_t answer)
{
    if (exercise->answer.kind == ANSWER_NUMBER) {
        buffer_printf(&exercise->verdict, "%s.", decimal_from_milli(answer).text);
    } else if (exercise->answer.kind == ANSWER_PLACE) {
        buffer_printf(&exercise->verdict, "%s.",
                      scene_name(&exercise->setup.study.scene, (NodeId)answer).text);
    }
    for (int i = 0; i < exercise->option_count; i++) {
        if (exercise->options[i].id == answer) {
            buffer_add(&exercise->verdict, buffer_string(&exercise->options[i].text));
        }
    }
}

static void mark_prediction(Exercise *exercise, int64_t reply)
{
    Study *study = &exercise->setup.study;
    History *history = &study->histories[0];
    const bool is_place = exercise->answer.kind == ANSWER_PLACE;
    /* Only the working for a place depends on what was said. */
    quiz_answer(&study->quiz, &study->scene, history,
                is_place ? reply : quiz_truth(&study->quiz, history));
    buffer_add(&exercise->working, buffer_string(&study->quiz.feedback));
}

bool exercise_reply(Exercise *exercise, int64_t reply, Flaw *flaw)
{
    assert(exercise->marking == MARK_WAITING);
    Study *study = &exercise->setup.study;
    const bool is_right = answer_is(&exercise->answer, reply);
    const int64_t answer = is_right ? reply : exercise->answer.value;
    exercise->marking = is_right ? MARK_RIGHT : MARK_WRONG;
    name_answer(exercise, answer);
    if (is_run(exercise)) {
        mark_prediction(exercise, reply);
        return true;
    }
    for (int side = 0; side < study->sides; side++) {
        history_seek(&study->histories[side], exercise->opens_at[side]);
    }
    const bool is_solved = setup_solve(&exercise->setup, flaw) == SETUP_GOOD;
    if (exercise->answer.kind == ANSWER_PLACE) {
        study->cursor = (NodeId)answer;
    }
    return is_solved && add_texts(exercise, PART_WHY, &exercise->working, flaw);
}

bool exercise_give_away(Exercise *exercise, Flaw *flaw)
{
    const bool is_good = exercise_reply(exercise, exercise->answer.value, flaw);
    exercise->marking = MARK_SHOWN;
    return is_good;
}

bool exercise_go_on(Exercise *exercise, Flaw *flaw)
{
    assert(exercise->predictions_left > 0 && exercise->marking != MARK_WAITING);
    Study *study = &exercise->setup.study;
    exercise->predictions_left--;
    quiz_ask(&study->quiz, &study->histories[0]);
    return pose_prediction(exercise, flaw);
}

/* A place that the words do not name may be the very answer. */
static bool is_mentioned(const Exercise *exercise, const char *mention)
{
    const PartKind kinds[] = {PART_SAY, PART_ASK,
                              exercise->marking == MARK_WAITING ? PART_ASK : PART_WHY};
    for (size_t i = 0; i < COUNT_OF(kinds); i++) {
        FOR_EACH_PART (part, exercise->setup.lesson, exercise->setup.page, kinds[i]) {
            for (Span rest = part->value; rest.length > 0; rest = span_skip(rest, 1)) {
                if (span_starts_with(rest, mention)) {
                    return true;
                }
            }
        }
    }
    return false;
}

NodeId exercise_subject(const Exercise *exercise, int which)
{
    static const char *const mentions[MOST_MARKS] = {"{it}", "{other}"};
    const Study *study = &exercise->setup.study;
    if (is_run(exercise)) {
        return which == 0 ? quiz_subject(&study->quiz, &study->histories[0]) : NO_NODE;
    }
    return is_mentioned(exercise, mentions[which]) ? exercise->setup.gauge.marks[which] : NO_NODE;
}

void exercise_free(Exercise *exercise)
{
    clear_words(exercise);
    answer_free(&exercise->answer);
    setup_free(&exercise->setup);
    *exercise = (Exercise){0};
}
