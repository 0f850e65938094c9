/* Starting a program in a session of its own, so that it has no terminal and leads its own group.
 */
#ifndef BASE_PROCESS_LAUNCH_H
#define BASE_PROCESS_LAUNCH_H

#include <sys/types.h>

/* `streams` become its input, output and errors. Gives its id once it runs, or -1 with errno set.
 */
pid_t launch(char *const command[], const int streams[3]);

#endif
