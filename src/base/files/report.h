/* The errors and warnings found in one file. `Report report = {0};` is empty and owns its list. */
#ifndef BASE_FILES_REPORT_H
#define BASE_FILES_REPORT_H

#include "base/files/text.h"

#include <stdio.h>

/* Problems past this many are counted but not kept, so that no file can flood the memory. */
enum { REPORT_LIMIT = 500 };

typedef enum { SEVERITY_ERROR, SEVERITY_WARNING } Severity;

typedef struct {
    Severity severity;
    int line;
    int column;
    Error cause;
} Problem;

typedef struct {
    Problem *problems; /* in order of line and column */
    size_t count;
    size_t capacity;
    size_t errors;
    size_t warnings;
} Report;

void report_add(Report *report, Severity severity, int line, int column, const char *format, ...)
    PRINTF_LIKE(5, 6);

/* These point at `place` within the line. */
void report_error(Report *report, Line line, const char *place, const char *format, ...)
    PRINTF_LIKE(4, 5);
void report_warning(Report *report, Line line, const char *place, const char *format, ...)
    PRINTF_LIKE(4, 5);

/* Moves the problems that `from` has kept, and leaves it empty. */
void report_take(Report *report, Report *from);

void report_drop_warnings(Report *report);

/* The first error, else the first warning, else NULL. */
const Problem *report_worst(const Report *report);

/* Prints each problem as a compiler would, with its line from `text` and a caret. */
void report_print(const Report *report, const char *file_name, const Text *text, FILE *stream);
void report_free(Report *report);

#endif
