/* The noise kernels. Part of kernels.c. */
#pragma once

#include "kernels_vectors.h"

static const uint32_t PRIME_X = 0x9e3779b1U, PRIME_Y = 0x85ebca77U;

INLINE Bits lattice_key(Floats cell, float period, uint32_t prime) {
  if (period > 0) cell -= floored((cell + 0.5F) / period) * period;
  return (Bits)to_ints(cell) * prime;
}

INLINE Bits key_x(Floats cell, const Octave *o) { return lattice_key(cell, o->period_x, PRIME_X) + o->seed; }
INLINE Bits key_y(Floats cell, const Octave *o) { return lattice_key(cell, o->period_y, PRIME_Y); }

INLINE Bits corner_hash(Bits x, Bits y) {
  Bits h = x ^ y;
  h = (h ^ (h >> 15)) * 0x2c1b3c6dU;
  h = (h ^ (h >> 13)) * 0x297a2d39U;
  return h ^ (h >> 16);
}

/* The two halves of a hash, each in -1..1 once multiplied by this, which is left until last. */
#define HALF_UNIT 0x1p-31F
INLINE Floats high_half(Bits h) { return to_floats((Ints)h); }
INLINE Floats low_half(Bits h) { return high_half(h << 16); }

INLINE Floats slope(Bits hash, Floats dx, Floats dy) { return high_half(hash) * dx + low_half(hash) * dy; }

INLINE Floats fade(Floats t) { return t * t * t * (t * (t * 6.0F - 15.0F) + 10.0F); }

enum { SPAN_VECTORS = KERNEL_SPAN / LANES };

/* Each kind is scaled to a mean of 0 and a standard deviation near 1/3.
 * This one takes three loops, since a processor overlaps the turns of a short loop but not those of a long one. */
INLINE void perlin(Floats *values, const Floats *xs, const Floats *ys, int vectors, const Octave *o) {
  struct {
    Floats dx, dy;
    Bits x_keys[2], y_keys[2], hashes[2][2];
  } squares[SPAN_VECTORS], *s;
  for (int i = 0; i < vectors; i++) {
    Floats col = floored(xs[i]), row = floored(ys[i]);
    s = &squares[i];
    s->dx = xs[i] - col;
    s->dy = ys[i] - row;
    s->x_keys[0] = key_x(col, o);
    s->y_keys[0] = key_y(row, o);
    s->x_keys[1] = o->period_x > 0 ? key_x(col + 1.0F, o) : s->x_keys[0] + PRIME_X;
    s->y_keys[1] = o->period_y > 0 ? key_y(row + 1.0F, o) : s->y_keys[0] + PRIME_Y;
  }
  for (s = squares; s < squares + vectors; s++)
    for (int down = 0; down < 2; down++)
      for (int over = 0; over < 2; over++) s->hashes[down][over] = corner_hash(s->x_keys[over], s->y_keys[down]);
  for (int i = 0; i < vectors; i++) {
    s = &squares[i];
    Floats dx = s->dx, dy = s->dy, across = fade(dx);
    Floats upper = slope(s->hashes[0][0], dx, dy), lower = slope(s->hashes[1][0], dx, dy - 1.0F);
    upper += (slope(s->hashes[0][1], dx - 1.0F, dy) - upper) * across;
    lower += (slope(s->hashes[1][1], dx - 1.0F, dy - 1.0F) - lower) * across;
    values[i] = (upper + (lower - upper) * fade(dy)) * (1.64F * HALF_UNIT);
  }
}

INLINE Floats simplex_corner(Floats col, Floats row, Floats dx, Floats dy, const Octave *o) {
  Floats reach = 0.5F - dx * dx - dy * dy;
  reach = only_where(reach > 0.0F, reach * reach);
  return reach * reach * slope(corner_hash(key_x(col, o), key_y(row, o)), dx, dy);
}

INLINE Floats simplex(Floats x, Floats y, const Octave *o) {
  const float skew = 0.36602540F, unskew = 0.21132487F;
  Floats lean = (x + y) * skew, col = floored(x + lean), row = floored(y + lean);
  Floats back = (col + row) * unskew, dx = x - col + back, dy = y - row + back;
  Floats east = -to_floats(dx > dy), south = 1.0F - east;
  return 75.0F * HALF_UNIT *
         (simplex_corner(col, row, dx, dy, o) +
          simplex_corner(col + east, row + south, dx - east + unskew, dy - south + unskew, o) +
          simplex_corner(col + 1.0F, row + 1.0F, dx + (2 * unskew - 1), dy + (2 * unskew - 1), o));
}

INLINE Floats cellular(Floats x, Floats y, const Octave *o) {
  Floats col = floored(x), row = floored(y), nearest = (Floats){0} + 9.0F;
  for (int down = -1; down <= 1; down++)
    for (int over = -1; over <= 1; over++) {
      Bits h = corner_hash(key_x(col + (float)over, o), key_y(row + (float)down, o));
      Floats dx = col - x + ((float)over + 0.5F) + high_half(h) * (0.5F * HALF_UNIT);
      Floats dy = row - y + ((float)down + 0.5F) + low_half(h) * (0.5F * HALF_UNIT);
      nearest = least(nearest, dx * dx + dy * dy);
    }
#pragma GCC unroll 16
  for (int lane = 0; lane < LANES; lane++) nearest[lane] = sqrtf(nearest[lane]);
  return (nearest - 0.43F) * 1.85F;
}

/* Processors disagree on converting what overflows. */
INLINE Floats within_reach(Floats v) { return only_where(magnitude(v) < 1e9F, v); }

static void octave(float *sum, const float *page_xs, const float *page_ys, int count, const Octave *given) {
  const Octave o = *given; /* a copy, which stays in registers */
  int vectors = (count + LANES - 1) / LANES;
  Floats xs[SPAN_VECTORS], ys[SPAN_VECTORS], values[SPAN_VECTORS];
  for (int i = 0; i < vectors; i++) {
    Floats x = ((const Floats *)page_xs)[i], y = ((const Floats *)page_ys)[i];
    xs[i] = within_reach(x * o.xx + y * o.xy + 0.37F); /* off the lattice's zeros */
    ys[i] = within_reach(x * o.yx + y * o.yy + 0.71F);
  }
  if (o.kind == NOISE_PERLIN) perlin(values, xs, ys, vectors, &o);
  else
    for (int i = 0; i < vectors; i++)
      values[i] = o.kind == NOISE_SIMPLEX ? simplex(xs[i], ys[i], &o) : cellular(xs[i], ys[i], &o);
  for (int i = 0; o.ridged && i < vectors; i++) values[i] = 0.45F - 1.7F * magnitude(values[i]);
  for (int i = 0; i < vectors; i++) ((Floats *)sum)[i] += values[i] * o.amplitude;
}
