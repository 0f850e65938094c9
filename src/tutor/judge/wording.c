#include "tutor/judge/wording.h"

#include "tutor/trial/write.h"

#include <string.h>

/* Bytes. Output that is not buffered comes too slowly to reach the limit in time. */
enum { TALKATIVE = 1 << 20 };

const char *wording_fault_name(Fault fault)
{
    static const char *const names[FAULT_COUNT] = {
        [FAULT_EXPANSION] = "wrong-expansion",
        [FAULT_SILENT] = "no-path-line",
        [FAULT_CRASH] = "crash",
        [FAULT_MEMORY] = "out-of-memory",
        [FAULT_FLOOD] = "endless-output",
        [FAULT_TIMEOUT] = "timeout",
        [FAULT_INVENTED] = "false-path",
        [FAULT_MISSED] = "missed-path",
        [FAULT_DEAR] = "not-cheapest",
        [FAULT_SHORT] = "wrong-ends",
        [FAULT_CLOSED_LIST] = "bad-step",
        [FAULT_STANDS_STILL] = "bad-step",
        [FAULT_JUMP] = "bad-step",
        [FAULT_WRONG_WAY] = "bad-step",
        [FAULT_WALL] = "bad-step",
        [FAULT_OFF_MAP] = "bad-step",
        [FAULT_STRAY] = "wrong-ends",
        [FAULT_REVERSED] = "wrong-ends",
    };
    return names[fault];
}

void wording_size(bool is_graph, Point size, Buffer *out)
{
    if (is_graph) {
        buffer_printf(out, "a graph of %d place%s", size.x, plural(size.x));
    } else {
        buffer_printf(out, "a grid of %d x %d", size.x, size.y);
    }
}

static void word_timeout(const Run *run, Buffer *out)
{
    const bool was_idle = run->cpu_ms * 50 < run->wall_ms;
    buffer_printf(out, "Your program was still %s after %s seconds, and was stopped.",
                  was_idle ? "waiting for something" : "running",
                  decimal_from_milli((int64_t)run->wall_ms / 100 * 100).text);
    if (run->input_read == 0) {
        buffer_add(out, " It had not read the problem.");
    } else if (run->out.length + run->err.length > TALKATIVE) {
        buffer_add(out, " Its output seems endless.");
    } else if (!was_idle) {
        buffer_add(out, " It may be in an endless loop.");
    }
}

static void word_crash(const Run *run, Buffer *out)
{
    if (run->ending == RUN_SIGNALLED) {
        buffer_printf(out, "Your program crashed, with signal %d (%s).", run->code,
                      strsignal(run->code));
    } else {
        buffer_printf(out, "Your program crashed, with exit status %d.", run->code);
    }
}

static void word_bad_step(const Attempt *attempt, Buffer *out)
{
    const Trial *trial = &attempt->trial;
    const Point *step = &attempt->answer.path.at[attempt->marking.bad_step];
    const PlaceText from = trial_name_point(trial, step[-1]);
    const PlaceText to = trial_name_point(trial, step[0]);
    const char *why = trial->is_graph ? "but no edge does" : "which is not one of its 4 neighbours";
    switch (attempt->marking.fault) {
    case FAULT_STANDS_STILL:
        buffer_printf(out, "Your path has %s twice in a row.", to.text);
        return;
    case FAULT_WRONG_WAY:
        why = "but that edge leads the other way";
        break;
    case FAULT_WALL:
        why = "which is a wall";
        break;
    case FAULT_OFF_MAP:
        why = trial->is_graph ? "which is not a place" : "which is off the map";
        break;
    default:
        break;
    }
    buffer_printf(out, "Your path goes from %s to %s, %s.", from.text, to.text, why);
}

static void word_ends(const Attempt *attempt, Buffer *out)
{
    const Trial *trial = &attempt->trial;
    const Places *path = &attempt->answer.path;
    buffer_printf(out, "Your path runs from %s to %s, but the start is %s and the goal is %s.",
                  trial_name_point(trial, path->at[0]).text,
                  trial_name_point(trial, path->at[path->count - 1]).text,
                  trial_name(trial, trial->start).text, trial_name(trial, trial->goal).text);
}

