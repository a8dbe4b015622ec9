/* Paper grain has no repeats and a tile map has little else, so the search for copies strides out while it finds none.
 * Runs of one byte, which is what a filter makes of flat colour, are then picked from between the copies. */
#include "repeats.h"

enum { TRIES = 32, LONGEST_STRIDE = 128, MISSES_A_STRIDE = 4, SAVING_ENOUGH = 1000 };

typedef struct {
  const uint8_t *data;
  int size, settled; /* no repeat may start before `settled` */
  Repeat best;
  int saving;
  Repeat *found;
  int count;
} Search;

static inline uint64_t word_at(const uint8_t *data) {
  uint64_t word;
  memcpy(&word, data, sizeof word);
  return word;
}

/* Where the bytes from `at` first differ from those `distance` before them. */
static inline int end_of_repeat(const uint8_t *data, int at, int end, int distance) {
  for (uint64_t difference; at + 8 <= end; at += 8)
    if ((difference = word_at(data + at) ^ word_at(data + at - distance))) return at + __builtin_ctzll(difference) / 8;
  while (at < end && data[at] == data[at - distance]) at++;
  return at;
}

static inline Repeat repeat_through(const Search *search, int at, int end, int distance) {
  const uint8_t *data = search->data;
  int start = at;
  while (start > search->settled && start > distance && data[start - 1] == data[start - 1 - distance]) start--;
  return (Repeat){start, end_of_repeat(data, at, end, distance) - start, distance};
}

/* A shorter run than a word saves next to nothing. */
static void add_runs(Search *search, int end) {
  const uint8_t *data = search->data;
  for (int at = search->settled; at + 8 <= end;) {
    if (word_at(data + at) == word_at(data + at - 1)) {
      Repeat run = search->found[search->count++] = repeat_through(search, at, end, 1);
      at = search->settled = run.start + run.length;
    } else {
      at += 8;
    }
  }
}

/* A guess at the bits that a copy saves. Zeros are cheap anyway, and a long run of them is cheaper than their copy. */
static int saving_of(const uint8_t *data, int length) {
  enum { BYTE_BITS = 5, COPY_BITS = 44, SHORT = 64 };
  int marked = 0;
  for (int i = 0; i < length; i++) marked += data[i] != 0;
  return marked * BYTE_BITS + lesser_int(length, SHORT) / 2 - length / SHORT - COPY_BITS;
}

static inline void consider(Search *search, int at, int distance) {
  const uint8_t *data = search->data;
  if (distance > lesser_int(at, REPEAT_WINDOW) || word_at(data + at) != word_at(data + at - distance)) return;
  Repeat copy = repeat_through(search, at, search->size, distance);
  int saving = saving_of(data + copy.start, copy.length);
  if (saving <= search->saving) return;
  search->best = copy;
  search->saving = saving;
}

static void seek_copy(Search *search, Sightings *sightings, int at, int tries) {
  int *latest = &sightings->latest[word_at(search->data + at) * 0x9E3779B97F4A7C15U >> (64 - REPEAT_HASH_BITS)];
  int seen = sightings->earlier[at % REPEAT_WINDOW] = *latest;
  *latest = at;
  for (; tries > 0 && seen > 0 && at - seen < REPEAT_WINDOW && search->saving < SAVING_ENOUGH; tries--) {
    consider(search, at, at - seen);
    seen = sightings->earlier[seen % REPEAT_WINDOW];
  }
}

int find_repeats(Repeat *repeats, const uint8_t *data, int size, int row_bytes, Sightings *sightings) {
  Search search = {.data = data, .size = size, .settled = 1, .found = repeats};
  memset(sightings->latest, 0, sizeof sightings->latest);
  for (int at = 1, misses = 0; at < size;) {
    if (data[at - 1] == 0) at = end_of_repeat(data, at, size, 1);
    if (at + 8 > size) break;
    search.saving = 0;
    consider(&search, at, row_bytes);
    seek_copy(&search, sightings, at, misses > MISSES_A_STRIDE ? 1 : TRIES);
    if (search.saving > 0) {
      add_runs(&search, search.best.start);
      repeats[search.count++] = search.best;
      at = search.settled = search.best.start + search.best.length;
      misses = greater_int(misses - search.saving, 0);
    } else {
      misses = lesser_int(misses + 1, LONGEST_STRIDE * MISSES_A_STRIDE);
      at += 1 + misses / MISSES_A_STRIDE;
    }
  }
  add_runs(&search, size);
  return search.count;
}
