/* Reads TrueType and OpenType files a table at a time, since a system's fonts can total hundreds of megabytes. */
#include "face.h"

#include <hb-ot.h>
#include <stdio.h>

enum { MOST_FACES = 256, MOST_TABLES = 256, LONGEST_NAME = 256, MOST_NAMES = 64, NORMAL_WIDTH = 5 };

typedef struct {
  int count;
  struct {
    uint32_t tag, checksum, start, length;
  } tables[MOST_TABLES];
} Contents;

/* Zero past the end. */
static uint32_t read_number(FILE *file, int bytes) {
  uint32_t number = 0;
  while (bytes-- > 0) number = number << 8 | greater_int(getc(file), 0);
  return number;
}

static uint32_t number_at(FILE *file, uint32_t place, int bytes) {
  return fseek(file, (long)place, SEEK_SET) == 0 ? read_number(file, bytes) : 0;
}

/* Empty unless it is a font and its tables lie within the file. */
static void read_contents(FILE *file, uint32_t start, Contents *contents) {
  long size = fseek(file, 0, SEEK_END) == 0 ? ftell(file) : 0;
  uint32_t kind = number_at(file, start, 4);
  bool sound = kind == 0x10000 || kind == HB_TAG('O', 'T', 'T', 'O') || kind == HB_TAG('t', 'r', 'u', 'e');
  int count = lesser_int((int)read_number(file, 2), MOST_TABLES);
  read_number(file, 6);
  for (int i = 0; sound && i < count; i++) {
    contents->tables[i].tag = read_number(file, 4);
    contents->tables[i].checksum = read_number(file, 4);
    contents->tables[i].start = read_number(file, 4);
    contents->tables[i].length = read_number(file, 4);
    sound = (int64_t)contents->tables[i].start + contents->tables[i].length <= size;
  }
  contents->count = sound ? count : 0;
}

static int find_table(const Contents *contents, const char *name) {
  for (int i = 0; i < contents->count; i++)
    if (contents->tables[i].tag == hb_tag_from_string(name, 4)) return i;
  return -1;
}

static hb_blob_t *read_table(hb_face_t *asker, hb_tag_t tag, void *context) {
  (void)asker;
  const Face *face = context;
  FILE *file = fopen(face->path, "rb");
  if (!file) return NULL;
  Contents contents;
  char name[4];
  hb_blob_t *table = NULL;
  hb_tag_to_string(tag, name);
  read_contents(file, face->start, &contents);
  int i = find_table(&contents, name);
  char *bytes = i < 0 ? NULL : malloc(contents.tables[i].length);
  if (bytes && fseek(file, (long)contents.tables[i].start, SEEK_SET) == 0)
    table =
        hb_blob_create(bytes, fread(bytes, 1, contents.tables[i].length, file), HB_MEMORY_MODE_WRITABLE, bytes, free);
  else free(bytes);
  fclose(file);
  return table;
}

static void add_name(char *names, hb_face_t *tables, hb_ot_name_id_t id, hb_language_t language) {
  char *end = names + strlen(names);
  unsigned length = LONGEST_NAME - 1;
  hb_ot_name_get_utf8(tables, id, language, &length, end);
  if (*end) memcpy(end + strlen(end), "\n", 2);
}

static char *read_families(hb_face_t *tables) {
  char names[(MOST_NAMES + 1) * LONGEST_NAME] = "";
  unsigned count = 0;
  const hb_ot_name_entry_t *entries = hb_ot_name_list_names(tables, &count);
  add_name(names, tables, HB_OT_NAME_ID_FONT_FAMILY, HB_LANGUAGE_INVALID); /* in English */
  for (unsigned i = 0, added = 1; i < count && added < MOST_NAMES; i++) {
    hb_ot_name_id_t id = entries[i].name_id;
    if (id != HB_OT_NAME_ID_FONT_FAMILY && id != HB_OT_NAME_ID_TYPOGRAPHIC_FAMILY && id != HB_OT_NAME_ID_WWS_FAMILY)
      continue;
    add_name(names, tables, id, entries[i].language);
    added++;
  }
  return strdup(names);
}

