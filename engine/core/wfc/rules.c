#include "wfc.h"

/* The table grows with the square of the number of tiles. */
enum { TABLE_MAX_WORDS = 8 };

static void build_table(Arena *arena, Rules *rules) {
  size_t entry = (size_t)rules->sides * rules->words, bytes = (rules->tiles + 7) / 8;
  Word *table = rules->table = TAKE_ZEROED(arena, Word, bytes * 256 * entry);
  for (const Join *join = rules->joins; join < rules->joins + rules->join_count; join++)
    for (int end = 0; end < 2; end++)
      for (int i = 0; i < join->ends[end].count; i++) {
        int tile = join->ends[end].tiles[i], side = join->side + end * rules->sides / 2;
        Word *fitting = table + (tile / 8 * 256 + (1 << tile % 8)) * entry + (size_t)side * rules->words;
        for (int k = 0; k < join->ends[!end].count; k++) set_add(fitting, join->ends[!end].tiles[k]);
      }
  for (Word *page = table; page < table + bytes * 256 * entry; page += 256 * entry)
    for (size_t value = 1; value < 256; value++)
      for (size_t w = 0; w < entry; w++)
        page[value * entry + w] = page[(value & (value - 1)) * entry + w] | page[(value & -value) * entry + w];
}

static void index_ends(Arena *arena, Rules *rules) {
  rules->tile_ends = TAKE_ZEROED(arena, TileList, rules->tiles);
  uint8_t *sides_joined = TAKE_ZEROED(arena, uint8_t, rules->tiles);
  rules->has_sockets = true;
  for (int end = 0; end < 2 * rules->join_count; end++) {
    TileList members = rules->joins[end / 2].ends[end % 2];
    for (int i = 0; i < members.count; i++) {
      TileList *ends = &rules->tile_ends[members.tiles[i]];
      APPEND(arena, ends->tiles, ends->count, end);
      if (sides_joined[members.tiles[i]] >> side_of_end(rules, end) & 1) rules->has_sockets = false;
      sides_joined[members.tiles[i]] |= 1 << side_of_end(rules, end);
    }
  }
}

void wfc_compile(Arena *arena, Rules *rules) {
  rules->words = (rules->tiles + 63) / 64;
  if (rules->words <= TABLE_MAX_WORDS) build_table(arena, rules);
  else index_ends(arena, rules);
}
