/* The kernel that measures the pieces of outlines. Part of kernels.c. */
#pragma once

#include "kernels_vectors.h"

INLINE float lesser_float(float a, float b) { return a < b ? a : b; }
INLINE float greater_float(float a, float b) { return a > b ? a : b; }

/* The part of a piece in one row, which drops by `height` between two spots in the first two of its three pixels. */
INLINE void share_out(int32_t changes[3][PIECES], int i, int32_t height, float from, float to) {
  float left = lesser_float(from, to), right = greater_float(from, to);
  float over = greater_float(right - 1, 0), both_over = greater_float(left - 1, 0);
  float third = (over + both_over) / 2 * lesser_float(over / (right - left + 1e-9F), 1);
  int32_t last = (int32_t)((float)height * third), middle = (int32_t)((float)height * ((left + right) / 2 - 2 * third));
  changes[0][i] = height - middle - last;
  changes[1][i] = middle;
  changes[2][i] = last;
}

static void measure_pieces(Pieces *restrict pieces, int count, float width) {
  count = (count + LANES - 1) & -LANES;
  for (int i = 0; i < count; i++) {
    float from = lesser_float(greater_float(pieces->from_x[i], 0), width);
    float to = lesser_float(greater_float(pieces->to_x[i], 0), width);
    int32_t start = (int32_t)(pieces->from_y[i] * FULL_COVER), end = (int32_t)(pieces->to_y[i] * FULL_COVER);
    int32_t col = (int32_t)lesser_float(from, to), row = greater_int(lesser_int(start, end), 0) >> COVER_BITS;
    int32_t parting = lesser_int(greater_int(start, end), (row + 1) << COVER_BITS);
    int32_t above = lesser_int(end, parting) - lesser_int(start, parting), below = end - start - above;
    float upper = (start < end ? from : to) - (float)col, lower = (start < end ? to : from) - (float)col;
    float between = upper + (lower - upper) * ((float)above / ((float)(end - start) + 1e-9F));
    share_out(pieces->changes[0], i, above, upper, between);
    share_out(pieces->changes[1], i, below, between, lower);
    pieces->cols[i] = col;
    pieces->rows[i] = row;
  }
}
