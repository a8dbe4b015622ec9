/* Seeded random streams (SplitMix64), and smooth noise along a line. */
#pragma once

#include "base.h"

typedef struct {
  uint64_t state;
} Random;

static inline uint64_t scramble(uint64_t z) {
  z = (z ^ (z >> 30)) * 0xbf58476d1ce4e5b9U;
  z = (z ^ (z >> 27)) * 0x94d049bb133111ebU;
  return z ^ (z >> 31);
}

static inline uint64_t hash_text(uint64_t seed, const char *text, size_t length) {
  for (size_t i = 0; i < length; i++) seed = scramble(seed + 0x100 + (unsigned char)text[i]);
  return seed;
}

static inline double unit_from_bits(uint64_t bits) { return (double)(int64_t)(bits >> 11) * 0x1p-53; }
/* The stream as it will be after so many draws, so that threads can share it out. */
static inline Random random_after(Random random, uint64_t draws) {
  return (Random){random.state + draws * 0x9e3779b97f4a7c15U};
}
static inline uint64_t random_bits(Random *random) { return scramble((*random = random_after(*random, 1)).state); }

static inline double random_between(Random *random, double low, double high) {
  return lerp(low, high, unit_from_bits(random_bits(random)));
}

/* Smooth noise in -1..1 with one bump per unit of `position`. */
static inline double wave(uint64_t seed, double position) {
  position = clamp(position, 0, 1e15) + unit_from_bits(seed);
  int64_t knot = (int64_t)position;
  double before = unit_from_bits(scramble(seed + knot)), after = unit_from_bits(scramble(seed + knot + 1));
  return 2 * lerp(before, after, ease(position - (double)knot)) - 1;
}
