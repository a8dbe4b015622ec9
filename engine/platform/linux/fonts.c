/* The shipped fonts are where Debian puts them. Elsewhere fontconfig lists them among the rest. */
#include "platform/fonts.h"

#include <fontconfig/fontconfig.h>
#include <stdio.h>
#include <string.h>
#include <unistd.h>

static const char *const FOLDERS[] = {"fonts/opentype/ebgaramond", "fonts/truetype/klaudia-berenika",
                                      "fonts/truetype/essays1743", "fonts/truetype/dejavu",
                                      "texmf/fonts/opentype/public/tex-gyre"};

char *fonts_find_shipped(const char *file, hb_set_t **letters) {
  (void)letters;
  for (size_t i = 0; i < sizeof FOLDERS / sizeof *FOLDERS; i++) {
    char path[256];
    snprintf(path, sizeof path, "/usr/share/%s/%s", FOLDERS[i], file);
    if (access(path, R_OK) == 0) return strdup(path);
  }
  return NULL;
}

void fonts_list_system(void (*found)(const char *path)) {
  FcPattern *any = FcPatternCreate();
  FcObjectSet *wanted = FcObjectSetBuild(FC_FILE, NULL);
  FcFontSet *files = any && wanted ? FcFontList(NULL, any, wanted) : NULL;
  for (int i = 0; files && i < files->nfont; i++) {
    FcChar8 *path = NULL;
    if (FcPatternGetString(files->fonts[i], FC_FILE, 0, &path) == FcResultMatch) found((const char *)path);
  }
  if (files) FcFontSetDestroy(files);
  if (wanted) FcObjectSetDestroy(wanted);
  if (any) FcPatternDestroy(any);
}
