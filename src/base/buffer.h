/* A string that grows. `Buffer buffer = {0};` is empty; buffer_free releases what it owns. */
#ifndef BASE_BUFFER_H
#define BASE_BUFFER_H

#include "base/common.h"

typedef struct {
    char *bytes;
    size_t length;
    size_t capacity;
} Buffer;

void buffer_add_bytes(Buffer *buffer, const char *bytes, size_t length);
void buffer_add_char(Buffer *buffer, char byte);
void buffer_add(Buffer *buffer, const char *string);
void buffer_printf(Buffer *buffer, const char *format, ...) PRINTF_LIKE(2, 3);
void buffer_truncate(Buffer *buffer, size_t length);
Buffer buffer_copy(const Buffer *buffer);

/* A hash, for noticing that contents have changed. */
uint64_t buffer_fingerprint(const Buffer *buffer);

/* Never NULL, and valid until the buffer next changes. */
const char *buffer_string(const Buffer *buffer);

/* Hands the string to the caller, who frees it, and leaves the buffer empty. */
char *buffer_take(Buffer *buffer);
void buffer_free(Buffer *buffer);

#endif
