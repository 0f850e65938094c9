/* The rules for choosing among open nodes of equal F: one row each. */
#ifndef SEARCH_TIES_H
#define SEARCH_TIES_H

#include "base/keyword.h"

typedef struct {
    const char *name;
    int h_order;       /* 1 takes the lowest H, -1 the highest, and 0 pays H no heed */
    bool takes_newest; /* of those that are still tied; otherwise the oldest */
    bool goes_by_name; /* in place of age */
} TieRule;

extern const TieRule ties_low_h;
extern const TieRule ties_newest;
extern const TieRule ties_oldest;

/* NULL-terminated. */
extern const TieRule *const tie_rules[];
Names tie_rule_names(void);

#endif
