#include "tutor/trial/plan.h"

#include "base/ascii.h"
#include "base/span.h"

#include <assert.h>
#include <limits.h>
#include <string.h>

static Cost cost_of_glyph(char glyph)
{
    switch (glyph) {
    case '#':
        return TRIAL_WALL;
    case '%':
        return 400;
    case '$':
        return 500;
    default:
        return ascii_is_digit((uint8_t)glyph) ? glyph - '0' : 1;
    }
}

static Trial build_grid(const char *plan, int turn)
{
    const int columns = (int)strcspn(plan, "/");
    const int rows = ((int)strlen(plan) + 1) / (columns + 1);
    const bool is_transposed = (turn & TURN_TRANSPOSED) != 0;
    Trial trial = is_transposed ? trial_new_grid(rows, columns) : trial_new_grid(columns, rows);
    const char goal = strchr(plan, 'X') != NULL ? 'X' : 'P';
    const NodeId last = trial_places(&trial) - 1;
    for (NodeId node = 0; node <= last; node++) {
        const Point at = trial_point(&trial, (turn & TURN_REVERSED) != 0 ? last - node : node);
        const char glyph =
            plan[is_transposed ? at.x * (columns + 1) + at.y : at.y * (columns + 1) + at.x];
        trial.costs[node] = cost_of_glyph(glyph);
        trial.start = glyph == 'P' ? node : trial.start;
        trial.goal = glyph == goal ? node : trial.goal;
    }
    return trial;
}

/* The letters of a graph's places, in the order of their numbers. */
typedef struct {
    char at['Z' - 'A' + 2];
    int count;
    bool is_reversed;
} Letters;

static Letters letters_of(const char *plan, int turn)
{
    Letters letters = {.is_reversed = (turn & TURN_REVERSED) != 0};
    for (; *plan != '\0'; plan++) {
        if (ascii_is_upper((uint8_t)*plan) && *plan != 'G' && strchr(letters.at, *plan) == NULL) {
            letters.at[letters.count++] = *plan;
        }
    }
    return letters;
}

static NodeId place_of(const Letters *letters, char letter)
{
    const int index = (int)(strchr(letters->at, letter) - letters->at);
    return (NodeId)(letters->is_reversed ? letters->count - 1 - index : index);
}

static Cost number_in(Span word)
{
    int number = 0;
    const bool is_number = span_to_int(word, 0, INT_MAX, &number);
    assert(is_number);
    (void)is_number;
    return number;
}

static void reverse_exits(Exits *exits)
{
    const Exits before = *exits;
    for (int i = 0; i < before.count; i++) {
        exits->at[i] = before.at[before.count - 1 - i];
    }
}

static Trial build_graph(const char *plan, int turn)
{
    Letters letters = letters_of(plan, turn);
    const char goal = strchr(plan, 'G') != NULL ? 'G' : 'S';
    if (goal == 'G') {
        letters.at[letters.count++] = goal;
    }
    Trial trial = trial_new_graph(letters.count);
    trial.start = place_of(&letters, 'S');
    trial.goal = place_of(&letters, goal);
    for (Span rest = span_of(plan), word; span_next_word(&rest, &word);) {
        const NodeId from = place_of(&letters, word.start[0]);
        if (ascii_is_upper((uint8_t)word.start[1])) {
            trial_link(&trial, from, place_of(&letters, word.start[1]),
                       number_in(span_skip(word, 2)));
        } else {
            trial.h[from] = number_in(span_skip(word, 1));
        }
    }
    for (int i = 0; (turn & TURN_TRANSPOSED) != 0 && i < letters.count; i++) {
        reverse_exits(&trial.exits[i]);
    }
    return trial;
}

Trial plan_build(const char *plan, bool is_graph, int turn)
{
    return is_graph ? build_graph(plan, turn) : build_grid(plan, turn);
}
