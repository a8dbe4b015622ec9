/* fmap.voronoi: diagrams and their cells. */
#include "voronoi.h"

/* A corner's number must be exact in a float. */
enum { MOST_SITES = 8000000 };
static const double LARGEST = 1e15, SMALLEST = 1e-50; /* within these, exact products neither overflow nor vanish */

typedef struct {
  Diagram diagram;
  int last_found;
} DiagramObject;

float *push_values(lua_State *L, int count) {
  if (count < 1) luaL_error(L, "the diagram has no cells");
  return push_grid(L, &(Grid){.cols = count, .rows = 1, .cell = 1})->values;
}

static bool pop_coordinate(lua_State *L, double *value) {
  *value = lua_type(L, -1) == LUA_TNUMBER ? lua_tonumber(L, -1) : NAN;
  if (fabs(*value) < SMALLEST) *value = 0;
  lua_pop(L, 1);
  return fabs(*value) <= LARGEST;
}

static Line option_sites(lua_State *L, Arena *arena) {
  push_required(L, 1, "points");
  int list = lua_gettop(L);
  const Line *line = test_object(L, list, &LINE);
  if (!line && !lua_istable(L, list))
    luaL_error(L, "\"points\" must be a list of { x, y }, not %s", luaL_typename(L, list));
  size_t count = line ? (size_t)line->count : lua_rawlen(L, list);
  if (count > MOST_SITES) luaL_error(L, "a diagram has at most %d points", MOST_SITES);
  Line sites = {(int)count, TAKE(arena, Point, count)};
  for (int i = 0; i < sites.count; i++, lua_settop(L, list)) {
    bool valid = line || lua_rawgeti(L, list, i + 1) == LUA_TTABLE;
    for (int axis = 0; valid && axis < 2; axis++) {
      if (line) lua_pushnumber(L, axis ? line->points[i].y : line->points[i].x);
      else lua_rawgeti(L, list + 1, axis + 1);
      valid = pop_coordinate(L, axis ? &sites.points[i].y : &sites.points[i].x);
    }
    if (!valid) luaL_error(L, "point %d must be { x, y }, with finite numbers up to 1e15", i + 1);
  }
  return sites;
}

static Box option_bounds(lua_State *L) {
  double v[4] = {0};
  push_required(L, 1, "bounds");
  bool valid = lua_istable(L, -1);
  for (int i = 0; valid && i < 4; i++) {
    lua_rawgeti(L, -1, i + 1);
    valid = pop_coordinate(L, &v[i]);
  }
  if (!valid) luaL_error(L, "\"bounds\" must be { x0, y0, x1, y1 }, with finite numbers up to 1e15");
  if (v[2] <= v[0] || v[3] <= v[1]) luaL_error(L, "\"bounds\" { %f, %f, %f, %f } are empty", v[0], v[1], v[2], v[3]);
  return (Box){v[0], v[1], v[2], v[3]};
}

/* Leaves the diagram on top of the stack, and the scratch that made it below. */
static const Diagram *push_diagram(lua_State *L, Line sites, Box bounds) {
  Scratch kept, passing;
  Arena *store = open_lasting_scratch(L, &kept, lua_gettop(L)), *scratch = open_scratch(L, &passing, lua_gettop(L));
  Diagram diagram = {.sites = sites.count, .bounds = bounds};
  delaunay_triangulate(store, scratch, &diagram, sites.points);
  DiagramObject *object = push_object(L, &DIAGRAM, sizeof *object);
  *object = (DiagramObject){diagram, 0};
  lua_pushvalue(L, kept.slot);
  lua_setiuservalue(L, -2, 1);
  return &object->diagram;
}

/* voronoi.new { points, bounds, relax } -> diagram. Each of `relax` rounds moves the points to their cells' centroids.
 */
static int voronoi_new(lua_State *L) {
  Scratch scratch;
  Arena *arena = open_scratch(L, &scratch, 1);
  check_keys(L, 1, "points bounds relax ");
  Box bounds = option_bounds(L);
  int rounds = option_whole(L, 1, "relax", 0, 0, 1000);
  Line sites = option_sites(L, arena);
  for (int round = 0, top = lua_gettop(L); round < rounds; round++, lua_settop(L, top))
    voronoi_measure(arena, push_diagram(L, sites, bounds), NULL, sites.points);
  push_diagram(L, sites, bounds);
  return 1;
}

static int diagram_count(lua_State *L) {
  lua_pushinteger(L, ((Diagram *)check_object(L, 1, &DIAGRAM))->sites);
  return 1;
}

