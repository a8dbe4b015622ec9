/* Which face draws each letter: the family that was asked for, then the shipped ones, users' files and the system's. */
#include <utf8proc.h>

#include "catalogue.h"

typedef struct {
  const Font *font;
  const uint32_t *letters;
  Face **chosen;
  int count;
  bool whole; /* a letter and its accents must come from one face */
} Choice;

bool letter_is_blank(uint32_t letter) {
  const utf8proc_property_t *facts = utf8proc_get_property((int32_t)letter);
  if (facts->category == UTF8PROC_CATEGORY_ZS) return letter != 0x1680; /* Ogham's space is a line */
  return facts->ignorable || facts->category == UTF8PROC_CATEGORY_CF;
}

static bool is_mark(uint32_t letter) {
  utf8proc_category_t category = utf8proc_category((int32_t)letter);
  return category >= UTF8PROC_CATEGORY_MN && category <= UTF8PROC_CATEGORY_ME;
}

/* HarfBuzz joins a letter and its accent if the face has them as one. */
static bool has_all(Face *face, const uint32_t *letters, int count) {
  uint32_t base = letters[0], both = 0;
  for (int i = 1; i < count; i++) {
    if (letter_is_blank(letters[i])) continue;
    if (hb_unicode_compose(hb_unicode_funcs_get_default(), base, letters[i], &both) && face_has(face, both))
      base = both;
    else if (!face_has(face, letters[i])) return false;
  }
  return face_has(face, base);
}

/* Gives a face whichever letters it has and are still wanting. Returns whether all now have one. */
static bool offer(const Choice *choice, Face *face) {
  bool done = true;
  for (int first = 0, end = 1; first < choice->count; first = end++) {
    if (choice->chosen[first] || letter_is_blank(choice->letters[first])) continue;
    while (choice->whole && end < choice->count && is_mark(choice->letters[end])) end++;
    if (!has_all(face, choice->letters + first, end - first)) done = false;
    else
      for (int i = first; i < end; i++) choice->chosen[i] = face;
  }
  return done;
}

/* The slant matters most, then the weight, then the width. */
static int misfit(const Face *face, const Font *font) {
  int weight = abs(lesser_int(face->weight, 1000) - (font->bold ? BOLD : REGULAR));
  return (face->italic != font->italic) * 100000 + weight * 10 + lesser_int(face->narrowing, 9);
}

typedef struct {
  int misfit, place;
  Face *face;
} Candidate;

static int best_first(const void *first, const void *second) {
  const Candidate *a = first, *b = second;
  if (a->misfit != b->misfit) return a->misfit - b->misfit;
  return a->face->order != b->face->order ? a->face->order - b->face->order : a->place - b->place;
}

/* Offers faces from the best, so that none is opened in vain, and frees their list. */
static bool offer_each(const Choice *choice, Faces list) {
  Candidate *candidates = resized(NULL, sizeof(Candidate) * list.count);
  for (int i = 0; i < list.count; i++)
    candidates[i] = (Candidate){misfit(list.faces[i], choice->font), i, list.faces[i]};
  qsort(candidates, list.count, sizeof *candidates, best_first);
  bool done = false;
  for (int i = 0; i < list.count && !done; i++) done = offer(choice, candidates[i].face);
  free(candidates);
  free(list.faces);
  return done;
}

static bool offer_all(const Choice *choice) {
  if (offer_each(choice, catalogue_family(choice->font->family))) return true;
  for (const char *const *family = FALLBACK_FAMILIES; *family; family++)
    if (offer_each(choice, catalogue_family(*family))) return true;
  return offer_each(choice, catalogue_from(FACE_ADDED)) || offer_each(choice, catalogue_from(FACE_SYSTEM));
}

void faces_choose(const Font *font, const uint32_t *letters, int count, Face **chosen) {
  for (int i = 0; i < count; i++) chosen[i] = NULL;
  catalogue_lock();
  if (!offer_all(&(Choice){font, letters, chosen, count, true}))
    offer_all(&(Choice){font, letters, chosen, count, false});
  catalogue_unlock();
}
