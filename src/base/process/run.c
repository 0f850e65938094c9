#include "base/process/run.h"

#include "base/process/keeper.h"
#include "base/process/pipe.h"

#include <errno.h>
#include <fcntl.h>
#include <poll.h>
#include <signal.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

enum { CHUNK = 1 << 16, MOST_CHUNKS_IN_A_PIPE = 64 };

/* Our side of a run: feeding the program and listening to it, until the keeper reports. */
typedef struct {
    const RunRequest *request;
    Run *run;
    Pipe pipes[PIPE_COUNT];
    size_t sent;
    Buffer line; /* of standard output, so far */
} Exchange;

static void end_line(Exchange *exchange)
{
    Span line = {buffer_string(&exchange->line), exchange->line.length};
    if (line.length > 0 && line.start[line.length - 1] == '\r') {
        line.length--;
    }
    exchange->request->on_line(exchange->request->context, line);
    buffer_truncate(&exchange->line, 0);
}

static void split_into_lines(Exchange *exchange, Span text)
{
    while (text.length > 0) {
        const char *end = memchr(text.start, '\n', text.length);
        const size_t length = end != NULL ? (size_t)(end - text.start) : text.length;
        const size_t room = RUN_LONGEST_LINE - exchange->line.length;
        buffer_add_bytes(&exchange->line, text.start, length < room ? length : room);
        if (end == NULL) {
            return;
        }
        end_line(exchange);
        text = span_skip(text, length + 1);
    }
}

static void note_printed(Printed *printed, Span text)
{
    Buffer *tail = &printed->tail;
    printed->length += (int64_t)text.length;
    buffer_add_bytes(tail, text.start, text.length);
    if (tail->length > RUN_TAIL) {
        memmove(tail->bytes, tail->bytes + tail->length - RUN_TAIL, RUN_TAIL);
        buffer_truncate(tail, RUN_TAIL);
    }
}

/* False if the stream has nothing for now. */
static bool listen_to(Exchange *exchange, PipeName stream)
{
    char bytes[CHUNK];
    int *end = &exchange->pipes[stream].reading;
    const ssize_t length = *end == CLOSED ? 0 : read(*end, bytes, sizeof bytes);
    if (length == 0) {
        pipe_close_end(end);
    }
    if (length <= 0) {
        return false;
    }
    const Span text = {bytes, (size_t)length};
    note_printed(stream == PIPE_OUT ? &exchange->run->out : &exchange->run->err, text);
    if (stream == PIPE_OUT && exchange->request->on_line != NULL) {
        split_into_lines(exchange, text);
    }
    return true;
}

/* We hold the reading end too, so a program that closes its input cannot cause a SIGPIPE here. */
static void feed(Exchange *exchange)
{
    const Span rest = span_skip(exchange->request->input, exchange->sent);
    int *end = &exchange->pipes[PIPE_IN].writing;
    const ssize_t length = rest.length > 0 ? write(*end, rest.start, rest.length) : 0;
    exchange->sent += length > 0 ? (size_t)length : 0;
    if (exchange->sent == exchange->request->input.length) {
        pipe_close_end(end);
    }
}

static bool is_flooded(const Exchange *exchange)
{
    return exchange->run->out.length + exchange->run->err.length > exchange->request->most_output;
}

/* Returns when the keeper has something to say, or when the program has said too much. */
static void converse(Exchange *exchange)
{
    const Pipe *pipes = exchange->pipes;
    struct pollfd ends[PIPE_REPORT + 1] = {{0}};
    while (ends[PIPE_REPORT].revents == 0 && !is_flooded(exchange)) {
        ends[PIPE_IN] = (struct pollfd){pipes[PIPE_IN].writing, POLLOUT, 0};
        for (PipeName name = PIPE_OUT; name <= PIPE_REPORT; name++) {
            ends[name] = (struct pollfd){pipes[name].reading, POLLIN, 0};
        }
        poll(ends, COUNT_OF(ends), -1);
        if (ends[PIPE_IN].revents != 0) {
            feed(exchange);
        }
        for (PipeName stream = PIPE_OUT; stream <= PIPE_ERR; stream++) {
            if (ends[stream].revents != 0) {
                listen_to(exchange, stream);
            }
        }
    }
}

