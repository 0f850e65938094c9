#include "level/draft/mend.h"

#include "level/draft/draft.h"

/* Frees the text. */
static bool read_mended(Buffer *text, Level *mended, Error *error)
{
    bool is_good = draft_read_bytes((Span){buffer_string(text), text->length}, mended, error);
    if (is_good && mended->height == 0) {
        level_free(mended);
        is_good = error_set(error, "that would leave the level with no grid");
    }
    buffer_free(text);
    return is_good;
}

/* In bytes from the top, and so above the blank line and the comments that lead into the grid. */
static size_t end_of_header(const Header *header)
{
    size_t end = 0;
    size_t length = 0;
    for (size_t i = 0; i < header->count; i++) {
        length += header->entries[i].typed.length;
        end = header->entries[i].key != KEY_OF_NOTES ? length : end;
    }
    return end;
}

bool mend_retype(const Review *review, const Mistake *mistake, const char *line, Level *mended,
                 Error *error)
{
    const char *saved = review->saved.bytes;
    const size_t cut = (size_t)(mistake->text.start - saved);
    size_t line_start = cut;
    while (line_start > 0 && saved[line_start - 1] != '\n') {
        line_start--;
    }
    const bool moves_up =
        header_knows_line(span_of(line)) && mistake->problem.line >= review->level.rows[0].line;
    const size_t place = moves_up ? end_of_header(&review->level.header) : line_start;
    const char *rest = saved + cut + mistake->text.length;

    Buffer text = {0};
    buffer_add_bytes(&text, saved, place);
    if (span_trim(span_of(line)).length > 0) {
        buffer_printf(&text, "%s\n", line);
    }
    buffer_add_bytes(&text, saved + place, cut - place);
    buffer_add(&text, cut == line_start && *rest == '\n' ? rest + 1 : rest);
    return read_mended(&text, mended, error);
}

bool mend_comment_out(const Review *review, const Mistake *mistake, Level *mended, Error *error)
{
    const Span trimmed = span_trim(mistake->text);
    const bool is_comment = span_starts_with(trimmed, ";");
    const Span kept = is_comment ? trimmed : mistake->text;
    Buffer line = {0};
    buffer_add(&line, is_comment ? "" : "; ");
    buffer_add_bytes(&line, kept.start, kept.length);
    const bool is_good = mend_retype(review, mistake, buffer_string(&line), mended, error);
    buffer_free(&line);
    return is_good;
}

bool mend_reread(const Level *draft, Level *mended, Error *error)
{
    Buffer text = {0};
    draft_write(draft, &text);
    return read_mended(&text, mended, error);
}
