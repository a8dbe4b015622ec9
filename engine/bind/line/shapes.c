/* Line methods that give new lines. */
#include "bind/bind.h"

enum { MOST_DASHES = 1000000 };

Transform option_transform(lua_State *L, int options) {
  double scale = option_number(L, options, "scale", 1, 1e-6, 1e6);
  double mirror = option_switch(L, options, "mirror") ? -scale : scale;
  Point way = point_at_angle(option_number(L, options, "angle", 0, -HUGE_NUMBER, HUGE_NUMBER));
  double x = option_number(L, options, "x", 0, -HUGE_NUMBER, HUGE_NUMBER);
  double y = option_number(L, options, "y", 0, -HUGE_NUMBER, HUGE_NUMBER);
  return (Transform){way.x * mirror, -way.y * scale, way.y * mirror, way.x * scale, x, y};
}

/* line:move { x, y, scale, angle, mirror } -> line */
static int line_moved(lua_State *L) {
  Scratch scratch;
  Arena *arena = open_scratch(L, &scratch, 2);
  check_keys(L, 2, TRANSFORM_KEYS);
  Transform transform = option_transform(L, 2);
  return push_line(L, line_transform(arena, to_points(L, 1, arena), &transform));
}

static int line_reversed(lua_State *L) {
  Scratch scratch;
  Arena *arena = open_scratch(L, &scratch, 1);
  Line line = to_points(L, 1, arena), result = {line.count, TAKE(arena, Point, line.count)};
  for (int i = 0; i < line.count; i++) result.points[i] = line.points[line.count - 1 - i];
  return push_line(L, result);
}

/* line:round() -> line, to the hundredth: the same one if it is round already */
static int line_rounded(lua_State *L) {
  Scratch scratch;
  Arena *arena = open_scratch(L, &scratch, 1);
  Line given = to_points(L, 1, arena), line = line_transform(arena, given, &IDENTITY);
  for (Point *p = line.points; p < line.points + line.count; p++)
    *p = (Point){round(p->x * 100) / 100 + 0.0, round(p->y * 100) / 100 + 0.0}; /* adding 0 drops a minus zero */
  bool is_same = test_object(L, 1, &LINE) && memcmp(line.points, given.points, sizeof(Point) * line.count) == 0;
  if (!is_same) return push_line(L, line);
  lua_settop(L, 1);
  return 1;
}

/* line:resample(gap) -> line, with evenly spaced points */
static int line_resampled(lua_State *L) {
  Scratch scratch;
  Arena *arena = open_scratch(L, &scratch, 2);
  Line line = to_line(L, 1, arena);
  double gap = check_range(L, 2, 1e-6, HUGE_NUMBER);
  check_point_count(L, floor(line_length(line) / gap + 1.5));
  return push_line(L, line_resample(arena, line, gap));
}

/* line:slice(from, to) -> the part between two distances along it */
static int line_sliced(lua_State *L) {
  Scratch scratch;
  Arena *arena = open_scratch(L, &scratch, 3);
  Line line = to_line(L, 1, arena);
  double from = check_finite(L, 2), to = opt_range(L, 3, INFINITY, from, INFINITY);
  return push_line(L, line_slice(arena, line, line_distances(arena, line), from, to));
}

/* line:smooth(radius) -> line, with the same ends */
static int line_smoothed(lua_State *L) {
  Scratch scratch;
  Arena *arena = open_scratch(L, &scratch, 2);
  Line line = to_line(L, 1, arena);
  return push_line(L, line_smooth(arena, line, check_range(L, 2, 0, HUGE_NUMBER)));
}

/* line:offset(distance or list of them) -> line, moved to its right */
static int line_shifted(lua_State *L) {
  Scratch scratch;
  Arena *arena = open_scratch(L, &scratch, 2);
  Line line = to_line(L, 1, arena);
  return push_line(L, line_offset(arena, line, to_profile(L, 2, arena, "the offset")));
}

/* line:wobble(amount, size, seed) -> line, swaying from side to side, with the same ends */
static int line_wobbled(lua_State *L) {
  Scratch scratch;
  Arena *arena = open_scratch(L, &scratch, 4);
  Line line = to_line(L, 1, arena);
  double amount = check_finite(L, 2), size = check_range(L, 3, 1e-6, HUGE_NUMBER);
  return push_line(L, line_wobble(arena, line, amount, size, to_seed(L, 4)));
}

/* line:jag(amount, seed) -> line, with each segment broken near its middle */
static int line_jagged(lua_State *L) {
  Scratch scratch;
  Arena *arena = open_scratch(L, &scratch, 3);
  Line line = to_line(L, 1, arena);
  double amount = check_range(L, 2, 0, 10);
  check_point_count(L, 2 * line.count - 1);
  return push_line(L, line_jag(arena, line, amount, to_seed(L, 3)));
}

/* line:untangle() -> the open line without its loops */
static int line_untangled(lua_State *L) {
  Scratch scratch;
  Arena *arena = open_scratch(L, &scratch, 1);
  return push_line(L, line_untangle(arena, to_line(L, 1, arena)));
}

/* line:where(grid, level) -> the stretches whose points lie where the grid is above the level (0.5) */
static int line_where(lua_State *L) {
  Scratch scratch;
  Arena *arena = open_scratch(L, &scratch, 3);
  Line line = to_points(L, 1, arena);
  const Grid *grid = check_grid(L, 2);
  double level = opt_range(L, 3, 0.5, -HUGE_NUMBER, HUGE_NUMBER);
  Lines stretches = {0};
  for (int start = 0, i = 0; i <= line.count; i++) {
    if (i < line.count && grid_at(grid, line.points[i]) > level) continue;
    if (i - start > 1) lines_append(arena, &stretches, (Line){i - start, line.points + start});
    start = i + 1;
  }
  return push_lines(L, stretches);
}

/* line:dashes(dash, gap) -> { line, ... }, stretched a little so that a dash meets each end */
static int line_dashes(lua_State *L) {
  Scratch scratch;
  Arena *arena = open_scratch(L, &scratch, 3);
  Line line = to_line(L, 1, arena);
  double dash = check_range(L, 2, 1e-6, HUGE_NUMBER), gap = check_range(L, 3, 0, HUGE_NUMBER);
  const double *distances = line_distances(arena, line), length = distances[line.count - 1];
  int count = (int)clamp((length + gap) / (dash + gap) + 0.5, 1, MOST_DASHES + 1);
  if (count > MOST_DASHES) luaL_error(L, "a line has at most %d dashes", MOST_DASHES);
  double stretch = length / (count * (dash + gap) - gap);
  Lines dashes = {0};
  for (int i = 0; i < count; i++) {
    double from = i * (dash + gap) * stretch;
    lines_append(arena, &dashes, line_slice(arena, line, distances, from, from + dash * stretch));
  }
  return push_lines(L, dashes);
}

const luaL_Reg LINE_SHAPES[] = {{"move", line_moved},
                                {"reverse", line_reversed},
                                {"round", line_rounded},
                                {"resample", line_resampled},
                                {"slice", line_sliced},
                                {"smooth", line_smoothed},
                                {"offset", line_shifted},
                                {"wobble", line_wobbled},
                                {"jag", line_jagged},
                                {"where", line_where},
                                {"dashes", line_dashes},
                                {"untangle", line_untangled},
                                {0}};
