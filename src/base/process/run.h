/* Runs somebody else's program once, and survives whatever it does by accident. It is no sandbox:
 * the program has all the user's rights. */
#ifndef BASE_PROCESS_RUN_H
#define BASE_PROCESS_RUN_H

#include "base/buffer.h"
#include "base/error.h"
#include "base/span.h"

enum { RUN_LONGEST_LINE = 16 << 20, RUN_TAIL = 4096 };

/* Everything in it is borrowed until run_program returns. */
typedef struct {
    char *const *command; /* ends with NULL. A name with no slash is looked for in PATH */
    Span input;
    int most_ms;         /* by the clock on the wall */
    int64_t most_output; /* bytes, on both streams together */
    int64_t most_memory; /* bytes in use, or 0 for what the machine can spare. Only on Linux */

    /* Gets each line of standard output as it comes, without its end, and cut at RUN_LONGEST_LINE.
     * The line may hold any bytes, and lasts only for the call. May be NULL. */
    void (*on_line)(void *context, Span line);
    void *context;
} RunRequest;

typedef enum {
    RUN_EXITED,    /* by itself, with the status `code` */
    RUN_SIGNALLED, /* by the signal `code`, which we did not send */
    RUN_TIMED_OUT, /* this and the next two were stopped at a limit */
    RUN_FLOODED,
    RUN_OUT_OF_MEMORY,
    RUN_NOT_STARTED, /* `error` says why, and `code` is the errno */
} RunEnding;

typedef struct {
    int64_t length; /* of all that was printed */
    Buffer tail;    /* the last RUN_TAIL bytes of it, raw: show them only through quote_safely */
} Printed;

typedef struct {
    RunEnding ending;
    int code;
    Error error;
    Printed out;
    Printed err;
    int wall_ms;
    int cpu_ms;         /* far below wall_ms if it slept or waited */
    size_t input_read;  /* bytes that it took, if only into a buffer */
    bool left_children; /* it ended by itself while they still ran. They have been ended */
} Run;

/* The program has no terminal. It and its children are gone when this returns, and also if the
 * caller is killed first. The caller releases the result with run_free. */
Run run_program(const RunRequest *request);
void run_free(Run *run);

#endif
