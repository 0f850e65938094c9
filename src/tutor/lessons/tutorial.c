#include "tutor/lessons/tutorial.h"

#include "tutor/lessons/measure.h"
#include "tutor/lessons/script.h"

#include <assert.h>
#include <string.h>

static void complain(const Tutorial *tutorial, const Part *part, const char *lead,
                     const Error *error)
{
    if (tutorial->report != NULL) {
        report_error(tutorial->report, part->line, part->value.start, "%s%s", lead, error->message);
    }
}

static void run_scripts(Tutorial *tutorial, int page, PartKind kind, unsigned allowed)
{
    FOR_EACH_PART (part, tutorial->lesson, page, kind) {
        Error error;
        if (!script_run(&tutorial->gauge, part->value, allowed, &error)) {
            complain(tutorial, part, "", &error);
        }
    }
}

static void write_text(Tutorial *tutorial, PartKind kind, Buffer *out)
{
    buffer_truncate(out, 0);
    FOR_EACH_PART (part, tutorial->lesson, tutorial->page, kind) {
        Error error;
        buffer_add(out, out->length > 0 ? " " : "");
        if (!measure_fill(&tutorial->gauge, tutorial->key_legends, part->value, out, &error)) {
            complain(tutorial, part, "", &error);
        }
    }
}

void tutorial_open_page(Tutorial *tutorial, int page)
{
    assert(page >= 0 && page < tutorial->lesson->pages && !lesson_asks(tutorial->lesson, page));
    const SearchOptions options = options_default();
    study_free(&tutorial->study);
    study_init(&tutorial->study, scene_copy(&tutorial->lesson->scene), &options);
    study_withhold_landmarks(&tutorial->study);
    gauge_free(&tutorial->gauge);
    tutorial->gauge = gauge_new(&tutorial->study);
    tutorial->page = page;
    run_scripts(tutorial, -1, PART_SET, ALL_CHANGES);
    run_scripts(tutorial, page, PART_SET, ALL_CHANGES);
    study_keep(&tutorial->study);
    gauge_forget(&tutorial->gauge);
    tutorial->study.focus = tutorial->study.sides - 1;

    tutorial->topics = tutorial->study.quiz.topics;
    tutorial->quiz_begins_at = tutorial->study.histories[0].position;
    tutorial->allowed = tutorial->topics != 0 ? 1U << CHANGE_PREDICT : 0;
    FOR_EACH_PART (part, tutorial->lesson, page, PART_ALLOW) {
        Error error;
        if (!script_read_flags(change_names, part->value, "change", &tutorial->allowed, &error)) {
            complain(tutorial, part, "", &error);
        }
    }
    write_text(tutorial, PART_SAY, &tutorial->text);
    write_text(tutorial, PART_DO, &tutorial->task);
    write_text(tutorial, PART_HINT, &tutorial->hint);
    tutorial->is_done = tutorial->task.length == 0;
    tutorial->is_outdated = false;
}

void tutorial_init(Tutorial *tutorial, const Lesson *lesson, const KeyLegends *key_legends,
                   Report *report)
{
    *tutorial = (Tutorial){.lesson = lesson, .key_legends = key_legends, .report = report};
}

void tutorial_free(Tutorial *tutorial)
{
    study_free(&tutorial->study);
    gauge_free(&tutorial->gauge);
    buffer_free(&tutorial->text);
    buffer_free(&tutorial->task);
    buffer_free(&tutorial->hint);
}

void tutorial_repeat_quiz(Tutorial *tutorial)
{
    history_seek(&tutorial->study.histories[0], tutorial->quiz_begins_at);
    study_predict(&tutorial->study, tutorial->topics);
}

/* The first goal on the page that is not met, with why in `shortfall`; or NULL. */
static const Part *unmet_goal(Tutorial *tutorial)
{
    FOR_EACH_PART (part, tutorial->lesson, tutorial->page, PART_GOAL) {
        bool holds = false;
        if (!measure_test(&tutorial->gauge, part->value, &holds, &tutorial->shortfall) || !holds) {
            return part;
        }
    }
    return NULL;
}

static bool would_read_otherwise(Tutorial *tutorial)
{
    Buffer now = {0};
    write_text(tutorial, tutorial->is_done && tutorial->task.length > 0 ? PART_THEN : PART_SAY,
               &now);
    const bool differs = strcmp(buffer_string(&now), buffer_string(&tutorial->text)) != 0;
    buffer_free(&now);
    return differs;
}

bool tutorial_is_met(Tutorial *tutorial)
{
    return unmet_goal(tutorial) == NULL;
}

bool tutorial_judge(Tutorial *tutorial)
{
    const bool is_met = tutorial_is_met(tutorial);
    const bool finishes = is_met && !tutorial->is_done;
    if (finishes) {
        tutorial->is_done = true;
        write_text(tutorial, PART_THEN, &tutorial->text);
    }
    tutorial->is_outdated =
        !finishes && ((tutorial->is_done && !is_met) || would_read_otherwise(tutorial));
    return finishes;
}

static void run_solution(Tutorial *tutorial)
{
    run_scripts(tutorial, tutorial->page, PART_SOLUTION, tutorial->allowed);
    tutorial_judge(tutorial);
}

void tutorial_solve(Tutorial *tutorial)
{
    tutorial_open_page(tutorial, tutorial->page);
    run_solution(tutorial);
}

/* Claims above the solution are about the page as it opens, and those below, once it is solved. */
static void check_claims(Tutorial *tutorial, bool is_solved)
{
    const Part *solution = lesson_find(tutorial->lesson, tutorial->page, PART_SOLUTION, NULL);
    FOR_EACH_PART (part, tutorial->lesson, tutorial->page, PART_CLAIM) {
        bool holds = false;
        Error error;
        if (is_solved != (solution != NULL && part > solution)) {
            continue;
        }
        if (!measure_test(&tutorial->gauge, part->value, &holds, &error)) {
            complain(tutorial, part, "", &error);
        } else if (!holds) {
            complain(tutorial, part, "this claim is false: ", &error);
        }
    }
}

static void check_page(Tutorial *tutorial)
{
    check_claims(tutorial, false);
    if (tutorial->is_done) {
        return;
    }
    const Error idle = {"the learner would have nothing to do"};
    if (unmet_goal(tutorial) == NULL) {
        complain(tutorial, lesson_find(tutorial->lesson, tutorial->page, PART_GOAL, NULL),
                 "this goal is met as the page opens: ", &idle);
    }
    run_solution(tutorial);
    const Part *unmet = unmet_goal(tutorial);
    if (unmet != NULL) {
        complain(tutorial, unmet, "the solution does not meet this goal: ", &tutorial->shortfall);
    } else {
        check_claims(tutorial, true);
    }
}

bool tutorial_load(Lesson *lesson, Source *source)
{
    lesson_read(lesson, source);
    if (source->report.errors > 0) {
        return false;
    }
    Tutorial tutorial;
    tutorial_init(&tutorial, lesson, NULL, &source->report);
    for (int page = 0; page < lesson->pages; page++) {
        if (!lesson_asks(lesson, page)) {
            tutorial_open_page(&tutorial, page);
            check_page(&tutorial);
        }
    }
    tutorial_free(&tutorial);
    return source->report.errors == 0;
}
