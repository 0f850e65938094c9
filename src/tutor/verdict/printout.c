#include "tutor/verdict/printout.h"

#include "base/ascii.h"
#include "base/memory.h"

#include <string.h>

enum { FAR_AWAY = 99999999, NEAR_MISS_KEPT = 60 };

Printout printout_new(const Trial *trial)
{
    return (Printout){.is_listed = memory_alloc(trial_places(trial), sizeof(bool))};
}

void printout_free(Printout *printout)
{
    free(printout->path.at);
    free(printout->expanded.at);
    free(printout->is_listed);
    buffer_free(&printout->near_miss);
    *printout = (Printout){0};
}

static bool is_blank(char byte)
{
    return byte == ' ' || byte == '\t' || byte == '\r';
}

/* Moves on by `count` bytes, and then past any blanks. False if that is within a word. */
static bool move_on(Span *rest, size_t count)
{
    if (count > 0 && count < rest->length && !is_blank(rest->start[count])) {
        return false;
    }
    while (count < rest->length && is_blank(rest->start[count])) {
        count++;
    }
    *rest = (Span){rest->start + count, rest->length - count};
    return true;
}

static bool take_word(Span *rest, const char *word)
{
    const size_t length = strlen(word);
    return rest->length >= length && memcmp(rest->start, word, length) == 0 &&
           move_on(rest, length);
}

/* A number too large to hold is still a number, and off any map. */
static bool take_number(Span *rest, int *number)
{
    const size_t first = rest->length > 0 && rest->start[0] == '-' ? 1 : 0;
    size_t end = first;
    int size = 0;
    for (; end < rest->length && ascii_is_digit((uint8_t)rest->start[end]); end++) {
        size = min_int(size * 10 + (rest->start[end] - '0'), FAR_AWAY);
    }
    *number = first > 0 ? -size : size;
    return end > first && move_on(rest, end);
}

static bool take_place(Span *rest, const Trial *trial, Point *place)
{
    place->y = 0;
    return take_number(rest, &place->x) && (trial->is_graph || take_number(rest, &place->y));
}

static void add_place(Places *places, Point place)
{
    places->at = memory_reserve(places->at, &places->capacity, places->count + 1, sizeof place);
    places->at[places->count++] = place;
}

/* The list stays no longer than the map, however much is printed. */
static void read_expansion(Printout *printout, const Trial *trial, Span rest)
{
    Places *expanded = &printout->expanded;
    const bool has_left_map =
        expanded->count > 0 && trial_node(trial, expanded->at[expanded->count - 1]) == NO_NODE;
    Point place;
    if (has_left_map || !take_place(&rest, trial, &place) || rest.length > 0) {
        return;
    }
    const NodeId node = trial_node(trial, place);
    if (node == NO_NODE) {
        add_place(expanded, place);
    } else if (!printout->is_listed[node]) {
        printout->is_listed[node] = true;
        add_place(expanded, place);
    }
}

static bool read_path(Printout *printout, const Trial *trial, Span rest)
{
    Places path = {0};
    bool is_good = true;
    if (take_word(&rest, "none")) {
        is_good = rest.length == 0;
    } else {
        do {
            Point place = {0, 0};
            is_good = take_place(&rest, trial, &place);
            add_place(&path, place);
        } while (is_good && rest.length > 0);
    }
    if (!is_good) {
        free(path.at);
        return false;
    }
    free(printout->path.at);
    printout->path = path;
    printout->has_path_line = true;
    return true;
}

void printout_read_line(Printout *printout, const Trial *trial, Span line)
{
    move_on(&line, 0);
    Span rest = line;
    if (take_word(&rest, "expand")) {
        read_expansion(printout, trial, rest);
    } else if (span_starts_with(line, "path") &&
               !(take_word(&rest, "path") && read_path(printout, trial, rest))) {
        buffer_truncate(&printout->near_miss, 0);
        buffer_add_bytes(&printout->near_miss, line.start,
                         line.length < NEAR_MISS_KEPT ? line.length : NEAR_MISS_KEPT);
    }
}
