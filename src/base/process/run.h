/* Runs somebody else's program once, and survives whatever it does by accident. It is no sandbox:
 * the program has all the user's rights. */
#ifndef BASE_PROCESS_RUN_H
#define BASE_PROCESS_RUN_H

#include "base/buffer.h"
#include "base/error.h"
#include "base/process/request.h"

enum { RUN_TAIL = 4096 };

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
