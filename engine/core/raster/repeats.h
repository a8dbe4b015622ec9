/* Finds the stretches of a band's bytes that DEFLATE can copy from earlier ones. */
#pragma once

#include "core/base/base.h"

enum { REPEAT_SHORTEST = 8, REPEAT_WINDOW = 1 << 15, REPEAT_HASH_BITS = 14 };

typedef struct {
  int start, length, distance;
} Repeat;

/* Where each hash of eight bytes was last seen, and before each place in the window, where its hash was. */
typedef struct {
  int latest[1 << REPEAT_HASH_BITS], earlier[REPEAT_WINDOW];
} Sightings;

/* Lists them in order, and returns how many: at most size / REPEAT_SHORTEST. */
int find_repeats(Repeat *repeats, const uint8_t *data, int size, int row_bytes, Sightings *sightings);
