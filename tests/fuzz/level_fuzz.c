#include "fuzz/exercise.h"

#include "level/formats/scenario.h"
#include "level/formats/table.h"

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t length)
{
    /* A scenario would open the map that it names, so it has a fuzzer of its own. */
    Text text;
    text_decode(&text, (const char *)bytes, length, &(Error){{0}});
    const bool is_scenario =
        formats_detect(&(Reading){.text = &text, .path = "fuzz.level", .hints = &no_hints}) ==
        &format_scenario;
    text_free(&text);
    if (!is_scenario) {
        Source source;
        source_open_bytes(&source, "fuzz.level", (const char *)bytes, length);
        exercise_source(&source);
        source_free(&source);
    }
    return 0;
}
