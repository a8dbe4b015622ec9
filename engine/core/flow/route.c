/* Dijkstra's search, and A* when there is a goal. */
#include "core/base/heap.h"
#include "flow.h"

typedef struct {
  const Grid *costs;
  float *totals;
  int *came_from; /* valid where the total is finite; -1 at a source */
  bool *settled;
  Heap heap;
  int goal_col, goal_row;
  float cheapest; /* the least cost of a cell's width, which bounds what is left to pay; 0 with no goal */
} Search;

static bool passable(float cost) { return (cost > 0) & (cost < INFINITY); }

static Search new_search(Arena *arena, const Grid *costs, Grid *totals) {
  grid_fill(totals, INFINITY);
  return (Search){.costs = costs,
                  .totals = totals->values,
                  .came_from = TAKE(arena, int, grid_size(costs)),
                  .settled = TAKE_ZEROED(arena, bool, grid_size(costs)),
                  .heap = {.arena = arena}};
}

static inline void reach(Search *search, int col, int row, int from, float total) {
  int cell = row * search->costs->cols + col;
  float dx = (float)(col - search->goal_col), dy = (float)(row - search->goal_row);
  search->totals[cell] = total;
  search->came_from[cell] = from;
  heap_push(&search->heap, total + search->cheapest * sqrtf(dx * dx + dy * dy), cell);
}

static void start_at(Search *search, int cell) {
  reach(search, cell % search->costs->cols, cell / search->costs->cols, -1, 0);
}

static bool is_cheaper_way(const Search *search, int next, float total) {
  return passable(search->costs->values[next]) & (total < search->totals[next]) & !search->settled[next];
}

/* Settles the next cell and returns it, or -1 when there are no more. */
static int settle_next(Search *search) {
  const Grid *costs = search->costs;
  int cell;
  do {
    if (search->heap.count == 0) return -1;
    cell = heap_pop(&search->heap);
  } while (search->settled[cell]);
  search->settled[cell] = true;
  int cols = costs->cols, col = cell % cols, row = cell / cols;
  bool is_inner = col > 0 && row > 0 && col < cols - 1 && row < costs->rows - 1;
  float totals[8], here = costs->values[cell];
  unsigned cheaper = 0; /* gathered without a branch, since which they are cannot be foreseen */
#pragma GCC unroll 8
  for (int k = 0; k < 8; k++) {
    if (!is_inner && !grid_has(costs, col + FLOW_STEPS[k][0], row + FLOW_STEPS[k][1])) continue;
    int next = cell + FLOW_STEPS[k][0] + FLOW_STEPS[k][1] * cols;
    float cost = costs->values[next], length = (float)costs->cell * (k < 4 ? 1 : 1.41421356F);
    totals[k] = search->totals[cell] + length * (passable(here) ? (cost + here) / 2 : cost);
    cheaper |= (unsigned)is_cheaper_way(search, next, totals[k]) << k;
  }
  for (; cheaper; cheaper &= cheaper - 1) {
    int k = __builtin_ctz(cheaper), over = FLOW_STEPS[k][0], down = FLOW_STEPS[k][1];
    bool squeezes = !passable(costs->values[cell + over]) && !passable(costs->values[cell + down * cols]);
    if (!squeezes) reach(search, col + over, row + down, cell, totals[k]);
  }
  return cell;
}

Line flow_route(Arena *arena, const Grid *costs, Point from, Point to, double *total) {
  Grid totals = grid_like(arena, costs);
  Search search = new_search(arena, costs, &totals);
  uint32_t least = float_order(GRID_FAR);
  for (int i = 0, size = grid_size(costs); i < size; i++) {
    uint32_t order = passable(costs->values[i]) ? float_order(costs->values[i]) : UINT32_MAX;
    least = order < least ? order : least;
  }
  least &= INT32_MAX; /* back to a positive float's bits */
  memcpy(&search.cheapest, &least, sizeof least);
  search.cheapest *= (float)costs->cell;
  int goal = grid_index_at(costs, to);
  search.goal_col = goal % costs->cols;
  search.goal_row = goal / costs->cols;
  start_at(&search, grid_index_at(costs, from));
  while (!search.settled[goal])
    if (settle_next(&search) < 0) return (Line){0};

  int count = 0;
  for (int cell = goal; cell >= 0; cell = search.came_from[cell]) count++;
  Line route = {count, TAKE(arena, Point, count)};
  for (int cell = goal; cell >= 0; cell = search.came_from[cell]) route.points[--count] = grid_centre_of(costs, cell);
  *total = totals.values[goal];
  return route;
}

void flow_cheapest(Arena *arena, Grid *totals, Grid *owners, const Grid *costs, Line sources) {
  Search search = new_search(arena, costs, totals);
  grid_fill(owners, 0);
  for (int i = sources.count - 1; i >= 0; i--) {
    int cell = grid_index_at(costs, sources.points[i]);
    owners->values[cell] = (float)(i + 1);
    start_at(&search, cell);
  }
  for (int cell; (cell = settle_next(&search)) >= 0;)
    if (search.came_from[cell] >= 0) owners->values[cell] = owners->values[search.came_from[cell]];
}
