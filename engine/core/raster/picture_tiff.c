/* Reads TIFF files through libtiff. That is loaded on first use, since linking it would slow every start by 2 ms. */
#include <dlfcn.h>
#include <pthread.h>
#include <stdio.h>
#include <tiffio.h>

#include "picture_read.h"

/* A tile may overhang a small picture by this many pixels. The other limit is on each of libtiff's own blocks. */
enum { SPARE_PIXELS = 1 << 22, MOST_BYTES_A_PIXEL = 32 };

#define TIFF_FUNCTIONS(X)                                                                                              \
  X(OpenOptionsAlloc)                                                                                                  \
  X(OpenOptionsFree)                                                                                                   \
  X(OpenOptionsSetMaxSingleMemAlloc)                                                                                   \
  X(OpenOptionsSetErrorHandlerExtR)                                                                                    \
  X(OpenOptionsSetWarningHandlerExtR)                                                                                  \
  X(ClientOpenExt)                                                                                                     \
  X(Close)                                                                                                             \
  X(GetFieldDefaulted)                                                                                                 \
  X(IsTiled) X(ComputeTile) X(ComputeStrip) X(ReadEncodedTile) X(ReadEncodedStrip) X(ReadRGBAImageOriented)
#define DECLARE(name) __typeof__(TIFF##name) *name;
#ifdef TIFF_LIBRARY
#define FIND(name) found = found && (libtiff.name = (__typeof__(TIFF##name) *)dlsym(library, "TIFF" #name));
#define OPEN_LIBRARY dlopen(TIFF_LIBRARY, RTLD_NOW)
#else /* it is linked in */
#define FIND(name) libtiff.name = TIFF##name;
#define OPEN_LIBRARY &libtiff
#endif

static struct {
  bool loaded;
  TIFF_FUNCTIONS(DECLARE)
} libtiff;

static void load_libtiff(void) {
  void *library = OPEN_LIBRARY;
  bool found = library;
  TIFF_FUNCTIONS(FIND)
  libtiff.loaded = found;
}

typedef struct {
  TIFF *tiff;
  Bytes file;
  uint64_t position;
} Decoder;

static tmsize_t read_bytes(thandle_t handle, void *out, tmsize_t size) {
  Decoder *decoder = handle;
  if (decoder->position >= decoder->file.size) return 0;
  size_t left = decoder->file.size - decoder->position, count = (size_t)size < left ? (size_t)size : left;
  memcpy(out, decoder->file.data + decoder->position, count);
  decoder->position += count;
  return (tmsize_t)count;
}

static toff_t size_of(thandle_t handle) { return ((Decoder *)handle)->file.size; }

static toff_t seek(thandle_t handle, toff_t offset, int from) {
  Decoder *decoder = handle;
  if (from == SEEK_CUR) offset += decoder->position;
  if (from == SEEK_END) offset += decoder->file.size;
  return decoder->position = offset;
}

static int close_nothing(thandle_t handle) {
  (void)handle;
  return 0;
}

static int on_error(TIFF *tiff, void *reader, const char *module, const char *format, va_list arguments) {
  (void)tiff;
  (void)module;
  char message[128];
  vsnprintf(message, sizeof message, format, arguments);
  picture_refuse(reader, message);
  return 1;
}

static int on_warning(TIFF *tiff, void *reader, const char *module, const char *format, va_list arguments) {
  (void)tiff;
  (void)reader;
  (void)module;
  (void)format;
  (void)arguments;
  return 1;
}

static TIFF *open_tiff(PictureReader *reader, Decoder *decoder) {
  TIFFOpenOptions *options = libtiff.OpenOptionsAlloc();
  if (!options) return NULL;
  double most_bytes = lesser(((double)reader->most_pixels + SPARE_PIXELS) * MOST_BYTES_A_PIXEL, 1 << 30);
  libtiff.OpenOptionsSetMaxSingleMemAlloc(options, (tmsize_t)most_bytes);
  libtiff.OpenOptionsSetErrorHandlerExtR(options, on_error, reader);
  libtiff.OpenOptionsSetWarningHandlerExtR(options, on_warning, reader);
  TIFF *tiff = libtiff.ClientOpenExt("TIFF", "rm", decoder, read_bytes, read_bytes, seek, close_nothing, size_of, NULL,
                                     NULL, options);
  libtiff.OpenOptionsFree(options);
  return tiff;
}

