/* What a run of somebody else's program is asked to do, and the ways that it can end. */
#ifndef BASE_PROCESS_REQUEST_H
#define BASE_PROCESS_REQUEST_H

#include "base/span.h"

enum { RUN_LONGEST_LINE = 16 << 20 };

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

#endif
