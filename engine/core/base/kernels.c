/* Plain loops here are written so that the compiler vectorises them. */
#include "kernels.h"

#include "kernels_edges.h"
#include "kernels_nearest.h"
#include "kernels_noise.h"
#include "kernels_paint.h"

#ifndef ISA
#define ISA baseline
#endif

#define EACH(target, value)                                                                                            \
  for (int i = 0; i < count; i++) (target)[i] = (value);                                                               \
  break

static void binary(float *restrict out, const float *a, const float *b, int count, BinaryOp op) {
  switch (op) {
  case OP_ADD: EACH(out, a[i] + b[i]);
  case OP_SUB: EACH(out, a[i] - b[i]);
  case OP_MUL: EACH(out, a[i] * b[i]);
  case OP_DIV: EACH(out, a[i] / b[i]);
  case OP_MIN: EACH(out, a[i] < b[i] ? a[i] : b[i]);
  case OP_MAX: EACH(out, a[i] > b[i] ? a[i] : b[i]);
  case OP_ABOVE: EACH(out, a[i] > b[i] ? 1.0F : 0.0F);
  case OP_BELOW: EACH(out, a[i] < b[i] ? 1.0F : 0.0F);
  case OP_EQUALS: EACH(out, a[i] == b[i] ? 1.0F : 0.0F);
  case OP_POW: EACH(out, (float)pow((double)a[i], (double)b[i]));
  }
}

/* exp(x) = 2^n exp(r) with |r| <= ln(2) / 2, where a short series is exact to a float. */
INLINE float portable_exp(float x) {
  x = clampf(x, -87, 88);
  int32_t n = (int32_t)(x * 1.44269504F + 127.5F), bits = n << 23;
  float r = (x - (float)(n - 127) * 0.693359375F) + (float)(n - 127) * 2.12194440e-4F, power;
  memcpy(&power, &bits, sizeof power);
  return power * (1 + r * (1 + r * (1 / 2.0F + r * (1 / 6.0F + r * (1 / 24.0F + r * (1 / 120.0F + r / 720))))));
}

INLINE float eased(float t) { return t * t * (3 - 2 * t); }

static void unary(float *restrict out, const float *in, int count, UnaryOp op, float from, float to) {
  float scale = 1 / (to - from);
  switch (op) {
  case OP_NEGATE: EACH(out, -in[i]);
  case OP_ABS: EACH(out, fabsf(in[i]));
  case OP_SQRT: EACH(out, sqrtf(in[i] > 0 ? in[i] : 0));
  case OP_EXP: EACH(out, portable_exp(in[i]));
  case OP_FLOOR: EACH(out, floorf(in[i]));
  case OP_CLAMP: EACH(out, clampf(in[i], from, to));
  case OP_STEP: EACH(out, eased(clampf((in[i] - from) * scale, 0, 1)));
  }
}

static void mix(float *restrict out, const float *a, const float *b, const float *share, int count) {
  for (int i = 0; i < count; i++) out[i] = a[i] * (1 - share[i]) + b[i] * share[i];
}

static void lookup(float *restrict out, const float *ids, int count, const float *list, int length) {
  int32_t slots[KERNEL_SPAN];
  for (int i = 0; i < count; i++) slots[i] = (int32_t)clampf(2 * ids[i], 0, 0x1p30F);
  for (int i = 0; i < count; i++) slots[i] = lesser_int((slots[i] + 1) >> 1, length - 1);
  for (int i = 0; i < count; i++) out[i] = list[slots[i]];
}

/* One row of a box blur: writes the mean, then slides the sums down. */
__attribute__((noinline)) static void slide(float *restrict out, double *restrict sums, const float *before,
                                            const float *first, const float *after, double part, double scale) {
  for (int i = 0; i < RIBBON; i++) {
    out[i] = (float)((sums[i] + part * (before[i] + after[i])) * scale);
    sums[i] += (double)after[i] - first[i];
  }
}

/* The fractional ends let any reach count. */
static void box_blur(float *out, const float *in, int rows, double reach) {
  int whole = (int)reach;
  double sums[RIBBON] = {0}, scale = 1 / (2 * reach + 1);
  for (int row = -whole; row <= whole; row++)
    for (int i = 0; i < RIBBON; i++) sums[i] += in[clamp_index(row, rows) * RIBBON + i];
  for (int row = 0; row < rows; row++)
    slide(out + row * RIBBON, sums, in + greater_int(row - whole - 1, 0) * RIBBON,
          in + greater_int(row - whole, 0) * RIBBON, in + lesser_int(row + whole + 1, rows - 1) * RIBBON, reach - whole,
          scale);
}

/* A sum of clamped slopes needs no table look-up, which vectors do slowly. */
static void curve(float *restrict out, const float *in, int count, const Curve *stops) {
  for (int i = 0; i < count; i++) out[i] = stops->value[0];
  for (int k = 1; k < stops->count; k++) {
    float from = stops->at[k - 1], scale = 1 / (stops->at[k] - from), rise = stops->value[k] - stops->value[k - 1];
    if (rise == 0) continue;
    for (int i = 0; i < count; i++) out[i] += clampf((in[i] - from) * scale, 0, 1) * rise;
  }
}

static void mix_rows(float *restrict out, const float *a, const float *b, int count, float t) {
  for (int i = 0; i < count; i++) out[i] = a[i] + (b[i] - a[i]) * t;
}

#define DEFINE_KERNELS(isa)                                                                                            \
  const Kernels kernels_##isa = {#isa,  binary, unary,    mix,     lookup,         pick_between, nearest, box_blur,    \
                                 curve, octave, mix_rows, stretch, measure_pieces, ramp,         blend,   to_rgb8}
#define DEFINE_EXPANDED(isa) DEFINE_KERNELS(isa)
DEFINE_EXPANDED(ISA);
