/* One block with Huffman codes of its own, as RFC 1951 lays it out. */
#include "deflate.h"

#include <stdlib.h>

#include "repeats.h"

enum {
  END_OF_BLOCK = 256,
  FIRST_LENGTH = 257,
  SYMBOLS = 286,
  DISTANCES = 30,
  LONGEST_COPY = 258,
  STORED_BYTES = 65535
};
enum { LONGEST_CODE = 14 }; /* so that four fit a word, beside the bits left over */
enum { WIDTH_SYMBOLS = 19, LONGEST_WIDTH_CODE = 7, MANY_ZEROS = 18, FEWEST_ZEROS = 11, MOST_ZEROS = 138 };

typedef struct {
  uint8_t *next;
  uint64_t bits;
  unsigned count;
} Writer;

static inline void put(Writer *writer, uint64_t bits, unsigned count) {
  writer->bits |= bits << writer->count;
  writer->count += count;
  memcpy(writer->next, &writer->bits, sizeof writer->bits); /* little-endian */
  writer->next += writer->count / 8;
  writer->bits >>= writer->count & ~7U;
  writer->count %= 8;
}

typedef struct {
  uint32_t uses[SYMBOLS], bits[SYMBOLS];
  uint8_t widths[SYMBOLS];
} Code;

static int ascending(const void *a, const void *b) {
  uint64_t first = *(const uint64_t *)a, second = *(const uint64_t *)b;
  return (first > second) - (first < second);
}

/* Huffman's method on sorted weights, with a queue of leaves and one of joins. Returns the greatest depth. */
static int find_depths(uint32_t *weights, int leaves, int *depths) {
  int parents[2 * SYMBOLS], root = 2 * leaves - 2;
  for (int leaf = 0, join = leaves, made = leaves; made <= root; made++) {
    weights[made] = 0;
    for (int side = 0; side < 2; side++) {
      int lightest = leaf < leaves && (join == made || weights[leaf] <= weights[join]) ? leaf++ : join++;
      weights[made] += weights[lightest];
      parents[lightest] = made;
    }
  }
  depths[root] = 0;
  for (int node = root - 1; node >= 0; node--) depths[node] = depths[parents[node]] + 1;
  return depths[0];
}

static void choose_widths(Code *code, int count, int longest) {
  uint64_t order[SYMBOLS];
  uint32_t weights[2 * SYMBOLS], least = 1;
  int depths[2 * SYMBOLS], leaves = 0;
  for (int symbol = 0; symbol < count; symbol++)
    if (code->uses[symbol] > 0 || symbol < 2) /* a code needs two symbols */
      order[leaves++] = (uint64_t)code->uses[symbol] << 16 | symbol;
  qsort(order, leaves, sizeof *order, ascending);
  do { /* rare symbols count as commoner until the tree is shallow enough */
    for (int i = 0; i < leaves; i++) weights[i] = order[i] >> 16 > least ? order[i] >> 16 : least;
    least *= 2;
  } while (find_depths(weights, leaves, depths) > longest);
  for (int i = 0; i < leaves; i++) code->widths[order[i] & 0xffff] = (uint8_t)depths[i];
}

static void build_code(Code *code, int count, int longest) {
  uint32_t next[LONGEST_CODE + 2] = {0};
  choose_widths(code, count, longest);
  for (int symbol = 0; symbol < count; symbol++) next[code->widths[symbol] + 1] += code->widths[symbol] > 0;
  for (int width = 1; width <= longest; width++) next[width] = (next[width] + next[width - 1]) * 2;
  for (int symbol = 0; symbol < count; symbol++) {
    uint32_t bits = next[code->widths[symbol]]++;
    for (int i = 0; i < code->widths[symbol]; i++) code->bits[symbol] = code->bits[symbol] << 1 | (bits >> i & 1);
  }
}

/* A symbol, and the plain bits that follow it. */
typedef struct {
  int symbol, extra, extra_count;
} Token;

/* Lengths and distances have 2^`precision` symbols for each doubling. */
static inline Token token_for(int value, int precision, int first_symbol) {
  int extra_count = greater_int(31 - __builtin_clz(value | 1) - precision, 0);
  return (Token){first_symbol + (extra_count << precision) + (value >> extra_count), value & ((1 << extra_count) - 1),
                 extra_count};
}

/* A block is gone through twice: without a writer to count its symbols, then with one. */
static inline void emit(Writer *writer, Code *code, Token token) {
  int width = code->widths[token.symbol];
  if (writer) put(writer, code->bits[token.symbol] | (uint64_t)token.extra << width, width + token.extra_count);
  else code->uses[token.symbol]++;
}

typedef struct {
  const uint8_t *data;
  int size, repeat_count;
  const Repeat *repeats;
  Code symbols, distances;
  uint32_t tallies[4][256]; /* several, since neighbours are often the same byte */
} Block;

static void tally_bytes(Block *block, const uint8_t *byte, const uint8_t *end) {
  for (; end - byte >= 4; byte += 4)
    for (int k = 0; k < 4; k++) block->tallies[k][byte[k]]++;
  for (; byte < end; byte++) block->tallies[0][*byte]++;
}

