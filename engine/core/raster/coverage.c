/* Edges are cut into pieces at most a pixel long. Those are measured many at a time, with no branch to guess. */
#include "coverage.h"

enum { SLACK = 2 }; /* a piece reaches so many pixels right, and rows down from the band's lower edge */

static inline float least(float a, float b) { return a < b ? a : b; }
static inline float most(float a, float b) { return a > b ? a : b; }

Coverage coverage_new(Arena *arena, int width) {
  int quads = (width + SLACK) / QUAD + 1;
  return (Coverage){.width = width,
                    .stride = quads * QUAD,
                    .changes = take_lined_up(arena, sizeof(uint32_t) * (BAND_ROWS + SLACK) * quads * QUAD),
                    .touched = TAKE_ZEROED(arena, uint32_t, quads + 1) + 1, /* a sweep looks one to the left */
                    .pieces = take_lined_up(arena, sizeof(Pieces))};
}

static void add_pieces(Coverage *coverage, int count) {
  Pieces *pieces = coverage->pieces;
  kernels->measure_pieces(pieces, count, (float)coverage->width);
  uint32_t *changes = coverage->changes, *touched = coverage->touched;
  size_t stride = coverage->stride;
  int left = coverage->left, right = coverage->right;
  for (int i = 0; i < count; i++) {
    size_t col = pieces->cols[i], row = pieces->rows[i];
    left = lesser_int(left, (int)col);
    right = greater_int(right, (int)col + SLACK);
    uint32_t *pixel = changes + row * stride + col;
    for (int down = 0; down < 2; down++)
      for (int over = 0; over < 3; over++) pixel[down * stride + over] += pieces->changes[down][over][i];
    touched[col / QUAD] |= 3U << row;
    touched[(col + SLACK) / QUAD] |= 3U << row;
  }
  coverage->left = left;
  coverage->right = right;
}

/* A section's edges in pixels, with y from the band's top, cut short at the band's sides. */
typedef struct {
  float from_x[SECTION], from_y[SECTION], across[SECTION], down[SECTION], share[SECTION];
  int pieces[SECTION];
} Edges;

static inline void set_edge(Edges *edges, int i, Vertex from, Vertex to) {
  float across = to.x - from.x, down = to.y - from.y;
  int pieces = (int)least(most(fabsf(across), fabsf(down)), 1 << 20) + 1;
  edges->from_x[i] = from.x;
  edges->from_y[i] = from.y;
  edges->across[i] = across;
  edges->down[i] = down;
  edges->share[i] = 1 / (float)pieces;
  edges->pieces[i] = fabsf(down) > 0 ? pieces : 0; /* none if level, outside the band, or the gap between rings */
}

static inline void cut_to_band(Edges *edges, const Vertex vertices[SECTION + 1], double scale, int top) {
  float xs[SECTION + 1], ys[SECTION + 1];
  for (int i = 0; i <= SECTION; i++) {
    xs[i] = (float)(vertices[i].x * scale);
    ys[i] = (float)(vertices[i].y * scale - top);
  }
  for (int i = 0; i < SECTION; i++) {
    float run = (xs[i + 1] - xs[i]) / (ys[i + 1] - ys[i]);
    float start = most(0, least(BAND_ROWS, ys[i])), end = most(0, least(BAND_ROWS, ys[i + 1]));
    set_edge(edges, i, (Vertex){xs[i] + (start - ys[i]) * run, start},
             (Vertex){xs[i + 1] + (end - ys[i + 1]) * run, end});
  }
}

/* Returns how many pieces are waiting now. */
static inline int cut_up(Coverage *coverage, int waiting, const Edges *edges, int edge) {
  Pieces *pieces = coverage->pieces;
  float x = edges->from_x[edge], y = edges->from_y[edge], share = edges->share[edge];
  float across = edges->across[edge] * share, down = edges->down[edge] * share;
  int left = edges->pieces[edge];
  Quad steps = {0, 1, 2, 3};
  do {
    if (waiting > PIECES - 2 * QUAD) {
      add_pieces(coverage, waiting);
      waiting = 0;
    }
    for (int at = waiting; at < waiting + 2 * QUAD; at += QUAD, steps += QUAD) {
      *(Quad *)(pieces->from_x + at) = x + steps * across;
      *(Quad *)(pieces->from_y + at) = y + steps * down;
      *(Quad *)(pieces->to_x + at) = x + (steps + 1) * across;
      *(Quad *)(pieces->to_y + at) = y + (steps + 1) * down;
    }
    waiting += lesser_int(left, 2 * QUAD);
  } while ((left -= 2 * QUAD) > 0);
  return waiting;
}

/* What lies left or right of the picture counts as running down its side, so it needs few pieces however long it is. */
static int cut_up_long(Coverage *coverage, int waiting, const Edges *edges, int edge) {
  float x = edges->from_x[edge], y = edges->from_y[edge], across = edges->across[edge], down = edges->down[edge];
  float enters = clampf(x, 0, (float)coverage->width), leaves = clampf(x + across, 0, (float)coverage->width);
  Vertex path[] = {{enters, y},
                   {enters, y + down * clampf((enters - x) / across, 0, 1)},
                   {leaves, y + down * clampf((leaves - x) / across, 0, 1)},
                   {leaves, y + down}};
  Edges parts;
  for (int i = 0; i < 3; i++) {
    set_edge(&parts, i, path[i], path[i + 1]);
    waiting = cut_up(coverage, waiting, &parts, i);
  }
  return waiting;
}

static inline int add_section(Coverage *coverage, int waiting, const Edges *edges) {
  uint32_t wanted = 0;
  for (int i = 0; i < SECTION; i++) wanted |= (uint32_t)(edges->pieces[i] > 0) << i;
  for (; wanted; wanted &= wanted - 1) {
    int edge = __builtin_ctz(wanted);
    if (edges->pieces[edge] > 2 * BAND_ROWS) waiting = cut_up_long(coverage, waiting, edges, edge);
    else waiting = cut_up(coverage, waiting, edges, edge);
  }
  return waiting;
}

void coverage_add(Coverage *coverage, const Mark *mark, double scale, int top) {
  coverage->left = coverage->width;
  coverage->right = 0;
  float above = (float)((top - 1) / scale), below = (float)((top + BAND_ROWS + 1) / scale);
  const Extent *extent = mark_extents(mark);
  int waiting = 0;
  for (int first = 0; first < mark->count; first += SECTION, extent++) {
    if (extent->bottom < above || extent->top > below) continue;
    Edges edges;
    cut_to_band(&edges, mark->vertices + first, scale, top);
    waiting = add_section(coverage, waiting, &edges);
  }
  add_pieces(coverage, waiting);
}
