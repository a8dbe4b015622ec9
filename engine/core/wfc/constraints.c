/* Rules that reach beyond a cell's neighbours: how many, how far apart, and all in one piece. */
#include "wave.h"

#define EACH_CONSTRAINT(c, s)                                                                                          \
  for (Constraint *c = (s)->constraints; (c) < (s)->constraints + (s)->constraint_count; (c)++)

static bool is_member(const Solver *s, const Constraint *c, int cell) {
  return !sets_meet(options_of(s, cell), c->others, s->rules->words);
}

void constraints_tally(Solver *s, const Word *options, int change) {
  for (int i = 0; i < s->constraint_count; i++) {
    Constraint *c = &s->constraints[i];
    c->possible += sets_meet(options, c->members, s->rules->words) ? change : 0;
    c->sure += sets_meet(options, c->others, s->rules->words) ? 0 : change;
  }
}

/* Settles every cell that could go either way. */
static void settle_open_cells(Solver *s, const Constraint *c, const Word *to) {
  for (int cell = 0; cell < s->cells && c->possible > c->sure; cell++)
    if (sets_meet(options_of(s, cell), to, s->rules->words)) wave_narrow(s, cell, to);
}

static bool enforce_count(Solver *s, const Constraint *c) {
  if (c->sure > c->most || c->possible < c->least) return false;
  if (c->sure == c->most) settle_open_cells(s, c, c->others);
  else if (c->possible == c->least) settle_open_cells(s, c, c->members);
  return true;
}

static bool keep_clear(Solver *s, const Constraint *c, int cell) {
  bool hex = s->rules->sides == 6;
  int col = cell % s->cols, row = cell / s->cols, reach = (int)(c->distance / HEX_PITCH) + 1;
  int down = lesser_int(reach, s->rows), across = lesser_int(reach, s->cols);
  for (int r = row - down; r <= row + down; r++)
    for (int k = col - across; k <= col + across; k++) {
      double dx = k - col + (hex ? 0.5 * ((r & 1) - (row & 1)) : 0), dy = (r - row) * (hex ? HEX_PITCH : 1);
      int other = dx * dx + dy * dy < c->distance * c->distance - 1e-6 ? cell_at(s, k, r) : -1;
      if (other >= 0 && other != cell && !wave_narrow(s, other, c->others)) return false;
    }
  return true;
}

static bool is_decided(const Solver *s, int cell) { return set_size(options_of(s, cell), s->rules->words) == 1; }

/* The size of the piece that a decided member is part of; or 0 if it can still grow. */
static int closed_piece(Solver *s, const Constraint *c, int start) {
  int count = 0;
  s->cell_visits[s->flood[count++] = start] = ++s->visit;
  for (int i = 0; i < count; i++) {
    int cell = s->flood[i], tile = only_tile(s, cell);
    for (int side = 0; side < s->rules->sides; side++) {
      int other = set_has(c->exits[side], tile) ? cell_beside(s, cell % s->cols, cell / s->cols, side) : -1;
      if (other < 0 || s->cell_visits[other] == s->visit) continue;
      if (!sets_meet(options_of(s, other), c->exits[opposite(s->rules, side)], s->rules->words)) continue;
      if (!is_decided(s, other)) return 0;
      s->cell_visits[s->flood[count++] = other] = s->visit;
    }
  }
  return count;
}

/* A lone piece that closes early is legal, but would leave the rest of the grid empty. Only a proof allows it. */
static bool stays_connected(Solver *s, const Constraint *c, int changed) {
  for (int side = -1; side < s->rules->sides; side++) {
    int cell = side < 0 ? changed : cell_beside(s, changed % s->cols, changed / s->cols, side);
    int size = cell >= 0 && is_member(s, c, cell) && is_decided(s, cell) ? closed_piece(s, c, cell) : 0;
    if (size == 0) continue;
    s->conflict = cell;
    if (size < c->sure) return false;
    if (s->depth > 0 && s->attempt < 2 && s->decided < s->cells / 2 && c->possible > c->sure) return s->exact = false;
    settle_open_cells(s, c, c->others);
  }
  return true;
}

bool constraints_enforce(Solver *s, int trail_from) {
  EACH_CONSTRAINT(c, s) {
    if (c->kind == WFC_COUNT && !enforce_count(s, c)) return false;
    for (int i = trail_from; c->kind != WFC_COUNT && i < s->trail_length; i++) {
      int cell = s->trail_cells[i];
      if (c->kind == WFC_CONNECTED ? !stays_connected(s, c, cell) : is_member(s, c, cell) && !keep_clear(s, c, cell))
        return false;
    }
  }
  return true;
}

/* Spreads a count over the cells that are left, so that its members do not all come first or last. */
void constraints_steer(Solver *s, int cell, Word *candidates) {
  EACH_CONSTRAINT(c, s) {
    double inside = 0, outside = 0, open = c->possible - c->sure;
    if (c->kind != WFC_COUNT) continue;
    EACH_TILE(tile, candidates, s->rules->words) {
      *(set_has(c->members, tile) ? &inside : &outside) += weight_at(s, cell, tile);
    }
    if (inside == 0 || outside == 0) continue;
    double chance =
        clamp(inside / (inside + outside), 2 * (c->least - c->sure) / open, 4.0 * (c->most - c->sure) / open);
    const Word *kept = random_between(&s->random, 0, 1) < chance ? c->members : c->others;
    for (int w = 0; w < s->rules->words; w++) candidates[w] &= kept[w];
  }
}

bool constraints_hold(Solver *s) {
  EACH_CONSTRAINT(c, s) {
    for (int cell = 0; c->kind == WFC_CONNECTED && cell < s->cells; cell++) {
      if (!is_member(s, c, cell)) continue;
      int size = closed_piece(s, c, cell);
      if (size == c->sure) break;
      s->conflict = cell;
      for (int other = cell; 2 * size > c->sure && other < s->cells; other++) /* blame a smaller piece */
        if (is_member(s, c, other) && s->cell_visits[other] != s->visit) s->conflict = other;
      return false;
    }
  }
  return true;
}
