#include "base/keyword.h"

#include "base/ascii.h"

#include <assert.h>
#include <stdlib.h>

enum { LONGEST_COMPARED = 20, TOO_MANY_SLIPS = 3 };

int keyword_count(const char *const names[])
{
    int count = 0;
    while (names[count] != NULL) {
        count++;
    }
    return count;
}

void names_add(Names *names, const char *name)
{
    const int count = keyword_count(names->at);
    assert(name != NULL && count < MOST_NAMES);
    names->at[count] = name;
}

Names names_of_rows(const char *const *first, size_t count, size_t row_size)
{
    Names names = {{NULL}};
    assert(count <= MOST_NAMES);
    for (size_t i = 0; i < count; i++) {
        names.at[i] = *(const char *const *)((const char *)first + i * row_size);
    }
    return names;
}

Names names_of_list(const char *const list[])
{
    return names_of_rows(list, (size_t)keyword_count(list), sizeof *list);
}

void keyword_list(const char *const names[], Buffer *out)
{
    for (size_t i = 0; names[i] != NULL; i++) {
        const char *joint = names[i + 1] == NULL ? " or " : ", ";
        buffer_printf(out, "%s%s", i == 0 ? "" : joint, names[i]);
    }
}

int keyword_find(const char *const names[], Span word)
{
    for (int i = 0; names[i] != NULL; i++) {
        if (span_is(word, names[i])) {
            return i;
        }
    }
    return -1;
}

static bool same_letter(char a, char b)
{
    return ascii_lower((uint8_t)a) == ascii_lower((uint8_t)b);
}

/* How many letters must be added, dropped, changed or swapped to turn one word into the other. */
static int slips_between(Span a, Span b)
{
    if (a.length > LONGEST_COMPARED || b.length > LONGEST_COMPARED ||
        abs((int)a.length - (int)b.length) >= TOO_MANY_SLIPS) {
        return TOO_MANY_SLIPS;
    }
    int slips[LONGEST_COMPARED + 1][LONGEST_COMPARED + 1] = {{0}};
    for (size_t i = 0; i <= a.length; i++) {
        for (size_t j = 0; j <= b.length; j++) {
            if (i == 0 || j == 0) {
                slips[i][j] = (int)(i + j);
                continue;
            }
            const int changed = slips[i - 1][j - 1] + !same_letter(a.start[i - 1], b.start[j - 1]);
            slips[i][j] = min_int(changed, min_int(slips[i - 1][j], slips[i][j - 1]) + 1);
            if (i > 1 && j > 1 && same_letter(a.start[i - 1], b.start[j - 2]) &&
                same_letter(a.start[i - 2], b.start[j - 1])) {
                slips[i][j] = min_int(slips[i][j], slips[i - 2][j - 2] + 1);
            }
        }
    }
    return slips[a.length][b.length];
}

const char *keyword_suggest(const char *const names[], Span word)
{
    const char *best = NULL;
    int fewest = word.length <= 4 ? TOO_MANY_SLIPS - 1 : TOO_MANY_SLIPS;
    for (size_t i = 0; names[i] != NULL; i++) {
        const int slips = slips_between(word, span_of(names[i]));
        if (slips < fewest && (size_t)slips < word.length) {
            fewest = slips;
            best = names[i];
        }
    }
    return best;
}

bool keyword_parse(const char *const names[], Span word, const char *what, int *index, Error *error)
{
    const int found = keyword_find(names, word);
    if (found >= 0) {
        *index = found;
        return true;
    }
    const char *likely = keyword_suggest(names, word);
    if (likely != NULL) {
        return error_set(error, "unknown %s '%.*s'; did you mean '%s'?", what, SPAN_SHOWN(word),
                         likely);
    }
    Buffer list = {0};
    keyword_list(names, &list);
    error_set(error, "unknown %s '%.*s'; use %s", what, SPAN_SHOWN(word), buffer_string(&list));
    buffer_free(&list);
    return false;
}
