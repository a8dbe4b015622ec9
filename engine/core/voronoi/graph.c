/* Whole-graph sums and searches. */
#include "core/base/heap.h"
#include "voronoi.h"

#define EACH_ITEM(item, lists, node)                                                                                   \
  for (const int *item = (lists)->items + (lists)->starts[node];                                                       \
       (item) < (lists)->items + (lists)->starts[(node) + 1]; (item)++)

void graph_cheapest(Arena *arena, const Lists *graph, float *totals, const float *from, const float *costs,
                    const float *within) {
  Heap heap = {.arena = arena};
  bool *done = TAKE_ZEROED(arena, bool, graph->count);
  for (int node = 0; node < graph->count; node++) {
    totals[node] = is_set(from[node]) && (!within || is_set(within[node])) ? 0 : INFINITY;
    if (totals[node] == 0) heap_push(&heap, 0, node);
  }
  while (heap.count > 0) {
    int node = heap_pop(&heap);
    if (done[node]) continue;
    done[node] = true;
    EACH_ITEM(other, graph, node) {
      float total = totals[node] + (costs ? clampf(fminf(costs[node], costs[*other]), 0, INFINITY) : 1);
      if (total < totals[*other] && (!within || is_set(within[*other])))
        heap_push(&heap, totals[*other] = total, *other);
    }
  }
}

void graph_spread(Arena *arena, const Lists *graph, float *values, float factor) {
  Heap heap = {.arena = arena};
  bool *done = TAKE_ZEROED(arena, bool, graph->count);
  for (int node = 0; node < graph->count; node++)
    if (values[node] > 0) heap_push(&heap, -values[node], node);
  while (heap.count > 0) {
    int node = heap_pop(&heap);
    if (done[node]) continue;
    done[node] = true;
    EACH_ITEM(other, graph, node) {
      if (values[node] * factor > values[*other]) heap_push(&heap, -(values[*other] = values[node] * factor), *other);
    }
  }
}

void graph_downslope(const Lists *graph, float *down, const float *heights) {
  for (int node = 0; node < graph->count; node++) {
    int lowest = node;
    EACH_ITEM(other, graph, node) lowest = heights[*other] < heights[lowest] ? *other : lowest;
    down[node] = (float)lowest + 1;
  }
}

void graph_mean(const Lists *lists, float *means, const float *values) {
  for (int node = 0; node < lists->count; node++) {
    double sum = 0;
    EACH_ITEM(item, lists, node) sum += values[*item];
    means[node] = (float)(sum / greater_int(lists->starts[node + 1] - lists->starts[node], 1));
  }
}
