#include "base/memory.h"

#include <string.h>

static void (*exhaustion_handler)(void);

void memory_on_exhaustion(void (*handler)(void))
{
    exhaustion_handler = handler;
}

static void *checked(void *block)
{
    if (block == NULL) {
        if (exhaustion_handler != NULL) {
            exhaustion_handler();
        }
        abort();
    }
    return block;
}

void *memory_alloc(size_t count, size_t size)
{
    return checked(calloc(count > 0 ? count : 1, size));
}

void *memory_copy(const void *items, size_t count, size_t size)
{
    void *copy = memory_alloc(count, size);
    if (count > 0) {
        memcpy(copy, items, count * size);
    }
    return copy;
}

char *memory_copy_string(const char *string)
{
    return memory_copy(string, strlen(string) + 1, 1);
}

void *memory_reserve(void *items, size_t *capacity, size_t needed, size_t size)
{
    if (needed <= *capacity) {
        return items;
    }
    const size_t doubled = *capacity < 8 ? 16 : *capacity * 2;
    *capacity = needed > doubled ? needed : doubled;
    return checked(*capacity > SIZE_MAX / 2 / size ? NULL : realloc(items, *capacity * size));
}
