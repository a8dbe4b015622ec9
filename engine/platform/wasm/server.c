/* The editor's server, as linux/server.c gives it to Lua, over Node's. */
#include <lauxlib.h>
#include <string.h>

#include "platform/platform.h"

OUTSIDE("listen") int server_listen(int port);                        /* the port, or an error's number negated */
OUTSIDE("nextRequest") int server_wait(int milliseconds);             /* its handle, or 0 */
OUTSIDE("requestPart") int server_read(const char *key, char *bytes); /* of that request: its size, or -1 for none */
OUTSIDE("respond") void server_send(int handle, int status, const char *headers, const char *body, size_t size);

static int server_open(lua_State *L) {
  int port = server_listen((int)luaL_checkinteger(L, 1));
  if (port > 0) lua_pushinteger(L, port);
  else lua_pushnil(L);
  lua_pushstring(L, port > 0 ? NULL : strerror(-port));
  return 2;
}

static int server_next(lua_State *L) {
  static const char *const KEYS[] = {"method", "path", "host", "origin", "body", NULL};
  int handle = server_wait((int)luaL_checkinteger(L, 1));
  if (!handle) return 0;
  lua_newtable(L);
  lua_pushinteger(L, handle);
  lua_setfield(L, -2, "handle");
  for (const char *const *key = KEYS; *key; key++) {
    int size = server_read(*key, NULL);
    if (size < 0) continue;
    luaL_Buffer buffer;
    luaL_pushresultsize(&buffer, server_read(*key, luaL_buffinitsize(L, &buffer, size)));
    lua_setfield(L, -2, *key);
  }
  return 1;
}

static int server_respond(lua_State *L) {
  size_t size;
  const char *body = luaL_checklstring(L, 4, &size), *headers = lua_pushliteral(L, "");
  for (lua_pushnil(L); lua_next(L, 3); lua_pop(L, 1)) {
    headers = lua_pushfstring(L, "%s%s\n%s\n", headers, lua_tostring(L, -2), lua_tostring(L, -1));
    lua_replace(L, -4);
  }
  server_send((int)lua_tointeger(L, 1), (int)luaL_checkinteger(L, 2), headers, body, size);
  return 0;
}

int luaopen_fmap_server(lua_State *L) {
  static const luaL_Reg functions[] = {{"open", server_open}, {"next", server_next}, {"respond", server_respond}, {0}};
  luaL_newlib(L, functions);
  return 1;
}
