/* fmap.host: small services that the runtime needs and Lua lacks. */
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

/* host.random_bytes(count) -> bytes that nobody can guess */
static int host_random_bytes(lua_State *L) {
  char bytes[256];
  size_t count = (size_t)check_whole(L, 1, 1, sizeof bytes);
  if (getentropy(bytes, count) != 0) luaL_error(L, "the system gave no random bytes");
  lua_pushlstring(L, bytes, count);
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
                                       {"cores", host_cores},
                                       {"random_bytes", host_random_bytes},
                                       {"browse", host_browse},
                                       {"parse_xml", host_parse_xml},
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
