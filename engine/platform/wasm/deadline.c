/* The time limit. There are no signals, so a hook watches the clock, and JavaScript ends what runs no hook. */
#include <time.h>

#include "platform/platform.h"

enum { INSTRUCTIONS_A_GLANCE = 10000 };

OUTSIDE("setDeadline") void set_outer_deadline(double seconds);

static double deadline;
static lua_Hook on_deadline;

static double now(void) {
  struct timespec time;
  clock_gettime(CLOCK_MONOTONIC, &time);
  return (double)time.tv_sec + (double)time.tv_nsec * 1e-9;
}

/* A coroutine keeps the hook that it was made with. */
static void glance(lua_State *L, lua_Debug *frame) {
  if (on_deadline && now() > deadline) on_deadline(L, frame);
}

void platform_set_deadline(lua_State *L, double seconds, lua_Hook stop) {
  deadline = now() + seconds;
  on_deadline = seconds > 0 ? stop : NULL;
  lua_sethook(L, glance, seconds > 0 ? LUA_MASKCOUNT : 0, INSTRUCTIONS_A_GLANCE);
  set_outer_deadline(seconds);
}
