/* What `require "fmap"` gives a stock Lua: the core's modules in a table. */
#include "bind/bind.h"

EXPORTED int luaopen_fmap(lua_State *L) {
  static const luaL_Reg modules[] = {{"grid", luaopen_fmap_grid},       {"line", luaopen_fmap_line},
                                     {"noise", luaopen_fmap_noise},     {"flow", luaopen_fmap_flow},
                                     {"voronoi", luaopen_fmap_voronoi}, {"wfc", luaopen_fmap_wfc},
                                     {"raster", luaopen_fmap_raster},   {0}};
  lua_newtable(L);
  for (const luaL_Reg *module = modules; module->name; module++) {
    luaL_requiref(L, lua_pushfstring(L, "fmap.%s", module->name), module->func, 0);
    lua_setfield(L, -3, module->name);
    lua_pop(L, 1);
  }
  return 1;
}
