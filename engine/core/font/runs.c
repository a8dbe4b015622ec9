#include "runs.h"

#include <fribidi.h>
#include <utf8proc.h>

static int decode(const char *words, uint32_t *letters) {
  int count = 0;
  int32_t letter = 0;
  for (utf8proc_ssize_t bytes; *words && (bytes = utf8proc_iterate((const uint8_t *)words, -1, &letter)) > 0;
       words += bytes)
    letters[count++] = letter;
  return count;
}

static bool is_break(uint32_t letter) {
  return (letter >= '\t' && letter <= '\r') || letter == 0x85 || letter == 0x2028 || letter == 0x2029;
}

static bool is_control(uint32_t letter) { return utf8proc_category((int32_t)letter) == UTF8PROC_CATEGORY_CC; }

/* Lettering is one line, so a tab or a line break is a space. So is any other control, whatever a font has there. */
static void blank_controls(Runs *all) {
  for (int i = 0; i < all->letter_count; i++) {
    uint32_t letter = all->letters[i];
    all->missing[i] = is_control(letter) && !is_break(letter) ? letter : 0;
    if (is_control(letter) || is_break(letter)) all->letters[i] = ' ';
  }
}

/* Gives each letter's depth among the changes of direction, and returns the letters' order from the left. */
static FriBidiStrIndex *order_of(Arena *arena, const uint32_t *letters, int count, FriBidiLevel *levels) {
  FriBidiCharType *types = TAKE(arena, FriBidiCharType, count);
  FriBidiBracketType *brackets = TAKE(arena, FriBidiBracketType, count);
  FriBidiStrIndex *order = TAKE(arena, FriBidiStrIndex, count);
  FriBidiParType direction = FRIBIDI_PAR_ON;
  for (int i = 0; i < count; i++) order[i] = i;
  fribidi_get_bidi_types(letters, count, types);
  fribidi_get_bracket_types(letters, count, types, brackets);
  if (!fribidi_get_par_embedding_levels_ex(types, brackets, count, &direction, levels) ||
      !fribidi_reorder_line(0, types, count, 0, direction, levels, NULL, order))
    memset(levels, 0, count);
  return order;
}

static hb_script_t script_of(uint32_t letter, hb_script_t otherwise) {
  hb_script_t script = hb_unicode_script(hb_unicode_funcs_get_default(), letter);
  return script == HB_SCRIPT_COMMON || script == HB_SCRIPT_INHERITED || script == HB_SCRIPT_UNKNOWN ? otherwise
                                                                                                    : script;
}

/* A run for each letter. One with no script or face of its own takes that of the letter before, or else after. */
static Run *single_runs(Arena *arena, const Runs *all, Face *const *faces, const FriBidiLevel *levels) {
  Run *singles = TAKE(arena, Run, all->letter_count), run = {.count = 1, .script = HB_SCRIPT_COMMON};
  for (int i = all->letter_count - 1; i >= 0; i--) {
    run.script = script_of(all->letters[i], run.script);
    if (faces[i]) run.face = faces[i];
  }
  for (int i = 0; i < all->letter_count; i++) {
    run.first = i;
    run.script = script_of(all->letters[i], run.script);
    run.leftward = levels[i] % 2;
    if (faces[i]) run.face = faces[i];
    singles[i] = run;
  }
  return singles;
}

static bool continues(const Run *run, const Run *next) {
  return next->face == run->face && next->script == run->script && next->leftward == run->leftward &&
         next->first == (run->leftward ? run->first - 1 : run->first + run->count);
}

Runs runs_of(Arena *arena, const char *words, const Font *font) {
  Runs all = {.letters = TAKE(arena, uint32_t, strlen(words))};
  int count = all.letter_count = decode(words, all.letters);
  if (count == 0) return all;
  Face **faces = TAKE(arena, Face *, count);
  all.missing = TAKE(arena, uint32_t, count);
  blank_controls(&all);
  faces_choose(font, all.letters, count, faces);
  for (int i = 0; i < count; i++)
    if (!faces[i] && !letter_is_blank(all.letters[i])) all.missing[i] = all.letters[i];
  FriBidiLevel *levels = TAKE(arena, FriBidiLevel, count);
  const FriBidiStrIndex *order = order_of(arena, all.letters, count, levels);
  const Run *singles = single_runs(arena, &all, faces, levels);
  Run *last = NULL;
  for (int i = 0; i < count && singles[0].face; i++) {
    const Run *next = &singles[order[i]];
    if (last && continues(last, next)) {
      last->first = lesser_int(last->first, next->first);
      last->count++;
    } else {
      APPEND(arena, all.runs, all.count, *next);
      last = &all.runs[all.count - 1];
    }
  }
  return all;
}
