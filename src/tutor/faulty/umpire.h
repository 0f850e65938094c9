/*
 * Finds the first step of a search that A* could not have made, under any tie rule. It sees only
 * the events, and is never told of a fault. It expects each node's neighbours in the graph's order.
 */
#ifndef TUTOR_FAULTY_UMPIRE_H
#define TUTOR_FAULTY_UMPIRE_H

#include "search/search.h"

typedef enum {
    WRONG_NOTHING,
    WRONG_TAKE,   /* `had` is the node's F, and `other` was open with the lower F `due` */
    WRONG_OFFER,  /* from `other`, whose G is `had`, it should have been offered `due` */
    WRONG_SKIP,   /* it `had` a G above the offer, and kept it */
    WRONG_CHANGE, /* it `had` a G that should have stayed */
    WRONG_PARENT, /* it took the offer of `other`, and not that parent */
    WRONG_STOP,   /* the search ended on a node that it had not taken */
} WrongKind;

typedef struct {
    WrongKind kind;
    SearchEvent event; /* the wrong one, with its step and its node */
    bool was_closed;
    NodeId other;
    Cost had;
    Cost due;
} WrongStep;

/* Borrows the query, and owns the rest. */
typedef struct {
    const Query *query;
    Cost *g; /* of each node, or NO_COST */
    bool *is_closed;
    Heap open_list;
    SearchEvent taken; /* the latest expansion */
    int offers;        /* made since then */
    WrongStep wrong;   /* the first, so far */
} Umpire;

Umpire umpire_new(const Query *query);
void umpire_free(Umpire *umpire);

/* Give it every event in turn, from the opening of the start. */
void umpire_watch(Umpire *umpire, const SearchEvent *event);

#endif