static uint16_t short_tag(TIFF *tiff, uint32_t tag) {
  uint16_t value = 0;
  libtiff.GetFieldDefaulted(tiff, tag, &value);
  return value;
}

static uint32_t long_tag(TIFF *tiff, uint32_t tag) {
  uint32_t value = 0;
  libtiff.GetFieldDefaulted(tiff, tag, &value);
  return value;
}

/* How samples are stored. A block is a tile or a strip, with all the channels or, if they are `separate`, one. */
typedef struct {
  int bits, format, channels;
  bool tiled, separate;
  uint32_t block_cols, block_rows;
} Storage;

static Storage storage_of(TIFF *tiff, const PictureReader *reader) {
  Storage storage = {.bits = short_tag(tiff, TIFFTAG_BITSPERSAMPLE),
                     .format = short_tag(tiff, TIFFTAG_SAMPLEFORMAT),
                     .channels = short_tag(tiff, TIFFTAG_SAMPLESPERPIXEL),
                     .tiled = libtiff.IsTiled(tiff),
                     .separate = short_tag(tiff, TIFFTAG_PLANARCONFIG) == PLANARCONFIG_SEPARATE};
  uint32_t strip_rows = (uint32_t)lesser(long_tag(tiff, TIFFTAG_ROWSPERSTRIP), reader->rows);
  storage.block_cols = storage.tiled ? long_tag(tiff, TIFFTAG_TILEWIDTH) : (uint32_t)reader->cols;
  storage.block_rows = storage.tiled ? long_tag(tiff, TIFFTAG_TILELENGTH) : strip_rows;
  return storage;
}

static double from_half(uint16_t bits) {
  int exponent = bits >> 10 & 31, fraction = bits & 1023;
  if (exponent == 31) return NAN;
  double size = exponent ? ldexp(1024 + fraction, exponent - 25) : ldexp(fraction, -24);
  return bits >> 15 ? -size : size;
}

static double sample_at(const Storage *storage, const void *block, size_t index) {
#define AS(type) (double)((const type *)block)[index]
  bool is_float = storage->format == SAMPLEFORMAT_IEEEFP, is_signed = storage->format == SAMPLEFORMAT_INT;
  if (storage->bits == 8) return is_signed ? AS(int8_t) : AS(uint8_t);
  if (storage->bits == 16 && is_float) return from_half(((const uint16_t *)block)[index]);
  if (storage->bits == 16) return is_signed ? AS(int16_t) : AS(uint16_t);
  if (is_float) return storage->bits == 32 ? AS(float) : AS(double);
  if (storage->bits == 32) return is_signed ? AS(int32_t) : AS(uint32_t);
  return is_signed ? AS(int64_t) : AS(uint64_t);
}

static bool read_block(TIFF *tiff, const Storage *storage, int left, int top, int plane, void *block, size_t size) {
  if (storage->tiled)
    return libtiff.ReadEncodedTile(tiff, libtiff.ComputeTile(tiff, left, top, 0, plane), block, (tmsize_t)size) > 0;
  return libtiff.ReadEncodedStrip(tiff, libtiff.ComputeStrip(tiff, top, plane), block, (tmsize_t)size) > 0;
}

/* Keeps each sample's own number. */
static bool read_numbers(Arena *arena, PictureReader *reader, TIFF *tiff, const Storage *storage) {
  int together = storage->separate ? 1 : storage->channels, kept = storage->separate ? 1 : reader->channels;
  size_t size = (size_t)storage->block_cols * storage->block_rows * together * (storage->bits / 8);
  uint8_t *block = TAKE_ZEROED(arena, uint8_t, size);
  float *samples = TAKE(arena, float, (size_t)reader->cols * reader->rows * reader->channels);
  for (int plane = 0; plane < reader->channels; plane += kept)
    for (int top = 0; top < reader->rows; top += (int)storage->block_rows)
      for (int left = 0; left < reader->cols; left += (int)storage->block_cols) {
        if (!read_block(tiff, storage, left, top, plane, block, size)) return false;
        size_t cols = lesser_int((int)storage->block_cols, reader->cols - left);
        size_t rows = lesser_int((int)storage->block_rows, reader->rows - top);
        for (size_t row = 0; row < rows; row++) {
          float *out = samples + ((top + row) * reader->cols + left) * reader->channels + plane;
          for (size_t col = 0; col < cols; col++)
            for (int c = 0; c < kept; c++)
              out[col * reader->channels + c] =
                  finite_sample(sample_at(storage, block, (row * storage->block_cols + col) * together + c));
        }
      }
  reader->kind = SAMPLES_FLOAT;
  reader->white = storage->format == SAMPLEFORMAT_UINT ? ldexp(1, storage->bits) - 1 : 0;
  reader->samples = samples;
  return true;
}

