/* Gives every input to every importer, whatever format it looks like. */
#include "fuzz/exercise.h"

#include "base/memory.h"

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t length)
{
    void (*const importers[])(const Text *, Level *, Report *) = {import_berkeley, import_moving_ai,
                                                                  import_pacman4console};
    for (size_t i = 0; i < COUNT_OF(importers); i++) {
        Source source = {.name = memory_copy_string("fuzz")};
        level_init(&source.level);
        if (text_decode(&source.text, (const char *)bytes, length, &(Error){{0}}) &&
            text_next_content(&source.text, &(Line){0})) {
            importers[i](&source.text, &source.level, &source.report);
            exercise_source(&source);
        }
        source_free(&source);
    }
    return 0;
}
