/* Inserts the sites one by one along a Hilbert curve. Each empties the triangles whose circles hold it. */
#include "core/base/random.h"
#include "predicates.h"
#include "voronoi.h"

/* So far that, with exact signs, no triangle of the true hull is lost. */
static const double FAR = 0x1p160;

enum { HILBERT_BITS = 13 };

static uint32_t hilbert_index(uint32_t x, uint32_t y) {
  uint32_t index = 0;
  for (int bit = HILBERT_BITS - 1; bit >= 0; bit--) {
    uint32_t right = x >> bit & 1, up = y >> bit & 1, flip = -(right & !up), swap = (x ^ y) & -(uint32_t)!up;
    index = index << 2 | ((3 * right) ^ up);
    x ^= flip ^ swap;
    y ^= flip ^ swap;
  }
  return index;
}

/* Thin random samples go first, so that no arrangement of sites is slow. */
static void order_sites(Arena *arena, const Point *sites, int count, int *indices) {
  Box box = line_bounds((Line){count, (Point *)sites});
  double scale = (1 << HILBERT_BITS) / (greater(box.right - box.left, box.bottom - box.top) + 1e-300);
  float *keys = TAKE(arena, float, count);
  for (int i = 0; i < count; i++) {
    uint32_t round = 7 - lesser_int(__builtin_ctzll(scramble(i) | 1ULL << 40) / 4, 7);
    uint32_t key =
        round << 2 * HILBERT_BITS | hilbert_index(clamp_index((sites[i].x - box.left) * scale, 1 << HILBERT_BITS),
                                                  clamp_index((sites[i].y - box.top) * scale, 1 << HILBERT_BITS));
    memcpy(&keys[i], &key, sizeof key); /* positive floats sort as their bits do */
    indices[i] = i;
  }
  sort_indices(arena, keys, indices, count);
}

typedef struct {
  int vertex, outside; /* where an edge of the hole starts, and its twin */
} Rim;

typedef struct {
  Diagram *diagram;
  int *pending, *emptied;
  Rim *rim;
} Work;

static int locate(const Diagram *d, Point p, int triangle) {
  for (int entered = -1, k = 0; k < 3; k++) {
    int edge = 3 * triangle + k;
    if (edge == entered ||
        turn(d->vertices[d->origin[edge]], d->vertices[d->origin[k == 2 ? edge - 2 : edge + 1]], p) >= 0)
      continue;
    entered = d->twin[edge];
    triangle = entered / 3;
    k = -1;
  }
  return triangle;
}

/* The hole's triangles form a tree, so a depth-first walk meets its rim in order. Returns the rim's length. */
static int dig_hole(const Work *work, Point p, int triangle) {
  const Diagram *d = work->diagram;
  int pending = 0, emptied = 0, count = 0;
  work->emptied[emptied++] = triangle;
  for (int k = 2; k >= 0; k--) work->pending[pending++] = 3 * triangle + k;
  while (pending > 0) {
    int edge = work->pending[--pending], outside = d->twin[edge], beyond = outside / 3;
    const int *corners = d->origin + 3 * (size_t)beyond;
    if (outside >= 0 && in_circle(d->vertices[corners[0]], d->vertices[corners[1]], d->vertices[corners[2]], p) > 0) {
      work->emptied[emptied++] = beyond;
      work->pending[pending++] = previous_edge(outside);
      work->pending[pending++] = next_edge(outside);
    } else {
      work->rim[count++] = (Rim){d->origin[edge], outside};
    }
  }
  return count;
}

static void fill_hole(const Work *work, int vertex, int count) {
  Diagram *d = work->diagram;
  work->emptied[count - 2] = d->triangles++;
  work->emptied[count - 1] = d->triangles++;
  for (int before = count - 1, i = 0; i < count; before = i++) {
    int edge = 3 * work->emptied[before], following = 3 * work->emptied[i], outside = work->rim[before].outside;
    d->origin[edge] = work->rim[before].vertex;
    d->origin[edge + 1] = work->rim[i].vertex;
    d->origin[edge + 2] = vertex;
    d->twin[edge] = outside;
    if (outside >= 0) d->twin[outside] = edge;
    d->twin[edge + 1] = following + 2;
    d->twin[following + 2] = edge + 1;
  }
}

/* Of sites at one spot, the first given keeps the cell. */
static bool merge_repeat(Diagram *d, int vertex, int triangle) {
  for (int edge = 3 * triangle; edge < 3 * triangle + 3; edge++) {
    int other = d->origin[edge];
    if (d->vertices[other].x != d->vertices[vertex].x || d->vertices[other].y != d->vertices[vertex].y) continue;
    int kept = lesser_int(d->site_of[other], d->site_of[vertex]), lost = d->site_of[other] + d->site_of[vertex] - kept;
    d->site_of[other] = kept;
    d->site_of[vertex] = lost;
    return true;
  }
  return false;
}

static void index_vertices(Diagram *d, int *degrees) {
  memset(degrees, 0, sizeof(int) * (d->sites + 3));
  for (int edge = 0; edge < 3 * d->triangles; edge++) {
    d->leaving[d->origin[edge]] = edge;
    degrees[d->origin[edge]]++;
  }
  for (int vertex = 0; vertex < d->sites; vertex++) {
    d->vertex_of[d->site_of[vertex]] = degrees[vertex] ? vertex : -1;
    d->most_sides = greater_int(d->most_sides, degrees[vertex] + 5);
  }
}

void delaunay_triangulate(Arena *store, Arena *scratch, Diagram *d, const Point *sites) {
  int count = d->sites;
  d->vertices = TAKE(store, Point, count + 3);
  d->vertex_of = TAKE(store, int, count);
  d->site_of = TAKE(store, int, count);
  d->leaving = TAKE(store, int, count + 3);
  d->origin = TAKE(store, int, 6 * (size_t)count + 3);
  d->twin = TAKE(store, int, 6 * (size_t)count + 3);
  order_sites(scratch, sites, count, d->site_of);
  for (int vertex = 0; vertex < count; vertex++) d->vertices[vertex] = sites[d->site_of[vertex]];
  for (int k = 0; k < 3; k++) {
    d->vertices[count + k] = (Point[]){{-FAR, -0.9 * FAR}, {FAR, -0.7 * FAR}, {0.1 * FAR, FAR}}[k];
    d->origin[k] = count + k;
    d->twin[k] = -1;
  }
  d->triangles = 1;
  Work work = {d, TAKE(scratch, int, count + 6), TAKE(scratch, int, count + 6), TAKE(scratch, Rim, count + 6)};
  for (int vertex = 0, triangle = 0; vertex < count; vertex++) {
    triangle = locate(d, d->vertices[vertex], triangle);
    if (!merge_repeat(d, vertex, triangle)) fill_hole(&work, vertex, dig_hole(&work, d->vertices[vertex], triangle));
  }
  index_vertices(d, work.pending);
}

int delaunay_nearest(const Diagram *d, Point p, int vertex) {
  Point gap = point_minus(d->vertices[vertex], p);
  double least = point_dot(gap, gap);
  for (int from = -1; from != vertex;) {
    int first = d->leaving[from = vertex], edge = first;
    do {
      int back = previous_edge(edge), other = d->origin[back];
      gap = point_minus(d->vertices[other], p);
      if (point_dot(gap, gap) < least) {
        least = point_dot(gap, gap);
        vertex = other;
      }
      edge = d->twin[back];
    } while (edge != first);
  }
  return vertex;
}
