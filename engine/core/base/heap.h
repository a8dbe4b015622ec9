/* A priority queue of cell indices. Ties go to the lower index, so the order is fully determined. */
#pragma once

#include "base.h"

typedef struct {
  Arena *arena;
  uint64_t *items; /* the priority above, the index below */
  size_t count, capacity;
} Heap;

static inline void heap_settle(Heap *heap, size_t slot, uint64_t item) {
  for (; slot > 0 && heap->items[(slot - 1) / 2] > item; slot = (slot - 1) / 2)
    heap->items[slot] = heap->items[(slot - 1) / 2];
  heap->items[slot] = item;
}

static inline void heap_push(Heap *heap, float priority, int index) {
  if (heap->count == heap->capacity) {
    GROW(heap->arena, heap->items, heap->count);
    heap->capacity = heap->count ? 2 * heap->count : GROW_FIRST;
  }
  heap_settle(heap, heap->count++, (uint64_t)float_order(priority) << 32 | (uint32_t)index);
}

/* The hole sinks to a leaf without a branch to mispredict, and the last item rises from there. */
static inline int heap_pop(Heap *heap) {
  uint64_t *items = heap->items, first = items[0];
  size_t count = --heap->count, slot = 0;
  for (size_t child = 1; child < count; child = 2 * slot + 1) {
    child += items[child + 1] < items[child];
    items[slot] = items[child];
    slot = child;
  }
  heap_settle(heap, slot, items[count]);
  return (int)(uint32_t)first;
}
