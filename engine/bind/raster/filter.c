/* Filters: Lua functions over the pixels drawn so far. The picture is cut into tiles at fixed places, each drawn with
 * enough margin for every filter's reach, so memory stays small and a crop rounds as the whole picture does. */
#include "bind/bind.h"
#include "core/raster/render.h"

enum { SMALLEST_TILE = 512 };

/* canvas:filter(run, reach): run(picture) gets red, green and blue grids and their corner's x and y, and returns
 * new grids. Each pixel of them may depend on those within `reach` map units. */
int canvas_filter(lua_State *L) {
  luaL_checktype(L, 2, LUA_TFUNCTION);
  double reach = opt_range(L, 3, 0, 0, 200);
  Canvas *canvas = check_canvas(L);
  Filter *filter = TAKE(canvas->store, Filter, 1);
  *filter = (Filter){canvas->count, reach, NULL};
  lua_getiuservalue(L, 1, 1);
  lua_pushvalue(L, 2);
  lua_rawsetp(L, -2, filter);
  *(canvas->last_filter ? &canvas->last_filter->next : &canvas->filters) = filter;
  canvas->last_filter = filter;
  return 0;
}

static void run_filter(lua_State *L, const Filter *filter, float *planes[3], View tile, double scale) {
  Grid layout = {.cols = tile.cols, .rows = tile.rows, .cell = 1 / scale};
  size_t bytes = sizeof(float) * grid_size(&layout);
  int top = lua_gettop(L);
  luaL_checkstack(L, LUA_MINSTACK, NULL);
  lua_getiuservalue(L, 1, 1);
  lua_rawgetp(L, -1, filter);
  lua_newtable(L);
  set_number(L, "x", tile.left / scale);
  set_number(L, "y", tile.top / scale);
  for (int c = 0; c < 3; c++) {
    memcpy(push_grid(L, &layout)->values, planes[c], bytes);
    lua_setfield(L, -2, CHANNEL_NAMES[c]);
  }
  lua_call(L, 1, 1);
  int result = lua_gettop(L);
  for (int c = 0; c < 3; c++) {
    required_grid(L, result, CHANNEL_NAMES[c]);
    const float *values = check_grid_like(L, -1, &layout)->values;
    for (int i = 0, size = grid_size(&layout); i < size; i++) planes[c][i] = clampf(values[i], 0, 1);
  }
  lua_settop(L, top);
}

static void draw_tile(lua_State *L, const Canvas *canvas, View tile, View kept, View wanted, uint8_t *rgb) {
  Scratch scratch;
  Arena *arena = open_scratch(L, &scratch, lua_gettop(L));
  float *planes[3];
  for (int c = 0; c < 3; c++) {
    planes[c] = TAKE(arena, float, (size_t)tile.cols *tile.rows);
    grid_fill(&(Grid){.cols = tile.cols, .rows = tile.rows, .values = planes[c]}, 1);
  }
  int drawn = 0;
  for (const Filter *filter = canvas->filters; filter; filter = filter->next) {
    render_planes(arena, canvas, drawn, filter->after, tile, planes);
    run_filter(L, filter, planes, tile, view_scale(canvas, tile));
    drawn = filter->after;
    if (filter == canvas->last_filter) break;
  }
  render_planes(arena, canvas, drawn, canvas->count, tile, planes);
  for (int y = kept.top; y < kept.top + kept.rows; y++) {
    size_t from = (size_t)(y - tile.top) * tile.cols + kept.left - tile.left;
    kernels->to_rgb8(rgb + 3 * ((size_t)(y - wanted.top) * wanted.cols + kept.left - wanted.left), planes[RED] + from,
                     planes[GREEN] + from, planes[BLUE] + from, kept.cols);
  }
  lua_settop(L, scratch.slot - 1);
}

/* The part of a box of pixels that lies within a view. */
static View clipped(View view, int left, int top, int side) {
  int right = lesser_int(left + side, view.left + view.cols), bottom = lesser_int(top + side, view.top + view.rows);
  view.left = greater_int(view.left, left);
  view.top = greater_int(view.top, top);
  return (View){view.width, view.height, view.left, view.top, right - view.left, bottom - view.top, 0};
}

static int tile_margin(const Canvas *canvas, View view) {
  double reach = 0;
  for (const Filter *filter = canvas->filters; filter; filter = filter->next)
    reach += ceil(filter->reach * view_scale(canvas, view)) + 2;
  return (int)lesser(reach, GRID_MAX_SIDE / 8.0);
}

int filter_tile_side(const Canvas *canvas, View view) {
  return greater_int(SMALLEST_TILE, 4 * tile_margin(canvas, view));
}

uint8_t *render_filtered(lua_State *L, Arena *arena, const Canvas *live, View view) {
  if (!live->filters) return render_rgb(arena, live, view);
  Canvas canvas = *live; /* a filter may draw, but too late to show */
  int margin = tile_margin(&canvas, view), side = filter_tile_side(&canvas, view);
  View whole = {view.width, view.height, 0, 0, view.width, view.height, 0};
  uint8_t *rgb = TAKE(arena, uint8_t, (size_t)view.cols * view.rows * 3);
  for (int top = view.top / side * side; top < view.top + view.rows; top += side)
    for (int left = view.left / side * side; left < view.left + view.cols; left += side)
      draw_tile(L, &canvas, clipped(whole, left - margin, top - margin, side + 2 * margin),
                clipped(view, left, top, side), view, rgb);
  return rgb;
}
