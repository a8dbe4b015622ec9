/* Delaunay triangles, the Voronoi cells that they give, and the graphs of those cells and their corners. */
#pragma once

#include "core/grid/grid.h"

/* Vertices are the sites in an order that keeps neighbours near in memory, then three far points that enclose them.
 * Half-edge e belongs to triangle e / 3 and starts at vertex origin[e]. */
typedef struct {
  int sites, triangles, most_sides;
  Box bounds;
  Point *vertices;
  int *site_of, *vertex_of; /* a repeated site has no vertex: -1 */
  int *origin, *twin;
  int *leaving; /* a half-edge from each vertex */
} Diagram;

static inline int next_edge(int edge) { return edge % 3 == 2 ? edge - 2 : edge + 1; }
static inline int previous_edge(int edge) { return edge % 3 == 0 ? edge + 2 : edge - 1; }

/* delaunay.c. The diagram's arrays come from `store`, and its sites and bounds must be set. */
void delaunay_triangulate(Arena *store, Arena *scratch, Diagram *diagram, const Point *sites);
int delaunay_nearest(const Diagram *diagram, Point p, int from_vertex); /* a vertex */

/* voronoi.c. A side starts at its point, and has a site beyond it, or -1 on the bounds. */
typedef struct {
  Point point;
  int beyond;
} Side;

static inline Side *take_sides(Arena *arena, const Diagram *diagram) {
  return TAKE(arena, Side, 2 * diagram->most_sides);
}
int voronoi_cell(const Diagram *diagram, int site, Side *sides); /* clockwise on the page; `sides` from take_sides */
void voronoi_measure(Arena *arena, const Diagram *diagram, float *areas, Point *centroids);
void voronoi_field(Grid *numbers, const Diagram *diagram); /* sites count from 1 */

/* For each node, the items from starts[node] up to starts[node + 1]. */
typedef struct {
  int count, *starts, *items;
} Lists;

typedef struct {
  Lists neighbors;
  Lists others; /* a centre's corners, clockwise; or the centres that touch a corner */
  Point *points;
} Graph;

typedef struct {
  int centres[2], corners[2]; /* the second centre is -1 on the bounds */
} Edge;

typedef struct {
  Graph centres, corners;
  int edge_count;
  Edge *edges;
} Dual;

/* dual.c */
Dual dual_build(Arena *store, Arena *scratch, const Diagram *diagram);
Line dual_noisy_edge(Arena *arena, const Dual *dual, int edge, double shortest, uint64_t seed);

/* graph.c. Each array has a value for every node; a NULL mask is all of them. */
void graph_cheapest(Arena *arena, const Lists *graph, float *totals, const float *from, const float *costs,
                    const float *within);
void graph_spread(Arena *arena, const Lists *graph, float *values, float factor);
void graph_downslope(const Lists *graph, float *down, const float *heights); /* counting from 1; a pit gives itself */
void graph_mean(const Lists *lists, float *means, const float *values);
