/* Cells are worked out when they are asked for, about their own site, so that far-off coordinates cost no precision. */
#include "voronoi.h"

#include "core/base/pool.h"

/* Of the triangle of the origin, a and b. */
static Point circumcentre(Point a, Point b) {
  double aa = point_dot(a, a), bb = point_dot(b, b), scale = 0.5 / point_cross(a, b);
  return (Point){(b.y * aa - a.y * bb) * scale, (a.x * bb - b.x * aa) * scale};
}

/* Most cells are just their triangles' circumcentres. Returns 0 for one that reaches the bounds. */
static int inner_cell(const Diagram *d, int vertex, Box box, Side *sides) {
  Point site = d->vertices[vertex];
  int count = 0, edge = d->leaving[vertex];
  Point before = point_minus(d->vertices[d->origin[next_edge(edge)]], site);
  do {
    int back = previous_edge(edge), other = d->origin[back];
    Point after = point_minus(d->vertices[other], site), centre = circumcentre(before, after);
    double cross = point_cross(before, after);
    bool sliver = cross * cross < 1e-10 * point_dot(before, before) * point_dot(after, after);
    if (sliver || !(centre.x > box.left && centre.x < box.right && centre.y > box.top && centre.y < box.bottom))
      return 0;
    sides[count++] = (Side){centre, other};
    before = after;
    edge = d->twin[back];
  } while (edge != d->leaving[vertex]);
  return count;
}

/* Cuts off what is nearer to `other` than to the origin. One run of corners goes, so at most one is gained. */
static int cut(const Side *sides, int count, Point other, int beyond, Side *result) {
  double half = point_dot(other, other) / 2;
  int worst = 0, kept = 0;
  for (int i = 1; i < count; i++)
    worst = point_dot(sides[i].point, other) > point_dot(sides[worst].point, other) ? i : worst;
  if (count == 0 || point_dot(sides[worst].point, other) <= half) {
    memcpy(result, sides, sizeof(Side) * count);
    return count;
  }
  int first = worst + 1, last = worst + count - 1;
  while (first <= last && point_dot(sides[first % count].point, other) > half) first++;
  while (first < last && point_dot(sides[last % count].point, other) > half) last--;
  if (first > last) return 0;
  for (int i = first; i <= last; i++) result[kept++] = sides[i % count];
  for (int end = 0; end < 2; end++) {
    Side out = sides[(end ? first - 1 : last + 1) % count];
    Point in = sides[(end ? first : last) % count].point;
    double share = (half - point_dot(in, other)) / (point_dot(out.point, other) - point_dot(in, other));
    result[kept++] = (Side){point_lerp(in, out.point, share), end ? out.beyond : beyond};
  }
  return kept;
}

static int outer_cell(const Diagram *d, int vertex, Box box, Side *sides) {
  Side *spare = sides + d->most_sides;
  int count = 4, edge = d->leaving[vertex];
  for (int k = 0; k < 4; k++)
    sides[k] = (Side){{k == 1 || k == 2 ? box.right : box.left, k < 2 ? box.top : box.bottom}, -1};
  do {
    int back = previous_edge(edge), other = d->origin[back];
    count = cut(sides, count, point_minus(d->vertices[other], d->vertices[vertex]), other, spare);
    memcpy(sides, spare, sizeof(Side) * count);
    edge = d->twin[back];
  } while (edge != d->leaving[vertex]);
  return count;
}

static double reach_of(Point p) { return fabs(p.x) + fabs(p.y); }

/* Four sites on one circle leave a side that only rounding gives any length. */
static int without_slivers(Side *sides, int count, double grain) {
  int kept = 0;
  Point start = count > 0 ? sides[0].point : (Point){0};
  for (int i = 0; i < count; i++) {
    Point from = sides[i].point, to = i + 1 < count ? sides[i + 1].point : start;
    if (reach_of(point_minus(to, from)) > grain + 1e-12 * reach_of(from)) sides[kept++] = sides[i];
  }
  return kept < 3 ? 0 : kept;
}

/* Points are relative to the site, and what lies beyond is a vertex. */
static int cell_about(const Diagram *d, int vertex, Side *sides) {
  Point site = d->vertices[vertex];
  Box box = {d->bounds.left - site.x, d->bounds.top - site.y, d->bounds.right - site.x, d->bounds.bottom - site.y};
  int count = inner_cell(d, vertex, box, sides);
  return without_slivers(sides, count ? count : outer_cell(d, vertex, box, sides), 1e-15 * reach_of(site));
}

int voronoi_cell(const Diagram *d, int site, Side *sides) {
  int vertex = d->vertex_of[site], count = vertex < 0 ? 0 : cell_about(d, vertex, sides);
  for (Side *side = sides; side < sides + count; side++) {
    Point p = point_along(d->vertices[vertex], side->point, 1);
    side->point = (Point){clamp(p.x, d->bounds.left, d->bounds.right), clamp(p.y, d->bounds.top, d->bounds.bottom)};
    side->beyond = side->beyond < 0 ? -1 : d->site_of[side->beyond];
  }
  return count;
}

enum { CELLS_PER_JOB = 4096 };

typedef struct {
  const Diagram *diagram;
  Side **buffers;
  float *areas;
  Point *centroids;
  Grid *numbers;
} Survey;

static void measure_some(void *context, int job, int worker) {
  const Survey *survey = context;
  const Diagram *d = survey->diagram;
  Side *sides = survey->buffers[worker];
  for (int vertex = job * CELLS_PER_JOB; vertex < lesser_int((job + 1) * CELLS_PER_JOB, d->sites); vertex++) {
    int site = d->site_of[vertex], count = d->vertex_of[site] < 0 ? 0 : cell_about(d, vertex, sides);
    double twice = 0;
    Point moment = {0};
    for (int before = count - 1, i = 0; i < count; before = i++) {
      double cross = point_cross(sides[before].point, sides[i].point);
      twice += cross;
      moment = point_along(moment, point_along(sides[before].point, sides[i].point, 1), cross);
    }
    if (survey->areas) survey->areas[site] = (float)(twice / 2);
    if (survey->centroids)
      survey->centroids[site] = point_along(d->vertices[vertex], moment, twice > 0 ? 1 / (3 * twice) : 0);
  }
}

void voronoi_measure(Arena *arena, const Diagram *d, float *areas, Point *centroids) {
  int jobs = (d->sites + CELLS_PER_JOB - 1) / CELLS_PER_JOB, workers = lesser_int(pool_threads(), jobs);
  Survey survey = {d, TAKE(arena, Side *, workers), areas, centroids, NULL};
  for (int i = 0; i < workers; i++) survey.buffers[i] = take_sides(arena, d);
  pool_run(measure_some, &survey, jobs);
}

static void number_row(void *context, int row) {
  const Survey *survey = context;
  for (int col = 0, vertex = 0; col < survey->numbers->cols; col++) {
    vertex = delaunay_nearest(survey->diagram, grid_centre(survey->numbers, col, row), vertex);
    grid_row(survey->numbers, row)[col] = (float)survey->diagram->site_of[vertex] + 1;
  }
}

void voronoi_field(Grid *numbers, const Diagram *d) {
  if (d->sites == 0) grid_fill(numbers, 0);
  else grid_each_row(numbers, 40, number_row, &(Survey){.diagram = d, .numbers = numbers});
}
