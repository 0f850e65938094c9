/* Gives every input to the reader of loose grids, with options that its length chooses. */
#include "fuzz/exercise.h"

#include "base/memory.h"
#include "level/formats/table.h"

extern const Format format_loose;

static Hints hints_for(size_t choice)
{
    static const char *const walls[] = {NULL, NULL, NULL, "1", "-1,0", "x█.", ""};
    Hints hints = no_hints;
    hints.wall = walls[choice % COUNT_OF(walls)];
    hints.start = choice % 11 == 0 ? "2" : NULL;
    hints.goal = choice % 13 == 0 ? "e" : NULL;
    if (choice % 3 == 0) {
        hints.ends.from = endpoints_choose("0,0");
        hints.ends.to = endpoints_choose("2,1");
    }
    return hints;
}

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t length)
{
    const Hints hints = hints_for(length);
    Source source = {.name = memory_copy_string("fuzz")};
    level_init(&source.level);
    if (text_decode(&source.text, (const char *)bytes, length, &(Error){{0}})) {
        const Reading reading = {
            .text = &source.text, .path = source.name, .hints = &hints, .account = &source.account};
        require(formats_detect(&reading) != NULL, "every text has a format");
        format_loose.read(&reading, &source.level, &source.report);
        require((source.report.errors == 0) == (source.account.length > 0),
                "whatever is read is accounted for");
        exercise_source(&source);
    }
    source_free(&source);
    return 0;
}
