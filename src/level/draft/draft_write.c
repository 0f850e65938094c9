#include "level/draft/draft.h"

#include "base/utf8.h"
#include "level/draft/spelling.h"

#include <string.h>

static void write_row(const Level *draft, int y, int length, Buffer *out)
{
    const bool is_outer_row = y == 0 || y == draft->height - 1;
    for (int x = 0; x < length; x++) {
        const char tile = *level_tile(draft, (Point){x, y});
        const uint32_t character = spelling_of(&draft->header.legend, tile);
        const bool would_be_trimmed = character == ' ' && x == length - 1;
        const bool is_hard_to_see = tile == ' ' && (is_outer_row || x == 0);
        utf8_add(out, would_be_trimmed || is_hard_to_see ? '_' : character);
    }
}

static bool has_full_row(const Level *draft)
{
    for (int y = 0; y < draft->height; y++) {
        if (spelling_row_length(draft, y) == draft->width) {
            return true;
        }
    }
    return false;
}

void draft_write(const Level *draft, Buffer *out)
{
    /* The size must survive: a blank line is no row, and the longest row sets the width. */
    const int least_of_first = has_full_row(draft) ? 1 : draft->width;
    header_write(&draft->header, WRITE_AS_AUTHORED, out);
    for (int y = 0; y < draft->height; y++) {
        buffer_add(out, buffer_string(&draft->rows[y].notes));
        write_row(draft, y, max_int(spelling_row_length(draft, y), y == 0 ? least_of_first : 1),
                  out);
        buffer_printf(out, "%s\n", buffer_string(&draft->rows[y].remark));
    }
    buffer_add(out, buffer_string(&draft->closing_notes));
    buffer_add(out, buffer_string(&draft->lesson));
}

bool draft_is_same(const Level *a, const Level *b)
{
    Buffer first = {0};
    Buffer second = {0};
    draft_write(a, &first);
    draft_write(b, &second);
    const bool is_same = strcmp(buffer_string(&first), buffer_string(&second)) == 0;
    buffer_free(&first);
    buffer_free(&second);
    return is_same;
}
