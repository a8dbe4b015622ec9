/* The kernels that colour pixels. Part of kernels.c. */
#pragma once

#include "kernels_vectors.h"

/* As two steps, each of which is one instruction. NaN becomes 0. */
INLINE float unit_clamped(float v) {
  v = v > 0 ? v : 0;
  return v < 1 ? v : 1;
}

INLINE void add_slope(float out[restrict 4][KERNEL_SPAN], const float *restrict in, int count, const Curve curves[4], int stop) {
  int before = greater_int(stop - 1, 0);
  float from = curves->at[before], scale = 1 / (curves->at[stop] - from), start[4], rise[4];
  for (int c = 0; c < 4; c++) {
    start[c] = curves[c].value[before];
    rise[c] = curves[c].value[stop] - start[c];
  }
  for (int i = 0; i < count; i++) {
    float share = unit_clamped((in[i] - from) * scale);
    for (int c = 0; c < 4; c++) out[c][i] = (stop > 1 ? out[c][i] : start[c]) + share * rise[c];
  }
}

/* A sum of clamped slopes, as `curve` is. */
static void ramp(float out[4][KERNEL_SPAN], const float *in, int count, const Curve curves[4]) {
  add_slope(out, in, count, curves, curves->count > 1);
  for (int stop = 2; stop < curves->count; stop++) add_slope(out, in, count, curves, stop);
}

INLINE float blended(float under, float color, float alpha, Blend mode) {
  switch (mode) {
  case BLEND_MULTIPLY: return color * under;
  case BLEND_SCREEN: return color + under * (alpha - color);
  case BLEND_BURN: return alpha * (1 - unit_clamped((1 - under) * alpha / (color + 1e-6F)));
  case BLEND_DARKEN: return color < under * alpha ? color : under * alpha;
  case BLEND_LIGHTEN: return color > under * alpha ? color : under * alpha;
  default: return color;
  }
}

INLINE void blend_as(float *restrict red, float *restrict green, float *restrict blue, float color[4][KERNEL_SPAN],
                     const float *cover, float opacity, int count, Blend mode) {
  for (int i = 0; i < count; i++) {
    float alpha = color[3][i], share = cover[i] * opacity;
    red[i] += (blended(red[i], color[0][i], alpha, mode) - red[i] * alpha) * share;
    green[i] += (blended(green[i], color[1][i], alpha, mode) - green[i] * alpha) * share;
    blue[i] += (blended(blue[i], color[2][i], alpha, mode) - blue[i] * alpha) * share;
  }
}

static void blend(float *const under[3], float color[4][KERNEL_SPAN], const float *cover, float opacity, int count,
                  Blend mode) {
#define BLEND_AS(constant) \
  case constant: blend_as(under[0], under[1], under[2], color, cover, opacity, count, constant); break
  switch (mode) {
    BLEND_AS(BLEND_NORMAL);
    BLEND_AS(BLEND_MULTIPLY);
    BLEND_AS(BLEND_SCREEN);
    BLEND_AS(BLEND_BURN);
    BLEND_AS(BLEND_DARKEN);
    BLEND_AS(BLEND_LIGHTEN);
  }
}

INLINE uint32_t to_byte(float v) { return (uint32_t)(int32_t)(unit_clamped(v) * 255 + 0.5F); }

/* Each pixel is made as a word, whose fourth byte the next one covers. */
static void to_rgb8(uint8_t *restrict out, const float *red, const float *green, const float *blue, int count) {
  uint32_t words[KERNEL_SPAN];
  for (int done = 0; done < count; done += KERNEL_SPAN, out += 3) {
    int span = lesser_int(count - done, KERNEL_SPAN);
    for (int i = 0; i < span; i++)
      words[i] = to_byte(red[done + i]) | to_byte(green[done + i]) << 8 | to_byte(blue[done + i]) << 16;
#pragma GCC unroll 8
    for (int i = 0; i < span - 1; i++, out += 3) memcpy(out, &words[i], 4);
    memcpy(out, &words[span - 1], 3);
  }
}
