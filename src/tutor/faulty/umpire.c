#include "tutor/faulty/umpire.h"

#include "base/memory.h"

#include <assert.h>

Umpire umpire_new(const Query *query)
{
    const NodeId count = query->graph.node_count;
    const Umpire umpire = {.query = query,
                           .g = memory_alloc(count, sizeof(Cost)),
                           .is_closed = memory_alloc(count, sizeof(bool)),
                           .open_list = heap_new(count)};
    for (NodeId node = 0; node < count; node++) {
        umpire.g[node] = NO_COST;
    }
    return umpire;
}

void umpire_free(Umpire *umpire)
{
    free(umpire->g);
    free(umpire->is_closed);
    heap_free(&umpire->open_list);
    *umpire = (Umpire){0};
}

static Cost f_of(const Umpire *umpire, NodeId node)
{
    return astar_f(umpire->query->rules.algorithm, umpire->g[node], astar_h(umpire->query, node));
}

static WrongStep judge_take(const Umpire *umpire, NodeId node)
{
    const HeapEntry *lowest = &umpire->open_list.entries[0];
    const Cost f = f_of(umpire, node);
    return (WrongStep){.kind = f > lowest->rank.f ? WRONG_TAKE : WRONG_NOTHING,
                       .other = lowest->node,
                       .had = f,
                       .due = lowest->rank.f};
}

static Cost due_offer(const Umpire *umpire, NodeId node)
{
    const Graph *graph = &umpire->query->graph;
    Edge room[EDGE_ROOM];
    const Edges edges = graph->neighbours(graph->world, umpire->taken.node, room);
    assert(umpire->offers < edges.count && edges.at[umpire->offers].to == node);
    (void)node;
    const bool counts_steps = umpire->query->rules.algorithm->counts_steps;
    return umpire->taken.g + (counts_steps ? graph->unit : edges.at[umpire->offers].cost);
}

/* An offer that equals an open node's G is a tie too, so it may be taken or left. */
static WrongStep judge_offer(const Umpire *umpire, const SearchEvent *event)
{
    const bool may_change = !umpire->is_closed[event->node] || umpire->query->rules.reopen;
    WrongStep wrong = {.other = umpire->taken.node,
                       .had = umpire->g[event->node],
                       .due = due_offer(umpire, event->node)};
    if (event->offered_g != wrong.due) {
        wrong.kind = WRONG_OFFER;
        wrong.had = umpire->taken.g;
    } else if (event->kind == EVENT_SKIP) {
        wrong.kind = may_change && wrong.due < wrong.had ? WRONG_SKIP : WRONG_NOTHING;
    } else if (wrong.had != NO_COST && (wrong.due > wrong.had || !may_change)) {
        wrong.kind = WRONG_CHANGE;
    } else if (wrong.due != wrong.had && event->parent != wrong.other) {
        wrong.kind = WRONG_PARENT;
    }
    return wrong;
}

static WrongStep judge(const Umpire *umpire, const SearchEvent *event)
{
    if (event->kind == EVENT_EXPAND) {
        return judge_take(umpire, event->node);
    }
    if (event->kind == EVENT_FOUND) {
        return (WrongStep){.kind = event->node != umpire->taken.node ? WRONG_STOP : WRONG_NOTHING};
    }
    return event->step > 0 ? judge_offer(umpire, event) : (WrongStep){0};
}

/* Keeps its own lists as a right event leaves them. */
static void follow(Umpire *umpire, const SearchEvent *event)
{
    const NodeId node = event->node;
    umpire->offers++;
    if (event->kind == EVENT_EXPAND) {
        heap_rerank(&umpire->open_list, node, (Rank){.f = INT64_MIN});
        heap_take(&umpire->open_list);
        umpire->is_closed[node] = true;
        umpire->taken = *event;
        umpire->offers = 0;
    } else if (event->kind != EVENT_SKIP && event->kind != EVENT_FOUND) {
        umpire->g[node] = event->g;
        umpire->is_closed[node] = false;
        (event->kind == EVENT_IMPROVE ? heap_rerank : heap_add)(&umpire->open_list, node,
                                                                (Rank){.f = f_of(umpire, node)});
    }
}

void umpire_watch(Umpire *umpire, const SearchEvent *event)
{
    if (umpire->wrong.kind != WRONG_NOTHING || event->kind == EVENT_EXHAUSTED) {
        return;
    }
    umpire->wrong = judge(umpire, event);
    umpire->wrong.event = *event;
    umpire->wrong.was_closed = umpire->is_closed[event->node];
    if (umpire->wrong.kind == WRONG_NOTHING) {
        follow(umpire, event);
    }
}
