/* A DEFLATE coder for a band of a PNG file. */
#pragma once

#include "core/base/base.h"

/* How much memory `deflate_band` needs to work in, and the most that it writes. */
size_t deflate_workspace(size_t size);
static inline size_t deflate_bound(size_t size) { return size + size / 4 + 512; }

/* Writes whole blocks, of which none is the last, so that bands can be joined. Returns how many bytes. */
size_t deflate_band(uint8_t *out, const uint8_t *data, size_t size, size_t row_bytes, void *workspace);
size_t store_band(uint8_t *out, const uint8_t *data, size_t size); /* the same without compressing */
