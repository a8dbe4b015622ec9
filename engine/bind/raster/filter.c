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

/* A tile's pixels so far, which the table on top of the stack holds as grids. */
typedef struct {
  View view;
  float *planes[3];
} Tile;

/* Pushes a picture of part of a tile, or of white if it has no planes yet. The tile then stands for that. */
static void push_part(lua_State *L, Tile *tile, View part, double scale) {
  lua_newtable(L);
  set_number(L, "x", part.left / scale);
  set_number(L, "y", part.top / scale);
  for (int c = 0; c < 3; c++) {
    Grid *grid = push_grid(L, &(Grid){.cols = part.cols, .rows = part.rows, .cell = 1 / scale});
    if (!tile->planes[c]) grid_fill(grid, 1);
    for (int row = 0; tile->planes[c] && row < part.rows; row++) {
      size_t from = (size_t)(part.top + row - tile->view.top) * tile->view.cols + part.left - tile->view.left;
      kernels->unary(grid_row(grid, row), tile->planes[c] + from, part.cols, OP_CLAMP, 0, 1);
    }
    tile->planes[c] = grid->values;
    lua_setfield(L, -2, CHANNEL_NAMES[c]);
  }
  tile->view = part;
}

/* Replaces all above `base` with the filter's three grids, which the tile then stands for. */
static void run_filter(lua_State *L, int base, const Filter *filter, Tile *tile) {
  lua_insert(L, base + 1);
  lua_settop(L, base + 1);
  lua_getiuservalue(L, 1, 1);
  lua_rawgetp(L, -1, filter);
  lua_replace(L, -2);
  lua_insert(L, -2);
  lua_call(L, 1, 1);
  for (int c = 0; c < 3; c++) {
    required_grid(L, base + 1, CHANNEL_NAMES[c]);
    tile->planes[c] = check_grid_like(L, -1, &(Grid){.cols = tile->view.cols, .rows = tile->view.rows})->values;
  }
}

/* The part of a box of pixels that lies within a view. */
static View clipped(View view, int left, int top, int side) {
  int right = lesser_int(left + side, view.left + view.cols), bottom = lesser_int(top + side, view.top + view.rows);
  view.left = greater_int(view.left, left);
  view.top = greater_int(view.top, top);
  return (View){view.width, view.height, view.left, view.top, right - view.left, bottom - view.top, 0};
}

/* How many pixels the filters from this one on can reach. */
static int margin_from(const Filter *filter, const Canvas *canvas, View view) {
  double reach = 0;
  for (; filter; filter = filter == canvas->last_filter ? NULL : filter->next)
    reach += ceil(filter->reach * view_scale(canvas, view)) + 2;
  return (int)lesser(reach, GRID_MAX_SIDE / 8.0);
}

int filter_tile_side(const Canvas *canvas, View view) {
  return greater_int(SMALLEST_TILE, 4 * margin_from(canvas->filters, canvas, view));
}

/* Each filter gets only as much margin as it and the later ones need. */
static void draw_tile(lua_State *L, const Canvas *canvas, int left, int top, View wanted, uint8_t *rgb) {
  Scratch scratch;
  Arena *arena = open_scratch(L, &scratch, lua_gettop(L));
  luaL_checkstack(L, LUA_MINSTACK, NULL);
  View whole = {wanted.width, wanted.height, 0, 0, wanted.width, wanted.height, 0};
  int side = filter_tile_side(canvas, whole), drawn = 0;
  Tile tile = {0};
  for (const Filter *filter = canvas->filters;; filter = filter == canvas->last_filter ? NULL : filter->next) {
    int margin = margin_from(filter, canvas, whole), end = filter ? filter->after : canvas->count;
    push_part(L, &tile, clipped(whole, left - margin, top - margin, side + 2 * margin), view_scale(canvas, whole));
    render_planes(arena, canvas, drawn, end, tile.view, tile.planes);
    if (!filter) break;
    run_filter(L, scratch.slot, filter, &tile);
    drawn = end;
  }
  View kept = clipped(wanted, left, top, side);
  for (int y = kept.top; y < kept.top + kept.rows; y++) {
    size_t from = (size_t)(y - tile.view.top) * tile.view.cols + kept.left - tile.view.left;
    kernels->to_rgb8(rgb + 3 * ((size_t)(y - wanted.top) * wanted.cols + kept.left - wanted.left),
                     tile.planes[RED] + from, tile.planes[GREEN] + from, tile.planes[BLUE] + from, kept.cols);
  }
  lua_settop(L, scratch.slot - 1);
}

uint8_t *render_filtered(lua_State *L, Arena *arena, const Canvas *live, View view) {
  if (!live->filters) return render_rgb(arena, live, view);
  Canvas canvas = *live; /* a filter may draw, but too late to show */
  int side = filter_tile_side(&canvas, view);
  uint8_t *rgb = TAKE(arena, uint8_t, (size_t)view.cols * view.rows * 3);
  for (int top = view.top / side * side; top < view.top + view.rows; top += side)
    for (int left = view.left / side * side; left < view.left + view.cols; left += side)
      draw_tile(L, &canvas, left, top, view, rgb);
  return rgb;
}
