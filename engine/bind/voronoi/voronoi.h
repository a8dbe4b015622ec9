/* What the parts of fmap.voronoi share. A value for each cell or corner is a grid of one row. */
#pragma once

#include "bind/bind.h"
#include "core/voronoi/voronoi.h"

extern const Class DIAGRAM;
int diagram_graphs(lua_State *L);

/* Pushes a grid of `count` values, of which there must be at least one. */
float *push_values(lua_State *L, int count);
