#include "tutor/judge/bench.h"

#include "tutor/trial/write.h"

enum {
    FIRST_RUN_MS = 7000, /* the command may have to compile the program, or wake a runtime */
    PATIENT_MS = 4000,
    BRISK_MS = 400,
    START_UPS_ALLOWED = 5, /* on top of either */
    VERDICT_MS = 7500,
    MOST_EXTRA_MS = 20000, /* on top of that, for a program that is slow to start */
    FREE_START_UP_MS = 15, /* a compiled program starts within this, and gets no extra */
    RUNS_TO_EXPLAIN = 150,
    HEADROOM = 20, /* twice the size is four times the work, and the rest is for a busy machine */
};

static void on_line(void *context, Span line)
{
    Attempt *attempt = context;
    printout_read_line(&attempt->answer, &attempt->trial, line);
}

Attempt bench_try(Bench *bench, const Trial *trial, int most_ms)
{
    Attempt attempt = {
        .trial = trial_copy(trial), .best = trial_solve(trial), .answer = printout_new(trial)};
    Buffer input = {0};
    trial_write_input(trial, &input);
    const RunRequest request = {.input = {input.bytes, input.length},
                                .most_ms = most_ms,
                                .most_output = BENCH_MOST_OUTPUT,
                                .on_line = on_line,
                                .context = &attempt};
    attempt.run = bench->program.run(bench->program.context, request);
    buffer_free(&input);
    attempt.marking = marking_of(trial, &attempt.best, &attempt.run, &attempt.answer);

    const int took = attempt.run.wall_ms;
    if (!fault_is_endless(attempt.marking.fault)) {
        bench->start_up_ms = bench->runs == 0 ? took : min_int(bench->start_up_ms, took);
    }
    bench->runs++;
    bench->spent_ms += took;
    return attempt;
}

void attempt_free(Attempt *attempt)
{
    trial_free(&attempt->trial);
    path_free(&attempt->best);
    run_free(&attempt->run);
    printout_free(&attempt->answer);
    *attempt = (Attempt){0};
}

void attempt_replace(Attempt *kept, Attempt *other)
{
    attempt_free(kept);
    *kept = *other;
    *other = (Attempt){0};
}

int bench_patient_ms(const Bench *bench)
{
    return bench->runs == 0 ? FIRST_RUN_MS : PATIENT_MS + START_UPS_ALLOWED * bench->start_up_ms;
}

int bench_brisk_ms(const Bench *bench)
{
    return BRISK_MS + START_UPS_ALLOWED * bench->start_up_ms;
}

int bench_left_ms(const Bench *bench)
{
    const int extra = RUNS_TO_EXPLAIN * (bench->start_up_ms - FREE_START_UP_MS);
    return VERDICT_MS + clamp_int(extra, 0, MOST_EXTRA_MS) - bench->spent_ms;
}

bool bench_can_double(const Bench *bench, const Run *run)
{
    return (run->wall_ms - bench->start_up_ms) * HEADROOM <= bench_patient_ms(bench) &&
           (run->out.length + run->err.length) * HEADROOM <= BENCH_MOST_OUTPUT;
}
