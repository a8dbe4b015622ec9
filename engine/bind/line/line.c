/* fmap.line: making lines and measuring them. A line never changes. */
#include <locale.h>
#include <stdlib.h>

#include "bind/bind.h"

void check_point_count(lua_State *L, double count) {
  if (count > LINE_MAX_POINTS) luaL_error(L, "a line has at most %d points", LINE_MAX_POINTS);
}

int push_line(lua_State *L, Line line) {
  check_point_count(L, line.count);
  Line *copy = push_object(L, &LINE, sizeof(Line) + sizeof(Point) * line.count);
  *copy = (Line){line.count, (Point *)(copy + 1)};
  for (int i = 0; i < line.count; i++)
    copy->points[i] =
        (Point){clamp(line.points[i].x, -HUGE_NUMBER, HUGE_NUMBER), clamp(line.points[i].y, -HUGE_NUMBER, HUGE_NUMBER)};
  return 1;
}

int push_lines(lua_State *L, Lines lines) {
  lua_createtable(L, lines.count, 0);
  for (int i = 0; i < lines.count; i++) {
    push_line(L, lines.lines[i]);
    lua_rawseti(L, -2, i + 1);
  }
  return 1;
}

static int first_item_type(lua_State *L, int index) {
  int type = lua_rawgeti(L, index, 1);
  lua_pop(L, 1);
  return type;
}

static Line from_pairs(lua_State *L, int index, Arena *arena) {
  Line line = {0};
  for (; lua_rawgeti(L, index, line.count + 1) != LUA_TNIL; lua_pop(L, 1)) {
    Profile pair = to_profile(L, -1, arena, "a point");
    if (pair.count != 2) luaL_error(L, "point %d must be { x, y }", line.count + 1);
    line_append(arena, &line, (Point){pair.values[0], pair.values[1]});
  }
  lua_pop(L, 1);
  return line;
}

Line to_points(lua_State *L, int index, Arena *arena) {
  const Line *line = test_object(L, index, &LINE);
  if (line) return *line;
  index = lua_absindex(L, index);
  if (!lua_istable(L, index)) luaL_error(L, "expected a line or a list of points, not %s", luaL_typename(L, index));
  if (first_item_type(L, index) != LUA_TNUMBER) return from_pairs(L, index, arena);
  Profile flat = to_profile(L, index, arena, "the points");
  if (flat.count % 2) luaL_error(L, "a list of x, y, x, y... cannot have %d numbers", flat.count);
  return (Line){flat.count / 2, (Point *)flat.values};
}

Line to_line(lua_State *L, int index, Arena *arena) {
  Line line = to_points(L, index, arena);
  if (line.count == 0) luaL_error(L, "this needs a line with at least one point");
  return line;
}

Lines to_lines(lua_State *L, int index, Arena *arena) {
  Lines lines = {0};
  index = lua_absindex(L, index);
  if (!lua_istable(L, index) || first_item_type(L, index) != LUA_TUSERDATA) {
    Line *only = TAKE(arena, Line, 1);
    *only = to_points(L, index, arena);
    return (Lines){only->count > 0, only};
  }
  for (int i = 1; lua_rawgeti(L, index, i) != LUA_TNIL; i++, lua_pop(L, 1)) {
    Line line = to_points(L, -1, arena); /* copied, since nothing keeps it in the list */
    if (line.count > 0) lines_append(arena, &lines, line_transform(arena, line, &IDENTITY));
  }
  lua_pop(L, 1);
  return lines;
}

/* line.new(points) -> line */
static int line_new(lua_State *L) {
  Scratch scratch;
  return push_line(L, to_points(L, 1, open_scratch(L, &scratch, 1)));
}

/* The program that loaded the module may use a decimal comma. */
static double read_number(const char *text, char **end) {
  static _Thread_local locale_t plain;
  if (!plain) plain = newlocale(LC_ALL_MASK, "C", NULL);
  return strtod_l(text, end, plain);
}

