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

INLINE Floats slope(Bits x, Bits y, Floats dx, Floats dy) {
  Bits h = corner_hash(x, y);
  return high_half(h) * dx + low_half(h) * dy;
}

INLINE Floats fade(Floats t) { return t * t * t * (t * (t * 6.0F - 15.0F) + 10.0F); }

/* Each kind is scaled to a mean of 0 and a standard deviation near 1/3. */
INLINE Floats perlin(Floats x, Floats y, const Octave *o) {
  Floats col = floored(x), row = floored(y), dx = x - col, dy = y - row, across = fade(dx);
  Bits left = key_x(col, o), right = o->period_x > 0 ? key_x(col + 1.0F, o) : left + PRIME_X;
  Bits top = key_y(row, o), bottom = o->period_y > 0 ? key_y(row + 1.0F, o) : top + PRIME_Y;
  Floats upper = slope(left, top, dx, dy), lower = slope(left, bottom, dx, dy - 1.0F);
  upper += (slope(right, top, dx - 1.0F, dy) - upper) * across;
  lower += (slope(right, bottom, dx - 1.0F, dy - 1.0F) - lower) * across;
  return (upper + (lower - upper) * fade(dy)) * (1.64F * HALF_UNIT);
}

INLINE Floats simplex_corner(Floats col, Floats row, Floats dx, Floats dy, const Octave *o) {
  Floats reach = 0.5F - dx * dx - dy * dy;
  reach = only_where(reach > 0.0F, reach * reach);
  return reach * reach * slope(key_x(col, o), key_y(row, o), dx, dy);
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

INLINE void add_octave(float *sum, const float *xs, const float *ys, int count, const Octave o) {
  for (int i = 0; i < count; i += LANES) {
    Floats px = *(const Floats *)&xs[i], py = *(const Floats *)&ys[i];
    Floats x = px * o.xx + py * o.xy + 0.37F, y = px * o.yx + py * o.yy + 0.71F; /* off the lattice's zeros */
    x = only_where(magnitude(x) < 1e9F, x); /* processors disagree on converting what overflows */
    y = only_where(magnitude(y) < 1e9F, y);
    Floats value = o.kind == NOISE_PERLIN    ? perlin(x, y, &o)
                   : o.kind == NOISE_SIMPLEX ? simplex(x, y, &o)
                                             : cellular(x, y, &o);
    if (o.ridged) value = 0.45F - 1.7F * magnitude(value);
    *(Floats *)&sum[i] += value * o.amplitude;
  }
}

/* The usual octave gets a loop of its own, with no choices left in it. */
static void octave(float *sum, const float *xs, const float *ys, int count, const Octave *o) {
  if (o->kind != NOISE_PERLIN || o->period_x > 0 || o->ridged) add_octave(sum, xs, ys, count, *o);
  else
    add_octave(sum, xs, ys, count,
               (Octave){NOISE_PERLIN, o->seed, o->xx, o->xy, o->yx, o->yy, .amplitude = o->amplitude});
}
