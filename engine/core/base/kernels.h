/* The hot loops. kernels.c is compiled once per instruction set, and every build gives the same bits. */
#pragma once

#include "base.h"

/* Kernels over pixels or noise samples take at most this many at a time. */
enum { KERNEL_SPAN = 256, RAMP_MAX_STOPS = 32, NEAREST_PADDING = 16 };

/* A blur works on this many columns at a time, which stay in the cache. */
enum { RIBBON = 32 };

typedef enum { OP_ADD, OP_SUB, OP_MUL, OP_DIV, OP_MIN, OP_MAX, OP_ABOVE, OP_BELOW, OP_EQUALS, OP_POW } BinaryOp;
typedef enum { OP_NEGATE, OP_ABS, OP_SQRT, OP_EXP, OP_FLOOR, OP_CLAMP, OP_STEP } UnaryOp;
typedef enum { NOISE_PERLIN, NOISE_SIMPLEX, NOISE_CELLULAR } NoiseKind;
typedef enum { BLEND_NORMAL, BLEND_MULTIPLY, BLEND_SCREEN, BLEND_BURN, BLEND_DARKEN, BLEND_LIGHTEN } Blend;

/* Straight lines through (at[i], value[i]), level beyond both ends. `at` ascends. */
typedef struct {
  int count;
  float at[RAMP_MAX_STOPS], value[RAMP_MAX_STOPS];
} Curve;

/* One layer of noise. A position (x, y) lies at (xx x + xy y, yx x + yy y) on its lattice. */
typedef struct {
  NoiseKind kind;
  uint32_t seed;
  float xx, xy, yx, yy, amplitude;
  float period_x, period_y; /* in lattice cells; 0 for none */
  bool ridged;
} Octave;

enum { PIECES = 128, COVER_BITS = 20, FULL_COVER = 1 << COVER_BITS };

/* Pieces of an outline, in pixels, and at most one across or down. So each lies in two rows, and in each of them
 * changes the coverage of three pixels from that of the pixel to their left. */
typedef struct {
  float from_x[PIECES], from_y[PIECES], to_x[PIECES], to_y[PIECES];
  int32_t cols[PIECES], rows[PIECES], changes[2][3][PIECES]; /* as measured */
} Pieces;

typedef struct {
  const char *name;
  void (*binary)(float *out, const float *a, const float *b, int count, BinaryOp op);
  void (*unary)(float *out, const float *in, int count, UnaryOp op, float from, float to);
  void (*mix)(float *out, const float *a, const float *b, const float *share, int count);
  /* The first and the last of `list` stand for all ids beyond them. */
  void (*lookup)(float *out, const float *ids, int count, const float *list, int length);
  /* out[i] = `in` read between its samples, at lefts[i] + shares[i] */
  void (*pick_between)(float *out, const float *in, const int *lefts, const float *shares, int count);
  /* For each i, the first j with the least (i - j)^2 + rises[j], and that sum. The arrays have NEAREST_PADDING more. */
  void (*nearest)(float *squares, int *owners, const float *rises, int count);
  /* Down rows that are RIBBON long. */
  void (*box_blur)(float *out, const float *in, int rows, double reach);
  void (*curve)(float *out, const float *in, int count, const Curve *curve);
  /* Adds to `sum`. All three arrays are KERNEL_SPAN long. */
  void (*octave)(float *sum, const float *xs, const float *ys, int count, const Octave *octave);
  /* out = between rows a and b by t */
  void (*mix_rows)(float *out, const float *a, const float *b, int count, float t);
  /* out[i] = `in` read between its samples, at first + i * step. `out` is KERNEL_SPAN long. */
  void (*stretch)(float *out, const float *in, int count, float first, float step);
  void (*measure_pieces)(Pieces *pieces, int count, float width); /* of the picture, to whose sides they are kept */
  /* Four curves whose stops lie at the same places. `in` is KERNEL_SPAN long. */
  void (*ramp)(float out[4][KERNEL_SPAN], const float *in, int count, const Curve curves[4]);
  /* Lays premultiplied red, green, blue and alpha over three planes. */
  void (*blend)(float *const under[3], float color[4][KERNEL_SPAN], const float *cover, float opacity, int count,
                Blend blend);
  void (*to_rgb8)(uint8_t *out, const float *red, const float *green, const float *blue, int count);
} Kernels;

/* The widest set that this processor runs. FMAP_ISA=baseline or avx2 caps it. */
extern const Kernels *kernels;
