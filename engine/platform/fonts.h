/* Where this platform keeps its font files. Only one thread at a time calls these. */
#pragma once

#include <hb.h>

/* The path of a font that fmap ships, to be freed; or NULL. Where opening a file is dear, also gives its letters. */
char *fonts_find_shipped(const char *file, hb_set_t **letters);

/* Gives the path of every other file that may be a font, once each and in any order. */
void fonts_list_system(void (*found)(const char *path));
