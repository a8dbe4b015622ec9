/* --max-memory and --max-seconds. Both end the process from outside Lua, where no script can catch them. */
#include <signal.h>
#include <stdbool.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/time.h>
#include <unistd.h>

#include "host.h"

enum { GRACE_MICROSECONDS = 200000 };

static struct {
  lua_State *L;
  size_t refused; /* the size of the last request, if it was refused */
  volatile sig_atomic_t alarms;
  char script[512], stage[128], out_of_time[96], out_of_memory[96];
} limits = {.out_of_memory = "not enough memory"};

static void say(const char *text) {
  if (write(STDERR_FILENO, text, strlen(text)) < 0) _exit(1);
}

static void clear_progress(void) {
  if (isatty(STDERR_FILENO)) say("\r\033[K");
}

/* Safe in a signal handler. */
static _Noreturn void stop(const char *where, const char *why) {
  clear_progress();
  say("fmap: ");
  say(where);
  say(where[0] ? ": " : "");
  say(why);
  say(limits.stage);
  say("\n");
  _exit(1);
}

void limits_check(void) {
  if (limits.refused) stop(limits.script, limits.out_of_memory);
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
    stop(where, limits.out_of_time);
  }
  stop(limits.script, limits.out_of_time);
}

/* The hook can name a line, but never runs in a coroutine, a finaliser or a C call: so the second alarm is final. */
static void on_alarm(int signal_number) {
  (void)signal_number;
  if (limits.alarms++ > 0) stop(limits.script, limits.out_of_time);
  lua_sethook(limits.L, stop_at_line, LUA_MASKCOUNT, 1);
}

static void on_interrupt(int signal_number) {
  clear_progress();
  raise(signal_number);
}

lua_State *limits_new_state(void) {
  sigaction(SIGALRM, &(struct sigaction){.sa_handler = on_alarm, .sa_flags = SA_RESTART}, NULL);
  sigaction(SIGINT, &(struct sigaction){.sa_handler = on_interrupt, .sa_flags = (int)SA_RESETHAND}, NULL);
  return limits.L = lua_newstate(allocate, NULL);
}

/* host.set_limits(script, megabytes, seconds or nil) */
int host_set_limits(lua_State *L) {
  double megabytes = luaL_checknumber(L, 2), seconds = luaL_optnumber(L, 3, 0);
  snprintf(limits.script, sizeof limits.script, "%s", luaL_checkstring(L, 1));
  snprintf(limits.out_of_memory, sizeof limits.out_of_memory,
           "stopped for needing more than %g MB of memory (--max-memory)", megabytes);
  snprintf(limits.out_of_time, sizeof limits.out_of_time, "stopped at the time limit of %g seconds (--max-seconds)",
           seconds);
  heap_set_limit((size_t)(megabytes * 1024 * 1024));
  long microseconds = seconds > 0 ? (long)(seconds * 1e6) + 1 : 0;
  struct itimerval timer = {{0, GRACE_MICROSECONDS}, {microseconds / 1000000, microseconds % 1000000}};
  setitimer(ITIMER_REAL, &timer, NULL);
  return 0;
}

/* host.set_stage(words): what a limit's message says was under way */
int host_set_stage(lua_State *L) {
  snprintf(limits.stage, sizeof limits.stage - 1, ", in %s", luaL_checkstring(L, 1));
  return 0;
}
