/* Reading picture files from memory. Each format has a file of its own; WITHOUT_TIFF and WITHOUT_WEBP leave those out.
 */
#pragma once

#include "picture.h"

enum { READ_MAX_PIXELS = 80000000 };

typedef enum { SAMPLES_8, SAMPLES_16_BIG_ENDIAN, SAMPLES_FLOAT } SampleKind;

/* Holds a library's state during a read, so that its owner can release it after an error.
 * Starts zeroed, but for `most_pixels`. */
typedef struct PictureReader {
  int most_pixels, cols, rows;
  int channels; /* grey; grey and alpha; red, green and blue; or those and alpha */
  SampleKind kind;
  const void *samples; /* pixel by pixel, in the arena */
  double white;        /* the sample of full brightness; 0 for signed or fractional measurements */
  char problem[128];
  void (*release)(struct PictureReader *reader);
  void *state[200];
} PictureReader;

/* picture_read.c. The file's first bytes choose the format. On failure `problem` says why. */
bool picture_read(Arena *arena, PictureReader *reader, Bytes file);
void picture_release(PictureReader *reader);
void picture_channel(const PictureReader *reader, int channel, float *values); /* all finite; NaN becomes -1e30 */

/* For the formats. The first keeps the earliest problem, and returns false. */
bool picture_refuse(PictureReader *reader, const char *problem);
bool picture_set_size(PictureReader *reader, uint32_t cols, uint32_t rows);

/* Has what a library will allocate for itself count as the arena's. The block is never touched. */
static inline void picture_reserve(Arena *arena, uint64_t bytes) { arena->take(arena, bytes); }

bool picture_from_png(Arena *arena, PictureReader *reader, Bytes file);
bool picture_from_jpeg(Arena *arena, PictureReader *reader, Bytes file);
bool picture_from_webp(Arena *arena, PictureReader *reader, Bytes file);
bool picture_from_tiff(Arena *arena, PictureReader *reader, Bytes file);

/* picture_numbers.c. Reads up to `count` numbers that white space parts, from text that ends in a zero byte.
 * Returns how many it read, and moves `text` to the first word that it did not. */
size_t picture_numbers(const char **text, float *values, size_t count);

static inline float finite_sample(double value) { return (float)clamp(value, -1e30, 1e30); }
