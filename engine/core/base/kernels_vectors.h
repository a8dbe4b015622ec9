/* Vectors as wide as the instruction set allows. Part of kernels.c. */
#pragma once

#include "kernels.h"

#if defined(__AVX512F__)
enum { LANES = 16 };
#elif defined(__AVX2__)
enum { LANES = 8 };
#else
enum { LANES = 4 };
#endif

typedef float Floats __attribute__((vector_size(4 * LANES), aligned(4), may_alias));
typedef int32_t Ints __attribute__((vector_size(4 * LANES)));
typedef uint32_t Bits __attribute__((vector_size(4 * LANES)));

#define INLINE static inline __attribute__((always_inline))

INLINE Floats to_floats(Ints v) { return __builtin_convertvector(v, Floats); }
INLINE Ints to_ints(Floats v) { return __builtin_convertvector(v, Ints); }
INLINE Floats only_where(Ints mask, Floats v) { return (Floats)(mask & (Ints)v); }
INLINE Floats magnitude(Floats v) { return (Floats)((Ints)v & 0x7fffffff); }

INLINE Ints either(Ints mask, Ints yes, Ints no) { return (mask & yes) | (~mask & no); }
INLINE Floats least(Floats a, Floats b) { return (Floats)either(a < b, (Ints)a, (Ints)b); }

typedef int32_t FourInts __attribute__((vector_size(16)));

INLINE FourInts least_of_four(FourInts a, FourInts b) { return (a & (a < b)) | (b & ~(a < b)); }

INLINE int least_lane(Ints v) {
  FourInts quarters[LANES / 4];
  memcpy(quarters, &v, sizeof v);
  FourInts low = quarters[0];
  for (int k = 1; k < LANES / 4; k++) low = least_of_four(low, quarters[k]);
  low = least_of_four(low, __builtin_shufflevector(low, low, 2, 3, 0, 1));
  return least_of_four(low, __builtin_shufflevector(low, low, 1, 0, 3, 2))[0];
}

INLINE Floats floored(Floats v) {
  Floats whole = to_floats(to_ints(v));
  return whole + to_floats(whole > v); /* a true comparison is -1 */
}
