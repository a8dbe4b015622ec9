/* The dual graph. Each cell lists its own corners; those that two cells share along a side are then made one. */
#include "core/base/random.h"
#include "voronoi.h"

static int root_of(int *parents, int slot) {
  while (parents[slot] != slot) slot = parents[slot] = parents[parents[slot]];
  return slot;
}

static void unite(int *parents, int a, int b) {
  a = root_of(parents, a);
  b = root_of(parents, b);
  parents[greater_int(a, b)] = lesser_int(a, b);
}

static int slot_after(const int *starts, int cell, int slot) {
  return slot + 1 < starts[cell + 1] ? slot + 1 : starts[cell];
}

/* Lists from pairs of a node and an item, `stride` ints apart. With `both`, each pair also counts backwards. */
static Lists lists_from(Arena *store, int nodes, const int *pairs, size_t stride, int count, bool both) {
  Lists lists = {nodes, TAKE_ZEROED(store, int, nodes + 2), TAKE(store, int, (size_t)count *(1 + both))};
  for (int pass = 0; pass < 2; pass++) {
    for (const int *pair = pairs; pair < pairs + count * stride; pair += stride)
      for (int end = 0; end <= both && pair[1] >= 0; end++)
        if (pass == 0) lists.starts[pair[end] + 2]++;
        else lists.items[lists.starts[pair[end] + 1]++] = pair[!end];
    for (int node = 0; pass == 0 && node < nodes; node++) lists.starts[node + 2] += lists.starts[node + 1];
  }
  return lists;
}

static void find_edges(Dual *dual, const Side *sides, int *parents) {
  const int *starts = dual->centres.others.starts;
  for (int cell = 0; cell < dual->centres.others.count; cell++)
    for (int slot = starts[cell]; slot < starts[cell + 1]; slot++) {
      int other = sides[slot].beyond, end = slot_after(starts, cell, slot);
      if (other >= cell) continue;
      if (other >= 0) {
        int twin = starts[other];
        while (twin < starts[other + 1] && sides[twin].beyond != cell) twin++;
        if (twin == starts[other + 1]) continue;
        unite(parents, slot, slot_after(starts, other, twin));
        unite(parents, end, twin);
      }
      dual->edges[dual->edge_count++] = (Edge){{cell, other}, {slot, end}};
    }
}

/* A set's root is its first slot, so by then its corner has a number. */
static int number_corners(int *parents, Side *sides, int slots) {
  int count = 0;
  for (int slot = 0; slot < slots; slot++)
    if (parents[slot] == slot) sides[parents[slot] = count++] = sides[slot];
    else parents[slot] = parents[parents[slot]];
  return count;
}

Dual dual_build(Arena *store, Arena *scratch, const Diagram *d) {
  int cells = d->sites, *starts = TAKE_ZEROED(store, int, cells + 1), on_bounds = 0;
  Dual dual = {.centres.points = TAKE(store, Point, cells)};
  Side *buffer = take_sides(scratch, d);
  for (int vertex = 0; vertex < cells; vertex++) {
    int site = d->site_of[vertex];
    starts[site + 1] = voronoi_cell(d, site, buffer);
    dual.centres.points[site] = d->vertices[vertex];
    for (int i = 0; i < starts[site + 1]; i++) on_bounds += buffer[i].beyond < 0;
  }
  for (int cell = 0; cell < cells; cell++) starts[cell + 1] += starts[cell];
  int slots = starts[cells], *corners = TAKE(store, int, slots);
  Side *sides = TAKE(scratch, Side, slots);
  for (int vertex = 0; vertex < cells; vertex++)
    memcpy(sides + starts[d->site_of[vertex]], buffer, sizeof(Side) * voronoi_cell(d, d->site_of[vertex], buffer));
  for (int slot = 0; slot < slots; slot++) corners[slot] = slot;
  dual.centres.others = (Lists){cells, starts, corners};
  dual.edges = TAKE(store, Edge, slots / 2 + on_bounds);
  find_edges(&dual, sides, corners);

  int count = number_corners(corners, sides, slots), (*touches)[2] = (int(*)[2])sides;
  dual.corners.points = TAKE(store, Point, count);
  for (int corner = 0; corner < count; corner++) dual.corners.points[corner] = sides[corner].point;
  for (Edge *edge = dual.edges; edge < dual.edges + dual.edge_count; edge++)
    for (int end = 0; end < 2; end++) edge->corners[end] = corners[edge->corners[end]];
  for (int cell = 0; cell < cells; cell++)
    for (int slot = starts[cell]; slot < starts[cell + 1]; slot++)
      memcpy(touches[slot], (int[]){corners[slot], cell}, sizeof *touches);
  dual.corners.others = lists_from(store, count, touches[0], 2, slots, false);
  dual.centres.neighbors = lists_from(store, cells, (int *)dual.edges, 4, dual.edge_count, true);
  dual.corners.neighbors = lists_from(store, count, (int *)dual.edges + 2, 4, dual.edge_count, true);
  return dual;
}

typedef struct {
  Arena *arena;
  Line line;
  Random random;
  double shortest;
} Roughening;

/* The line stays within the four points, so no two edges can cross. */
// NOLINTNEXTLINE(misc-no-recursion): `depth` bounds it
static void subdivide(Roughening *work, Point from, Point to, Point left, Point right, int depth) {
  if (depth == 0 || point_distance(from, to) < work->shortest) {
    line_append(work->arena, &work->line, to);
    return;
  }
  Point middle = point_lerp(left, right, random_between(&work->random, 0.35, 0.65));
  subdivide(work, from, middle, point_lerp(from, left, 0.5), point_lerp(from, right, 0.5), depth - 1);
  subdivide(work, middle, to, point_lerp(to, left, 0.5), point_lerp(to, right, 0.5), depth - 1);
}

Line dual_noisy_edge(Arena *arena, const Dual *dual, int number, double shortest, uint64_t seed) {
  enum { DEEPEST = 10 };
  const Edge *edge = &dual->edges[number];
  Roughening work = {arena, {0}, {scramble(seed + number)}, shortest};
  Point from = dual->corners.points[edge->corners[0]], to = dual->corners.points[edge->corners[1]];
  bool inner = edge->centres[1] >= 0;
  line_append(arena, &work.line, from);
  subdivide(&work, from, to, dual->centres.points[edge->centres[0]], dual->centres.points[edge->centres[inner]],
            inner ? DEEPEST : 0);
  return work.line;
}
