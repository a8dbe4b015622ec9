/* The native command: prepares the process, and finds fmap's files beside the executable. */
#include <limits.h>
#include <malloc.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>
#include <unistd.h>

#include "host/host.h"

enum { RESERVE = 256 << 20 };

static void prepare_heap(void) {
  /* Grids come and go by the hundred: keep their pages, or each one faults them in again. */
  mallopt(M_MMAP_THRESHOLD, 32 << 20);
  mallopt(M_TRIM_THRESHOLD, 2 * RESERVE);
  /* Grow the heap once, by pages that cost nothing until they are touched, and ask for huge ones. */
  mallopt(M_TOP_PAD, RESERVE);
  char *start = sbrk(0);
  void *volatile growth = malloc(1 << 20);
  free(growth);
  madvise(start, (char *)sbrk(0) - start, MADV_HUGEPAGE);
  mallopt(M_TOP_PAD, 1 << 20);
}

static void on_interrupt(int signal_number) {
  limits_clear_progress();
  raise(signal_number);
}

/* The nearest folder above the executable that holds the runtime. */
static bool find_home(char folder[PATH_MAX]) {
  for (char *slash = realpath("/proc/self/exe", folder); slash && (slash = strrchr(folder, '/'));) {
    char runtime[2 * PATH_MAX];
    *slash = '\0';
    snprintf(runtime, sizeof runtime, "%s/%s", folder, RUNTIME);
    if (access(runtime, R_OK) == 0) return true;
  }
  return false;
}

/* The server is a library beside the executable. */
static int load_server(lua_State *L) {
  char command[PATH_MAX];
  luaL_requiref(L, "package", NULL, false);
  lua_getfield(L, -1, "loadlib");
  lua_pushfstring(L, "%s_server.so", realpath("/proc/self/exe", command));
  lua_pushliteral(L, "luaopen_fmap_server");
  lua_call(L, 2, 2);
  if (lua_isnil(L, -2)) return lua_error(L);
  lua_pop(L, 1);
  lua_call(L, 0, 1);
  return 1;
}

int main(int argc, char **argv) {
  static const luaL_Reg modules[] = {{"fmap.server", load_server}, {0}};
  char home[PATH_MAX];
  prepare_heap();
  signal(SIGXFSZ, SIG_IGN);
  sigaction(SIGINT, &(struct sigaction){.sa_handler = on_interrupt, .sa_flags = (int)SA_RESETHAND}, NULL);
  if (argc > 0 && find_home(home)) return run_command(home, argv + 1, modules);
  fprintf(stderr, "fmap: cannot find %s beside the fmap command\n", RUNTIME);
  return 1;
}
