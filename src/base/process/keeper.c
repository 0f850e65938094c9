#include "base/process/keeper.h"

#include "base/process/family.h"
#include "base/process/launch.h"

#include <errno.h>
#include <signal.h>
#include <stdlib.h>
#include <sys/resource.h>
#include <sys/select.h>
#include <sys/wait.h>
#include <time.h>
#include <unistd.h>

enum { ROUND_MS = 50, NS_PER_MS = 1000000 };

static int64_t now_ms(void)
{
    struct timespec now;
    clock_gettime(CLOCK_MONOTONIC, &now);
    return (int64_t)now.tv_sec * MILLI + now.tv_nsec / NS_PER_MS;
}

static int children_cpu_ms(void)
{
    struct rusage used = {0};
    getrusage(RUSAGE_CHILDREN, &used);
    return (int)((used.ru_utime.tv_sec + used.ru_stime.tv_sec) * MILLI +
                 (used.ru_utime.tv_usec + used.ru_stime.tv_usec) / MILLI);
}

static void wake(int number)
{
    (void)number;
}

/* What is aimed at the caller, such as Ctrl-C, must leave the keeper alive to clear up. */
static void shelter_from_signals(void)
{
    sigset_t all;
    sigfillset(&all);
    sigprocmask(SIG_SETMASK, &all, NULL);
    sigaction(SIGCHLD, &(struct sigaction){.sa_handler = wake}, NULL);
    setsid();
}

/* Waits for a round, or until a child ends. False if the lifeline has closed. */
static bool rest(const Pipe *lifeline)
{
    sigset_t all_but_children;
    sigfillset(&all_but_children);
    sigdelset(&all_but_children, SIGCHLD);
    fd_set ends;
    FD_ZERO(&ends);
    FD_SET(lifeline->reading, &ends);
    const struct timespec round = {.tv_nsec = (long)ROUND_MS * NS_PER_MS};
    return pselect(lifeline->reading + 1, &ends, NULL, NULL, &round, &all_but_children) <= 0;
}

/* The program is not reaped here. Until it is, no stranger can be given its number. */
static KeeperReport watch(const RunRequest *request, const Pipe pipes[], pid_t program,
                          int64_t deadline)
{
    const int64_t most_memory = request->most_memory > 0 ? request->most_memory : memory_to_spare();
    while (rest(&pipes[PIPE_LIFELINE])) {
        siginfo_t end = {0};
        if (waitid(P_PID, (id_t)program, &end, WEXITED | WNOHANG | WNOWAIT) == 0 &&
            end.si_pid == program) {
            return (KeeperReport){
                .ending = end.si_code == CLD_EXITED ? RUN_EXITED : RUN_SIGNALLED,
                .code = end.si_status,
                .left_children = family_is_alive() || pipe_has_writers(&pipes[PIPE_OUT]),
            };
        }
        if (family_memory() > most_memory) {
            return (KeeperReport){.ending = RUN_OUT_OF_MEMORY};
        }
        if (now_ms() >= deadline) {
            break;
        }
    }
    return (KeeperReport){.ending = RUN_TIMED_OUT};
}

_Noreturn void keeper_main(const RunRequest *request, Pipe pipes[PIPE_COUNT])
{
    shelter_from_signals();
    family_adopt_orphans();
    pipe_close_end(&pipes[PIPE_IN].writing);
    pipe_close_end(&pipes[PIPE_LIFELINE].writing);

    /* Until the caller has let go of the program's output, it would pass for a child. */
    char go;
    if (!pipe_receive(&pipes[PIPE_LIFELINE], &go, sizeof go)) {
        _exit(EXIT_FAILURE);
    }
    const int64_t began = now_ms();
    const int streams[] = {pipes[PIPE_IN].reading, pipes[PIPE_OUT].writing,
                           pipes[PIPE_ERR].writing};
    const pid_t program = launch(request->command, streams);
    KeeperReport report = {.ending = RUN_NOT_STARTED, .code = errno};
    if (program > 0) {
        pipe_close_end(&pipes[PIPE_OUT].writing);
        report = watch(request, pipes, program, began + request->most_ms);
        report.wall_ms = (int)(now_ms() - began);
        kill(-program, SIGKILL);
        waitpid(program, NULL, 0);
        family_end();
        report.cpu_ms = children_cpu_ms();
    }
    _exit(pipe_send(&pipes[PIPE_REPORT], &report, sizeof report) ? EXIT_SUCCESS : EXIT_FAILURE);
}
