#include "tutor/judge/account.h"

#include "base/utf8.h"
#include "tutor/judge/wording.h"
#include "tutor/trial/write.h"

/* Null if there is no text. */
static void print_field(const char *name, const char *text, FILE *stream)
{
    if (text == NULL || text[0] == '\0') {
        fprintf(stream, ",\"%s\":null", name);
        return;
    }
    Buffer escaped = {0};
    while (*text != '\0') {
        const uint32_t character = utf8_next(&text);
        if (character == '"' || character == '\\' || character == '\n') {
            buffer_printf(&escaped, "\\%c", character == '\n' ? 'n' : (int)character);
        } else if (utf8_is_printable(character)) {
            utf8_add(&escaped, character);
        } else {
            buffer_printf(&escaped, "\\u%04" PRIx32,
                          character <= UINT16_MAX ? character : UTF8_REPLACEMENT);
        }
    }
    fprintf(stream, ",\"%s\":\"%s\"", name, buffer_string(&escaped));
    buffer_free(&escaped);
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
    fprintf(stream, ",\"problems\":%d}\n", judgement->survey.tally.tried);
    buffer_free(&level);
    buffer_free(&input);
    buffer_free(&summary);
    buffer_free(&expansion);
}
