/* fmap.host: small services that the runtime needs and Lua lacks. */
#include <glib.h>
#include <limits.h>
#include <stdlib.h>
#include <time.h>
#include <unistd.h>

#include "bind/bind.h"
#include "core/base/pool.h"
#include "host.h"

/* host.real_path(path) -> the absolute path with links resolved, or nil */
static int host_real_path(lua_State *L) {
  char resolved[PATH_MAX];
  size_t length;
  const char *path = luaL_checklstring(L, 1, &length);
  lua_pushstring(L, strlen(path) == length ? realpath(path, resolved) : NULL);
  return 1;
}

static int host_clock(lua_State *L) {
  struct timespec now;
  clock_gettime(CLOCK_MONOTONIC, &now);
  lua_pushnumber(L, (double)now.tv_sec + (double)now.tv_nsec * 1e-9);
  return 1;
}

static int host_on_terminal(lua_State *L) {
  lua_pushboolean(L, isatty(STDERR_FILENO));
  return 1;
}

static int host_set_threads(lua_State *L) {
  pool_set_threads(check_whole(L, 1, 1, INT_MAX));
  return 0;
}

/* host.add_font(path) -> the family in a font file, which can now be used; or nil */
static int host_add_font(lua_State *L) {
  char family[256];
  lua_pushstring(L, text_add_font(luaL_checkstring(L, 1), family, sizeof family) ? family : NULL);
  return 1;
}

static int host_threads(lua_State *L) {
  lua_pushinteger(L, pool_threads());
  return 1;
}

static int host_instruction_set(lua_State *L) {
  lua_pushstring(L, kernels->name);
  return 1;
}

/* host.suggest(word, names, each ending in a newline) -> ' (did you mean "x"?)' or '' */
static int host_suggest(lua_State *L) {
  const char *word = luaL_checkstring(L, 1);
  push_suggestion(L, word, luaL_checkstring(L, 2), '\n');
  return 1;
}

static int push_and_free(lua_State *L, char *text, size_t length) {
  if (text) lua_pushlstring(L, text, length);
  else lua_pushnil(L);
  g_free(text);
  return 1;
}

/* host.to_utf8(bytes, encoding) -> text, or nil if the bytes are not in that encoding */
static int host_to_utf8(lua_State *L) {
  size_t length, written = 0;
  const char *bytes = luaL_checklstring(L, 1, &length);
  char *text = g_convert(bytes, (gssize)length, "UTF-8", luaL_checkstring(L, 2), NULL, &written, NULL);
  return push_and_free(L, text, written);
}

/* Each accent is joined to its letter, as most systems save it. */
static char *check_composed(lua_State *L) {
  const char *text = luaL_checkstring(L, 1);
  luaL_argcheck(L, g_utf8_validate(text, -1, NULL), 1, "not UTF-8");
  return g_utf8_normalize(text, -1, G_NORMALIZE_NFC);
}

static int host_composed(lua_State *L) {
  char *text = check_composed(L);
  return push_and_free(L, text, strlen(text));
}

/* host.decomposed(text) -> text with each accent apart from its letter */
static int host_decomposed(lua_State *L) {
  char *text = check_composed(L), *apart = g_utf8_normalize(text, -1, G_NORMALIZE_NFKD);
  g_free(text);
  return push_and_free(L, apart, strlen(apart));
}

/* host.upper(text) -> text in capitals, in any alphabet */
static int host_upper(lua_State *L) {
  char *text = check_composed(L), *capitals = g_utf8_strup(text, -1);
  g_free(text);
  return push_and_free(L, capitals, strlen(capitals));
}

static int host_base64(lua_State *L) {
  size_t length;
  const char *bytes = luaL_checklstring(L, 1, &length);
  luaL_Buffer buffer;
  char *text = luaL_buffinitsize(L, &buffer, (length / 3 + 2) * 4 + 8);
  int state = 0, saved = 0;
  size_t size = g_base64_encode_step((const guchar *)bytes, length, false, text, &state, &saved);
  luaL_pushresultsize(&buffer, size + g_base64_encode_close(false, text + size, &state, &saved));
  return 1;
}

static int call_framed(lua_State *L) {
  lua_pushvalue(L, lua_upvalueindex(1));
  lua_insert(L, 1);
  lua_call(L, lua_gettop(L) - 1, LUA_MULTRET);
  return lua_gettop(L);
}

/* host.framed(fn) -> a C function that calls it. `return fn {...}` would drop the caller's line from the stack. */
static int host_framed(lua_State *L) {
  luaL_checktype(L, 1, LUA_TFUNCTION);
  lua_settop(L, 1);
  lua_pushcclosure(L, call_framed, 1);
  return 1;
}

static int luaopen_fmap_host(lua_State *L) {
  static const luaL_Reg functions[] = {{"set_limits", host_set_limits},
                                       {"set_stage", host_set_stage},
                                       {"write_files", host_write_files},
                                       {"real_path", host_real_path},
                                       {"clock", host_clock},
                                       {"on_terminal", host_on_terminal},
                                       {"set_threads", host_set_threads},
                                       {"instruction_set", host_instruction_set},
                                       {"suggest", host_suggest},
                                       {"to_utf8", host_to_utf8},
                                       {"upper", host_upper},
                                       {"composed", host_composed},
                                       {"decomposed", host_decomposed},
                                       {"base64", host_base64},
                                       {"from_base64", host_from_base64},
                                       {"decompress", host_decompress},
                                       {"framed", host_framed},
                                       {"add_font", host_add_font},
                                       {"threads", host_threads},
                                       {"spawn", host_spawn},
                                       {"reap", host_reap},
                                       {"sleep", host_sleep},
                                       {"stamp", host_stamp},
                                       {"scratch_folder", host_scratch_folder},
                                       {0}};
  luaL_newlib(L, functions);
  return 1;
}

void preload_modules(lua_State *L) {
  static const luaL_Reg modules[] = {
      {"fmap.grid", luaopen_fmap_grid},     {"fmap.line", luaopen_fmap_line},       {"fmap.noise", luaopen_fmap_noise},
      {"fmap.flow", luaopen_fmap_flow},     {"fmap.voronoi", luaopen_fmap_voronoi}, {"fmap.wfc", luaopen_fmap_wfc},
      {"fmap.raster", luaopen_fmap_raster}, {"fmap.host", luaopen_fmap_host},       {0}};
  luaL_getsubtable(L, LUA_REGISTRYINDEX, LUA_PRELOAD_TABLE);
  luaL_setfuncs(L, modules, 0);
}
