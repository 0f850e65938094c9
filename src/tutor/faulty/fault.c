#include "tutor/faulty/fault.h"

static const Fault faults[] = {
    {.name = "none"},
    {.name = "never-improves", .never_improves = true},
    {.name = "stops-early", .stops_early = true},
    {.name = "ignores-g", .ignores_g = true},
    {.name = "ignores-costs", .ignores_costs = true},
    {.name = "keeps-parent", .keeps_parent = true},
    {.name = "stale-order", .keeps_rank = true},
    {.name = "overwrites", .overwrites = true},
};

Names fault_names(void)
{
    return NAMES_OF(faults);
}

const char *fault_name(const Fault *fault)
{
    return fault != NULL ? fault->name : faults[0].name;
}

bool fault_parse(Span name, const Fault **fault, Error *error)
{
    int index = 0;
    if (!keyword_parse(fault_names().at, name, "fault", &index, error)) {
        return false;
    }
    *fault = index > 0 ? &faults[index] : NULL;
    return true;
}