static Line parse_knots(lua_State *L, const char *text, Arena *arena) {
  Line knots = {0};
  while (*(text += strspn(text, " \t\r\n"))) {
    char *comma, *end = NULL;
    Point knot = {read_number(text, &comma), 0};
    if (comma > text && *comma == ',') knot.y = read_number(comma + 1, &end);
    if (!end || end == comma + 1 || !(fabs(knot.x) + fabs(knot.y) < HUGE_NUMBER))
      luaL_error(L, "a curve is written \"x,y x,y! ...\": cannot read \"%s\"", text);
    for (int copies = 1 + (*end == '!'); copies > 0; copies--) line_append(arena, &knots, knot);
    text = end + (*end == '!');
  }
  if (knots.count == 0) luaL_error(L, "a curve needs at least one point");
  return knots;
}

/* line.curve(points or "x,y x,y! ...", steps) -> a smooth line through them; "!" marks a corner */
static int line_curve(lua_State *L) {
  Scratch scratch;
  Arena *arena = open_scratch(L, &scratch, 2);
  Line knots = lua_type(L, 1) == LUA_TSTRING ? parse_knots(L, lua_tostring(L, 1), arena) : to_line(L, 1, arena);
  int steps = lua_isnil(L, 2) ? 6 : check_whole(L, 2, 1, 100);
  luaL_argcheck(L, knots.count < LINE_MAX_POINTS / steps, 1, "too many points");
  return push_line(L, line_spline(arena, knots, steps));
}

/* line.ellipse(x, y, radius_x, radius_y, from, to) -> a ring, or the arc between two angles */
static int line_ellipse(lua_State *L) {
  Scratch scratch;
  Arena *arena = open_scratch(L, &scratch, 6);
  Point centre = check_point(L, 1);
  double radius_x = check_finite(L, 3), radius_y = opt_range(L, 4, radius_x, -HUGE_NUMBER, HUGE_NUMBER);
  double from = opt_range(L, 5, 0, -1000, 1000), to = opt_range(L, 6, from + 2 * PI, -1000, 1000);
  int steps = (int)clamp(fabs(to - from) * (2 + 2 * sqrt(greater(fabs(radius_x), fabs(radius_y)))), 4, 4096);
  Line line = {steps + 1, TAKE(arena, Point, steps + 1)};
  for (int i = 0; i <= steps; i++) {
    Point way = point_at_angle(i == steps && lua_isnil(L, 6) ? from : lerp(from, to, (double)i / steps));
    line.points[i] = (Point){centre.x + way.x * radius_x, centre.y + way.y * radius_y};
  }
  return push_line(L, line);
}

/* line.box(x, y, width, height) -> a ring */
static int line_box(lua_State *L) {
  Point a = check_point(L, 1), b = point_along(a, check_point(L, 3), 1);
  return push_line(L, (Line){5, (Point[]){a, {b.x, a.y}, b, {a.x, b.y}, a}});
}

/* line.join(line, ...) -> one line through all their points */
static int line_join(lua_State *L) {
  Scratch scratch;
  int parts = lua_gettop(L);
  Arena *arena = open_scratch(L, &scratch, parts);
  Line *lines = TAKE(arena, Line, parts);
  int count = 0;
  for (int part = 0; part < parts; part++) {
    lines[part] = to_points(L, part + 1, arena);
    count += lines[part].count;
    check_point_count(L, count);
  }
  Line whole = {0, TAKE(arena, Point, count)};
  for (int part = 0; part < parts; part++)
    for (int i = 0; i < lines[part].count; i++) whole.points[whole.count++] = lines[part].points[i];
  return push_line(L, whole);
}

static int push_point(lua_State *L, Point p) {
  lua_pushnumber(L, p.x);
  lua_pushnumber(L, p.y);
  return 2;
}

static const Line *check_line(lua_State *L) { return check_object(L, 1, &LINE); }

static int line_count(lua_State *L) {
  lua_pushinteger(L, check_line(L)->count);
  return 1;
}

/* line:get(index) -> x, y */
static int line_get(lua_State *L) {
  const Line *line = check_line(L);
  return push_point(L, line->points[check_whole(L, 2, 1, line->count) - 1]);
}

