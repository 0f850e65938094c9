/* Gives every input to every importer, whatever format it looks like. */
#include "fuzz/exercise.h"

#include "base/memory.h"
#include "level/formats/table.h"

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t length)
{
    for (const Format *const *format = formats + 1; *format != NULL; format++) {
        Source source = {.name = memory_copy_string("fuzz")};
        level_init(&source.level);
        if (text_decode(&source.text, (const char *)bytes, length, &(Error){{0}}) &&
            text_next_content(&source.text, &(Line){0})) {
            (*format)->read(&(Reading){&source.text, source.name, NULL, &no_hints, &source.account},
                            &source.level, &source.report);
            exercise_source(&source);
        }
        source_free(&source);
    }
    return 0;
}