/* libtiff turns palettes, inks and the rest into colour. Asked for the file's own orientation, it flips nothing. */
static bool read_colors(Arena *arena, PictureReader *reader, TIFF *tiff) {
  size_t count = (size_t)reader->cols * reader->rows;
  uint32_t *pixels = TAKE_ZEROED(arena, uint32_t, count);
  if (!libtiff.ReadRGBAImageOriented(tiff, reader->cols, reader->rows, pixels, short_tag(tiff, TIFFTAG_ORIENTATION), 1))
    return false;
  uint8_t *rgba = (uint8_t *)pixels;
  for (size_t i = 0; i < count; i++) {
    uint32_t pixel = pixels[i], alpha = TIFFGetA(pixel); /* which the colours have been multiplied by */
    for (int c = 0; c < 3; c++)
      rgba[4 * i + c] = alpha ? (uint8_t)lesser((pixel >> 8 * c & 255) * 255.0 / alpha, 255) : 0;
    rgba[4 * i + 3] = (uint8_t)alpha;
  }
  reader->channels = 4;
  reader->kind = SAMPLES_8;
  reader->white = UINT8_MAX;
  reader->samples = rgba;
  return true;
}

static bool has_alpha(TIFF *tiff) {
  uint16_t count = 0, *kinds = NULL;
  libtiff.GetFieldDefaulted(tiff, TIFFTAG_EXTRASAMPLES, &count, &kinds);
  return count > 0 && kinds[0] != EXTRASAMPLE_UNSPECIFIED;
}

static bool read_pixels(Arena *arena, PictureReader *reader, TIFF *tiff) {
  if (!picture_set_size(reader, long_tag(tiff, TIFFTAG_IMAGEWIDTH), long_tag(tiff, TIFFTAG_IMAGELENGTH))) return false;
  Storage storage = storage_of(tiff, reader);
  double block = (double)storage.block_cols * storage.block_rows;
  if (block < 1 || block > (double)reader->cols * reader->rows + SPARE_PIXELS)
    return picture_refuse(reader, "its tiles or strips have an impossible size");
  if ((int64_t)storage.bits * storage.channels > 8 * MOST_BYTES_A_PIXEL)
    return picture_refuse(reader, "it has too many bands: the limit is 32 bytes a pixel");
  if (storage.format > SAMPLEFORMAT_VOID) return picture_refuse(reader, "its samples are complex numbers");

  int photometric = short_tag(tiff, TIFFTAG_PHOTOMETRIC), colors = photometric == PHOTOMETRIC_RGB ? 3 : 1;
  bool deep = storage.bits == 16 || storage.bits == 32 || storage.bits == 64;
  bool plain =
      photometric == PHOTOMETRIC_MINISBLACK ? deep || storage.bits == 8 : photometric == PHOTOMETRIC_RGB && deep;
  if (!plain || storage.channels < colors) {
    picture_reserve(arena, (uint64_t)(block * storage.bits * storage.channels / 8));
    return read_colors(arena, reader, tiff);
  }
  reader->channels = colors + (storage.channels > colors && has_alpha(tiff));
  return read_numbers(arena, reader, tiff, &storage);
}

static void release(PictureReader *reader) { libtiff.Close(((Decoder *)reader->state)->tiff); }

bool picture_from_tiff(Arena *arena, PictureReader *reader, Bytes file) {
  static pthread_once_t once = PTHREAD_ONCE_INIT;
  pthread_once(&once, load_libtiff);
  if (!libtiff.loaded) return picture_refuse(reader, "TIFF needs libtiff, version 4.5 or later: install it");
  Decoder *decoder = (Decoder *)reader->state;
  decoder->file = file;
  decoder->tiff = open_tiff(reader, decoder);
  if (!decoder->tiff) return picture_refuse(reader, "it is damaged");
  reader->release = release;
  reader->problem[0] = '\0'; /* of a tag that libtiff could do without */
  return read_pixels(arena, reader, decoder->tiff) || picture_refuse(reader, "it is damaged");
}
