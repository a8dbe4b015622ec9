/* Shaped lettering as outlines, and setting it along a line. */
#pragma once

#include "core/font/font.h"

/* What must stay in one piece on a curve: a letter with its accents, or a ligature. */
typedef struct {
  double middle; /* along the baseline; the outlines and the ink box are relative to it */
  Box ink;
  Lines outlines;
} Letter;

typedef struct {
  const char *words;
  Font font;
  int count;
  Letter *letters;           /* left to right, without those that have no ink */
  double width, top, bottom; /* the ink's; y is 0 on the baseline and negative above it */
  double waist;              /* the y that follows a line */
  double swelling;           /* how much wider its strokes were made, for a bold that the font lacks */
} Text;

/* Holds what HarfBuzz lends during a call, so that its owner can release it after an error. Starts zeroed. */
typedef struct {
  void *buffer;
  char missing[128]; /* the letters that no font has, as far as they fit */
} Shaper;

/* `words` must be valid UTF-8. */
Text text_shape(Arena *arena, Shaper *shaper, const char *words, const Font *font);
void text_release(Shaper *shaper);

/* Where a letter goes when its text is centred on a line, which is extended if it is too short. */
Transform text_letter_placing(const Text *text, int letter, Line line, const double *distances);
