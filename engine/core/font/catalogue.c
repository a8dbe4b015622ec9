#include "catalogue.h"

#include <pthread.h>
#include <stdio.h>

#include "platform/fonts.h"

static pthread_mutex_t lock = PTHREAD_MUTEX_INITIALIZER;
static Faces known;

static void append(Faces *list, Face *face) {
  list->faces = resized(list->faces, sizeof(Face *) * (list->count + 1));
  list->faces[list->count++] = face;
}

static Face *keep(Face face, FaceSource source) {
  face.source = source;
  face.order = known.count;
  append(&known, memcpy(resized(NULL, sizeof face), &face, sizeof face));
  return known.faces[known.count - 1];
}

static void keep_shipped(Face face, void *unused) {
  (void)unused;
  keep(face, FACE_SHIPPED);
}

void catalogue_lock(void) {
  static bool begun;
  pthread_mutex_lock(&lock);
  if (!begun) faces_shipped(keep_shipped, NULL);
  begun = true;
}

void catalogue_unlock(void) { pthread_mutex_unlock(&lock); }

static int lower(char c) { return c >= 'A' && c <= 'Z' ? c - 'A' + 'a' : c; }

/* Case and spaces do not count. */
static bool is_named(const Face *face, const char *name) {
  for (const char *own = face->families; *own; own = strchr(own, '\n') + 1)
    for (const char *wanted = name;; own++, wanted++) {
      while (*own == ' ') own++;
      while (*wanted == ' ') wanted++;
      if (*own == '\n' && !*wanted) return true;
      if (*own == '\n' || lower(*own) != lower(*wanted)) break;
    }
  return false;
}

/* macOS hides some fonts behind a dot, and has one that draws a box for every letter. */
static void keep_system(Face face, void *unused) {
  (void)unused;
  if (face.families[0] == '.' || is_named(&face, "LastResort")) face_forget(face);
  else keep(face, FACE_SYSTEM);
}

static void read_system_file(const char *path) { faces_in_file(path, keep_system, NULL); }

static int by_name(const void *first, const void *second) {
  const Face *a = *(Face *const *)first, *b = *(Face *const *)second;
  int difference = strcmp(a->families, b->families);
  if (!difference) difference = strcmp(a->path, b->path);
  return difference ? difference : a->order - b->order;
}

static void read_system(void) {
  static bool done;
  if (done) return;
  done = true;
  int first = known.count;
  fonts_list_system(read_system_file);
  if (known.count > first) qsort(known.faces + first, known.count - first, sizeof(Face *), by_name);
  for (int i = first; i < known.count; i++) known.faces[i]->order = i;
}

static void gather(Faces *list, FaceSource source, const char *name) {
  if (source == FACE_SYSTEM) read_system();
  for (int i = 0; i < known.count; i++)
    if (known.faces[i]->source == source && (!name || is_named(known.faces[i], name))) append(list, known.faces[i]);
}

Faces catalogue_from(FaceSource source) {
  Faces list = {0};
  gather(&list, source, NULL);
  return list;
}

Faces catalogue_family(const char *name) {
  Faces list = {0};
  name = family_meant_by(name);
  gather(&list, FACE_ADDED, name);
  gather(&list, FACE_SHIPPED, name);
  if (list.count == 0) gather(&list, FACE_SYSTEM, name);
  return list;
}

bool text_has_family(const char *family) {
  catalogue_lock();
  Faces list = catalogue_family(family);
  catalogue_unlock();
  free(list.faces);
  return list.count > 0 || family_meant_by(family) != family;
}

/* A style is loaded many times in one editor. The file that was added last comes first. */
static void keep_added(Face face, void *first) {
  static int latest;
  Face *kept = NULL;
  for (int i = 0; i < known.count; i++) {
    Face *old = known.faces[i];
    if (old->source == FACE_ADDED && !strcmp(old->path, face.path) && old->start == face.start &&
        old->checksum == face.checksum && old->weight == face.weight)
      kept = old;
  }
  if (kept) face_forget(face);
  else kept = keep(face, FACE_ADDED);
  if (!*(Face **)first) {
    *(Face **)first = kept;
    latest--;
  }
  kept->order = latest;
}

bool text_add_font(const char *path, char *family, size_t room) {
  Face *first = NULL;
  catalogue_lock();
  faces_in_file(path, keep_added, &first);
  catalogue_unlock();
  if (first) snprintf(family, room, "%.*s", (int)strcspn(first->families, "\n"), first->families);
  return first != NULL;
}

void text_forget_added_fonts(void) {
  catalogue_lock();
  int count = 0;
  for (int i = 0; i < known.count; i++) {
    Face *face = known.faces[i];
    if (face->source == FACE_ADDED) {
      face_forget(*face);
      free(face);
    } else {
      known.faces[count++] = face;
    }
  }
  known.count = count;
  catalogue_unlock();
}
