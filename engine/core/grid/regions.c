#include "grid.h"

/* Some set cells in a row. */
typedef struct {
  int row, first, end;
  int parent; /* an earlier run of the same part, or itself */
} Run;

static int root_of(Run *runs, int run) {
  for (; runs[run].parent != run; run = runs[run].parent) runs[run].parent = runs[runs[run].parent].parent;
  return run;
}

static void unite(Run *runs, int a, int b) {
  a = root_of(runs, a);
  b = root_of(runs, b);
  runs[greater_int(a, b)].parent = lesser_int(a, b);
}

/* The first column from `col` on that is set, or that is not; else `cols`. */
static int next_with(const float *values, int col, int cols, bool set) {
  while (col < cols && is_set(values[col]) != set) col++;
  return col;
}

/* Every run, in reading order, joined to those that it touches in the row above. */
static int find_runs(Arena *arena, const Grid *mask, Run **found) {
  Run *runs = NULL;
  int count = 0;
  for (int row = 0, above = 0; row < mask->rows; row++) {
    const float *values = grid_row(mask, row);
    int row_start = count, west = mask->hex && !(row & 1), east = mask->hex && row & 1;
    for (int first, end = 0; (first = next_with(values, end, mask->cols, true)) < mask->cols;) {
      end = next_with(values, first + 1, mask->cols, false);
      Run run = {row, first, end, count};
      APPEND(arena, runs, count, run);
      while (above < row_start && runs[above].end <= first - west) above++;
      for (int k = above; k < row_start && runs[k].first < end + east; k++) unite(runs, k, count - 1);
    }
    above = row_start;
  }
  *found = runs;
  return count;
}

int grid_components(Arena *arena, Grid *labels, const Grid *mask, Component **components) {
  Run *runs;
  int run_count = find_runs(arena, mask, &runs), *numbers = TAKE(arena, int, run_count), count = 0;
  for (int k = 0; k < run_count; k++) numbers[k] = runs[k].parent == k ? ++count : numbers[runs[k].parent];
  Component *parts = TAKE(arena, Component, count);
  for (int i = 0; i < count; i++) parts[i] = (Component){.bounds = box_empty()};
  grid_fill(labels, 0);
  for (int k = 0; k < run_count; k++) {
    Run run = runs[k];
    for (int col = run.first; col < run.end; col++) grid_row(labels, run.row)[col] = (float)numbers[k];
    Point west = grid_centre(mask, run.first, run.row), east = grid_centre(mask, run.end - 1, run.row);
    Component *part = &parts[numbers[k] - 1];
    part->cells += run.end - run.first;
    part->sum = point_along(part->sum, point_lerp(west, east, 0.5), run.end - run.first);
    part->bounds = box_with(box_with(part->bounds, west), east);
  }
  *components = parts;
  return count;
}

/* Few stretches hold a new record, and vectors rule the rest out. */
int grid_highest(const Grid *grid, const Grid *mask) {
  enum { STRETCH = 64 };
  int best = -1;
  float highest = -INFINITY;
  for (int first = 0, size = grid_size(grid); first < size; first += STRETCH) {
    int end = lesser_int(first + STRETCH, size), higher = 0;
    for (int i = first; i < end; i++) higher |= (grid->values[i] > highest) & (!mask || is_set(mask->values[i]));
    for (int i = first; higher && i < end; i++)
      if (grid->values[i] > highest && (!mask || is_set(mask->values[i]))) highest = grid->values[best = i];
  }
  return best;
}

enum { DIGIT_BITS = 11, DIGITS = 1 << DIGIT_BITS };

static int digit_of(float key, int shift) { return (int)(float_order(key) >> shift) & (DIGITS - 1); }

/* Each key travels with its index, so that no pass reads memory at random. */
int *sort_indices(Arena *arena, const float *keys, int *indices, int count) {
  uint64_t *items = TAKE(arena, uint64_t, count), *sorted = TAKE(arena, uint64_t, count);
  for (int i = 0; i < count; i++) items[i] = (uint64_t)float_order(keys[indices[i]]) << 32 | (uint32_t)indices[i];
  for (int shift = 32; shift < 64; shift += DIGIT_BITS) {
    int starts[DIGITS + 1] = {0};
    for (int i = 0; i < count; i++) starts[(items[i] >> shift) % DIGITS + 1]++;
    for (int digit = 0; digit < DIGITS; digit++) starts[digit + 1] += starts[digit];
    for (int i = 0; i < count; i++) sorted[starts[(items[i] >> shift) % DIGITS]++] = items[i];
    uint64_t *emptied = items;
    items = sorted;
    sorted = emptied;
  }
  for (int i = 0; i < count; i++) indices[i] = (int)(uint32_t)items[i];
  return indices;
}

static int *masked_cells(Arena *arena, const Grid *source, const Grid *mask, int *count) {
  int size = grid_size(source), *cells = TAKE(arena, int, size), kept = 0;
  for (int i = 0; i < size; i++) {
    cells[kept] = i;
    kept += !mask || is_set(mask->values[i]);
  }
  *count = kept;
  return cells;
}

void grid_ranks(Arena *arena, Grid *result, const Grid *source, const Grid *mask) {
  int count, *cells = masked_cells(arena, source, mask, &count);
  cells = sort_indices(arena, source->values, cells, count);
  grid_fill(result, 0);
  for (int rank = 1; rank < count; rank++) {
    bool tied = source->values[cells[rank]] == source->values[cells[rank - 1]];
    result->values[cells[rank]] = tied ? result->values[cells[rank - 1]] : (float)rank / (float)(count - 1);
  }
}

/* Narrows to the cells that share the answer's leading digits, one digit at a time. */
float grid_quantile(Arena *arena, const Grid *source, const Grid *mask, double share) {
  int count, *cells = masked_cells(arena, source, mask, &count);
  if (count == 0) return NAN;
  int rank = clamp_index(share * (count - 1) + 0.5, count);
  for (int shift = 2 * DIGIT_BITS; shift >= 0; shift -= DIGIT_BITS) {
    int tally[DIGITS] = {0}, digit = 0, kept = 0;
    for (int i = 0; i < count; i++) tally[digit_of(source->values[cells[i]], shift)]++;
    while (rank >= tally[digit]) rank -= tally[digit++];
    for (int i = 0; i < count; i++)
      if (digit_of(source->values[cells[i]], shift) == digit) cells[kept++] = cells[i];
    count = kept;
  }
  return source->values[cells[0]];
}
