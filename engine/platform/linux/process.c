/* Child processes. */
#include <fcntl.h>
#include <signal.h>
#include <sys/prctl.h>
#include <sys/wait.h>
#include <unistd.h>

#include "core/base/pool.h"
#include "platform/platform.h"

static void redirect(const char *path, int descriptor) {
  int file = path ? open(path, O_WRONLY | O_CREAT | O_TRUNC, 0600) : -1;
  if (file >= 0) dup2(file, descriptor);
}

int platform_spawn(const char *const arguments[], const char *out, const char *err) {
  pid_t child = fork();
  if (child != 0) return child;
  prctl(PR_SET_PDEATHSIG, SIGTERM);
  redirect(out, STDOUT_FILENO);
  redirect(err, STDERR_FILENO);
  execv("/proc/self/exe", (char *const *)arguments);
  _exit(1);
}

int platform_reap(int child, bool stop) {
  int status = 0;
  if (stop) kill(child, SIGTERM);
  if (waitpid(child, &status, stop ? 0 : WNOHANG) == 0) return -1;
  return WIFEXITED(status) ? WEXITSTATUS(status) : 128 + WTERMSIG(status);
}

int platform_cores(void) { return pool_threads(); }

void platform_sleep(double seconds) { usleep((useconds_t)(seconds * 1e6)); }

/* The browser is a grandchild, so nothing need wait for it. */
void platform_browse(const char *url) {
  pid_t child = fork();
  if (child > 0) waitpid(child, NULL, 0);
  if (child != 0) return;
  if (fork() == 0) {
    setsid();
    redirect("/dev/null", STDOUT_FILENO);
    redirect("/dev/null", STDERR_FILENO);
    execlp("xdg-open", "xdg-open", url, NULL);
  }
  _exit(0);
}
