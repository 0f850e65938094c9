/* Whatever a judged program prints, it is marked, told and quoted without harm. */
#include "fuzz/exercise.h"

#include "tutor/judge/account.h"

#include <string.h>

/* A program that prints the same bytes for every problem. */
static Run replay(const void *context, RunRequest request)
{
    const Span *printed = context;
    Run run = {.input_read = request.input.length, .out.length = (int64_t)printed->length};
    buffer_add_bytes(&run.out.tail, printed->start, printed->length);
    Span line;
    for (Span rest = *printed; span_split(rest, '\n', &line, &rest) || line.length > 0;) {
        request.on_line(request.context, line);
    }
    return run;
}

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t length)
{
    const Span printed = {(const char *)bytes, length};
    Judgement judgement;
    const Suite suite = {.of_graphs = length % 2 == 1, .seed = 1};
    require(judge((Program){replay, &printed}, suite, &judgement, &(Error){{0}}), "it is judged");
    require(!judgement_is_pass(&judgement), "one answer cannot be right for every problem");

    char *told = NULL;
    size_t told_length = 0;
    FILE *stream = open_memstream(&told, &told_length);
    const Whereabouts where = {(char *[]){"program", NULL}, "level", "input"};
    account_print(&judgement, &where, stream);
    account_print_json(&judgement, &where, stream);
    fclose(stream);
    for (size_t i = 0; i < told_length; i++) {
        require((uint8_t)told[i] >= ' ' || told[i] == '\n', "no control code is passed on");
    }
    free(told);
    judgement_free(&judgement);
    return 0;
}
