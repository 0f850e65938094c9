#include "tutor/checks/odds.h"

#include "base/memory.h"
#include "tutor/checks/exercise.h"

#include <math.h>

enum { SLOW_DRAWS = 300 };

typedef struct {
    AnswerKind kind;
    int64_t reply;
    int times_right;
} Guess;

/* For one answer of a question: a run of predictions has several. */
typedef struct {
    Guess *guesses;
    size_t count;
    size_t capacity;
    double at_random; /* summed over the samples */
} Tally;

static void count_right(Tally *tally, AnswerKind kind, int64_t reply)
{
    size_t i = 0;
    while (i < tally->count &&
           (tally->guesses[i].kind != kind || tally->guesses[i].reply != reply)) {
        i++;
    }
    if (i == tally->count) {
        tally->guesses =
            memory_reserve(tally->guesses, &tally->capacity, ++tally->count, sizeof(Guess));
        tally->guesses[i] = (Guess){kind, reply, 0};
    }
    tally->guesses[i].times_right++;
}

static NodeList list_of(const Study *study, NodeId node)
{
    const Record *record = history_latest(&study->histories[0], node);
    return record == NULL ? LIST_NONE : (record->is_closed ? LIST_CLOSED : LIST_OPEN);
}

static void count_places(Tally *tally, const Exercise *exercise)
{
    const Study *study = &exercise->setup.study;
    const NodeList list = list_of(study, (NodeId)exercise->answer.value);
    int candidates = 0;
    int right = 0;
    for (NodeId node = 0; node < scene_size(&study->scene); node++) {
        const bool is_candidate =
            !scene_is_wall(&study->scene, node) && list_of(study, node) == list;
        candidates += is_candidate;
        if (exercise->answer.places[node]) {
            right += is_candidate;
            count_right(tally, ANSWER_PLACE, node);
        }
    }
    tally->at_random += (double)right / max_int(candidates, 1);
}

static void count_exercise(Tally *tally, const Exercise *exercise)
{
    if (exercise->answer.kind == ANSWER_PLACE) {
        count_places(tally, exercise);
    } else {
        count_right(tally, exercise->answer.kind, exercise->answer.value);
        tally->at_random += exercise->option_count > 0 ? 1.0 / exercise->option_count : 0;
    }
}

static double best_chance(const Tally *tally, int samples)
{
    double best = tally->at_random;
    for (size_t i = 0; i < tally->count; i++) {
        best = tally->guesses[i].times_right > best ? tally->guesses[i].times_right : best;
    }
    return best / samples;
}

static bool sample(Exercise *exercise, const Order *order, Random *random, Tally tallies[],
                   Flaw *flaw)
{
    bool is_good = exercise_draw(exercise, order, random, flaw);
    for (Tally *tally = tallies; is_good; tally++) {
        count_exercise(tally, exercise);
        is_good = exercise_give_away(exercise, flaw);
        if (exercise->predictions_left == 0) {
            break;
        }
        is_good = is_good && exercise_go_on(exercise, flaw);
    }
    return is_good;
}

static double measure_question(const Lesson *lesson, int page, int samples, Report *report)
{
    const Line heading = lesson_heading(lesson, page)->line;
    const Order order = {lesson, page, NULL, UNSET, false};
    Tally tallies[MOST_REPEATS] = {{0}};
    Random random = {(uint64_t)page};
    Exercise exercise = {0};
    int draws = 0;
    int taken = 0;
    for (Flaw flaw; taken < samples && draws < SLOW_DRAWS * samples; taken++) {
        if (!sample(&exercise, &order, &random, tallies, &flaw)) {
            report_error(report, flaw.part->line, flaw.part->value.start, "on some maps, %s",
                         flaw.cause.message);
            break;
        }
        draws += exercise.draws;
    }
    if (draws >= SLOW_DRAWS * samples) {
        report_warning(report, heading, heading.span.start,
                       "only 1 map in %d suits this question, so it is slow to draw",
                       draws / max_int(taken, 1));
    }
    double chance = 1;
    for (int i = 0; i < MOST_REPEATS; i++) {
        chance *= tallies[i].count > 0 ? best_chance(&tallies[i], max_int(taken, 1)) : 1;
        free(tallies[i].guesses);
    }
    exercise_free(&exercise);
    return chance;
}

Odds odds_measure(const Lesson *lesson, int samples, Report *report)
{
    Odds odds = {.one_in = 1};
    for (int question = 0; question < lesson->questions && report->errors == 0; question++) {
        const int page = lesson->pages + question;
        const Part *heading = lesson_heading(lesson, page);
        odds.chances[question] = measure_question(lesson, page, samples, report);
        for (int i = 0; i < part_count(heading); i++) {
            odds.one_in /= odds.chances[question];
        }
        if (!lesson_has(lesson, page, PART_DRAW)) {
            report_warning(report, heading->line, heading->line.span.start,
                           "this question has the same map every time; add a line like "
                           "draw: grid=7x5 walls=20");
        }
    }
    if (lesson->questions > 0 && report->errors == 0 && odds.one_in < FAIR_ODDS) {
        const Line first = lesson_heading(lesson, lesson->pages)->line;
        report_warning(report, first, first.span.start,
                       "a guesser passes this check 1 time in %.0f; ask more, or spread the "
                       "answers, until it is 1 in %d",
                       odds.one_in, FAIR_ODDS);
    }
    return odds;
}

/* From a sample, only the first figure means anything. */
static double roughly(double one_in)
{
    const double scale = pow(10, floor(log10(one_in)));
    return floor(one_in / scale) * scale;
}

void odds_describe(const Odds *odds, const Lesson *lesson, Buffer *out)
{
    buffer_printf(out, "A guesser passes about 1 time in %.0f.\n  Its chance at each question:",
                  roughly(odds->one_in));
    for (int question = 0; question < lesson->questions; question++) {
        const double percent = 100 * odds->chances[question];
        buffer_printf(out, "%s %s%.0f%%", question > 0 ? "," : "", percent < 1 ? "under " : "",
                      fmax(percent, 1));
    }
    buffer_add(out, ".\n");
}
