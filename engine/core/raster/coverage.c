#include "coverage.h"

enum { WORD = 64, SLACK = 2 };
static const float INVISIBLE = 1 / 1024.0F;

Coverage coverage_new(Arena *arena, int width) {
  int words = (width + SLACK) / WORD + 1;
  return (Coverage){width, words, TAKE_ZEROED(arena, float, (size_t)BAND_ROWS *words *WORD),
                    TAKE_ZEROED(arena, uint64_t, (size_t)BAND_ROWS * words), TAKE(arena, float, width + SLACK)};
}

static inline void add_change(Coverage *coverage, int row, int col, float change) {
  size_t pixel = (size_t)row * coverage->words * WORD + col;
  coverage->changes[pixel] += change;
  coverage->touched[pixel / WORD] |= (uint64_t)1 << pixel % WORD;
}

/* An edge's piece within one row, which drops by `height` between x = left and x = right. */
static inline void add_piece(Coverage *coverage, int row, float left, float right, float height) {
  int col = (int)left, last = (int)right;
  float carried = 0;
  if (col < last) {
    float per_pixel = height / (right - left);
    for (; col < last; left = (float)++col) {
      float run = (float)(col + 1) - left, part = run * per_pixel, here = part * run / 2;
      add_change(coverage, row, col, carried + here);
      carried = part - here;
      height -= part;
    }
  }
  float beyond = height * ((left + right) / 2 - (float)col);
  add_change(coverage, row, col, carried + height - beyond);
  add_change(coverage, row, col + 1, beyond);
}

/* In pixels, with y from the band's top and a.y < b.y. */
static inline void add_edge(Coverage *coverage, Vertex a, Vertex b, float winding) {
  float slope = (b.x - a.x) / (b.y - a.y), limit = (float)coverage->width;
  float y = a.y > 0 ? a.y : 0, end = b.y < BAND_ROWS ? b.y : BAND_ROWS;
  float x = clampf(a.x + (y - a.y) * slope, 0, limit);
  for (int row = (int)y; y < end; row++) {
    float next_y = (float)(row + 1) < end ? (float)(row + 1) : end;
    float next_x = clampf(a.x + (next_y - a.y) * slope, 0, limit);
    add_piece(coverage, row, x < next_x ? x : next_x, x < next_x ? next_x : x, (next_y - y) * winding);
    x = next_x;
    y = next_y;
  }
}

static void add_edges(Coverage *coverage, const Mark *mark, double scale, int top) {
  float above = (float)((top - 1) / scale), below = (float)((top + BAND_ROWS + 1) / scale);
  for (const Vertex *v = mark->vertices; v + 1 < mark->vertices + mark->count; v++) {
    if ((v[0].y < above && v[1].y < above) || (v[0].y > below && v[1].y > below)) continue;
    Vertex a = {(float)(v[0].x * scale), (float)(v[0].y * scale - top)};
    Vertex b = {(float)(v[1].x * scale), (float)(v[1].y * scale - top)};
    bool falls = a.y < b.y;
    if (!falls && !(b.y < a.y)) continue; /* level, or the gap between rings */
    Vertex upper = falls ? a : b, lower = falls ? b : a;
    if (lower.y > 0 && upper.y < BAND_ROWS) add_edge(coverage, upper, lower, falls ? 1 : -1);
  }
}

/* Visits only the touched pixels; between two of them the coverage holds still. */
static void sweep_row(Coverage *coverage, int row, int first_word, int last_word, SpanSink sink, void *context) {
  uint64_t *touched = coverage->touched + (size_t)row * coverage->words;
  float *changes = coverage->changes + (size_t)row * coverage->words * WORD, *cover = coverage->cover;
  float sum = 0, level = 0;
  int start = 0, next = 0;
  for (int word = first_word; word <= last_word; touched[word++] = 0)
    for (uint64_t bits = touched[word]; bits; bits &= bits - 1) {
      int col = word * WORD + __builtin_ctzll(bits);
      if (level > INVISIBLE) {
        while (next < col) cover[next++] = level;
      } else {
        if (next - 1 > start) sink(context, row, start, next - 1 - start, cover + start);
        start = col;
      }
      sum += changes[col];
      changes[col] = 0;
      cover[col] = level = fabsf(sum) < 1 ? fabsf(sum) : 1;
      next = col + 1;
    }
  if (next - 1 > start) sink(context, row, start, next - 1 - start, cover + start);
}

void coverage_sweep(Coverage *coverage, const Mark *mark, double scale, int top, SpanSink sink, void *context) {
  const Box *box = &mark->bounds;
  int first_word = clamp_index((box->left * scale - SLACK) / WORD, coverage->words);
  int last_word = clamp_index((box->right * scale + SLACK + 1) / WORD, coverage->words);
  int last_row = clamp_index(box->bottom * scale - top + 0.01, BAND_ROWS);
  add_edges(coverage, mark, scale, top);
  for (int row = clamp_index(box->top * scale - top - 0.01, BAND_ROWS); row <= last_row; row++)
    sweep_row(coverage, row, first_word, last_word, sink, context);
}
