#include "base/buffer.h"

#include "base/memory.h"

#include <stdarg.h>
#include <stdio.h>
#include <string.h>

/* Lengthens the string and returns its new, unwritten part. */
static char *extend(Buffer *buffer, size_t extra)
{
    buffer->bytes = memory_reserve(buffer->bytes, &buffer->capacity, buffer->length + extra + 1, 1);
    char *added = buffer->bytes + buffer->length;
    added[extra] = '\0';
    buffer->length += extra;
    return added;
}

void buffer_add_bytes(Buffer *buffer, const char *bytes, size_t length)
{
    if (length > 0) {
        memcpy(extend(buffer, length), bytes, length);
    }
}

void buffer_add_char(Buffer *buffer, char byte)
{
    *extend(buffer, 1) = byte;
}

void buffer_add(Buffer *buffer, const char *string)
{
    buffer_add_bytes(buffer, string, strlen(string));
}

void buffer_printf(Buffer *buffer, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    const int length = vsnprintf(NULL, 0, format, arguments);
    va_end(arguments);
    if (length > 0) {
        va_start(arguments, format);
        vsnprintf(extend(buffer, (size_t)length), (size_t)length + 1, format, arguments);
        va_end(arguments);
    }
}

void buffer_truncate(Buffer *buffer, size_t length)
{
    if (length < buffer->length) {
        buffer->length = length;
        buffer->bytes[length] = '\0';
    }
}

Buffer buffer_copy(const Buffer *buffer)
{
    Buffer copy = {0};
    buffer_add_bytes(&copy, buffer->bytes, buffer->length);
    return copy;
}

/* FNV-1a. */
uint64_t buffer_fingerprint(const Buffer *buffer)
{
    uint64_t hash = UINT64_C(0xCBF29CE484222325);
    for (size_t i = 0; i < buffer->length; i++) {
        hash = (hash ^ (uint8_t)buffer->bytes[i]) * UINT64_C(0x100000001B3);
    }
    return hash;
}

const char *buffer_string(const Buffer *buffer)
{
    return buffer->bytes != NULL ? buffer->bytes : "";
}

char *buffer_take(Buffer *buffer)
{
    char *string = buffer->bytes != NULL ? buffer->bytes : memory_copy_string("");
    *buffer = (Buffer){0};
    return string;
}

void buffer_free(Buffer *buffer)
{
    free(buffer->bytes);
    *buffer = (Buffer){0};
}
