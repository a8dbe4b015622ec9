/* "Did you mean": the nearest name by edit distance, counting a swap of neighbours as one edit. */
#include <ctype.h>

#include "bind/bind.h"

enum { LONGEST = 48 };

static bool same_letter(char a, char b) { return tolower((unsigned char)a) == tolower((unsigned char)b); }

static int edit_distance(const char *a, int a_length, const char *b, int b_length) {
  int cost[LONGEST + 1][LONGEST + 1];
  for (int i = 0; i <= a_length; i++)
    for (int j = 0; j <= b_length; j++) {
      int best = i + j;
      if (i > 0 && j > 0) {
        best = lesser_int(cost[i - 1][j], cost[i][j - 1]) + 1;
        best = lesser_int(best, cost[i - 1][j - 1] + !same_letter(a[i - 1], b[j - 1]));
      }
      if (i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1])
        best = lesser_int(best, cost[i - 2][j - 2] + 1);
      cost[i][j] = best;
    }
  return cost[a_length][b_length];
}

const char *push_suggestion(lua_State *L, const char *word, const char *names, char separator) {
  int length = (int)strnlen(word, LONGEST), fewest = 2 + length / 4, best_length = 0;
  const char *best = NULL;
  for (const char *end; (end = strchr(names, separator)); names = end + 1) {
    int distance = end - names > LONGEST ? LONGEST : edit_distance(word, length, names, (int)(end - names));
    if (distance >= fewest || distance >= length) continue;
    fewest = distance;
    best = names;
    best_length = (int)(end - names);
  }
  if (!best) return lua_pushstring(L, "");
  lua_pushfstring(L, " (did you mean \"%s\"?)", lua_pushlstring(L, best, best_length));
  lua_remove(L, -2);
  return lua_tostring(L, -1);
}
