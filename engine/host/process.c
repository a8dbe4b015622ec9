/* Other runs of fmap as child processes, and what a parent needs to wait on them. */
#include <fcntl.h>
#include <signal.h>
#include <stdlib.h>
#include <sys/prctl.h>
#include <sys/stat.h>
#include <sys/wait.h>
#include <unistd.h>

#include "bind/bind.h"
#include "host.h"

static void redirect(const char *path, int descriptor) {
  int file = path ? open(path, O_WRONLY | O_CREAT | O_TRUNC, 0600) : -1;
  if (file >= 0) dup2(file, descriptor);
}

/* host.spawn(arguments, stdout, stderr) -> the process id of a new fmap, which ends if this one does */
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
  pid_t child = fork();
  if (child == 0) {
    prctl(PR_SET_PDEATHSIG, SIGTERM);
    redirect(out, STDOUT_FILENO);
    redirect(err, STDERR_FILENO);
    execv("/proc/self/exe", (char *const *)arguments);
    _exit(1);
  }
  if (child < 0) luaL_error(L, "cannot start another process");
  lua_pushinteger(L, child);
  return 1;
}

/* host.reap(id, stop) -> the child's exit status, or nil while it runs. With `stop`, it is ended first. */
int host_reap(lua_State *L) {
  pid_t child = check_whole(L, 1, 2, INT32_MAX);
  int status = 0;
  if (lua_toboolean(L, 2)) kill(child, SIGTERM);
  if (waitpid(child, &status, lua_toboolean(L, 2) ? 0 : WNOHANG) == 0) return 0;
  lua_pushinteger(L, WIFEXITED(status) ? WEXITSTATUS(status) : 128 + WTERMSIG(status));
  return 1;
}

int host_sleep(lua_State *L) {
  usleep((useconds_t)(check_range(L, 1, 0, 10) * 1e6));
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
