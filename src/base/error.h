/* A failure as a value: one sentence that names the cause. */
#ifndef BASE_ERROR_H
#define BASE_ERROR_H

#include "base/common.h"

#include <stdarg.h>

typedef struct {
    char message[400];
} Error;

/* Always returns false, so that a failing function can end with `return error_set(...)`. */
bool error_set(Error *error, const char *format, ...) PRINTF_LIKE(2, 3);
/* With a capital, unless it begins with a file's name, and with a full stop. */
Error error_as_sentence(const Error *error);
Error clause_as_sentence(const char *text);

void error_set_list(Error *error, const char *format, va_list arguments) PRINTF_LIKE(2, 0);

#endif
