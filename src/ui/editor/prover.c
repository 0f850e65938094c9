#include "ui/editor/prover.h"

#include "base/memory.h"
#include "game/puzzles/proof.h"

#include <errno.h>
#include <poll.h>
#include <signal.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

/* States, times the work in each: about a hundredth of a second. */
enum { QUICK_WORK = 60000 };

/* In a turn, every ghost may search every tile, and again for each tick that a dear tile takes. */
static size_t quick_bound(const Level *puzzle)
{
    size_t dearest = 1;
    for (NodeId node = 0; node < level_size(puzzle); node++) {
        const size_t cost = level_symbol(puzzle, node)->cost;
        dearest = cost > dearest ? cost : dearest;
    }
    const size_t ghosts = (size_t)max_int(level_count(puzzle, TILE_GHOST), 1);
    return QUICK_WORK / (size_t)max_int((int)level_size(puzzle), 1) / ghosts / dearest;
}

static void find(const Level *puzzle, size_t most_states, Findings *findings)
{
    Solution solution = solve_level(puzzle, most_states);
    findings->verdict = solution.verdict;
    findings->states = solution.states;
    findings->par = solution.moves.length;
    span_copy(span_of(buffer_string(&solution.moves)), findings->first_moves,
              sizeof findings->first_moves);
    solution_free(&solution);
    if (findings->verdict == VERDICT_SOLVED) {
        findings->against_plain = proof_against_plain(puzzle, most_states);
    }
}

void prover_begin(Prover *prover, const Level *puzzle)
{
    prover_stop(prover);
    Findings *findings = &prover->findings;
    findings->verdict = VERDICT_TOO_BIG;
    const size_t bound = quick_bound(puzzle);
    if (bound > 0) {
        find(puzzle, bound, findings);
    }
    const bool needs_more =
        findings->verdict == VERDICT_TOO_BIG || findings->against_plain == VERDICT_TOO_BIG;
    prover->stage = needs_more ? PROVER_WAITING : PROVER_DONE;
}

/* The child must not flush the editor's output, nor put its terminal away. */
static _Noreturn void leave_quietly(void)
{
    _exit(0);
}

static pid_t editor_process;

static void leave_if_orphaned(int number)
{
    (void)number;
    if (getppid() != editor_process) {
        _exit(0);
    }
    alarm(1);
}

static _Noreturn void work_as_child(const Level *puzzle, int to_editor)
{
    struct sigaction action = {.sa_handler = leave_if_orphaned, .sa_flags = SA_RESTART};
    sigemptyset(&action.sa_mask);
    sigaction(SIGALRM, &action, NULL);
    alarm(1);
    memory_on_exhaustion(leave_quietly);
    Findings findings = {0};
    find(puzzle, USUAL_STATES, &findings);
    _exit(write(to_editor, &findings, sizeof findings) < 0);
}

static void fail(Prover *prover, const char *cause)
{
    prover->stage = PROVER_FAILED;
    error_set(&prover->failure, "the solver could not finish here (%s); try hauntpath check",
              cause);
}

static void start_child(Prover *prover, const Level *puzzle)
{
    int ends[2];
    if (pipe(ends) != 0) {
        fail(prover, strerror(errno));
        return;
    }
    editor_process = getpid();
    prover->child = fork();
    if (prover->child == 0) {
        work_as_child(puzzle, ends[1]);
    } else if (prover->child < 0) {
        fail(prover, strerror(errno));
        close(ends[0]);
    } else {
        prover->stage = PROVER_WORKING;
        prover->from_child = ends[0];
    }
    close(ends[1]);
}

static bool child_has_ended(const Prover *prover)
{
    return poll(&(struct pollfd){.fd = prover->from_child, .events = POLLIN}, 1, 0) > 0;
}

static void bury_child(const Prover *prover)
{
    waitpid(prover->child, NULL, 0);
    close(prover->from_child);
}

static void hear_child(Prover *prover)
{
    Findings findings;
    if (read(prover->from_child, &findings, sizeof findings) == (ssize_t)sizeof findings) {
        prover->findings = findings;
        prover->stage = PROVER_DONE;
    } else {
        fail(prover, "it was stopped, or ran out of memory");
    }
    bury_child(prover);
}

bool prover_go_on(Prover *prover, const Level *puzzle)
{
    if (prover->stage == PROVER_WAITING) {
        start_child(prover, puzzle);
    } else if (prover->stage == PROVER_WORKING && child_has_ended(prover)) {
        hear_child(prover);
    }
    return !prover_is_busy(prover);
}

void prover_stop(Prover *prover)
{
    if (prover->stage == PROVER_WORKING) {
        if (!child_has_ended(prover)) {
            kill(prover->child, SIGKILL);
        }
        bury_child(prover);
    }
    *prover = (Prover){0};
}
