/* What every suite uses: cmocka, a few more assertions, and levels from strings. */
#ifndef SUPPORT_TEST_H
#define SUPPORT_TEST_H

#include "level/formats/source.h"

#include <setjmp.h>
#include <stdarg.h>
#include <stddef.h>
#include <stdint.h>
#include <stdlib.h>
#include <string.h>

#include <cmocka.h>

/* Defines a test, which has no use for cmocka's state. */
#define TEST(name) static void name(void **state __attribute__((unused)))

/* Lists a test. Each runs in an empty folder of its own, which is also its HOME. */
#define CASE(name) cmocka_unit_test_setup_teardown(name, sandbox_enter, sandbox_leave)

#define assert_contains(text, part) check_contains(text, part, true, __FILE__, __LINE__)
#define assert_lacks(text, part) check_contains(text, part, false, __FILE__, __LINE__)
void check_contains(const char *text, const char *part, bool is_wanted, const char *file, int line);

int sandbox_enter(void **state);
int sandbox_leave(void **state);

/* These strings all last until the test ends. */
const char *keep(char *string);
const char *text_of(const char *format, ...) PRINTF_LIKE(1, 2);
const char *read_text(const char *path);
const char *project_path(const char *name);

/* The file of a built-in level or lesson, whatever its number. */
const char *builtin_text(const char *name);

void write_text(const char *path, const char *text);

/* Both last until the test ends. The level must have no errors; the source may have any. */
Source *source_of(const char *text);
const Level *level_of(const char *text);

/* A source's problems, as `check` prints them. */
const char *problems_of(const Source *source);

/* A level in the canonical format, and as the editor would save it. */
const char *canonical(const Level *level);
const char *as_authored(const Level *level);

typedef struct {
    int status;
    const char *out;
    const char *err;
} Outcome;

/* Runs a shell command, in which `hauntpath` is the program under test. */
Outcome shell(const char *format, ...) PRINTF_LIKE(1, 2);

#endif
