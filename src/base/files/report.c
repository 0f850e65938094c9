#include "base/files/report.h"

#include "base/memory.h"
#include "base/utf8.h"

enum { EXCERPT_BEFORE = 60, EXCERPT_LENGTH = 100 };

/* Counts a problem, and says whether there is room to keep it. Warnings never crowd out errors. */
static bool admit(Report *report, Severity severity)
{
    size_t *tally = severity == SEVERITY_ERROR ? &report->errors : &report->warnings;
    return ++*tally <= REPORT_LIMIT;
}

static Problem *insert(Report *report, Severity severity, int line, int column)
{
    report->problems =
        memory_reserve(report->problems, &report->capacity, report->count + 1, sizeof(Problem));
    Problem *slot = &report->problems[report->count++];
    while (slot > report->problems &&
           (slot[-1].line > line || (slot[-1].line == line && slot[-1].column > column))) {
        *slot = slot[-1];
        slot--;
    }
    *slot = (Problem){.severity = severity, .line = line, .column = column};
    return slot;
}

void report_add(Report *report, Severity severity, int line, int column, const char *format, ...)
{
    if (admit(report, severity)) {
        va_list arguments;
        va_start(arguments, format);
        error_set_list(&insert(report, severity, line, column)->cause, format, arguments);
        va_end(arguments);
    }
}

PRINTF_LIKE(5, 0)
static void add_in_line(Report *report, Severity severity, Line line, const char *place,
                        const char *format, va_list arguments)
{
    if (admit(report, severity)) {
        Problem *problem =
            insert(report, severity, max_int(line.number, 1), line_column(line, place));
        error_set_list(&problem->cause, format, arguments);
    }
}

void report_error(Report *report, Line line, const char *place, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    add_in_line(report, SEVERITY_ERROR, line, place, format, arguments);
    va_end(arguments);
}

void report_warning(Report *report, Line line, const char *place, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    add_in_line(report, SEVERITY_WARNING, line, place, format, arguments);
    va_end(arguments);
}

void report_take(Report *report, Report *from)
{
    for (size_t i = 0; i < from->count; i++) {
        const Problem *problem = &from->problems[i];
        report_add(report, problem->severity, problem->line, problem->column, "%s",
                   problem->cause.message);
    }
    report_free(from);
}

void report_drop_warnings(Report *report)
{
    size_t kept = 0;
    for (size_t i = 0; i < report->count; i++) {
        if (report->problems[i].severity == SEVERITY_ERROR) {
            report->problems[kept++] = report->problems[i];
        }
    }
    report->count = kept;
    report->warnings = 0;
}

const Problem *report_worst(const Report *report)
{
    for (size_t i = 0; i < report->count; i++) {
        if (report->errors == 0 || report->problems[i].severity == SEVERITY_ERROR) {
            return &report->problems[i];
        }
    }
    return NULL;
}

/* Shows the part of a line around a column, with a caret beneath. */
static void print_excerpt(Line line, int column, FILE *stream)
{
    const int first = max_int(1, column - EXCERPT_BEFORE);
    const char *cursor = line.span.start;
    Buffer excerpt = {0};
    buffer_add(&excerpt, first > 1 ? "..." : "");
    int indent = (int)excerpt.length;
    for (int at = 1; *cursor != '\n' && at < first + EXCERPT_LENGTH; at++) {
        const uint32_t character = utf8_next(&cursor);
        if (at >= first) {
            utf8_add(&excerpt, character == '\t' ? ' ' : character);
            indent += at < column ? utf8_character_width(character) : 0;
        }
    }
    fprintf(stream, "%5d | %s%s\n      | %*s^\n", line.number, buffer_string(&excerpt),
            *cursor != '\n' ? "..." : "", indent, "");
    buffer_free(&excerpt);
}

void report_print(const Report *report, const char *file_name, const Text *text, FILE *stream)
{
    Line line = {0};
    for (size_t i = 0; i < report->count; i++) {
        const Problem *problem = &report->problems[i];
        utf8_print_safely(stream, file_name);
        fprintf(stream, ":%d:%d: %s: ", problem->line, problem->column,
                problem->severity == SEVERITY_ERROR ? "error" : "warning");
        utf8_print_safely(stream, problem->cause.message);
        fputc('\n', stream);
        while (line.number < problem->line && text_next_line(text, &line)) {
        }
        if (line.span.start != NULL && line.number == problem->line) {
            print_excerpt(line, problem->column, stream);
        }
    }
    const size_t unlisted = report->errors + report->warnings - report->count;
    if (unlisted > 0) {
        utf8_print_safely(stream, file_name);
        fprintf(stream, ": and %zu more; mend these first\n", unlisted);
    }
}

void report_free(Report *report)
{
    free(report->problems);
    *report = (Report){0};
}
