/* What the fuzzers do with whatever loads: all that a user could then do. */
#ifndef FUZZ_EXERCISE_H
#define FUZZ_EXERCISE_H

#include "level/formats/source.h"

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t length);

/* Prints the report; then, if it has no errors, writes, searches and plays the level. */
void exercise_source(Source *source);

/* Records a search of a level that has no errors, and explains some of its steps. */
void exercise_search(const Level *level);

/* Aborts, which is how a fuzzer is told that something is wrong. */
void require(bool holds, const char *what);

/* A stream that goes nowhere. */
FILE *nowhere(void);

#endif
