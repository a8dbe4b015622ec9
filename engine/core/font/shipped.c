/* The fonts that every build has. They are described here so that choosing one opens no other. */
#include <strings.h>

#include "face.h"
#include "platform/fonts.h"

/* packaging/fonts copies the files that are named here. */
static const struct {
  const char *file, *families;
  int weight;
  bool italic;
} SHIPPED[] = {
    {"EBGaramond08-Regular.otf", "EB Garamond 08\nEB Garamond\n", REGULAR, false},
    {"EBGaramond08-Italic.otf", "EB Garamond 08\nEB Garamond\n", REGULAR, true},
    {"EBGaramond12-Regular.otf", "EB Garamond 12\nEB Garamond\n", REGULAR, false},
    {"EBGaramond12-Italic.otf", "EB Garamond 12\nEB Garamond\n", REGULAR, true},
    {"Berenika.ttf", "Berenika\n", REGULAR, false},
    {"Berenika-Oblique.ttf", "Berenika\n", REGULAR, true},
    {"Berenika-Bold.ttf", "Berenika\n", BOLD, false},
    {"Berenika-BoldOblique.ttf", "Berenika\n", BOLD, true},
    {"Essays1743.ttf", "Essays1743\n", REGULAR, false},
    {"Essays1743-Italic.ttf", "Essays1743\n", REGULAR, true},
    {"Essays1743-Bold.ttf", "Essays1743\n", BOLD, false},
    {"Essays1743-BoldItalic.ttf", "Essays1743\n", BOLD, true},
    {"texgyrebonum-regular.otf", "TeX Gyre Bonum\n", REGULAR, false},
    {"texgyrebonum-italic.otf", "TeX Gyre Bonum\n", REGULAR, true},
    {"texgyrebonum-bold.otf", "TeX Gyre Bonum\n", BOLD, false},
    {"texgyrebonum-bolditalic.otf", "TeX Gyre Bonum\n", BOLD, true},
    {"texgyreheros-regular.otf", "TeX Gyre Heros\n", REGULAR, false},
    {"texgyreheros-italic.otf", "TeX Gyre Heros\n", REGULAR, true},
    {"texgyreheros-bold.otf", "TeX Gyre Heros\n", BOLD, false},
    {"texgyreheros-bolditalic.otf", "TeX Gyre Heros\n", BOLD, true},
    {"texgyrechorus-mediumitalic.otf", "TeX Gyre Chorus\n", REGULAR, false},
    {"DejaVuSerif.ttf", "DejaVu Serif\n", REGULAR, false},
    {"DejaVuSerif-Bold.ttf", "DejaVu Serif\n", BOLD, false},
    {"DejaVuSans.ttf", "DejaVu Sans\n", REGULAR, false},
    {"DejaVuSans-Bold.ttf", "DejaVu Sans\n", BOLD, false},
    {"DejaVuSansMono.ttf", "DejaVu Sans Mono\n", REGULAR, false},
    {"DejaVuSansMono-Bold.ttf", "DejaVu Sans Mono\n", BOLD, false},
};

const char *const FALLBACK_FAMILIES[] = {"DejaVu Serif",   "DejaVu Sans",      "EB Garamond",
                                         "TeX Gyre Bonum", "TeX Gyre Heros",   "Berenika",
                                         "Essays1743",     "DejaVu Sans Mono", NULL};

const char *family_meant_by(const char *name) {
  if (!strcasecmp(name, "serif")) return "DejaVu Serif";
  if (!strcasecmp(name, "sans-serif")) return "DejaVu Sans";
  if (!strcasecmp(name, "monospace")) return "DejaVu Sans Mono";
  return name;
}

void faces_shipped(void (*found)(Face face, void *context), void *context) {
  for (size_t i = 0; i < sizeof SHIPPED / sizeof *SHIPPED; i++) {
    Face face = {.families = (char *)SHIPPED[i].families, .weight = SHIPPED[i].weight, .italic = SHIPPED[i].italic};
    face.path = fonts_find_shipped(SHIPPED[i].file, &face.letters);
    if (face.path) found(face, context);
  }
}
