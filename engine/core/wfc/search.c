/* The search. A contradiction is met by backtracking; if that stalls, by erasing a patch round it, larger each time;
 * and if repairs pile up, by a new attempt in another order. Every third attempt only backtracks, which can prove
 * that there is no solution. */
#include "wave.h"

/* A short trail stays in the cache, and backtracking seldom goes far. */
enum { TRAIL_BYTES = 2 << 20, LONGEST_TRAIL = 8192, PATIENCE = 6, FREE_WASTE = 4000 };
enum { DEAREST_WISH = 64 }; /* cells that one may decide; a shape that cannot close would run to the edge */

static int heat_blocks(int cells) { return cells / HEAT_BLOCK + 1; }

void wfc_prepare(Arena *arena, Solver *s) {
  const Rules *rules = s->rules;
  size_t cells = s->cells = s->cols * s->rows, words = rules->words;
  s->given = TAKE_ZEROED(arena, Word, cells * words);
  s->options = TAKE_ZEROED(arena, Word, cells * words);
  s->told = rules->has_sockets ? TAKE(arena, Word, cells * words) : NULL;
  for (int tile = 0; tile < rules->tiles; tile++) set_add(s->given, tile);
  for (size_t i = words; i < cells * words; i++) s->given[i] = s->given[i - words];
  s->flags = TAKE_ZEROED(arena, uint8_t, cells);
  s->keys = TAKE_ZEROED(arena, uint8_t, cells);
  s->changed = TAKE_ZEROED(arena, uint32_t, cells);
  s->queue = TAKE(arena, int, cells);
  s->next = TAKE(arena, int, cells + WFC_BUCKETS);
  s->previous = TAKE(arena, int, cells + WFC_BUCKETS);
  s->trail_limit = (int)lesser(TRAIL_BYTES / (8.0 * (double)words + 4), lesser(64.0 * (double)cells, LONGEST_TRAIL));
  s->trail_cells = TAKE(arena, int, s->trail_limit + cells);
  s->trail_options = TAKE(arena, Word, (s->trail_limit + cells) * words);
  s->decisions = TAKE(arena, Decision, s->trail_limit + 2);
  s->heat = TAKE(arena, uint8_t, (size_t)heat_blocks(s->cols) * heat_blocks(s->rows));
  s->spare = TAKE_ZEROED(arena, Word, (WFC_MAX_SIDES + 1) * words);
  s->choices = TAKE(arena, Choice, rules->tiles);
  s->remembered = TAKE_ZEROED(arena, Word, words);
  s->join_visits = TAKE_ZEROED(arena, uint32_t, rules->table ? 0 : 2 * rules->join_count);
  s->cell_visits = TAKE_ZEROED(arena, uint32_t, s->constraint_count ? cells : 0);
  s->flood = TAKE(arena, int, s->constraint_count ? cells : 0);
  s->conflict = -1;
}

void wfc_restrict(Solver *s, int cell, const Word *allowed, bool pin) {
  for (int w = 0; w < s->rules->words; w++) given_of(s, cell)[w] &= allowed[w];
  s->flags[cell] |= pin ? CELL_PINNED : 0;
}

static bool settle(Solver *s, int trail_from) {
  do {
    if (!wave_propagate(s) || (s->constraint_count && !constraints_enforce(s, trail_from))) return false;
  } while (s->queue_length > 0);
  for (int i = trail_from; i < s->trail_length; i++) order_refile(s, s->trail_cells[i]);
  return true;
}

/* Makes a cell count as changed in this epoch, so that its neighbours and the constraints look at it again. */
static void touch(Solver *s, int cell) {
  if (s->told) memset(told_of(s, cell), 0, sizeof(Word) * s->rules->words);
  if (s->changed[cell] == s->epoch) return;
  wave_enqueue(s, cell);
  s->changed[cell] = s->epoch;
  s->trail_cells[s->trail_length++] = cell;
}

static void forget_history(Solver *s) { s->trail_length = s->depth = s->setbacks = 0; }

