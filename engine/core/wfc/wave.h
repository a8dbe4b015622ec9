/* The solver's inner parts: each cell's options, and what keeps them consistent. */
#pragma once

#include "wfc.h"

enum { KEY_UNFILED, KEY_DECIDED, HEAT_BLOCK = 8 };

static inline Word *options_of(const Solver *s, int cell) { return s->options + (size_t)cell * s->rules->words; }
static inline Word *given_of(const Solver *s, int cell) { return s->given + (size_t)cell * s->rules->words; }
static inline Word *told_of(const Solver *s, int cell) { return s->told + (size_t)cell * s->rules->words; }
static inline int only_tile(const Solver *s, int cell) { return set_next(options_of(s, cell), s->rules->words, 0); }
static inline int opposite(const Rules *rules, int side) { return (side + rules->sides / 2) % rules->sides; }

/* The spare sets are one for each side, then this one. */
static inline Word *spare_set(const Solver *s) { return s->spare + (size_t)WFC_MAX_SIDES * s->rules->words; }

/* The baseline instruction set has no count of bits, and a call for it would cost more than this. */
static inline int set_size(const Word *set, int words) {
  int size = 0;
  for (int w = 0; w < words; w++) {
    Word pairs = set[w] - (set[w] >> 1 & 0x5555555555555555U);
    Word fours = (pairs & 0x3333333333333333U) + (pairs >> 2 & 0x3333333333333333U);
    size += (int)(((fours + (fours >> 4)) & 0x0f0f0f0f0f0f0f0fU) * 0x0101010101010101U >> 56);
  }
  return size;
}

static inline bool sets_meet(const Word *a, const Word *b, int words) {
  Word common = 0;
  for (int w = 0; w < words; w++) common |= a[w] & b[w];
  return common != 0;
}

static inline int wrap(int index, int count) { return count > 1 ? (index % count + count) % count : 0; }

/* -1 off a bounded grid. */
static inline int cell_at(const Solver *s, int col, int row) {
  if ((unsigned)col < (unsigned)s->cols && (unsigned)row < (unsigned)s->rows) return row * s->cols + col;
  return s->wrapped ? wrap(row, s->rows) * s->cols + wrap(col, s->cols) : -1;
}

static inline int cell_beside(const Solver *s, int col, int row, int side) {
  static const int square[4][2] = {{1, 0}, {0, 1}, {-1, 0}, {0, -1}};
  static const int hex[6][2] = {{1, 0}, {0, 1}, {-1, 1}, {-1, 0}, {-1, -1}, {0, -1}};
  if (s->rules->sides == 4) return cell_at(s, col + square[side & 3][0], row + square[side & 3][1]);
  return cell_at(s, col + hex[side][0] + (hex[side][1] ? row & 1 : 0), row + hex[side][1]);
}

static inline double weight_at(const Solver *s, int cell, int tile) {
  double factor = s->fields && s->fields[tile] ? clamp(s->fields[tile][cell], 1e-30, 1e30) : 1;
  return s->rules->weights[tile] * factor + 1e-200; /* a pin may leave only tiles of weight 0 */
}

/* wave.c. Those that return false have met a contradiction. */
void wave_support(Solver *s, const Word *set); /* fills the spare set of each side with what may lie there */
void wave_enqueue(Solver *s, int cell);
void wave_reset(Solver *s, int cell);                  /* back to its given options, with no trail */
bool wave_narrow(Solver *s, int cell, const Word *to); /* on the trail */
bool wave_propagate(Solver *s);
void wave_undo(Solver *s, int trail_length);

/* order.c */
void order_rebuild(Solver *s);
void order_refile(Solver *s, int cell);
int order_next(Solver *s); /* -1 when every cell is decided */

/* constraints.c */
void constraints_tally(Solver *s, const Word *options, int change);
bool constraints_enforce(Solver *s, int trail_from);
void constraints_steer(Solver *s, int cell, Word *candidates);
bool constraints_hold(Solver *s); /* on a finished grid */
