/* The kernels that sample and colour pixels. Part of kernels.c. */
#pragma once

#include "kernels_vectors.h"

/* Reads `in` a share of the way past each of some ascending places, of which none is beyond `last`. Where they lie
 * close together, one load holds them all. */
INLINE Floats read_between(const float *in, Ints places, Floats shares, int last) {
  Floats left, right;
#if defined(__AVX2__) && !defined(__clang__)
  int start = lesser_int(places[0], last + 1 - LANES);
  if (start >= 0 && places[LANES - 1] - start < LANES) {
    left = __builtin_shuffle(*(const Floats *)(in + start), places - start);
    right = __builtin_shuffle(*(const Floats *)(in + start + 1), places - start);
    return left + (right - left) * shares;
  }
#endif
  (void)last;
#pragma GCC unroll 16 /* or WebAssembly passes each lane through memory */
  for (int lane = 0; lane < LANES; lane++) {
    left[lane] = in[places[lane]];
    right[lane] = in[places[lane] + 1];
  }
  return left + (right - left) * shares;
}

static void pick_between(float *restrict out, const float *in, const int *lefts, const float *shares, int count) {
  int i = 0;
  for (Ints places; i + LANES <= count; i += LANES) {
    memcpy(&places, lefts + i, sizeof places);
    *(Floats *)(out + i) = read_between(in, places, *(const Floats *)(shares + i), lefts[count - 1]);
  }
  for (; i < count; i++) out[i] = in[lefts[i]] + (in[lefts[i] + 1] - in[lefts[i]]) * shares[i];
}

static void stretch(float *restrict out, const float *in, int count, float first, float step) {
  Floats steps;
  for (int lane = 0; lane < LANES; lane++) steps[lane] = (float)lane;
  float end = (float)(count - 1);
  for (int i = 0, last = (int)(first + end * step); i < count; i += LANES, steps += (float)LANES) {
    Floats positions = first + least(steps, end - (Floats){0}) * step;
    Ints places = to_ints(positions);
    *(Floats *)(out + i) = read_between(in, places, positions - to_floats(places), last);
  }
}

/* A sum of clamped slopes, as `curve` is. */
static void ramp(float out[restrict 4][KERNEL_SPAN], const float *in, int count, const Curve curves[restrict 4]) {
  float scales[RAMP_MAX_STOPS], rises[RAMP_MAX_STOPS][4];
  int slopes = curves->count - 1;
  for (int k = 0; k < slopes; k++) {
    scales[k] = 1 / (curves->at[k + 1] - curves->at[k]);
    for (int c = 0; c < 4; c++) rises[k][c] = curves[c].value[k + 1] - curves[c].value[k];
  }
  for (int i = 0; i < count; i += LANES) {
    Floats value = *(const Floats *)(in + i), sums[4];
    for (int c = 0; c < 4; c++) sums[c] = curves[c].value[0] - (Floats){0};
    for (int k = 0; k < slopes; k++) {
      Floats share = (value - curves->at[k]) * scales[k];
      share = least(only_where(share > 0.0F, share), (Floats){0} + 1);
      for (int c = 0; c < 4; c++) sums[c] += share * rises[k][c];
    }
    for (int c = 0; c < 4; c++) *(Floats *)(out[c] + i) = sums[c];
  }
}

INLINE float blended(float under, float color, float alpha, Blend mode) {
  switch (mode) {
  case BLEND_MULTIPLY: return color * under;
  case BLEND_SCREEN: return color + under * (alpha - color);
  case BLEND_BURN: return alpha * (1 - clampf((1 - under) * alpha / (color + 1e-6F), 0, 1));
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
#define BLEND_AS(constant)                                                                                             \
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

INLINE uint32_t to_byte(float v) { return (uint32_t)(int32_t)clampf(v * 255 + 0.5F, 0, 255); }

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
