#include "tutor/judge/account.h"

#include "base/json.h"
#include "tutor/judge/wording.h"
#include "tutor/trial/write.h"

/* Null if there is no text. */
static void print_field(const char *name, const char *text, FILE *stream)
{
    fprintf(stream, ",\"%s\":", name);
    json_print_string(stream, text != NULL && text[0] != '\0' ? text : NULL);
}

void account_print_json(const Judgement *judgement, const Whereabouts *where, FILE *stream)
{
    const Attempt *failure = &judgement->survey.failure;
    const bool is_pass = judgement_is_pass(judgement);
    Buffer level = {0};
    Buffer input = {0};
    Buffer summary = {0};
    Buffer expansion = {0};
    wording_headline(judgement, &summary);
    if (!is_pass) {
        trial_write_level(&failure->trial, &level);
        trial_write_input(&failure->trial, &input);
        wording_misstep(failure, &expansion);
    }
    fprintf(stream, "{\"passed\":%s", is_pass ? "true" : "false");
    print_field("mistake", judgement_mistake(judgement), stream);
    print_field("lesson", judgement_lesson(judgement), stream);
    print_field("level", buffer_string(&level), stream);
    print_field("input", buffer_string(&input), stream);
    print_field("fault", wording_fault_name(failure->marking.fault), stream);
    print_field("summary", buffer_string(&summary), stream);
    print_field("expansion", buffer_string(&expansion), stream);
    print_field("advice", is_pass ? NULL : cause_words[judgement->cause].advice, stream);
    print_field("saved", where->level_path, stream);
    fprintf(stream, ",\"left_children\":%s,\"problems\":%d}\n",
            judgement->survey.tally.left_children > 0 ? "true" : "false",
            judgement->survey.tally.tried);
    buffer_free(&level);
    buffer_free(&input);
    buffer_free(&summary);
    buffer_free(&expansion);
}
