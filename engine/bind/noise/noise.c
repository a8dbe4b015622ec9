/* fmap.noise */
#include "core/noise/noise.h"

#include "bind/bind.h"

/* noise.field { layout, seed, kind, size, octaves, gain, lacunarity, ridged, warp, tileable, x, y } -> grid */
static int noise_new_field(lua_State *L) {
  static const char *const kinds[] = {"perlin", "simplex", "cellular", NULL};
  check_keys(L, 1, LAYOUT_KEYS "seed kind size octaves gain lacunarity ridged warp tileable x y ");
  Grid layout = option_layout(L, 1, NULL);
  Noise noise = {.kind = option_choice(L, 1, "kind", kinds)};
  noise.size = option_number(L, 1, "size", greater_int(layout.cols, layout.rows) * layout.cell / 4, 1e-6, HUGE_NUMBER);
  noise.octaves = option_whole(L, 1, "octaves", 1, 1, NOISE_MAX_OCTAVES);
  noise.gain = option_number(L, 1, "gain", 0.5, 0, 4);
  noise.lacunarity = option_number(L, 1, "lacunarity", 2, 1, 8);
  noise.warp = option_number(L, 1, "warp", 0, 0, HUGE_NUMBER);
  noise.origin.x = option_number(L, 1, "x", 0, -HUGE_NUMBER, HUGE_NUMBER);
  noise.origin.y = option_number(L, 1, "y", 0, -HUGE_NUMBER, HUGE_NUMBER);
  noise.ridged = option_switch(L, 1, "ridged");
  noise.tileable = option_switch(L, 1, "tileable");
  noise.seed = option_seed(L, 1);
  if (noise.tileable && noise.kind == NOISE_SIMPLEX) luaL_error(L, "simplex noise cannot tile: use perlin or cellular");
  noise_field(push_grid(L, &layout), &noise);
  return 1;
}

/* noise.scatter { within, gap, first, step, squash, limit, seed } -> a line of points */
static int noise_scatter(lua_State *L) {
  Scratch scratch;
  Arena *arena = open_scratch(L, &scratch, 1);
  check_keys(L, 1, "within gap first step squash limit seed ");
  Scatter scatter = {.density = required_grid(L, 1, "within")};
  push_required(L, 1, "gap");
  if (is_grid(L, -1)) scatter.gaps = check_grid(L, -1);
  else scatter.gap = (float)option_number(L, 1, "gap", REQUIRED, 1e-3, GRID_FAR);
  scatter.first = option_grid(L, 1, "first");
  scatter.step = option_number(L, 1, "step", scatter.gaps ? scatter.density->cell : scatter.gap / 3, 1e-3, GRID_FAR);
  scatter.squash = option_number(L, 1, "squash", 1, 0.01, 100);
  scatter.limit = option_whole(L, 1, "limit", LINE_MAX_POINTS, 0, LINE_MAX_POINTS);
  scatter.seed = option_seed(L, 1);
  return push_line(L, scatter_poisson(arena, &scatter));
}

/* noise.uniform { width, height, count, seed } -> a line of points at random */
static int noise_uniform(lua_State *L) {
  Scratch scratch;
  Arena *arena = open_scratch(L, &scratch, 1);
  check_keys(L, 1, "width height count seed ");
  double width = option_number(L, 1, "width", REQUIRED, 0, HUGE_NUMBER);
  double height = option_number(L, 1, "height", REQUIRED, 0, HUGE_NUMBER);
  int count = option_whole(L, 1, "count", REQUIRED, 0, LINE_MAX_POINTS);
  Random random = {option_seed(L, 1)};
  Point *points = TAKE(arena, Point, count);
  for (int i = 0; i < count; i++) {
    points[i].x = random_between(&random, 0, width);
    points[i].y = random_between(&random, 0, height);
  }
  return push_line(L, (Line){count, points});
}

/* noise.jittered { width, height, gap, jitter, seed } -> a line of points, one to each square */
static int noise_jittered(lua_State *L) {
  Scratch scratch;
  Arena *arena = open_scratch(L, &scratch, 1);
  check_keys(L, 1, "width height gap jitter seed ");
  double width = option_number(L, 1, "width", REQUIRED, 0, HUGE_NUMBER);
  double height = option_number(L, 1, "height", REQUIRED, 0, HUGE_NUMBER);
  double gap = option_number(L, 1, "gap", REQUIRED, 1e-3, HUGE_NUMBER), jitter = option_number(L, 1, "jitter", 1, 0, 1);
  return push_line(L, scatter_jittered(arena, (Point){width, height}, gap, jitter, option_seed(L, 1)));
}

int luaopen_fmap_noise(lua_State *L) {
  static const luaL_Reg functions[] = {{"field", noise_new_field},   {"random", random_new},
                                       {"scatter", noise_scatter},   {"uniform", noise_uniform},
                                       {"jittered", noise_jittered}, {0}};
  push_module(L, "fmap.noise", functions);
  return 1;
}
