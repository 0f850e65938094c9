#include "search/heap.h"

#include "base/memory.h"

#include <assert.h>

Heap heap_new(NodeId node_count)
{
    return (Heap){.slots = memory_alloc(node_count, sizeof(uint32_t))};
}

void heap_free(Heap *heap)
{
    free(heap->entries);
    free(heap->slots);
    *heap = (Heap){0};
}

static void place(Heap *heap, size_t slot, const HeapEntry *entry)
{
    heap->entries[slot] = *entry;
    heap->slots[entry->node] = (uint32_t)slot;
}

/* Moves an empty slot up past every entry that `rank` comes before. */
static inline size_t rise(Heap *heap, size_t slot, const Rank *rank)
{
    while (slot > 0 && rank_before(rank, &heap->entries[(slot - 1) / 2].rank)) {
        place(heap, slot, &heap->entries[(slot - 1) / 2]);
        slot = (slot - 1) / 2;
    }
    return slot;
}

/* Moves an empty slot to the bottom. Most entries belong near there, so they then rise little. */
static inline size_t sink(Heap *heap, size_t slot)
{
    const HeapEntry *entries = heap->entries;
    for (size_t child = 2 * slot + 1; child < heap->count; child = 2 * slot + 1) {
        child +=
            child + 1 < heap->count && rank_before(&entries[child + 1].rank, &entries[child].rank);
        place(heap, slot, &entries[child]);
        slot = child;
    }
    return slot;
}

void heap_add(Heap *heap, NodeId node, Rank rank)
{
    if (heap->count == heap->capacity) {
        heap->entries =
            memory_reserve(heap->entries, &heap->capacity, heap->count + 1, sizeof(HeapEntry));
    }
    place(heap, rise(heap, heap->count++, &rank), &(HeapEntry){rank, node});
}

void heap_rerank(Heap *heap, NodeId node, Rank rank)
{
    assert(heap->slots[node] < heap->count && heap->entries[heap->slots[node]].node == node);
    /* It can sink: in greedy search a better G leaves F as it was, but makes the node newer. */
    size_t slot = heap->slots[node];
    if (rank_before(&heap->entries[slot].rank, &rank)) {
        slot = sink(heap, slot);
    }
    place(heap, rise(heap, slot, &rank), &(HeapEntry){rank, node});
}

NodeId heap_take(Heap *heap)
{
    if (heap->count == 0) {
        return NO_NODE;
    }
    const NodeId first = heap->entries[0].node;
    const HeapEntry last = heap->entries[--heap->count];
    place(heap, rise(heap, sink(heap, 0), &last.rank), &last);
    return first;
}
