/* What the parts of fmap.wfc share. */
#pragma once

#include "bind/bind.h"
#include "core/wfc/wfc.h"

extern const Class WFC_RULES;
int wfc_new_solver(lua_State *L);

/* The sides' names, up to a NULL. */
const char *const *side_names(const Rules *rules);

/* From a tile's number or a list of them, counting from 1. */
TileList to_tile_list(lua_State *L, int index, Arena *arena, const Rules *rules);
