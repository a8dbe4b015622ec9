/* Plain loops here are written so that the compiler vectorises them. */
#include "kernels.h"

#include "kernels_noise.h"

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

static void lookup(float *restrict out, const float *ids, int count, const float *list, int length, float otherwise) {
  int32_t slots[KERNEL_SPAN];
  for (int i = 0; i < count; i++) slots[i] = (int32_t)clamp(ids[i] + 0.5, 0, 1e9) - 1;
  for (int i = 0; i < count; i++) out[i] = (uint32_t)slots[i] < (uint32_t)length ? list[slots[i]] : otherwise;
}

static void slide(float *restrict out, double *restrict sums, const float *const rows[3], int count, double part,
                  double scale) {
  const float *before = rows[0], *first = rows[1], *after = rows[2];
  for (int i = 0; i < count; i++) {
    out[i] = (float)((sums[i] + part * (before[i] + after[i])) * scale);
    sums[i] += (double)after[i] - first[i];
  }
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

static void stretch(float *restrict out, const float *in, int count, float first, float step) {
  for (int i = 0; i < count; i++) {
    float position = first + (float)i * step;
    int before = (int)position;
    out[i] = in[before] + (in[before + 1] - in[before]) * (position - (float)before);
  }
}

INLINE float burnt(float under, float color, float alpha) {
  return alpha * (1 - clampf((1 - under) * alpha / (color + 1e-6F), 0, 1));
}

static void blend(float *restrict under, const float *color, const float *alpha, const float *cover, int count,
                  Blend mode) {
#define OVER(mixed) EACH(under, under[i] + ((mixed)-under[i] * alpha[i]) * cover[i])
  switch (mode) {
  case BLEND_NORMAL: OVER(color[i]);
  case BLEND_MULTIPLY: OVER(color[i] * under[i]);
  case BLEND_SCREEN: OVER(color[i] + under[i] * (alpha[i] - color[i]));
  case BLEND_BURN: OVER(burnt(under[i], color[i], alpha[i]));
  case BLEND_DARKEN: OVER(color[i] < under[i] * alpha[i] ? color[i] : under[i] * alpha[i]);
  case BLEND_LIGHTEN: OVER(color[i] > under[i] * alpha[i] ? color[i] : under[i] * alpha[i]);
  }
}

INLINE uint8_t to_byte(float v) { return (uint8_t)(int32_t)(clampf(v, 0, 1) * 255 + 0.5F); }

static void to_rgb8(uint8_t *restrict out, const float *red, const float *green, const float *blue, int count) {
  for (int i = 0; i < count; i++, out += 3) {
    out[0] = to_byte(red[i]);
    out[1] = to_byte(green[i]);
    out[2] = to_byte(blue[i]);
  }
}

#define DEFINE_KERNELS(isa)                                                                                            \
  const Kernels kernels_##isa = {#isa,  binary, unary,    mix,     lookup, slide,                                      \
                                 curve, octave, mix_rows, stretch, blend,  to_rgb8}
#define DEFINE_EXPANDED(isa) DEFINE_KERNELS(isa)
DEFINE_EXPANDED(ISA);
