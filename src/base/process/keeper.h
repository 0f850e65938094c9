/* The keeper is a process between us and a program. It starts the program, holds it to its limits,
 * and ends it and its children. It has no other children, so it cannot end a stranger; and it
 * outlives us, so nothing is left running however we die. Private to this folder. */
#ifndef BASE_PROCESS_KEEPER_H
#define BASE_PROCESS_KEEPER_H

#include "base/process/pipe.h"
#include "base/process/request.h"

typedef enum {
    PIPE_IN, /* the program's three streams, by their usual numbers */
    PIPE_OUT,
    PIPE_ERR,
    PIPE_REPORT,   /* carries one KeeperReport, when everything has ended */
    PIPE_LIFELINE, /* a byte starts the program, and closing it ends the program */
    PIPE_COUNT,
} PipeName;

/* The fields of Run that only the keeper can know. */
typedef struct {
    RunEnding ending;
    int code;
    int wall_ms;
    int cpu_ms;
    bool left_children;
} KeeperReport;

/* For a process that has just been forked. */
_Noreturn void keeper_main(const RunRequest *request, Pipe pipes[PIPE_COUNT]);

#endif
