/* Priority flood from the outlets inward. The queue is keyed by the ground and not by the filled surface,
 * so a stream crosses a hollow by its valleys instead of in a straight line. */
#include "core/base/heap.h"
#include "flow.h"

enum { OUTLET = -1, UNSEEN = -2 };

static bool on_edge(const Grid *grid, int col, int row) {
  return col == 0 || row == 0 || col == grid->cols - 1 || row == grid->rows - 1;
}

/* A bit for each way. A step that wraps round a row's end lands on the edge, which is never unseen. */
static unsigned unseen_round(const int *down, int size, const int offsets[8], int cell) {
  unsigned ways = 0;
  for (int k = 0; k < 8; k++) {
    int next = cell + offsets[k];
    if (next >= 0 && next < size) ways |= (unsigned)(down[next] == UNSEEN) << k;
  }
  return ways;
}

static void flood_from(Drainage *drainage, Heap *heap, const Grid *heights, int cell, int next) {
  float *filled = drainage->filled.values;
  drainage->down[next] = cell;
  drainage->order[drainage->count++] = next;
  filled[next] = filled[next] < filled[cell] ? filled[cell] : filled[next];
  heap_push(heap, heights->values[next], next);
}

void flow_drain(Arena *arena, Drainage *drainage, const Grid *heights, const Grid *sinks) {
  int cols = heights->cols, size = grid_size(heights), *down = drainage->down, offsets[8];
  Heap heap = {.arena = arena};
  for (int k = 0; k < 8; k++) offsets[k] = FLOW_STEPS[k][1] * cols + FLOW_STEPS[k][0];
  memcpy(drainage->filled.values, heights->values, size * sizeof(float));
  drainage->count = 0;
  for (int row = 0, i = 0; row < heights->rows; row++)
    for (int col = 0; col < cols; col++, i++)
      down[i] = on_edge(heights, col, row) || (sinks && is_set(sinks->values[i])) ? OUTLET : UNSEEN;

  for (int i = 0; i < size; i++)
    if (down[i] == OUTLET && unseen_round(down, size, offsets, i)) heap_push(&heap, heights->values[i], i);
  while (heap.count > 0) {
    int cell = heap_pop(&heap);
    for (unsigned ways = unseen_round(down, size, offsets, cell); ways; ways &= ways - 1)
      flood_from(drainage, &heap, heights, cell, cell + offsets[__builtin_ctz(ways)]);
  }
}

void flow_accumulate(Grid *amounts, const Drainage *drainage) {
  for (int k = drainage->count - 1; k >= 0; k--) {
    int cell = drainage->order[k];
    amounts->values[drainage->down[cell]] += amounts->values[cell];
  }
}

/* The cell above each one that brings it the most, counting from 1; 0 for none that brings `least`. */
static int *main_feeders(Arena *arena, const Drainage *drainage, const float *amounts, float least) {
  int *feeders = TAKE_ZEROED(arena, int, grid_size(&drainage->filled));
  for (int k = 0; k < drainage->count; k++) {
    int cell = drainage->order[k], *best = &feeders[drainage->down[cell]];
    if (amounts[cell] >= least && (*best == 0 || amounts[cell] > amounts[*best - 1])) *best = cell + 1;
  }
  return feeders;
}

static Line trace_course(Arena *arena, const Drainage *drainage, const int *feeders, int mouth, int *owners, int id) {
  int source = mouth, count = 2;
  for (owners[mouth] = id; feeders[source] > 0; count++) {
    source = feeders[source] - 1;
    owners[source] = id;
  }
  Line line = {count, TAKE(arena, Point, count)};
  for (int i = 0, cell = source; i < count; i++, cell = drainage->down[cell])
    line.points[i] = grid_centre_of(&drainage->filled, cell);
  return line;
}

int flow_courses(Arena *arena, const Drainage *drainage, const Grid *amounts, float least, Course **courses) {
  const int *feeders = main_feeders(arena, drainage, amounts->values, least);
  int *owners = TAKE_ZEROED(arena, int, grid_size(amounts)), count = 0;
  Heap mouths = {.arena = arena};
  for (int k = 0; k < drainage->count; k++) {
    int cell = drainage->order[k], below = drainage->down[cell];
    if (amounts->values[cell] >= least && (drainage->down[below] == OUTLET || feeders[below] != cell + 1))
      heap_push(&mouths, -amounts->values[cell], cell);
  }
  *courses = TAKE(arena, Course, mouths.count);
  for (; mouths.count > 0; count++) {
    int mouth = heap_pop(&mouths);
    Line line = trace_course(arena, drainage, feeders, mouth, owners, count + 1);
    (*courses)[count] = (Course){line, owners[drainage->down[mouth]] - 1};
  }
  return count;
}
