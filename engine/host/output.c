/* Writes a run's files whole or not at all: each goes to a draft beside it, and all are renamed at the end. */
#include <errno.h>
#include <fcntl.h>
#include <limits.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <sys/uio.h>
#include <unistd.h>

#include "host.h"
#include "platform/platform.h"

typedef struct {
  const char *path;
  struct iovec *parts;
  int count;
  bool streamed; /* a device or a pipe, which cannot be replaced */
  char target[PATH_MAX], draft[PATH_MAX + 16];
} Output;

static bool write_and_close(int file, const Output *output) {
  if (file < 0) return false;
  bool whole = true;
  for (const struct iovec *part = output->parts; whole && part < output->parts + output->count; part++) {
    size_t done = 0;
    for (ssize_t wrote;
         done < part->iov_len && (wrote = write(file, (char *)part->iov_base + done, part->iov_len - done)) > 0;)
      done += wrote;
    whole = done == part->iov_len;
  }
  return close(file) == 0 && whole;
}

/* From the string, or the list of strings, on top of the stack. Leaves one more value there, which holds the parts. */
static void read_parts(lua_State *L, Output *output) {
  bool single = !lua_istable(L, -1);
  output->count = single ? 1 : (int)lua_rawlen(L, -1);
  output->parts = lua_newuserdatauv(L, output->count * sizeof(struct iovec), 0);
  for (int i = 0; i < output->count; i++, lua_pop(L, 1)) {
    if (single) lua_pushvalue(L, -2);
    else lua_rawgeti(L, -2, i + 1);
    luaL_checktype(L, -1, LUA_TSTRING);
    output->parts[i].iov_base = (void *)lua_tolstring(L, -1, &output->parts[i].iov_len);
  }
}

/* Follows a symbolic link, and keeps the permissions of the file that it replaces. */
static bool write_draft(Output *output) {
  struct stat existing;
  mode_t mask = umask(0), mode = 0666 & ~mask;
  umask(mask);
  if (stat(output->path, &existing) == 0) {
    errno = EISDIR;
    if (S_ISDIR(existing.st_mode) || access(output->path, W_OK) != 0) return false;
    output->streamed = !S_ISREG(existing.st_mode);
    if (output->streamed) return true;
    mode = existing.st_mode & 0777;
  } else if (errno != ENOENT) {
    return false;
  }
  if (!realpath(output->path, output->target)) snprintf(output->target, sizeof output->target, "%s", output->path);
  const char *slash = strrchr(output->target, '/');
  snprintf(output->draft, sizeof output->draft, "%.*s.fmap-XXXXXX", slash ? (int)(slash - output->target) + 1 : 0,
           output->target);
  int file = mkstemp(output->draft);
  if (file < 0) output->draft[0] = '\0';
  else fchmod(file, mode);
  return write_and_close(file, output);
}

/* Returns the output that failed, with errno set, or NULL. */
static const Output *write_all(Output *outputs, int count) {
  for (int i = 0; i < count; i++)
    if (!write_draft(&outputs[i])) return &outputs[i];
  for (int i = 0; i < count; i++)
    if (outputs[i].streamed) {
      int file = open(outputs[i].path, O_WRONLY | O_NONBLOCK); /* a pipe with no reader fails, and does not hang */
      if (file >= 0) fcntl(file, F_SETFL, 0);
      if (!write_and_close(file, &outputs[i])) return &outputs[i];
    }
  for (int i = 0; i < count; i++) {
    if (!outputs[i].streamed && rename(outputs[i].draft, outputs[i].target) != 0) return &outputs[i];
    outputs[i].draft[0] = '\0';
  }
  return NULL;
}

/* host.write_files { { path, bytes or a list of them }, ... } -> true; or false, the path that failed, and why */
int host_write_files(lua_State *L) {
  int count = (int)luaL_len(L, 1);
  Output *outputs = memset(lua_newuserdatauv(L, count * sizeof(Output), 0), 0, count * sizeof(Output));
  for (int i = 0; i < count; i++) {
    luaL_checkstack(L, 8, NULL);
    lua_geti(L, 1, i + 1);
    lua_getfield(L, -1, "path");
    lua_getfield(L, -2, "bytes");
    outputs[i].path = luaL_checkstring(L, -2);
    read_parts(L, &outputs[i]);
  }
  limits_check();

  platform_hold_interruptions(true); /* until no draft is left */
  const Output *failed = write_all(outputs, count);
  int problem = errno;
  for (int i = 0; i < count; i++)
    if (outputs[i].draft[0]) unlink(outputs[i].draft);
  platform_hold_interruptions(false);

  lua_pushboolean(L, !failed);
  if (!failed) return 1;
  lua_pushstring(L, failed->path);
  lua_pushstring(L, strerror(problem));
  return 3;
}
