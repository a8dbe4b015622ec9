/* The shipped fonts are in $FMAP_FONTS, and the system's in or below the folders of $FMAP_SYSTEM_FONTS, one a line. */
#include "platform/fonts.h"

#include <dirent.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>
#include <sys/stat.h>

enum { DEEPEST = 8 }; /* links may lead in circles */

static char *joined(const char *folder, const char *name) {
  char *path = NULL;
  return asprintf(&path, "%s/%s", folder, name) < 0 ? NULL : path;
}

/* As in "20-7e a0 a2-ff". */
static hb_set_t *read_ranges(const char *text) {
  hb_set_t *letters = hb_set_create();
  for (char *end = NULL;; text = end) {
    hb_codepoint_t first = strtoul(text, &end, 16);
    if (end == text) return letters;
    hb_set_add_range(letters, first, *end == '-' ? strtoul(end + 1, &end, 16) : first);
  }
}

/* A browser downloads a file when it is opened, so packaging/fonts writes an index: on each line a file and its
 * letters. */
char *fonts_find_shipped(const char *file, hb_set_t **letters) {
  const char *folder = getenv("FMAP_FONTS");
  char *index_path = folder ? joined(folder, "index.txt") : NULL, *line = NULL, *path = NULL;
  FILE *index = index_path ? fopen(index_path, "r") : NULL;
  size_t room = 0, length = strlen(file);
  while (index && !path && getline(&line, &room, index) > 0) {
    if (strncmp(line, file, length) != 0 || line[length] != ' ') continue;
    *letters = read_ranges(line + length);
    path = joined(folder, file);
  }
  if (index) fclose(index);
  free(line);
  free(index_path);
  return path;
}

static int is_font_name(const char *name) {
  const char *ending = strrchr(name, '.');
  return ending && (!strcasecmp(ending, ".ttf") || !strcasecmp(ending, ".otf") || !strcasecmp(ending, ".ttc") ||
                    !strcasecmp(ending, ".otc"));
}

// NOLINTNEXTLINE(misc-no-recursion): no deeper than DEEPEST
static void list_folder(const char *folder, int depth, void (*found)(const char *path)) {
  DIR *listing = depth < DEEPEST ? opendir(folder) : NULL;
  if (!listing) return;
  for (const struct dirent *entry; (entry = readdir(listing));) {
    char *path = entry->d_name[0] == '.' ? NULL : joined(folder, entry->d_name);
    struct stat facts;
    if (path && stat(path, &facts) == 0) {
      if (S_ISDIR(facts.st_mode)) list_folder(path, depth + 1, found);
      else if (S_ISREG(facts.st_mode) && is_font_name(entry->d_name)) found(path);
    }
    free(path);
  }
  closedir(listing);
}

void fonts_list_system(void (*found)(const char *path)) {
  const char *given = getenv("FMAP_SYSTEM_FONTS");
  char *folders = given ? strdup(given) : NULL, *rest = folders;
  while (rest) list_folder(strsep(&rest, "\n"), 0, found);
  free(folders);
}
