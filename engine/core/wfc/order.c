/* Which cell to decide next. Narrowed cells wait in buckets, oldest first, so that the solved patch stays compact. */
#include "wave.h"

/* Collision entropy, as the number of equally likely options that would have it. It needs no logarithm. */
static double effective_options(const Solver *s, int cell) {
  double sum = 0, squares = 1e-300;
  EACH_TILE(tile, options_of(s, cell), s->rules->words) {
    double weight = weight_at(s, cell, tile);
    sum += weight;
    squares += weight * weight;
  }
  return sum * sum / squares;
}

static int key_for(const Solver *s, int cell) {
  enum { EXACT_UP_TO = 40 };
  int count = set_size(options_of(s, cell), s->rules->words);
  if (count == 1) return KEY_DECIDED;
  if (s->order == WFC_ROWS || count >= s->most_options) return KEY_UNFILED;
  if (s->order == WFC_ENTROPY) count = (int)clamp(4 * effective_options(s, cell) - 2, 2, WFC_MAX_TILES);
  return count <= EXACT_UP_TO ? count : EXACT_UP_TO + 32 - __builtin_clz(count - EXACT_UP_TO);
}

void order_refile(Solver *s, int cell) {
  int old = s->keys[cell], key = key_for(s, cell);
  if (key == old) return;
  s->keys[cell] = (uint8_t)key;
  s->decided += (key == KEY_DECIDED) - (old == KEY_DECIDED);
  if (old > KEY_DECIDED) {
    int before = s->previous[cell], after = s->next[cell];
    s->next[before] = after;
    s->previous[after] = before;
    if (before == after) s->filled_buckets &= ~((uint64_t)1 << old);
  }
  if (key == KEY_UNFILED) s->cursor = lesser_int(s->cursor, cell);
  if (key <= KEY_DECIDED) return;
  int head = s->cells + key, last = s->previous[head];
  s->next[last] = s->previous[head] = cell;
  s->previous[cell] = last;
  s->next[cell] = head;
  s->filled_buckets |= (uint64_t)1 << key;
}

void order_rebuild(Solver *s) {
  memset(s->keys, KEY_UNFILED, s->cells);
  for (int head = s->cells; head < s->cells + WFC_BUCKETS; head++) s->next[head] = s->previous[head] = head;
  s->filled_buckets = 0;
  s->cursor = s->decided = s->most_options = 0;
  for (int cell = 0; cell < s->cells; cell++)
    s->most_options = greater_int(s->most_options, set_size(options_of(s, cell), s->rules->words));
  for (int cell = 0; cell < s->cells; cell++) order_refile(s, cell);
}

int order_next(Solver *s) {
  if (s->filled_buckets) return s->next[s->cells + __builtin_ctzll(s->filled_buckets)];
  if (s->decided == 0 && s->order != WFC_ROWS) return cell_at(s, s->cols / 2, s->rows / 2);
  while (s->cursor < s->cells && s->keys[s->cursor] == KEY_DECIDED) s->cursor++;
  return s->cursor < s->cells ? s->cursor : -1;
}
