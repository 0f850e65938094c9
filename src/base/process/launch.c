#include "base/process/launch.h"

#include "base/buffer.h"
#include "base/process/pipe.h"

#include <errno.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

/* As execvp, which would hand a file that is not a program to the shell. Gives the errno. */
static int execute(char *const command[])
{
    if (command[0][0] == '\0' || strchr(command[0], '/') != NULL) {
        execv(command[0], command);
        return errno;
    }
    const char *folders = getenv("PATH");
    folders = folders != NULL ? folders : "/usr/bin:/bin";
    int cause = ENOENT;
    Buffer path = {0};
    do {
        const size_t length = strcspn(folders, ":");
        buffer_truncate(&path, 0);
        buffer_printf(&path, "%.*s%s%s", (int)length, folders, length > 0 ? "/" : "", command[0]);
        if (access(buffer_string(&path), F_OK) == 0) {
            execv(buffer_string(&path), command);
            cause = errno;
        }
        folders += length;
    } while (*folders++ == ':');
    buffer_free(&path);
    return cause;
}

static void prepare(const int streams[3])
{
    setsid();
    setrlimit(RLIMIT_CORE, &(struct rlimit){0, 0});
    for (int number = STDIN_FILENO; number <= STDERR_FILENO; number++) {
        dup2(streams[number], number);
    }
    sigset_t none;
    sigemptyset(&none);
    sigprocmask(SIG_SETMASK, &none, NULL);
    signal(SIGPIPE, SIG_DFL);
}

pid_t launch(char *const command[], const int streams[3])
{
    /* A start closes this pipe unused. A failure sends its cause. */
    Pipe failure;
    pid_t program = pipes_open(&failure, 1) ? fork() : -1;
    int cause = errno;
    if (program == 0) {
        prepare(streams);
        cause = execute(command);
        pipe_send(&failure, &cause, sizeof cause);
        _exit(EXIT_FAILURE);
    }
    pipe_close_end(&failure.writing);
    if (program > 0 && pipe_receive(&failure, &cause, sizeof cause)) {
        waitpid(program, NULL, 0);
        program = -1;
    }
    pipes_close(&failure, 1);
    errno = cause;
    return program;
}
