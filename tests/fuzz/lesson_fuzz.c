#include "fuzz/exercise.h"

#include "base/memory.h"
#include "level/formats/native.h"
#include "tutor/checks/load.h"

enum { MOST_TILES = 1024 };

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t length)
{
    Source source = {.name = memory_copy_string("fuzz")};
    level_init(&source.level);
    if (text_decode(&source.text, (const char *)bytes, length, &(Error){{0}})) {
        format_native.read(&(Reading){&source.text, source.name, NULL, &no_hints, &source.account},
                           &source.level, &source.report);
    }
    if (source.report.errors == 0 && source_is_lesson(&source) &&
        level_size(&source.level) <= MOST_TILES) {
        /* Loading takes every page: its searches, its claims and its solution; and draws each
         * question. */
        Lesson lesson;
        lesson_load(&lesson, &source);
        lesson_free(&lesson);
        source_print_report(&source, nowhere());
    }
    source_free(&source);
    return 0;
}
