/* The time limit, by a timer's signal. */
#include <signal.h>
#include <stdint.h>
#include <stdio.h>
#include <sys/time.h>
#include <unistd.h>

#include "host/host.h"
#include "platform/platform.h"

enum { GRACE_MICROSECONDS = 200000 };

static struct {
  lua_State *L;
  lua_Hook stop;
  volatile sig_atomic_t alarms;
  char last_words[LONGEST_LAST_WORDS];
} deadline;

/* A hook never runs in a coroutine, a finaliser or a C call: so the second alarm is final. */
static void on_alarm(int signal_number) {
  (void)signal_number;
  if (deadline.alarms++ > 0) limits_stop(deadline.last_words);
  lua_sethook(deadline.L, deadline.stop, LUA_MASKCOUNT, 1);
}

void platform_set_deadline(lua_State *L, double seconds, lua_Hook stop) {
  deadline.L = L;
  deadline.stop = stop;
  sigaction(SIGALRM, &(struct sigaction){.sa_handler = on_alarm, .sa_flags = SA_RESTART}, NULL);
  int64_t microseconds = seconds > 0 ? (int64_t)(seconds * 1e6) + 1 : 0;
  struct itimerval timer = {{0, GRACE_MICROSECONDS}, {microseconds / 1000000, microseconds % 1000000}};
  setitimer(ITIMER_REAL, &timer, NULL);
}

void platform_set_last_words(const char *line) {
  snprintf(deadline.last_words, sizeof deadline.last_words, "%s", line);
}

void platform_hold_interruptions(bool held) {
  static sigset_t before;
  sigset_t all;
  sigfillset(&all);
  if (held) sigprocmask(SIG_BLOCK, &all, &before);
  else sigprocmask(SIG_SETMASK, &before, NULL);
}
