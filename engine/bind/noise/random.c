/* Random streams. */
#include "bind/bind.h"

typedef struct {
  Random random;
  uint64_t origin; /* forks derive from this, so drawing numbers never moves them */
} Stream;

static const Class STREAM;

static Stream *check_stream(lua_State *L) { return check_object(L, 1, &STREAM); }

/* By its text, so that 7, 7.0 and "7" are one seed. */
static uint64_t hash_value(lua_State *L, int index, uint64_t start) {
  int whole;
  lua_Integer integer = lua_tointegerx(L, index, &whole);
  if (!lua_isstring(L, index))
    luaL_error(L, "a seed is a number, a string or a random stream, not %s", luaL_typename(L, index));
  if (whole && lua_type(L, index) == LUA_TNUMBER) lua_pushinteger(L, integer);
  else lua_pushvalue(L, index);
  size_t length;
  const char *text = lua_tolstring(L, -1, &length);
  uint64_t hash = hash_text(start, text, length);
  lua_pop(L, 1);
  return hash;
}

uint64_t to_seed(lua_State *L, int index) {
  Stream *stream = test_object(L, index, &STREAM);
  if (stream) return random_bits(&stream->random);
  return lua_isnoneornil(L, index) ? hash_text(0, "0", 1) : hash_value(L, index, 0);
}

uint64_t option_seed(lua_State *L, int options) {
  if (!push_option(L, options, "seed")) lua_pushnil(L);
  uint64_t seed = to_seed(L, -1);
  lua_pop(L, 1);
  return seed;
}

static int push_stream(lua_State *L, uint64_t seed) {
  *(Stream *)push_object(L, &STREAM, sizeof(Stream)) = (Stream){{seed}, seed};
  return 1;
}

/* noise.random(seed) -> stream */
int random_new(lua_State *L) { return push_stream(L, to_seed(L, 1)); }

/* random:fork(name) -> a stream that depends only on this one's seed and the name */
static int random_fork(lua_State *L) { return push_stream(L, hash_value(L, 2, scramble(check_stream(L)->origin + 1))); }

/* random:at(x, y) -> a stream that depends only on this one's seed and the position, to a hundredth */
static int random_at(lua_State *L) {
  uint64_t hash = scramble(check_stream(L)->origin + 2);
  for (int arg = 2; arg <= 3; arg++)
    hash = scramble(hash + (uint64_t)(int64_t)floor(clamp(check_finite(L, arg), -1e15, 1e15) * 100 + 0.5));
  return push_stream(L, hash);
}

/* random(low, high) -> number; random() is from 0 to 1 */
static int random_number(lua_State *L) {
  Stream *stream = check_stream(L);
  Point range = lua_isnone(L, 2) ? (Point){0, 1} : check_point(L, 2);
  lua_pushnumber(L, random_between(&stream->random, range.x, range.y));
  return 1;
}

static lua_Integer draw_integer(Stream *stream, lua_Integer low, lua_Integer high) {
  return low + (lua_Integer)(random_bits(&stream->random) % (uint64_t)(high - low + 1));
}

/* random:integer(low, high) -> integer, both ends included */
static int random_integer(lua_State *L) {
  Stream *stream = check_stream(L);
  int low = check_whole(L, 2, -INT32_MAX, INT32_MAX);
  lua_pushinteger(L, draw_integer(stream, low, check_whole(L, 3, low, INT32_MAX)));
  return 1;
}

/* random:chance(probability) -> boolean */
static int random_chance(lua_State *L) {
  Stream *stream = check_stream(L);
  double probability = check_finite(L, 2);
  lua_pushboolean(L, random_between(&stream->random, 0, 1) < probability);
  return 1;
}

/* random:sign() -> -1 or 1 */
static int random_sign(lua_State *L) {
  lua_pushinteger(L, 2 * draw_integer(check_stream(L), 0, 1) - 1);
  return 1;
}

/* random:pick(list) -> one of its items */
static int random_pick(lua_State *L) {
  Stream *stream = check_stream(L);
  luaL_checktype(L, 2, LUA_TTABLE);
  luaL_argcheck(L, lua_rawlen(L, 2) > 0, 2, "the list is empty");
  lua_rawgeti(L, 2, draw_integer(stream, 1, (lua_Integer)lua_rawlen(L, 2)));
  return 1;
}

/* random:shuffled(list) -> a new list */
static int random_shuffled(lua_State *L) {
  Stream *stream = check_stream(L);
  luaL_checktype(L, 2, LUA_TTABLE);
  lua_settop(L, 2);
  lua_newtable(L);
  for (lua_Integer i = 1; lua_rawgeti(L, 2, i) != LUA_TNIL; i++) {
    lua_Integer slot = draw_integer(stream, 1, i);
    lua_rawgeti(L, 3, slot);
    lua_rawseti(L, 3, i);
    lua_rawseti(L, 3, slot);
  }
  lua_settop(L, 3);
  return 1;
}

static const luaL_Reg METHODS[] = {
    {"__call", random_number}, {"integer", random_integer}, {"chance", random_chance},
    {"sign", random_sign},     {"pick", random_pick},       {"shuffled", random_shuffled},
    {"fork", random_fork},     {"at", random_at},           {0}};

static const Class STREAM = {"random stream", {METHODS}, NULL};