static int next_point(lua_State *L) {
  const Line *line = check_line(L);
  int done = check_whole(L, 2, 0, line->count);
  if (done == line->count) return 0;
  lua_pushinteger(L, done + 1);
  return 1 + push_point(L, line->points[done]);
}

/* for index, x, y in line:each() do */
static int line_each(lua_State *L) {
  check_line(L);
  lua_pushcfunction(L, next_point);
  lua_pushvalue(L, 1);
  lua_pushinteger(L, 0);
  return 3;
}

static int line_measured_length(lua_State *L) {
  lua_pushnumber(L, line_length(*check_line(L)));
  return 1;
}

static int line_measured_area(lua_State *L) {
  lua_pushnumber(L, line_area(*check_line(L)));
  return 1;
}

/* line:bounds() -> left, top, right, bottom */
static int line_measured_bounds(lua_State *L) {
  Box box = line_bounds(*check_line(L));
  push_point(L, (Point){box.left, box.top});
  return 2 + push_point(L, (Point){box.right, box.bottom});
}

/* line:at(distance) -> x, y, and the unit direction dx, dy */
static int line_point_at(lua_State *L) {
  Scratch scratch;
  Arena *arena = open_scratch(L, &scratch, 2);
  Line line = to_line(L, 1, arena);
  const double *distances = line_distances(arena, line), hair = 0.01;
  double along = clamp(check_finite(L, 2), 0, distances[line.count - 1]);
  push_point(L, line_at(line, distances, along));
  return 2 +
         push_point(L, point_heading(line_at(line, distances, along - hair), line_at(line, distances, along + hair)));
}

/* ring:contains(x, y) -> boolean */
static int line_holds(lua_State *L) {
  const Line *ring = check_line(L);
  lua_pushboolean(L, line_contains(*ring, check_point(L, 2)));
  return 1;
}

/* line:nearest(x, y) -> the distance to the line, how far along it that lies, and the point nearest to there */
static int line_nearest_point(lua_State *L) {
  Scratch scratch;
  Line line = to_line(L, 1, open_scratch(L, &scratch, 3));
  Nearest nearest = line_nearest(line, check_point(L, 2));
  push_point(L, (Point){nearest.distance, nearest.along});
  lua_pushinteger(L, nearest.vertex + 1);
  return 3;
}

/* line:crossings(other) -> { { x, y, along, other_along }, ... } */
static int line_crossing_list(lua_State *L) {
  Scratch scratch;
  Arena *arena = open_scratch(L, &scratch, 2);
  Line line = to_points(L, 1, arena), other = to_points(L, 2, arena);
  Crossing *crossings;
  int count = line_crossings(arena, line, other, &crossings);
  lua_createtable(L, count, 0);
  for (int i = 0; i < count; i++) {
    lua_createtable(L, 0, 4);
    set_number(L, "x", crossings[i].point.x);
    set_number(L, "y", crossings[i].point.y);
    set_number(L, "along", crossings[i].along);
    set_number(L, "other_along", crossings[i].other_along);
    lua_rawseti(L, -2, i + 1);
  }
  return 1;
}

static const luaL_Reg LINE_MEASURES[] = {{"__len", line_count},
                                         {"get", line_get},
                                         {"each", line_each},
                                         {"length", line_measured_length},
                                         {"area", line_measured_area},
                                         {"bounds", line_measured_bounds},
                                         {"at", line_point_at},
                                         {"contains", line_holds},
                                         {"nearest", line_nearest_point},
                                         {"crossings", line_crossing_list},
                                         {0}};

const Class LINE = {"line", {LINE_MEASURES, LINE_SHAPES}, NULL};

int luaopen_fmap_line(lua_State *L) {
  static const luaL_Reg functions[] = {{"new", line_new}, {"curve", line_curve}, {"ellipse", line_ellipse},
                                       {"box", line_box}, {"join", line_join},   {0}};
  push_module(L, "fmap.line", functions);
  return 1;
}
