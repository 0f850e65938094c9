/*
 * The settings of a search: one row each. What a person chooses is SearchOptions. It is resolved
 * once, into SearchRules, and only those are handed on. Both point at rows that last for ever.
 */
#ifndef SEARCH_OPTIONS_H
#define SEARCH_OPTIONS_H

#include "search/algorithm.h"
#include "search/heuristic.h"

enum { MAX_WEIGHT = 1000, MAX_STEP_COST = 10000 };

typedef struct {
    const Algorithm *algorithm;
    const Heuristic *heuristic; /* NULL for whichever suits the moves */
    int weight;                 /* in thousandths */
    const TieRule *ties;
    Moves moves; /* a cost of 0 is whichever suits them */
    bool reopen;
    bool goes_by_corners;
} SearchOptions;

/* What the search will really use: the defaults filled in, and whatever the algorithm overrules. */
typedef struct {
    const Algorithm *algorithm;
    const Heuristic *heuristic;
    int weight;
    const TieRule *ties;
    Moves moves;
    bool reopen;
    bool goes_by_corners;
    const struct Prepared *prepared; /* borrowed; whoever prepares a grid for these rules sets it */
} SearchRules;

typedef struct {
    const char *name;
    const char *value;   /* what the help calls it; NULL if its flag takes none */
    const char *flag;    /* if it takes none: the flag, */
    const char *implied; /* and the value that this stands for */
    const char *help;
    Names (*choices)(void); /* NULL for a number */
    bool (*set)(SearchOptions *options, Span value, Error *error);
    void (*show)(const SearchRules *rules, Buffer *out); /* in the form that `set` reads */
    size_t release;                                      /* that brought it; 0 for the first */
} SearchOption;

/* Ends with a row that has no name. */
extern const SearchOption search_options[];
Names search_option_names(void);

/* The row of that name in any letter case, or NULL. */
const SearchOption *search_option_named(Span name);

SearchOptions options_default(void);
bool options_set(SearchOptions *options, Span name, Span value, Error *error);
SearchRules options_resolve(const SearchOptions *options);

/* Plain A* with 4 moves. */
SearchRules rules_default(void);
bool rules_equal(const SearchRules *a, const SearchRules *b);

static inline bool rules_need_preparing(const SearchRules *rules)
{
    return rules->goes_by_corners || rules->heuristic == &heuristic_landmarks;
}

/* H with the weight applied, rounded down. */
static inline Cost rules_weigh(const SearchRules *rules, Cost estimate)
{
    return rules->weight == MILLI ? estimate : estimate * rules->weight / MILLI;
}

#endif
