/* The libFuzzer entry point. It hands each input to a target in targets.lua, which FUZZ_TARGET names.
 * The lines that Lua runs count as coverage too. */
#include <lualib.h>
#include <stdio.h>
#include <stdlib.h>

#include "bind/bind.h"
#include "core/base/pool.h"
#include "core/font/font.h"
#include "host/host.h"

enum { COUNTERS = 1 << 16 };

__attribute__((section("__libfuzzer_extra_counters"), used)) static uint8_t lines_run[COUNTERS];
static lua_State *state;

static void count_line(lua_State *L, lua_Debug *frame) {
  lua_getinfo(L, "S", frame);
  lines_run[scramble((uintptr_t)frame->source + 65599 * (uint64_t)frame->currentline) % COUNTERS] = 1;
}

static void check(int outcome) {
  if (outcome == LUA_OK) return;
  fprintf(stderr, "finding: %s\n", lua_tostring(state, -1));
  abort();
}

/* Runs before the corpus is read, and so can write its seeds. */
int LLVMFuzzerInitialize(const int *count, char ***arguments) {
  (void)count, (void)arguments;
  pool_set_threads(1);
  state = luaL_newstate();
  luaL_openlibs(state);
  preload_modules(state);
  check(luaL_loadfile(state, "spec/fuzz/run.lua"));
  check(lua_pcall(state, 0, 1, 0));
  lua_sethook(state, count_line, LUA_MASKLINE, 0);
  return 0;
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
  lua_pushvalue(state, -1);
  lua_pushlstring(state, (const char *)data, size);
  check(lua_pcall(state, 1, 0, 0));
  text_forget_added_fonts(); /* or the next font would be taken for this one */
  return 0;
}
