/* Pipes that no program inherits unless it is handed them. */
#ifndef BASE_PROCESS_PIPE_H
#define BASE_PROCESS_PIPE_H

#include "base/common.h"

enum { CLOSED = -1 };

typedef struct {
    int reading;
    int writing;
} Pipe;

/* Sets errno if it fails. Either way, the caller releases them with pipes_close. */
bool pipes_open(Pipe pipes[], int count);
void pipes_close(Pipe pipes[], int count);
void pipe_close_end(int *end);

/* For a message small enough to travel whole. Receiving waits, and fails if no sender is left. */
bool pipe_send(const Pipe *pipe, const void *message, size_t size);
bool pipe_receive(const Pipe *pipe, void *message, size_t size);

bool pipe_has_writers(const Pipe *pipe);

#endif
