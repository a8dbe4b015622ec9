/* An edge is walked along its longer axis, so each step touches a fixed few pixels and needs no branch. */
#include "coverage.h"

enum { SLACK = 2 }; /* a step writes so far right of its edge, and zeros so far below */
static const float LEVEL = 1e-5F;

static inline float least(float a, float b) { return a < b ? a : b; }
static inline float most(float a, float b) { return a > b ? a : b; }

Coverage coverage_new(Arena *arena, int width) {
  int quads = (width + SLACK) / QUAD + 1;
  return (Coverage){.width = width,
                    .stride = quads * QUAD,
                    .changes = TAKE_ZEROED(arena, float, (size_t)(BAND_ROWS + SLACK) * quads * QUAD),
                    .touched = TAKE_ZEROED(arena, uint32_t, quads + 1) + 1}; /* a sweep looks one to the left */
}

/* In pixels, with y from the band's top. */
typedef struct {
  Vertex upper, lower;
  float run;     /* across, for each pixel down */
  float winding; /* 1 or -1 */
} Edge;

static inline void add_steep(const Coverage *coverage, Edge edge, float left, float right) {
  float x = edge.upper.x, y = edge.upper.y, spill = edge.winding / most(2 * fabsf(edge.run), LEVEL);
  float *row = coverage->changes + (int)y * coverage->stride;
  for (float below = (float)(int)y + 1; y < edge.lower.y; below++, row += coverage->stride) {
    float next_y = least(below, edge.lower.y), height = (next_y - y) * edge.winding;
    float next_x = least(most(edge.upper.x + (next_y - edge.upper.y) * edge.run, left), right);
    int col = (int)least(x, next_x);
    float over = most(most(x, next_x) - (float)col, 1) - 1, third = over * over * spill;
    float second = height * ((x + next_x) / 2 - (float)col);
    row[col] += height - second + third;
    row[col + 1] += second - 2 * third;
    row[col + 2] += third;
    x = next_x;
    y = next_y;
  }
}

static inline void add_within_pixel(float *pixel, float height, float middle) {
  pixel[0] += height - height * middle;
  pixel[1] += height * middle;
}

static inline void add_shallow(const Coverage *coverage, Edge edge) {
  int way = edge.run > 0 ? 1 : -1, col = (int)edge.upper.x, last = (int)edge.lower.x;
  float x = edge.upper.x, y = edge.upper.y, fall = 1 / edge.run, half_run = edge.run / 2;
  for (; col != last + way; col += way) {
    float next_x = least(most(edge.lower.x, (float)col), (float)col + 1);
    float next_y = least(edge.upper.y + (next_x - edge.upper.x) * fall, edge.lower.y);
    int row = (int)y;
    float parting = least(next_y, (float)row + 1), above = parting - y, below = next_y - parting;
    float *pixel = coverage->changes + row * coverage->stride + col;
    add_within_pixel(pixel, above * edge.winding, x - (float)col + above * half_run);
    add_within_pixel(pixel + coverage->stride, below * edge.winding, next_x - (float)col - below * half_run);
    x = next_x;
    y = next_y;
  }
}

/* The edge lies within the band and the picture. */
static inline void add_edge(const Coverage *coverage, Vertex upper, Vertex lower, float winding) {
  if (!(lower.y - upper.y > LEVEL)) return;
  Edge edge = {upper, lower, (lower.x - upper.x) / (lower.y - upper.y), winding};
  float left = least(upper.x, lower.x), right = most(upper.x, lower.x);
  if (fabsf(edge.run) <= 1) add_steep(coverage, edge, left, right);
  else add_shallow(coverage, edge);
  uint32_t rows = ((2U << (int)lower.y) - (1U << (int)upper.y)) & ((1U << BAND_ROWS) - 1);
  unsigned first = (unsigned)(int)left / QUAD, last = ((unsigned)(int)right + SLACK) / QUAD;
  coverage->touched[first] |= rows;
  coverage->touched[(first + last) / 2] |= rows;
  coverage->touched[last] |= rows;
  for (unsigned quad = first + 1; last - first > 2 && quad < last; quad++) coverage->touched[quad] |= rows;
}

/* What lies left or right of the picture counts as running down its side. */
static __attribute__((noinline)) void add_overhanging(const Coverage *coverage, Vertex upper, Vertex lower, float winding) {
  float width = (float)coverage->width, fall = (lower.y - upper.y) / (lower.x - upper.x);
  Vertex enters = {clampf(upper.x, 0, width), 0}, leaves = {clampf(lower.x, 0, width), 0};
  enters.y = clampf(upper.y + (enters.x - upper.x) * fall, upper.y, lower.y);
  leaves.y = clampf(upper.y + (leaves.x - upper.x) * fall, enters.y, lower.y);
  Vertex path[] = {{enters.x, upper.y}, enters, leaves, {leaves.x, lower.y}};
  for (int i = 0; i < 3; i++) add_edge(coverage, path[i], path[i + 1], winding);
}

static inline void add_within_band(const Coverage *coverage, const Vertex ends[2]) {
  int rises = ends[1].y < ends[0].y;
  Vertex upper = ends[rises], lower = ends[1 - rises];
  float top = most(0, upper.y), bottom = least(BAND_ROWS, lower.y), winding = (float)(1 - 2 * rises);
  if (!(top < bottom)) return; /* also the gap between rings */
  float run = (lower.x - upper.x) / (lower.y - upper.y);
  upper = (Vertex){upper.x + (top - upper.y) * run, top};
  lower = (Vertex){lower.x + (bottom - lower.y) * run, bottom};
  if (upper.x >= 0 && lower.x >= 0 && most(upper.x, lower.x) <= (float)coverage->width)
    add_edge(coverage, upper, lower, winding);
  else add_overhanging(coverage, upper, lower, winding);
}

void coverage_add(Coverage *shared, const Mark *mark, double scale, int top) {
  shared->first = clamp_index((mark->bounds.left * scale - SLACK) / QUAD, shared->stride / QUAD);
  shared->last = clamp_index((mark->bounds.right * scale + 2 * SLACK) / QUAD, shared->stride / QUAD);
  const Coverage coverage = *shared;
  float above = (float)((top - 1) / scale), below = (float)((top + BAND_ROWS + 1) / scale);
  const Extent *extent = mark_extents(mark);
  for (int first = 0; first < mark->count; first += SECTION, extent++) {
    if (extent->bottom < above || extent->top > below) continue;
    Vertex pixels[SECTION + 1];
    int count = lesser_int(SECTION + 1, mark->count - first);
    for (int i = 0; i < count; i++) {
      Vertex v = mark->vertices[first + i];
      pixels[i] = (Vertex){(float)(v.x * scale), (float)(v.y * scale - top)};
    }
    for (int i = 0; i + 1 < count; i++) add_within_band(&coverage, pixels + i);
  }
}
