#include "search/ties.h"

const TieRule ties_low_h = {.name = "low-h", .h_order = 1, .takes_newest = true};
static const TieRule high_h = {.name = "high-h", .h_order = -1};
const TieRule ties_newest = {.name = "newest", .takes_newest = true};
const TieRule ties_oldest = {.name = "oldest"};
static const TieRule by_name = {.name = "name", .goes_by_name = true};

const TieRule *const tie_rules[] = {&ties_low_h,  &high_h,  &ties_newest,
                                    &ties_oldest, &by_name, NULL};

Names tie_rule_names(void)
{
    Names names = {{NULL}};
    for (size_t i = 0; tie_rules[i] != NULL; i++) {
        names_add(&names, tie_rules[i]->name);
    }
    return names;
}