static void put_bytes(Writer *shared, const Code *code, const uint8_t *byte, const uint8_t *end) {
  Writer writer = *shared; /* which stays in registers */
  for (; end - byte >= 4; byte += 4) {
    uint64_t bits = 0;
    unsigned count = 0;
    for (int k = 3; k >= 0; k--) {
      bits = bits << code->widths[byte[k]] | code->bits[byte[k]];
      count += code->widths[byte[k]];
    }
    put(&writer, bits, count);
  }
  for (; byte < end; byte++) put(&writer, code->bits[*byte], code->widths[*byte]);
  *shared = writer;
}

static void emit_repeat(Writer *writer, Block *block, Repeat repeat) {
  for (int left = repeat.length, length; left > 0; left -= length) {
    length = left <= LONGEST_COPY ? left : lesser_int(LONGEST_COPY, left - 3);
    emit(writer, &block->symbols,
         length == LONGEST_COPY ? (Token){.symbol = SYMBOLS - 1} : token_for(length - 3, 2, FIRST_LENGTH));
    emit(writer, &block->distances, token_for(repeat.distance - 1, 1, 0));
  }
}

static void emit_data(Writer *writer, Block *block) {
  for (int i = 0, done = 0; i <= block->repeat_count; i++) {
    Repeat repeat = i < block->repeat_count ? block->repeats[i] : (Repeat){.start = block->size};
    if (writer) put_bytes(writer, &block->symbols, block->data + done, block->data + repeat.start);
    else tally_bytes(block, block->data + done, block->data + repeat.start);
    emit_repeat(writer, block, repeat);
    done = repeat.start + repeat.length;
  }
  emit(writer, &block->symbols, (Token){.symbol = END_OF_BLOCK});
}

static void emit_widths(Writer *writer, Code *code, const uint8_t *widths, int count) {
  for (int i = 0, zeros; i < count; i += zeros < FEWEST_ZEROS ? 1 : zeros) {
    for (zeros = 0; zeros < lesser_int(count - i, MOST_ZEROS) && widths[i + zeros] == 0;) zeros++;
    emit(writer, code,
         zeros < FEWEST_ZEROS ? (Token){.symbol = widths[i]} : (Token){MANY_ZEROS, zeros - FEWEST_ZEROS, 7});
  }
}

static void put_head(Writer *writer, const Block *block) {
  static const uint8_t ORDER[WIDTH_SYMBOLS] = {16, 17, 18, 0, 8, 7, 9, 6, 10, 5, 11, 4, 12, 3, 13, 2, 14, 1, 15};
  uint8_t widths[SYMBOLS + DISTANCES];
  memcpy(widths, block->symbols.widths, SYMBOLS);
  memcpy(widths + SYMBOLS, block->distances.widths, DISTANCES);
  Code code = {0};
  emit_widths(NULL, &code, widths, sizeof widths);
  build_code(&code, WIDTH_SYMBOLS, LONGEST_WIDTH_CODE);
  put(writer, 2 << 1, 3); /* not the last, and with its own codes */
  put(writer, (SYMBOLS - FIRST_LENGTH) | (DISTANCES - 1) << 5 | (WIDTH_SYMBOLS - 4) << 10, 14);
  for (int i = 0; i < WIDTH_SYMBOLS; i++) put(writer, code.widths[ORDER[i]], 3);
  emit_widths(writer, &code, widths, sizeof widths);
}

/* It ends on a whole byte. */
static void put_stored(Writer *writer, const uint8_t *data, size_t size) {
  put(writer, 0, 3);
  put(writer, 0, -writer->count % 8);
  put(writer, size | (size ^ 0xffff) << 16, 32);
  writer->next = (uint8_t *)memcpy(writer->next, data, size) + size;
}

size_t store_band(uint8_t *out, const uint8_t *data, size_t size) {
  Writer writer = {.next = out};
  for (size_t done = 0; done < size; done += STORED_BYTES)
    put_stored(&writer, data + done, size - done < STORED_BYTES ? size - done : STORED_BYTES);
  return writer.next - out;
}

size_t deflate_workspace(size_t size) { return sizeof(Sightings) + size / REPEAT_SHORTEST * sizeof(Repeat); }

size_t deflate_band(uint8_t *out, const uint8_t *data, size_t size, size_t row_bytes, void *workspace) {
  Repeat *repeats = (Repeat *)((Sightings *)workspace + 1);
  Block block = {.data = data, .size = (int)size, .repeats = repeats};
  block.repeat_count = find_repeats(repeats, data, block.size, (int)row_bytes, workspace);
  emit_data(NULL, &block);
  for (int k = 0; k < 4; k++)
    for (int byte = 0; byte < 256; byte++) block.symbols.uses[byte] += block.tallies[k][byte];
  build_code(&block.symbols, SYMBOLS, LONGEST_CODE);
  build_code(&block.distances, DISTANCES, LONGEST_CODE);
  Writer writer = {.next = out};
  put_head(&writer, &block);
  emit_data(&writer, &block);
  put_stored(&writer, data, 0);
  return writer.next - out;
}