/* diagram:polygon(i) -> { { x, y }, ... } */
static int diagram_polygon(lua_State *L) {
  Scratch scratch;
  Arena *arena = open_scratch(L, &scratch, 2);
  const Diagram *d = check_object(L, 1, &DIAGRAM);
  Side *sides = take_sides(arena, d);
  int count = voronoi_cell(d, check_whole(L, 2, 1, d->sites) - 1, sides);
  lua_createtable(L, count, 0);
  for (int i = 0; i < count; i++) {
    lua_createtable(L, 2, 0);
    for (int axis = 0; axis < 2; axis++) { /* floats even when whole: products of large integers would wrap */
      lua_pushnumber(L, axis ? sides[i].point.y : sides[i].point.x);
      lua_rawseti(L, -2, axis + 1);
    }
    lua_rawseti(L, -2, i + 1);
  }
  return 1;
}

/* diagram:neighbors(i) -> the cells that share a side with it, clockwise */
static int diagram_neighbors(lua_State *L) {
  Scratch scratch;
  Arena *arena = open_scratch(L, &scratch, 2);
  const Diagram *d = check_object(L, 1, &DIAGRAM);
  Side *sides = take_sides(arena, d), *theirs = take_sides(arena, d);
  int site = check_whole(L, 2, 1, d->sites) - 1, count = voronoi_cell(d, site, sides);
  lua_newtable(L);
  for (int i = 0, kept = 0; i < count; i++)
    for (int k = sides[i].beyond < 0 ? 0 : voronoi_cell(d, sides[i].beyond, theirs); k-- > 0;)
      if (theirs[k].beyond == site) {
        lua_pushinteger(L, sides[i].beyond + 1);
        lua_rawseti(L, -2, ++kept);
      }
  return 1;
}

/* diagram:triangles() -> { { i, j, k }, ... } */
static int diagram_triangles(lua_State *L) {
  const Diagram *d = check_object(L, 1, &DIAGRAM);
  lua_newtable(L);
  for (int triangle = 0, kept = 0; triangle < d->triangles; triangle++) {
    const int *corners = d->origin + 3 * (size_t)triangle;
    if (greater_int(corners[0], greater_int(corners[1], corners[2])) >= d->sites) continue;
    lua_createtable(L, 3, 0);
    for (int k = 0; k < 3; k++) {
      lua_pushinteger(L, d->site_of[corners[k]] + 1);
      lua_rawseti(L, -2, k + 1);
    }
    lua_rawseti(L, -2, ++kept);
  }
  return 1;
}

/* diagram:points() -> a line of the sites */
static int diagram_points(lua_State *L) {
  Scratch scratch;
  Arena *arena = open_scratch(L, &scratch, 1);
  const Diagram *d = check_object(L, 1, &DIAGRAM);
  Line sites = {d->sites, TAKE(arena, Point, d->sites)};
  for (int vertex = 0; vertex < d->sites; vertex++) sites.points[d->site_of[vertex]] = d->vertices[vertex];
  return push_line(L, sites);
}

/* diagram:areas() -> a value for each cell */
static int diagram_areas(lua_State *L) {
  Scratch scratch;
  Arena *arena = open_scratch(L, &scratch, 1);
  const Diagram *d = check_object(L, 1, &DIAGRAM);
  voronoi_measure(arena, d, push_values(L, d->sites), NULL);
  return 1;
}

/* diagram:cell_at(x, y) -> the number of the nearest site, or nil if there are none */
static int diagram_cell_at(lua_State *L) {
  DiagramObject *object = check_object(L, 1, &DIAGRAM);
  double x = check_range(L, 2, -LARGEST, LARGEST), y = check_range(L, 3, -LARGEST, LARGEST);
  lua_pushnil(L);
  if (object->diagram.sites == 0) return 1;
  object->last_found = delaunay_nearest(&object->diagram, (Point){x, y}, object->last_found);
  lua_pushinteger(L, object->diagram.site_of[object->last_found] + 1);
  return 1;
}

/* diagram:field { layout } -> a grid of cells' numbers; its `lookup` turns values by cell into a field */
static int diagram_field(lua_State *L) {
  const Diagram *d = check_object(L, 1, &DIAGRAM);
  check_keys(L, 2, LAYOUT_KEYS);
  Grid layout = option_layout(L, 2, NULL);
  voronoi_field(push_grid(L, &layout), d);
  return 1;
}

static const luaL_Reg METHODS[] = {{"__len", diagram_count},         {"polygon", diagram_polygon},
                                   {"neighbors", diagram_neighbors}, {"triangles", diagram_triangles},
                                   {"points", diagram_points},       {"areas", diagram_areas},
                                   {"cell_at", diagram_cell_at},     {"field", diagram_field},
                                   {"graphs", diagram_graphs},       {0}};

const Class DIAGRAM = {"diagram", {METHODS}, NULL};

int luaopen_fmap_voronoi(lua_State *L) {
  static const luaL_Reg functions[] = {{"new", voronoi_new}, {0}};
  push_module(L, "fmap.voronoi", functions);
  return 1;
}
