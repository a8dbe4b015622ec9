/* The second half of a distance transform. Part of kernels.c.
 * A cell's owner never lies left of the owner of the cell before it. So the owners of the blocks' first cells are found
 * by halving, and each block then tries the few sources between two of those, on all its cells at once. */
#pragma once

#include "kernels_vectors.h"

enum { BLOCK = NEAREST_PADDING };

INLINE Ints counting_from(int first) {
  static const int32_t counted[] = {0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15};
  Ints numbers;
  memcpy(&numbers, counted, sizeof numbers);
  return numbers + first;
}

/* Squares are never negative, so their bits sort as they do. */
INLINE int owner_of(int cell, const float *rises, int first, int last) {
  if (first == last) return first;
  Floats best = (Floats){0} + INFINITY;
  Ints sources = counting_from(first), owners = (Ints){0} + first;
  for (int source = first; source <= last; source += LANES, sources += LANES) {
    Floats across = to_floats(sources - cell), squared = across * across + *(const Floats *)&rises[source];
    Ints is_nearer = (squared < best) & (last + 1 > sources);
    best = (Floats)either(is_nearer, (Ints)squared, (Ints)best);
    owners = either(is_nearer, sources, owners);
  }
  return least_lane(either((Ints)best == least_lane((Ints)best), owners, (Ints){0} + last));
}

INLINE void nearest_in_block(float *squares, int *owners, int cell, const float *rises, int first, int last) {
  enum { VECTORS = BLOCK / LANES };
  Floats best[VECTORS], across[VECTORS];
  Ints owner[VECTORS], sources = (Ints){0} + first;
  for (int k = 0; k < VECTORS; k++) {
    best[k] = (Floats){0} + INFINITY;
    across[k] = to_floats(counting_from(cell + k * LANES) - first);
    owner[k] = sources;
  }
  for (int source = first; source <= last; source++, sources += 1)
    for (int k = 0; k < VECTORS; k++) {
      Floats squared = across[k] * across[k] + rises[source];
      Ints is_nearer = (Ints)squared < (Ints)best[k];
      owner[k] = either(is_nearer, sources, owner[k]);
      best[k] = (Floats)either(is_nearer, (Ints)squared, (Ints)best[k]);
      across[k] -= 1.0F;
    }
  for (int k = 0; k < VECTORS; k++) {
    memcpy(squares + cell + k * LANES, &best[k], sizeof best[k]);
    memcpy(owners + cell + k * LANES, &owner[k], sizeof owner[k]);
  }
}

static void nearest(float *squares, int *owners, const float *rises, int count) {
  int end = (count + BLOCK - 1) / BLOCK * BLOCK, reach = BLOCK;
  while (2 * reach < end) reach *= 2;
  owners[0] = 0;
  owners[end] = count - 1;
  for (; reach >= BLOCK; reach /= 2)
    for (int cell = reach; cell < end; cell += 2 * reach)
      owners[cell] = owner_of(cell, rises, owners[cell - reach], owners[lesser_int(cell + reach, end)]);
  for (int cell = 0; cell < end; cell += BLOCK)
    nearest_in_block(squares, owners, cell, rises, owners[cell], owners[cell + BLOCK]);
}
