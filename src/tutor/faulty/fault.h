/* The mistakes that people make when they write A*: one row each. The rows last for ever. */
#ifndef TUTOR_FAULTY_FAULT_H
#define TUTOR_FAULTY_FAULT_H

#include "base/keyword.h"

typedef struct {
    const char *name;
    bool never_improves; /* skips an open neighbour, though the new G is lower */
    bool stops_early;    /* ends when a goal is first seen */
    bool ignores_g;      /* takes the lowest H */
    bool ignores_costs;  /* adds 1 to G, whatever the step costs */
    bool keeps_parent;   /* lowers G, and leaves the parent as it was */
    bool keeps_rank;     /* lowers G, and leaves the node where it was in the open list */
    bool overwrites;     /* gives an open neighbour the new G and parent, though they are dearer */
} Fault;

/* "none", and then the name of each row. */
Names fault_names(void);

/* In both of these, NULL stands for "none". */
const char *fault_name(const Fault *fault);
bool fault_parse(Span name, const Fault **fault, Error *error);

#endif