static bool begin_attempt(Solver *s) {
  int words = s->rules->words;
  forget_history(s);
  wave_undo(s, 0);
  memcpy(s->options, s->given, sizeof(Word) * words * s->cells);
  memset(s->heat, 0, (size_t)heat_blocks(s->cols) * heat_blocks(s->rows));
  for (int i = 0; i < s->constraint_count; i++) s->constraints[i].sure = s->constraints[i].possible = 0;
  s->epoch++;
  for (int cell = 0; cell < s->cells; cell++) {
    if (!sets_meet(options_of(s, cell), options_of(s, cell), words)) {
      s->conflict = cell;
      if (!s->forcing) return false;
      set_add(options_of(s, cell), 0);
      s->flags[cell] |= CELL_FORCED;
    }
    if (s->constraint_count) constraints_tally(s, options_of(s, cell), 1);
    touch(s, cell);
  }
  do {
    if (!wave_propagate(s) || !constraints_enforce(s, 0)) return false;
  } while (s->queue_length > 0);
  order_rebuild(s);
  forget_history(s);
  s->waste = s->next_wish = s->best = 0;
  return s->exact = true;
}

static void fail(Solver *s, Status status) {
  s->status = status;
  if (!s->force) return;
  s->forcing = true;
  s->constraint_count = 0;
  s->status = WFC_RUNNING;
  begin_attempt(s);
}

static void try_again(Solver *s) {
  if (++s->attempt >= s->attempts) {
    fail(s, WFC_GAVE_UP);
    return;
  }
  if (s->attempt % 3 != 0) s->order = s->order == WFC_ROWS ? WFC_FEWEST : WFC_ROWS;
  else s->order = s->attempt % 2 ? WFC_ROWS : WFC_FEWEST;
  begin_attempt(s);
}

static void start(Solver *s) {
  Word *weighty = memset(spare_set(s), 0, sizeof(Word) * s->rules->words);
  for (int tile = 0; tile < s->rules->tiles; tile++)
    if (s->rules->weights[tile] > 0) set_add(weighty, tile);
  for (int cell = 0; cell < s->cells; cell++)
    if (!(s->flags[cell] & CELL_PINNED)) wfc_restrict(s, cell, weighty, false);
  s->started = true;
  if (!begin_attempt(s)) fail(s, WFC_IMPOSSIBLE);
}

static bool wasted_too_much(const Solver *s) {
  return s->waste > ((int64_t)FREE_WASTE << lesser_int(s->attempt, 7)) + (int64_t)s->best * (1 + s->attempt);
}

/* Undecided cells further out are reset too, since the erased ones had narrowed them. */
static void erase_patch(Solver *s, int col, int row, int radius) {
  int loosened = 2 * radius + 1, reach = loosened + 1;
  for (int i = 0; i < s->constraint_count; i++)
    reach = greater_int(reach, loosened + 2 + (int)(s->constraints[i].distance / HEX_PITCH));
  int down = lesser_int(reach, s->rows), across = lesser_int(reach, s->cols);
  for (int dr = -down; dr <= down; dr++)
    for (int dc = -across; dc <= across; dc++) {
      int cell = cell_at(s, col + dc, row + dr), away = greater_int(greater_int(dr, -dr), greater_int(dc, -dc));
      if (cell < 0) continue;
      s->waste += away <= radius && s->keys[cell] == KEY_DECIDED;
      if (away <= radius || (away <= loosened && s->keys[cell] != KEY_DECIDED)) wave_reset(s, cell);
      touch(s, cell);
    }
}

static void repair(Solver *s) {
  int col = s->conflict % s->cols, row = s->conflict / s->cols;
  uint8_t *heat = &s->heat[row / HEAT_BLOCK * heat_blocks(s->cols) + col / HEAT_BLOCK];
  int radius = 2 + *heat / 2 + *heat * *heat / 48;
  *heat += *heat < UINT8_MAX;
  forget_history(s);
  s->exact = false;
  s->waste += PATIENCE;
  if (wasted_too_much(s)) {
    try_again(s);
    return;
  }
  s->epoch++;
  erase_patch(s, col, row, radius);
  if (settle(s, 0)) forget_history(s);
  else try_again(s);
}

static bool narrow_to_tile(Solver *s, int cell, int tile, bool keep) {
  Word *set = memset(spare_set(s), keep ? 0 : 255, sizeof(Word) * s->rules->words);
  set[tile / 64] ^= (Word)1 << (tile % 64);
  int trail_from = s->trail_length;
  s->epoch++;
  return wave_narrow(s, cell, set) && settle(s, trail_from);
}

static void backtrack(Solver *s) {
  bool proving = s->attempt % 3 == 2;
  while (s->depth > 0) {
    Decision last = s->decisions[--s->depth];
    wave_undo(s, last.trail_length);
    s->waste++;
    if (proving ? wasted_too_much(s) : ++s->setbacks > PATIENCE) {
      repair(s);
      return;
    }
    if (narrow_to_tile(s, last.cell, last.tile, false)) return;
  }
  if (s->exact) {
    fail(s, WFC_IMPOSSIBLE);
    return;
  }
  wave_undo(s, 0);
  repair(s);
}

