/* A private folder for a long-running fmap, which goes when fmap does, also on Ctrl-C. */
#include <dirent.h>
#include <fcntl.h>
#include <limits.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

#include "platform/platform.h"

static const char *folder;

/* System calls only, since a signal's handler runs it. */
static void remove_folder(void) {
  _Alignas(8) char entries[4096];
  int descriptor = open(folder, O_RDONLY | O_DIRECTORY);
  for (ssize_t size; (size = getdents64(descriptor, entries, sizeof entries)) > 0;)
    for (char *entry = entries; entry < entries + size; entry += ((struct dirent64 *)entry)->d_reclen)
      unlinkat(descriptor, ((struct dirent64 *)entry)->d_name, 0);
  rmdir(folder);
}

static void remove_and_end(int number) {
  remove_folder();
  raise(number);
}

bool platform_make_scratch_folder(char *path) {
  const char *parent = getenv("TMPDIR");
  snprintf(path, PATH_MAX, "%s/fmap-XXXXXX", parent && *parent ? parent : "/tmp");
  folder = mkdtemp(path);
  if (!folder) return false;
  atexit(remove_folder);
  const int endings[] = {SIGINT, SIGTERM, SIGHUP};
  for (int i = 0; i < 3; i++)
    sigaction(endings[i], &(struct sigaction){.sa_handler = remove_and_end, .sa_flags = SA_RESETHAND}, NULL);
  return true;
}
