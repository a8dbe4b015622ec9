#include "grid.h"

enum { RUN = 64 }; /* cells that are looked over at once */

/* Labels the whole run of set cells round `index`, and queues the runs that touch it above and below. */
static int flood_run(Grid *labels, const Grid *mask, int index, float label, Component *part, int *stack, int depth) {
  int row = index / mask->cols, first = index % mask->cols, last = first;
  const float *values = grid_row(mask, row);
  while (first > 0 && is_set(values[first - 1])) first--;
  while (last < mask->cols - 1 && is_set(values[last + 1])) last++;
  for (int col = first; col <= last; col++) grid_row(labels, row)[col] = label;

  Point west = grid_centre(mask, first, row), east = grid_centre(mask, last, row);
  part->cells += last - first + 1;
  part->sum = point_along(part->sum, point_lerp(west, east, 0.5), last - first + 1);
  part->bounds = box_with(box_with(part->bounds, west), east);

  if (mask->hex && row & 1) last = lesser_int(last + 1, mask->cols - 1);
  if (mask->hex && !(row & 1)) first = greater_int(first - 1, 0);
  for (int next = row - 1; next <= row + 1; next += 2)
    for (int col = first; col <= last && next >= 0 && next < mask->rows; col++) {
      int i = next * mask->cols + col;
      if (!is_set(mask->values[i]) || labels->values[i] != 0 || (col > first && is_set(mask->values[i - 1]))) continue;
      labels->values[i] = -1; /* queued, so that no cell is queued twice */
      stack[depth++] = i;
    }
  return depth;
}

int grid_components(Arena *arena, Grid *labels, const Grid *mask, Component **components) {
  int count = 0, *stack = TAKE(arena, int, grid_size(mask));
  Component *parts = NULL;
  grid_fill(labels, 0);
  for (int start = 0, size = grid_size(mask); start < size; start++) {
    if (!is_set(mask->values[start]) || labels->values[start] != 0) continue;
    Component part = {.bounds = box_empty()};
    stack[0] = start;
    for (int depth = 1; depth > 0;) {
      int index = stack[--depth];
      if (labels->values[index] <= 0) depth = flood_run(labels, mask, index, (float)(count + 1), &part, stack, depth);
    }
    APPEND(arena, parts, count, part);
  }
  *components = parts;
  return count;
}

/* Few runs hold a new record, and vectors rule the rest out. */
int grid_highest(const Grid *grid, const Grid *mask) {
  int best = -1;
  float highest = -INFINITY;
  for (int first = 0, size = grid_size(grid); first < size; first += RUN) {
    int end = lesser_int(first + RUN, size), higher = 0;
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
