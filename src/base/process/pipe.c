#include "base/process/pipe.h"

#include <errno.h>
#include <fcntl.h>
#include <poll.h>
#include <unistd.h>

/* Moves an end clear of the standard streams, whose numbers are free if our own were closed. */
static int made_private(int end)
{
    const int moved = fcntl(end, F_DUPFD_CLOEXEC, STDERR_FILENO + 1);
    close(end);
    return moved;
}

bool pipes_open(Pipe pipes[], int count)
{
    bool are_open = true;
    for (int i = 0; i < count; i++) {
        int ends[2];
        pipes[i] = (Pipe){CLOSED, CLOSED};
        if (are_open && pipe(ends) == 0) {
            pipes[i] = (Pipe){made_private(ends[0]), made_private(ends[1])};
        }
        are_open = pipes[i].reading != CLOSED && pipes[i].writing != CLOSED;
    }
    return are_open;
}

void pipes_close(Pipe pipes[], int count)
{
    for (int i = 0; i < count; i++) {
        pipe_close_end(&pipes[i].reading);
        pipe_close_end(&pipes[i].writing);
    }
}

void pipe_close_end(int *end)
{
    if (*end != CLOSED) {
        close(*end);
        *end = CLOSED;
    }
}

bool pipe_send(const Pipe *pipe, const void *message, size_t size)
{
    return write(pipe->writing, message, size) == (ssize_t)size;
}

bool pipe_receive(const Pipe *pipe, void *message, size_t size)
{
    ssize_t length;
    do {
        length = read(pipe->reading, message, size);
    } while (length < 0 && errno == EINTR);
    return length == (ssize_t)size;
}

bool pipe_has_writers(const Pipe *pipe)
{
    struct pollfd end = {pipe->reading, POLLIN, 0};
    return poll(&end, 1, 0) >= 0 && (end.revents & POLLHUP) == 0;
}
