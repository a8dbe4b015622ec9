/* The C library's calls on paths, answered by a disk in JavaScript. Calls on open files reach it through WASI. */
#include <dirent.h>
#include <errno.h>
#include <fcntl.h>
#include <limits.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>
#include <utime.h>

#include "platform/platform.h"

typedef struct {
  double mode, size, number, seconds, nanoseconds;
} Status;

/* Each gives a count or a descriptor, or else an error's number negated. */
OUTSIDE("open") int disk_open(const char *path, const char *flags, bool may_wait);
OUTSIDE("status") int disk_status(const char *path, bool follows_link, Status *status);
OUTSIDE("access") int disk_access(const char *path, bool to_write);
OUTSIDE("realPath") int disk_real_path(const char *path, char *real, size_t room);
OUTSIDE("list") int disk_list(const char *path, char *names, size_t room); /* the room needed; each name ends in 0 */
OUTSIDE("rename") int disk_rename(const char *path, const char *target);
OUTSIDE("remove") int disk_remove(const char *path);
OUTSIDE("makeFolder") int disk_make_folder(const char *path);
OUTSIDE("touch") int disk_touch(const char *path);
OUTSIDE("setMode") int disk_set_mode(int descriptor, int mode);
OUTSIDE("mask") int disk_mask(void);

static int checked(int result) {
  if (result < 0) errno = -result;
  return result < 0 ? -1 : result;
}

/* Only as output.c opens a device or a pipe. */
int open(const char *path, int flags, ...) { return checked(disk_open(path, "w", !(flags & O_NONBLOCK))); }

FILE *fopen(const char *path, const char *mode) {
  const char flags[] = {mode[0], strchr(mode, '+') ? '+' : '\0', '\0'};
  int descriptor = checked(disk_open(path, flags, true));
  return descriptor < 0 ? NULL : fdopen(descriptor, mode);
}

FILE *freopen(const char *path, const char *mode, FILE *file) {
  fclose(file);
  return fopen(path, mode);
}

int mkstemp(char *path) {
  unsigned luck = 0;
  getentropy(&luck, sizeof luck);
  snprintf(path + strlen(path) - 6, 7, "%06x", luck >> 8);
  return checked(disk_open(path, "wx", true));
}

static int read_status(const char *path, bool follows_link, struct stat *file) {
  Status status;
  if (checked(disk_status(path, follows_link, &status)) < 0) return -1;
  *file = (struct stat){.st_mode = (mode_t)status.mode,
                        .st_size = (off_t)status.size,
                        .st_ino = (ino_t)status.number,
                        .st_mtim = {(time_t)status.seconds, (long)status.nanoseconds}};
  return 0;
}

int stat(const char *path, struct stat *file) { return read_status(path, true, file); }
int lstat(const char *path, struct stat *file) { return read_status(path, false, file); }
int access(const char *path, int mode) { return checked(disk_access(path, mode & W_OK)); }
int rename(const char *path, const char *target) { return checked(disk_rename(path, target)); }
int remove(const char *path) { return checked(disk_remove(path)); }
int unlink(const char *path) { return remove(path); }
int rmdir(const char *path) { return remove(path); }

int mkdir(const char *path, mode_t mode) {
  (void)mode;
  return checked(disk_make_folder(path));
}
int utime(const char *path, const struct utimbuf *times) {
  (void)times;
  return checked(disk_touch(path));
}
int fchmod(int descriptor, mode_t mode) { return checked(disk_set_mode(descriptor, (int)mode)); }
mode_t umask(mode_t mask) {
  (void)mask;
  return (mode_t)disk_mask();
}
char *realpath(const char *path, char *real) { return checked(disk_real_path(path, real, PATH_MAX)) < 0 ? NULL : real; }
char *getcwd(char *path, size_t room) { return checked(disk_real_path(".", path, room)) < 0 ? NULL : path; }

typedef struct {
  struct dirent entry;
  int size, next;
  char names[];
} Listing;

DIR *opendir(const char *path) {
  for (int room = 4096;;) {
    Listing *listing = calloc(1, sizeof *listing + room);
    if (!listing) return NULL;
    int size = listing->size = checked(disk_list(path, listing->names, room));
    if (size >= 0 && size <= room) return (DIR *)listing;
    free(listing);
    if (size < 0) return NULL;
    room = size;
  }
}

struct dirent *readdir(DIR *folder) {
  Listing *listing = (Listing *)folder;
  if (listing->next == listing->size) return NULL;
  listing->next +=
      1 + snprintf(listing->entry.d_name, sizeof listing->entry.d_name, "%s", listing->names + listing->next);
  return &listing->entry;
}

int closedir(DIR *folder) {
  free(folder);
  return 0;
}