static void read_style(FILE *file, const Contents *contents, Face *face) {
  int metrics = find_table(contents, "OS/2"), head = find_table(contents, "head");
  uint32_t style = head < 0 ? 0 : number_at(file, contents->tables[head].start + 44, 2);
  face->weight = style & 1 ? BOLD : REGULAR;
  face->italic = style & 2;
  if (metrics < 0) return;
  face->weight = (int)number_at(file, contents->tables[metrics].start + 4, 2);
  if (style & 1) face->weight = greater_int(face->weight, 600); /* old bolds understate it */
  face->narrowing = abs((int)read_number(file, 2) - NORMAL_WIDTH);
  face->italic |= (number_at(file, contents->tables[metrics].start + 62, 2) & 0x201) != 0; /* italic or oblique */
}

/* A font whose weight varies counts as a regular and a bold. One with only pictures for glyphs counts as none. */
static void read_face(FILE *file, Face face, void (*found)(Face face, void *context), void *context) {
  Contents contents;
  read_contents(file, face.start, &contents);
  if (find_table(&contents, "glyf") < 0 && find_table(&contents, "CFF ") < 0 && find_table(&contents, "CFF2") < 0)
    return;
  for (int i = 0; i < contents.count; i++) face.checksum += contents.tables[i].checksum;
  read_style(file, &contents, &face);
  hb_face_t *tables = hb_face_create_for_tables(read_table, &face, NULL);
  hb_ot_var_axis_info_t axis;
  face.variable = find_table(&contents, "fvar") >= 0 &&
                  hb_ot_var_find_axis_info(tables, HB_OT_TAG_VAR_AXIS_WEIGHT, &axis) && axis.max_value >= REGULAR;
  for (int bold = 0; bold <= face.variable; bold++) {
    Face copy = face;
    if (face.variable) copy.weight = (int)clamp(bold ? BOLD : REGULAR, axis.min_value, lesser(axis.max_value, 1000));
    copy.path = strdup(face.path);
    copy.families = read_families(tables);
    if (copy.path && copy.families && *copy.families) found(copy, context);
    else face_forget(copy);
  }
  hb_face_destroy(tables);
}

void faces_in_file(const char *path, void (*found)(Face face, void *context), void *context) {
  FILE *file = fopen(path, "rb");
  if (!file) return;
  bool collection = read_number(file, 4) == HB_TAG('t', 't', 'c', 'f');
  uint32_t count = collection ? number_at(file, 8, 4) : 1;
  for (uint32_t i = 0; i < count && i < MOST_FACES; i++)
    read_face(file, (Face){.path = (char *)path, .start = collection ? number_at(file, 12 + 4 * i, 4) : 0}, found,
              context);
  fclose(file);
}

void face_forget(Face face) {
  face_forget_outlines(face);
  hb_font_destroy(face.font);
  free(face.path);
  free(face.families);
}

static void open_face(Face *face) {
  hb_face_t *tables = hb_face_create_for_tables(read_table, face, NULL);
  face->font = hb_font_create(tables);
  hb_face_destroy(tables);
  hb_font_set_scale(face->font, EM, EM);
  if (face->variable)
    hb_font_set_variations(face->font, &(hb_variation_t){HB_OT_TAG_VAR_AXIS_WEIGHT, (float)face->weight}, 1);
  hb_font_make_immutable(face->font);
}

bool face_has(Face *face, uint32_t letter) {
  hb_codepoint_t glyph = 0;
  if (face->letters && !hb_set_has(face->letters, letter)) return false;
  if (!face->font) open_face(face);
  return hb_font_get_nominal_glyph(face->font, letter, &glyph);
}
