/* Wave function collapse on square and hex grids. Tiles count from 0, and sides run clockwise from east. */
#pragma once

#include "core/base/random.h"
#include "core/grid/grid.h"

enum { WFC_MAX_TILES = 32000, WFC_MAX_SIDES = 6, WFC_BUCKETS = 64 };

/* A set of tiles is `words` of these. */
typedef uint64_t Word;

static inline bool set_has(const Word *set, int tile) { return set[tile / 64] >> (tile % 64) & 1; }
static inline void set_add(Word *set, int tile) { set[tile / 64] |= (Word)1 << (tile & 63); }

/* The first member from `tile` on, or -1. */
static inline int set_next(const Word *set, int words, int tile) {
  for (int w = tile / 64; w < words; w++) {
    Word rest = w == tile / 64 ? set[w] >> (tile % 64) << (tile % 64) : set[w];
    if (rest) return w * 64 + __builtin_ctzll(rest);
  }
  return -1;
}

#define EACH_TILE(tile, set, words)                                                                                    \
  for (int tile = set_next(set, words, 0); (tile) >= 0; (tile) = set_next(set, words, (tile) + 1))

typedef struct {
  int count, *tiles;
} TileList;

/* Any tile of the first list may have any of the second on its `side`, which is one of the first half. */
typedef struct {
  int side;
  TileList ends[2];
} Join;

typedef struct {
  int tiles, words, sides, join_count;
  const double *weights;
  Join *joins;
  Word *table;         /* small sets: for each byte of a set and its value, what may lie on every side */
  TileList *tile_ends; /* large sets: for each tile, 2 * join + end for each list that holds it */
  bool has_sockets;    /* large sets: no tile is in two lists for one side */
} Rules;

static inline int side_of_end(const Rules *rules, int end) {
  return rules->joins[end / 2].side + (end & 1) * (rules->sides / 2);
}

/* Completes rules whose tiles, sides, weights and joins are set: rules.c */
void wfc_compile(Arena *arena, Rules *rules);

typedef struct {
  enum { WFC_COUNT, WFC_SEPARATION, WFC_CONNECTED } kind;
  Word *members, *others;
  const Word *exits[WFC_MAX_SIDES]; /* the members that connect through each side */
  int least, most;
  double distance;
  int sure, possible; /* how many cells must, and may, hold a member */
} Constraint;

typedef enum { WFC_FEWEST, WFC_ENTROPY, WFC_ROWS } Order;
typedef enum { WFC_RUNNING, WFC_SOLVED, WFC_IMPOSSIBLE, WFC_GAVE_UP } Status;
enum { CELL_QUEUED = 1, CELL_PINNED = 2, CELL_FORCED = 4 };

typedef struct {
  int cell, tile, trail_length;
} Decision;

typedef struct {
  int tile;
  double running_weight;
} Choice;

typedef struct {
  /* Set these, then call wfc_prepare. */
  const Rules *rules;
  int cols, rows, attempts, constraint_count;
  bool wrapped, force;
  Order order;
  Random random;
  const float **fields; /* for each tile, NULL or what its weight is multiplied by in each cell */
  const float **wishes; /* rounds of a tile for each cell, counted from 1, that is placed first if it fits */
  int wish_rounds;
  Constraint *constraints;

  Status status;
  int cells, decided, conflict; /* the conflict is the cell that last ran out of options, or -1 */
  Word *given, *options;        /* each cell's, before the search and now */
  Word *told;                   /* with sockets: its options when its neighbours last heard, or none */
  uint8_t *flags;
  uint32_t epoch, *changed; /* when each cell last changed */

  int *queue, queue_start, queue_length; /* cells whose neighbours have yet to hear of a change */
  int *trail_cells, trail_length, trail_limit;
  Word *trail_options;
  Decision *decisions;
  int depth;

  uint8_t *keys; /* each cell's bucket; the lists are rings through the heads, which follow the cells */
  int *next, *previous, cursor, most_options;
  uint64_t filled_buckets;

  bool started, forcing, exact; /* exact: no option has been ruled out without proof */
  int attempt, best, setbacks;
  int64_t waste, next_wish;
  uint8_t *heat; /* how often each block of cells has been repaired */

  Choice *choices;
  Word *spare, *remembered;
  uint32_t visit, *join_visits, *cell_visits;
  int *flood;
} Solver;

/* search.c */
void wfc_prepare(Arena *arena, Solver *solver);
void wfc_restrict(Solver *solver, int cell, const Word *allowed, bool pin); /* before the first step */
void wfc_step(Solver *solver, int64_t decisions);
