/* Cuts words into runs of one direction, script and face, which can each be shaped. */
#pragma once

#include "face.h"

typedef struct {
  int first, count; /* of its letters */
  Face *face;
  hb_script_t script;
  bool leftward;
} Run;

typedef struct {
  int letter_count, count;
  uint32_t *letters;
  uint32_t *missing; /* each letter that cannot be drawn, and zero for the rest */
  Run *runs;         /* left to right; none if no face has any letter */
} Runs;

Runs runs_of(Arena *arena, const char *words, const Font *font);
