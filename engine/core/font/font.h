/* Choosing fonts, alike on every platform, and their glyphs' outlines. Any thread may call these. */
#pragma once

#include "core/line/line.h"

typedef struct {
  const char *family;
  double size, tracking; /* tracking is in ems */
  bool italic, bold;
  bool plain; /* no kerning, ligatures or alternates, at which a PDF reader may break a word */
} Font;

bool text_add_font(const char *path, char *family, size_t room); /* for this process only */
void text_forget_added_fonts(void);                              /* only while no text is being shaped */
bool text_has_family(const char *family);
