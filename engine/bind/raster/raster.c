/* fmap.raster, gathered from the other files in this folder. */
#include "bind/bind.h"

int luaopen_fmap_raster(lua_State *L) {
  static const luaL_Reg functions[] = {{"canvas", canvas_new},
                                       {"color", color_parts},
                                       {"gradient", paint_gradient},
                                       {"wash", paint_wash},
                                       {"texture", paint_texture},
                                       {"mosaic", paint_mosaic},
                                       {"text", text_new},
                                       {"has_font", text_has_font},
                                       {"fit", text_fit},
                                       {"decode", picture_decode},
                                       {"encode", picture_encode},
                                       {"samples", picture_samples},
                                       {"numbers", picture_from_numbers},
                                       {"deflate", pdf_deflate},
                                       {0}};
  push_module(L, "fmap.raster", functions);
  return 1;
}
