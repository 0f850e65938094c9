/* Allocation that never returns NULL. The caller owns each result and releases it with free(). */
#ifndef BASE_MEMORY_H
#define BASE_MEMORY_H

#include "base/common.h"

#include <stdlib.h>

/* Names the function to call when memory runs out. It must not return. */
void memory_on_exhaustion(void (*handler)(void));

/* `count` zeroed items. */
void *memory_alloc(size_t count, size_t size);
void *memory_copy(const void *items, size_t count, size_t size);
char *memory_copy_string(const char *string);

/* Makes room for `needed` items, doubling so that a run of appends takes linear time. */
void *memory_reserve(void *items, size_t *capacity, size_t needed, size_t size);

#endif
