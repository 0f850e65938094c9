#include "level/graph_lines/joints.h"

#include "base/ascii.h"
#include "level/graph_lines/cells.h"

/* Where one begins another, the longer comes first. */
static const struct {
    const char *text;
    JointKind kind;
} joints[] = {
    {" - ", JOINT_DASH},      {" > ", JOINT_FORWARD},    {" ", JOINT_BLANK},
    {",", JOINT_COMMA},       {"\t", JOINT_TAB},         {";", JOINT_SEMICOLON},
    {"|", JOINT_BAR},         {":", JOINT_COLON},        {"->", JOINT_FORWARD},
    {"-->", JOINT_FORWARD},   {"--->", JOINT_FORWARD},   {"=>", JOINT_FORWARD},
    {"<->", JOINT_BOTH_WAYS}, {"<-->", JOINT_BOTH_WAYS}, {"<=>", JOINT_BOTH_WAYS},
    {"<--", JOINT_BACKWARD},  {"<-", JOINT_BACKWARD},    {"---", JOINT_DASH},
    {"--", JOINT_DASH},       {"-", JOINT_HYPHEN},       {"=", JOINT_COLON},
    {"→", JOINT_FORWARD},     {"⟶", JOINT_FORWARD},      {"⇒", JOINT_FORWARD},
    {"➔", JOINT_FORWARD},     {"–>", JOINT_FORWARD},     {"—>", JOINT_FORWARD},
    {"←", JOINT_BACKWARD},    {"↔", JOINT_BOTH_WAYS},    {"–", JOINT_DASH},
    {"—", JOINT_DASH},        {"−", JOINT_DASH},
};

Joint joint_find(Span text)
{
    Joint best = {JOINT_NONE, text, span_skip(text, text.length)};
    for (size_t at = 0; at < text.length;) {
        const char byte = text.start[at];
        const bool is_in_word = ascii_is_letter((uint8_t)byte) || ascii_is_digit((uint8_t)byte);
        size_t next = is_in_word ? at + 1 : cell_skip_quotation(text, at);
        for (size_t i = 0; next == at && i < COUNT_OF(joints); i++) {
            if (joints[i].text[0] == byte &&
                span_starts_with(span_skip(text, at), joints[i].text)) {
                next += span_of(joints[i].text).length;
                if (joints[i].kind < best.kind) {
                    best = (Joint){joints[i].kind, {text.start, at}, span_skip(text, next)};
                }
            }
        }
        at = next > at ? next : at + 1;
    }
    return best;
}

char joint_delimiter(JointKind kind)
{
    static const char delimiters[JOINT_NONE + 1] = {
        [JOINT_TAB] = '\t', [JOINT_SEMICOLON] = ';', [JOINT_BAR] = '|', [JOINT_COMMA] = ','};
    return delimiters[kind];
}