static int choose_tile(Solver *s, int cell) {
  int words = s->rules->words, chosen = 0;
  const Word *candidates = options_of(s, cell);
  if (s->constraint_count) {
    constraints_steer(s, cell, memcpy(spare_set(s), candidates, sizeof(Word) * words));
    candidates = spare_set(s);
  }
  int count = 0;
  double total = 0;
  for (int w = 0; w < words; w++)
    for (Word rest = candidates[w]; rest; rest &= rest - 1) {
      int tile = w * 64 + __builtin_ctzll(rest);
      s->choices[count++] = (Choice){tile, total += weight_at(s, cell, tile)};
    }
  double drawn = random_between(&s->random, 0, total);
  for (int i = 0; i < count - 1; i++) chosen += s->choices[i].running_weight <= drawn;
  return s->choices[chosen].tile;
}

/* A forced cell takes the tile that suits most of its neighbours, and stays marked only if one is left unsuited. */
static void fill_forced(Solver *s, int cell) {
  int words = s->rules->words, best = only_tile(s, cell), fewest = WFC_MAX_SIDES + 1;
  Word *single = spare_set(s);
  EACH_TILE(tile, given_of(s, cell), words) {
    set_add(memset(single, 0, sizeof(Word) * words), tile);
    wave_support(s, single);
    int misfits = 0;
    for (int side = 0; side < s->rules->sides; side++) {
      int other = cell_beside(s, cell % s->cols, cell / s->cols, side);
      misfits += other >= 0 && !set_has(s->spare + (size_t)side * words, other == cell ? tile : only_tile(s, other));
    }
    if (misfits < fewest) best = tile;
    fewest = lesser_int(fewest, misfits);
  }
  set_add(memset(options_of(s, cell), 0, sizeof(Word) * words), best);
  if (fewest == 0) s->flags[cell] &= ~CELL_FORCED;
}

static void finish(Solver *s) {
  if (!constraints_hold(s)) {
    repair(s);
    return;
  }
  for (int cell = 0; s->forcing && cell < s->cells; cell++)
    if (s->flags[cell] & CELL_FORCED) fill_forced(s, cell);
  s->status = WFC_SOLVED;
}

static void decide(Solver *s, int cell) {
  if (s->trail_length >= s->trail_limit) {
    forget_history(s);
    s->exact = false;
  }
  int tile = choose_tile(s, cell);
  s->decisions[s->depth++] = (Decision){cell, tile, s->trail_length};
  if (s->constraint_count) s->conflict = cell; /* a count that fails has no cell of its own */
  if (!narrow_to_tile(s, cell, tile, true)) {
    backtrack(s);
    return;
  }
  if (s->decided > s->best) s->setbacks = 0;
  s->best = greater_int(s->best, s->decided);
}

/* Grants the next wish that can hold. Each attempt heeds a round fewer, and one that is to prove heeds none. */
static bool grant_wish(Solver *s) {
  int64_t count = s->attempt % 3 == 2 || s->forcing ? 0 : (int64_t)(s->wish_rounds - s->attempt) * s->cells;
  while (s->next_wish < count) {
    int cell = (int)(s->next_wish % s->cells);
    int tile = (int)clamp(s->wishes[s->next_wish++ / s->cells][cell], 0, WFC_MAX_TILES + 1) - 1;
    if (tile < 0 || tile >= s->rules->tiles || s->keys[cell] == KEY_DECIDED) continue;
    if (!set_has(options_of(s, cell), tile)) continue;
    if (random_between(&s->random, 0, s->rules->weights[tile]) > weight_at(s, cell, tile)) continue;
    forget_history(s);
    int before = s->decided;
    if (!narrow_to_tile(s, cell, tile, true) || s->decided > before + DEAREST_WISH) wave_undo(s, 0);
    forget_history(s);
    s->exact = false;
    s->best = greater_int(s->best, s->decided);
    return true;
  }
  return false;
}

void wfc_step(Solver *s, int64_t decisions) {
  if (!s->started) start(s);
  while (s->status == WFC_RUNNING && (decisions > 0 || s->decided == s->cells)) {
    int cell = order_next(s);
    if (cell < 0) finish(s);
    else if (!grant_wish(s)) decide(s, cell);
    decisions--;
  }
}