/* Takes what is left in the pipes. It is bounded, in case a child got away and is still printing.
 */
static void drain(Exchange *exchange)
{
    for (PipeName stream = PIPE_OUT; stream <= PIPE_ERR; stream++) {
        int chunks = 0;
        while (chunks < MOST_CHUNKS_IN_A_PIPE && listen_to(exchange, stream)) {
            chunks++;
        }
    }
    if (exchange->line.length > 0) {
        end_line(exchange);
    }

    char unread[CHUNK];
    Pipe *input = &exchange->pipes[PIPE_IN];
    pipe_close_end(&input->writing);
    exchange->run->input_read = exchange->sent;
    for (ssize_t length; (length = read(input->reading, unread, sizeof unread)) > 0;) {
        exchange->run->input_read -= (size_t)length;
    }
}

static KeeperReport attend(Exchange *exchange, pid_t keeper)
{
    Pipe *pipes = exchange->pipes;
    pipe_close_end(&pipes[PIPE_OUT].writing);
    pipe_close_end(&pipes[PIPE_ERR].writing);
    pipe_close_end(&pipes[PIPE_REPORT].writing);
    fcntl(pipes[PIPE_IN].writing, F_SETFL, O_NONBLOCK);
    fcntl(pipes[PIPE_OUT].reading, F_SETFL, O_NONBLOCK);
    fcntl(pipes[PIPE_ERR].reading, F_SETFL, O_NONBLOCK);

    pipe_send(&pipes[PIPE_LIFELINE], "", 1);
    converse(exchange);
    pipe_close_end(&pipes[PIPE_LIFELINE].writing);
    KeeperReport report;
    if (!pipe_receive(&pipes[PIPE_REPORT], &report, sizeof report)) {
        /* Only SIGKILL ends a keeper before it has reported. */
        report = (KeeperReport){.ending = RUN_SIGNALLED, .code = SIGKILL};
    }
    while (waitpid(keeper, NULL, 0) < 0 && errno == EINTR) {
    }
    drain(exchange);
    if (is_flooded(exchange)) {
        report.ending = RUN_FLOODED;
        report.code = 0;
    }
    return report;
}

static void explain_no_start(Run *run, const char *name)
{
    const bool is_there = access(name, F_OK) == 0;
    const bool is_bare = strchr(name, '/') == NULL;
    const char *cause = strerror(run->code);
    if (run->code == ENOENT && is_bare) {
        cause = is_there ? "it is not in PATH; for the file in this folder, put ./ before its name"
                         : "there is no such command";
    } else if (run->code == ENOENT) {
        cause = is_there ? "the interpreter that it names is missing" : "there is no such file";
    } else if (run->code == EACCES || run->code == ENOEXEC) {
        cause = "it is not a program that can be run; compile it, or put its interpreter first";
    }
    error_set(&run->error, "cannot start '%.*s': %s", SPAN_SHOWN(span_of(name)), cause);
}

Run run_program(const RunRequest *request)
{
    Run run = {0};
    Exchange exchange = {.request = request, .run = &run};
    const pid_t keeper = pipes_open(exchange.pipes, PIPE_COUNT) ? fork() : -1;
    if (keeper == 0) {
        keeper_main(request, exchange.pipes);
    }
    const KeeperReport report = keeper > 0
                                    ? attend(&exchange, keeper)
                                    : (KeeperReport){.ending = RUN_NOT_STARTED, .code = errno};
    pipes_close(exchange.pipes, PIPE_COUNT);
    buffer_free(&exchange.line);

    run.ending = report.ending;
    run.code = report.code;
    run.wall_ms = report.wall_ms;
    run.cpu_ms = report.cpu_ms;
    run.left_children = report.left_children;
    if (run.ending == RUN_NOT_STARTED) {
        explain_no_start(&run, request->command[0]);
    }
    return run;
}

void run_free(Run *run)
{
    buffer_free(&run->out.tail);
    buffer_free(&run->err.tail);
}
