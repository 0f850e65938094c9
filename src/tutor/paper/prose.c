#include "tutor/paper/prose.h"

Span prose_next_line(const char **rest, int width, Ruler ruler)
{
    const char *start = *rest;
    const char *end = start;
    const char *after_blank = NULL;
    for (int used = 0; *end != '\0';) {
        const char *next = end;
        const uint32_t character = utf8_next(&next);
        used += ruler(character);
        if (character == ' ') {
            after_blank = next;
        } else if (used > width && end > start) {
            end = after_blank != NULL ? after_blank : end;
            break;
        }
        end = next;
    }
    *rest = end;
    return (Span){start, (size_t)(end - start)};
}

void prose_print(const char *lead, const char *text, FILE *stream)
{
    const int indent = utf8_width(lead);
    for (; *text != '\0'; lead = "") {
        const Span line =
            span_trim(prose_next_line(&text, PAGE_COLUMNS - indent, utf8_character_width));
        fprintf(stream, "%-*s%.*s\n", indent, lead, (int)line.length, line.start);
    }
}

void prose_print_item(const char *item, int *column, FILE *stream)
{
    enum { GAP = 3 };
    const int width = utf8_width(item);
    if (*column > 0 && *column + GAP + width > PAGE_COLUMNS) {
        fputc('\n', stream);
        *column = 0;
    }
    const int gap = *column > 0 ? GAP : 0;
    fprintf(stream, "%*s%s", gap, "", item);
    *column += gap + width;
}
