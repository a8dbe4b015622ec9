/* --max-memory and --max-seconds. Both end the process from outside Lua, where no script can catch them. */
#include <stdint.h>
#include <stdio.h>
#include <string.h>
#include <unistd.h>

#include "host.h"
#include "platform/platform.h"

static struct {
  lua_State *L;
  size_t refused; /* the size of the last request, if it was refused */
  const char *why_refused;
  char script[512], stage[128], out_of_time[96], out_of_memory[96];
} limits;

static const char SYSTEM_REFUSED[] = "stopped for needing more memory than the system would give";

static void say(const char *text) {
  if (write(STDERR_FILENO, text, strlen(text)) < 0) _exit(1);
}

void limits_clear_progress(void) {
  if (isatty(STDERR_FILENO)) say("\r\033[K");
}

void limits_stop(const char *last_words) {
  limits_clear_progress();
  say(last_words);
  _exit(1);
}

static const char *message(const char *where, const char *why) {
  static char line[LONGEST_LAST_WORDS];
  snprintf(line, sizeof line, "fmap: %s%s%s%s\n", where, where[0] ? ": " : "", why, limits.stage);
  return line;
}

void limits_check(void) {
  if (limits.refused) limits_stop(message(limits.script, limits.why_refused));
}

/* After a refusal Lua collects its garbage and asks again. Anything else means that a script caught the error. */
static void *allocate(void *unused, void *block, size_t old_size, size_t size) {
  (void)unused;
  if (!block) old_size = 0;
  if (size > old_size && size != limits.refused) limits_check();
  void *moved = heap_resize(block, old_size, size);
  if (size > 0 && !moved) {
    limits_check();
    limits.refused = size;
    limits.why_refused = heap_met_limit() ? limits.out_of_memory : SYSTEM_REFUSED;
    return NULL;
  }
  if (size > old_size) limits.refused = 0;
  return moved;
}

/* Names the innermost line outside the runtime, or else the script. */
static void stop_at_line(lua_State *L, lua_Debug *frame) {
  char where[sizeof limits.script + 16];
  for (int level = 0; level < 200 && lua_getstack(L, level, frame); level++) {
    lua_getinfo(L, "Sl", frame);
    if (frame->source[0] != '@' || frame->currentline < 1 || strstr(frame->source, "/engine/runtime/")) continue;
    snprintf(where, sizeof where, "%s:%d", frame->source + 1, frame->currentline);
    limits_stop(message(where, limits.out_of_time));
  }
  limits_stop(message(limits.script, limits.out_of_time));
}

lua_State *limits_new_state(void) { return limits.L = lua_newstate(allocate, NULL); }

/* host.set_limits(script, megabytes, seconds or nil): also forgets the stage */
int host_set_limits(lua_State *L) {
  double megabytes = luaL_checknumber(L, 2), seconds = luaL_optnumber(L, 3, 0);
  snprintf(limits.script, sizeof limits.script, "%s", luaL_checkstring(L, 1));
  snprintf(limits.out_of_memory, sizeof limits.out_of_memory,
           "stopped for needing more than %g MB of memory (--max-memory)", megabytes);
  snprintf(limits.out_of_time, sizeof limits.out_of_time, "stopped at the time limit of %g seconds (--max-seconds)",
           seconds);
  limits.stage[0] = '\0';
  double bytes = megabytes * 1024 * 1024;
  heap_set_limit(bytes < (double)SIZE_MAX ? (size_t)bytes : SIZE_MAX);
  platform_set_last_words(message(limits.script, limits.out_of_time));
  platform_set_deadline(limits.L, seconds, stop_at_line);
  return 0;
}

/* host.set_stage(words): what a limit's message says was under way */
int host_set_stage(lua_State *L) {
  snprintf(limits.stage, sizeof limits.stage, ", in %s", luaL_checkstring(L, 1));
  platform_set_last_words(message(limits.script, limits.out_of_time));
  return 0;
}
