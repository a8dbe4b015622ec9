/* The second half of a distance transform. Part of kernels.c.
 * A cell's owner never lies left of the owner of the cell before it. So the owners of the blocks' first cells are found
 * by halving, and each block then tries the few sources between two of those, on all its cells at once. */
#pragma once

#include "kernels_vectors.h"

enum { BLOCK = NEAREST_PADDING, BLOCK_VECTORS = BLOCK / LANES };

INLINE Ints counting_from(int first) {
  Ints numbers;
  for (int lane = 0; lane < LANES; lane++) numbers[lane] = lane;
  return numbers + first;
}

INLINE int owner_of(int cell, const float *rises, int first, int last) {
  Floats best = (Floats){0} + INFINITY;
  Ints sources = counting_from(first), owners = (Ints){0} + first;
  for (int source = first; source <= last; source += LANES, sources += LANES) {
    Floats across = to_floats(sources - cell), squared = across * across + *(const Floats *)&rises[source];
    Ints is_nearer = (squared < best) & (sources <= last);
    best = (Floats)either(is_nearer, (Ints)squared, (Ints)best);
    owners = either(is_nearer, sources, owners);
  }
  uint64_t winner = UINT64_MAX;
  for (int lane = 0; lane < LANES; lane++) {
    uint64_t entry = (uint64_t)((Bits)best)[lane] << 32 | ((Bits)owners)[lane];
    winner = entry < winner ? entry : winner;
  }
  return (int)(uint32_t)winner;
}

INLINE void nearest_in_block(float *squares, int *owners, int cell, const float *rises, int first, int last) {
  Floats best[BLOCK_VECTORS], across[BLOCK_VECTORS];
  Ints owner[BLOCK_VECTORS], sources = (Ints){0} + first;
  for (int k = 0; k < BLOCK_VECTORS; k++) {
    best[k] = (Floats){0} + INFINITY;
    across[k] = to_floats(counting_from(cell + k * LANES) - first);
    owner[k] = sources;
  }
  for (int source = first; source <= last; source++, sources += 1)
    for (int k = 0; k < BLOCK_VECTORS; k++) {
      Floats squared = across[k] * across[k] + rises[source];
      owner[k] = either(squared < best[k], sources, owner[k]);
      best[k] = least(squared, best[k]);
      across[k] -= 1.0F;
    }
  memcpy(squares + cell, best, sizeof best);
  memcpy(owners + cell, owner, sizeof owner);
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
