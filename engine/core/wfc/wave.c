/* Narrowing cells' options, passing each change on to the neighbours, and taking changes back. */
#include "wave.h"

/* Inlined so that the usual sizes of set get loops of a fixed length. */
#define SPECIALISED static inline __attribute__((always_inline))

SPECIALISED void support_by_table(const Rules *rules, const Word *set, Word *restrict support, int words, int sides) {
  size_t entry = (size_t)words * sides;
  for (size_t w = 0; w < entry; w++) support[w] = 0;
  for (int word = 0; word < words; word++) {
    const Word *page = rules->table + (size_t)word * 8 * 256 * entry;
    for (Word rest = set[word]; rest; rest >>= 8, page += 256 * entry)
      for (size_t w = 0; w < entry; w++) support[w] |= page[(rest & 255) * entry + w];
  }
}

static bool has_any(const Word *set, TileList list) {
  for (int k = 0; k < list.count; k++)
    if (set_has(set, list.tiles[k])) return true;
  return false;
}

/* For each list that holds some of `tiles` and none of `spared`, puts the tiles across its join in the spare sets. */
SPECIALISED void mark_across(Solver *s, const Word *tiles, const Word *spared) {
  const Rules *rules = s->rules;
  memset(s->spare, 0, sizeof(Word) * rules->words * rules->sides);
  uint32_t visit = ++s->visit;
  for (int w = 0; w < rules->words; w++)
    for (Word rest = spared ? tiles[w] & ~spared[w] : tiles[w]; rest; rest &= rest - 1) {
      TileList ends = rules->tile_ends[w * 64 + __builtin_ctzll(rest)];
      for (const int *end = ends.tiles; end < ends.tiles + ends.count; end++) {
        if (s->join_visits[*end] == visit) continue;
        s->join_visits[*end] = visit;
        const TileList *lists = rules->joins[*end / 2].ends, across = lists[!(*end & 1)];
        if (spared && has_any(spared, lists[*end & 1])) continue;
        Word *marks = s->spare + (size_t)side_of_end(rules, *end) * rules->words;
        for (int k = 0; k < across.count; k++) set_add(marks, across.tiles[k]);
      }
    }
}

/* Untouched cells are all alike, so the last answer is often the next one too. */
static void support_by_joins(Solver *s, const Word *set) {
  size_t size = sizeof(Word) * s->rules->words;
  if (memcmp(set, s->remembered, size) == 0) return;
  memcpy(s->remembered, set, size);
  mark_across(s, set, NULL);
}

void wave_support(Solver *s, const Word *set) {
  if (s->rules->table) support_by_table(s->rules, set, s->spare, s->rules->words, s->rules->sides);
  else support_by_joins(s, set);
}

/* A cell of thousands of patterns mostly loses a few at a time, and then only those need be looked at. */
static void support_from_cell(Solver *s, int cell) {
  int words = s->rules->words;
  const Word *options = options_of(s, cell);
  if (s->told && !s->forcing && set_size(told_of(s, cell), words) / 2 < set_size(options, words) &&
      sets_meet(told_of(s, cell), options, words)) {
    mark_across(s, told_of(s, cell), options);
    for (int w = 0; w < words * s->rules->sides; w++) s->spare[w] = ~s->spare[w];
    memset(s->remembered, 0, sizeof(Word) * words);
  } else {
    wave_support(s, options);
  }
  if (s->told) memcpy(told_of(s, cell), options, sizeof(Word) * words);
}

void wave_enqueue(Solver *s, int cell) {
  if (s->flags[cell] & CELL_QUEUED) return;
  s->flags[cell] |= CELL_QUEUED;
  int slot = s->queue_start + s->queue_length++;
  s->queue[slot < s->cells ? slot : slot - s->cells] = cell;
}

static inline int dequeue(Solver *s) {
  int cell = s->queue[s->queue_start];
  s->queue_start = --s->queue_length == 0 || s->queue_start + 1 == s->cells ? 0 : s->queue_start + 1;
  s->flags[cell] &= ~CELL_QUEUED;
  return cell;
}

static void overwrite(Solver *s, int cell, const Word *options) {
  constraints_tally(s, options_of(s, cell), -1);
  memcpy(options_of(s, cell), options, sizeof(Word) * s->rules->words);
  if (s->told) memcpy(told_of(s, cell), options, sizeof(Word) * s->rules->words);
  constraints_tally(s, options, 1);
  order_refile(s, cell);
}

void wave_reset(Solver *s, int cell) { overwrite(s, cell, given_of(s, cell)); }

SPECIALISED bool narrow(Solver *s, int cell, const Word *to, int words) {
  Word *options = s->options + (size_t)cell * words, lost = 0, left = 0;
  for (int w = 0; w < words; w++) {
    lost |= options[w] & ~to[w];
    left |= options[w] & to[w];
  }
  if (!lost) return true;
  if (!left) {
    s->conflict = cell;
    s->flags[cell] |= s->forcing ? CELL_FORCED : 0;
    return s->forcing;
  }
  if (s->changed[cell] != s->epoch) { /* once an epoch, which bounds the trail */
    s->changed[cell] = s->epoch;
    memcpy(s->trail_options + (size_t)s->trail_length * words, options, sizeof(Word) * words);
    s->trail_cells[s->trail_length++] = cell;
  }
  if (s->constraint_count) constraints_tally(s, options, -1);
  for (int w = 0; w < words; w++) options[w] &= to[w];
  if (s->constraint_count) constraints_tally(s, options, 1);
  wave_enqueue(s, cell);
  return true;
}

bool wave_narrow(Solver *s, int cell, const Word *to) { return narrow(s, cell, to, s->rules->words); }

SPECIALISED bool spread(Solver *s, int words, int sides, bool small) {
  Word local[2 * WFC_MAX_SIDES], *support = small ? local : s->spare;
  while (s->queue_length > 0) {
    int cell = dequeue(s), col = cell % s->cols, row = cell / s->cols;
    if (s->flags[cell] & CELL_FORCED) continue;
    if (small) support_by_table(s->rules, s->options + (size_t)cell * words, local, words, sides);
    else support_from_cell(s, cell);
    bool inner = sides == 4 && col > 0 && row > 0 && col < s->cols - 1 && row < s->rows - 1;
    const int steps[] = {1, s->cols, -1, -s->cols};
#pragma GCC unroll 6
    for (int side = 0; side < sides; side++) {
      int other = inner ? cell + steps[side & 3] : cell_beside(s, col, row, side);
      if (other >= 0 && !narrow(s, other, support + (size_t)side * words, words)) return false;
    }
  }
  return true;
}

bool wave_propagate(Solver *s) {
  int words = s->rules->words, sides = s->rules->sides;
  if (words == 1) return sides == 4 ? spread(s, 1, 4, true) : spread(s, 1, 6, true);
  if (words == 2) return sides == 4 ? spread(s, 2, 4, true) : spread(s, 2, 6, true);
  return spread(s, words, sides, false);
}

void wave_undo(Solver *s, int trail_length) {
  while (s->queue_length > 0) dequeue(s);
  while (s->trail_length > trail_length) {
    s->trail_length--;
    overwrite(s, s->trail_cells[s->trail_length], s->trail_options + (size_t)s->trail_length * s->rules->words);
  }
}
