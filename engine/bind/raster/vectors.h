/* Shared by the files behind canvas:marks. Each `set_` function adds to the table on top of the stack. */
#pragma once

#include "bind/bind.h"
#include "core/raster/vectors.h"

enum { PATH_UNITS = 50 }; /* to a map unit */

/* vectors.c */
void add_path_number(luaL_Buffer *buffer, long number, bool spaced);
void set_matrix(lua_State *L, Transform t);

/* vectors_pdf.c */
void set_pdf_path(lua_State *L, const Mark *mark);
void set_pdf_glyph(lua_State *L, int known, const Mark *mark); /* `known` is a table that keeps the glyphs so far */
void set_pdf_picture(lua_State *L, const Grid *planes);
