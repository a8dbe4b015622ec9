/* Other runs of fmap, and what a parent needs to wait on them. */
#include <limits.h>
#include <sys/stat.h>

#include "bind/bind.h"
#include "host.h"
#include "platform/platform.h"

/* host.spawn(arguments, stdout, stderr) -> the number of a new fmap, which ends if this one does */
int host_spawn(lua_State *L) {
  const char *out = luaL_optstring(L, 2, NULL), *err = luaL_optstring(L, 3, NULL);
  int count = (int)luaL_len(L, 1);
  const char **arguments = lua_newuserdatauv(L, sizeof(char *) * (count + 2), 0);
  arguments[0] = "fmap";
  for (int i = 1; i <= count; i++, lua_pop(L, 1)) {
    if (lua_geti(L, 1, i) != LUA_TSTRING) luaL_error(L, "arguments must be strings");
    arguments[i] = lua_tostring(L, -1);
  }
  arguments[count + 1] = NULL;
  int child = platform_spawn(arguments, out, err);
  if (child < 0) luaL_error(L, "cannot start another process");
  lua_pushinteger(L, child);
  return 1;
}

/* host.reap(number, stop) -> the child's exit status, or nil while it runs. With `stop`, it is ended first. */
int host_reap(lua_State *L) {
  int status = platform_reap(check_whole(L, 1, 2, INT32_MAX), lua_toboolean(L, 2));
  lua_pushinteger(L, status);
  return status >= 0;
}

int host_cores(lua_State *L) {
  lua_pushinteger(L, platform_cores());
  return 1;
}

int host_sleep(lua_State *L) {
  platform_sleep(check_range(L, 1, 0, 10));
  return 0;
}

/* host.stamp(path) -> text that changes whenever the file or folder does */
int host_stamp(lua_State *L) {
  struct stat file = {0};
  stat(luaL_checkstring(L, 1), &file);
  lua_pushfstring(L, "%I %I %I %I", (lua_Integer)file.st_ino, (lua_Integer)file.st_size,
                  (lua_Integer)file.st_mtim.tv_sec, (lua_Integer)file.st_mtim.tv_nsec);
  return 1;
}

/* host.scratch_folder() -> the path of this run's own folder, for plain files */
int host_scratch_folder(lua_State *L) {
  static char folder[PATH_MAX];
  static bool made;
  made = made || platform_make_scratch_folder(folder);
  if (!made) return luaL_error(L, "cannot make the folder %s", folder);
  lua_pushstring(L, folder);
  return 1;
}

int host_browse(lua_State *L) {
  platform_browse(luaL_checkstring(L, 1));
  return 0;
}