static void word_fault(const Attempt *attempt, Buffer *out)
{
    switch (attempt->marking.fault) {
    case FAULT_EXPANSION:
        buffer_add(out, "Your answer is right, but your search is not A*.");
        break;
    case FAULT_SILENT:
        buffer_printf(out, "Your program ended without %sprinting a path line.",
                      attempt->run.input_read == 0 ? "reading the problem or " : "");
        break;
    case FAULT_CRASH:
        word_crash(&attempt->run, out);
        break;
    case FAULT_MEMORY:
        buffer_add(out, "Your program kept taking more memory, and was stopped.");
        break;
    case FAULT_FLOOD:
        buffer_printf(out, "Your program's output seems endless: it was stopped after %d MiB.",
                      BENCH_MOST_OUTPUT >> 20);
        break;
    case FAULT_TIMEOUT:
        word_timeout(&attempt->run, out);
        break;
    case FAULT_INVENTED:
        buffer_add(out, "Your program prints a path, but there is none.");
        break;
    case FAULT_MISSED:
        buffer_add(out, "Your program says that there is no path, but there is one.");
        break;
    case FAULT_DEAR:
        buffer_printf(out, "Your path costs %" PRI_COST ", but the cheapest costs %" PRI_COST ".",
                      attempt->marking.cost, attempt->best.cost);
        break;
    case FAULT_SHORT:
    case FAULT_STRAY:
        word_ends(attempt, out);
        break;
    case FAULT_REVERSED:
        buffer_add(out, "Your path runs backwards, from the goal to the start.");
        break;
    default:
        word_bad_step(attempt, out);
        break;
    }
}

void wording_headline(const Judgement *judgement, Buffer *out)
{
    const Survey *survey = &judgement->survey;
    if (judgement_is_pass(judgement)) {
        buffer_printf(out, "Your program solved all %d problems, up to ", survey->tally.tried);
        wording_size(judgement->suite.of_graphs, survey->largest, out);
        buffer_add(out, ".");
    } else if (judgement->cause == CAUSE_UNWRITTEN) {
        buffer_add(out, "Your program runs, but it does not search yet.");
    } else {
        word_fault(&survey->failure, out);
    }
}

static void word_sum(const OpenPlace *place, Buffer *out)
{
    buffer_printf(out, "%" PRI_COST " + %" PRI_COST " = %" PRI_COST, place->g, place->h,
                  place->g + place->h);
}

static void word_early(const Trial *trial, const Misstep *step, Buffer *out)
{
    buffer_add(out, "whose G + H is ");
    word_sum(&step->taken, out);
    buffer_printf(out, ". A* takes the lowest, and %s is open with ",
                  trial_name(trial, step->due.node).text);
    word_sum(&step->due, out);
    if (step->due.g < step->due.first_g) {
        buffer_printf(out, ", since a cheaper route has lowered its G from %" PRI_COST,
                      step->due.first_g);
    }
    buffer_add(out, ".");
}

void wording_misstep(const Attempt *attempt, Buffer *out)
{
    static const char *const reasons[] = {
        [MISSTEP_OFF_MAP] = "which is not on the map.",
        [MISSTEP_WALL] = "which is a wall.",
        [MISSTEP_UNSEEN] = "which is not open: no place expanded so far leads to it.",
        [MISSTEP_AFTER_GOAL] = "but the goal has been taken, and A* stops there.",
    };
    const Misstep *step = &attempt->marking.misstep;
    if (step->kind == MISSTEP_NONE) {
        return;
    }
    buffer_printf(out, "A* could not have made your expansion number %zu. It is of %s%s, ",
                  step->index + 1, attempt->trial.is_graph ? "place " : "",
                  trial_name_point(&attempt->trial, step->place).text);
    if (step->kind == MISSTEP_EARLY) {
        word_early(&attempt->trial, step, out);
    } else {
        buffer_add(out, reasons[step->kind]);
    }
}
