/* The command, for JavaScript to call. engine/wasm/engine.js is the other side. */
#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

#include "host/host.h"
#include "platform/platform.h"

enum { GRANULARITY = -2 }; /* dlmalloc's name for it */

int mallopt(int setting, int value);
int luaopen_lfs(lua_State *L);
int luaopen_cjson(lua_State *L);
int luaopen_fmap_server(lua_State *L);

OUTSIDE("fillRandomly") void fill_randomly(void *bytes, size_t size);
OUTSIDE("isTerminal") bool is_terminal(int descriptor);
OUTSIDE("shell") int run_in_shell(const char *command);

int getentropy(void *bytes, size_t size) {
  fill_randomly(bytes, size);
  return 0;
}

int isatty(int descriptor) { return is_terminal(descriptor); }

int system(const char *command) { return command ? run_in_shell(command) : 1; }

int run(const char *home, char *const arguments[]) {
  static const luaL_Reg modules[] = {
      {"lfs", luaopen_lfs}, {"cjson", luaopen_cjson}, {"fmap.server", luaopen_fmap_server}, {0}};
  mallopt(GRANULARITY, 32 << 20); /* each growth of the memory makes JavaScript collect its garbage */
  int status = run_command(home, arguments, modules);
  fflush(NULL);
  return status;
}
