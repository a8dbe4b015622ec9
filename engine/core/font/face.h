/* One design in a font file. Faces are shared by all threads and last as long as the process, so they use no arena. */
#pragma once

#include <hb.h>
#include <stdlib.h>

#include "font.h"

/* Text is shaped at one large size with no hinting, then scaled, so its proportions never depend on the picture. */
enum { EM = 1 << 16, REGULAR = 400, BOLD = 700 };

/* How a face is made to pass for an italic or a bold that its family lacks. */
static const double SLANT = 0.2, SWELLING = 1.0 / 24;

typedef enum { FACE_ADDED, FACE_SHIPPED, FACE_SYSTEM } FaceSource;

typedef struct {
  char *path;
  uint32_t start, checksum; /* of its list of tables */
  char *families;           /* each name ends in a newline, and the first is the most exact */
  int weight, narrowing;    /* the latter in steps from the normal width, either way */
  bool italic, variable;
  FaceSource source;
  int order;         /* among equals, the lowest is chosen */
  hb_set_t *letters; /* if they are known without opening it */
  hb_font_t *font;   /* once it is open */
  Lines *outlines;   /* of the glyphs that have been used */
} Face;

static inline void *resized(void *block, size_t bytes) {
  block = realloc(block, bytes + 1); // NOLINT(bugprone-suspicious-realloc-usage): a failure ends the process
  if (!block) abort();
  return block;
}

/* Reading: face.c. */
void faces_in_file(const char *path, void (*found)(Face face, void *context), void *context);
bool face_has(Face *face, uint32_t letter); /* opens it, if it may have */
void face_forget(Face face);

/* Choosing: choice.c. Gives each letter an open face; or NULL if none has it, or if it is blank and any will do. */
void faces_choose(const Font *font, const uint32_t *letters, int count, Face **chosen);
bool letter_is_blank(uint32_t letter);

/* The fonts that come with fmap: shipped.c. */
void faces_shipped(void (*found)(Face face, void *context), void *context);
const char *family_meant_by(const char *name);
extern const char *const FALLBACK_FAMILIES[]; /* ends in NULL */

/* Drawing: outline.c. In ems, with y down. */
static inline bool face_is_slanted(const Face *face, const Font *font) { return font->italic && !face->italic; }
static inline bool face_is_swollen(const Face *face, const Font *font) { return font->bold && face->weight <= 500; }
Lines face_outline(Face *face, const Font *font, uint32_t glyph);
void face_forget_outlines(Face face);
