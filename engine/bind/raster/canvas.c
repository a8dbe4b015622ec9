/* The canvas object: its memory, layers and frames. */
#include "bind/bind.h"

enum { FIRST_BLOCK = 1 << 11, LARGEST_BLOCK = 1 << 18 };

/* The userdata's value is a set of all that the canvas points into: its blocks and paints. */
typedef struct {
  Canvas canvas;
  Arena store;
  lua_State *L; /* of the call under way, whose first argument is the canvas */
  char *next, *end;
  size_t block; /* the size of the next one, which grows, since a canvas may hold just one tree */
  Random hand;  /* the pen's wobble */
} CanvasObject;

static const Class CANVAS;

static void *take_stored(Arena *store, uint64_t bytes) {
  CanvasObject *object = (CanvasObject *)((char *)store - offsetof(CanvasObject, store));
  lua_State *L = object->L;
  if (bytes > SIZE_MAX / 2) luaL_error(L, "not enough memory");
  bytes = (bytes + 7) & ~(uint64_t)7;
  if (bytes > (size_t)(object->end - object->next)) {
    size_t size = bytes > object->block ? bytes : object->block;
    if (object->block < LARGEST_BLOCK) object->block *= 2;
    lua_getiuservalue(L, 1, 1);
    char *block = lua_newuserdatauv(L, size, 0);
    lua_pushboolean(L, true);
    lua_rawset(L, -3);
    lua_pop(L, 1);
    object->next = block;
    object->end = block + size;
  }
  return (object->next += bytes) - bytes;
}

Canvas *check_canvas(lua_State *L) {
  CanvasObject *object = check_object(L, 1, &CANVAS);
  object->L = L;
  return &object->canvas;
}

uint64_t canvas_next_seed(Canvas *canvas) { return random_bits(&((CanvasObject *)canvas)->hand); }

/* raster.canvas(width, height) -> canvas */
int canvas_new(lua_State *L) {
  double width = check_range(L, 1, 1e-3, 1e6), height = check_range(L, 2, 1e-3, 1e6);
  lua_settop(L, 0);
  CanvasObject *object = push_object(L, &CANVAS, sizeof *object);
  *object = (CanvasObject){.canvas = {.store = &object->store, .width = width, .height = height},
                           .store = {take_stored},
                           .L = L,
                           .block = FIRST_BLOCK};
  lua_newtable(L);
  lua_setiuservalue(L, 1, 1);
  canvas_begin_layer(&object->canvas, "");
  return 1;
}

/* canvas:layer(name, seed): what follows belongs to this layer, and starts from the plain page */
static int canvas_layer(lua_State *L) {
  const char *name = luaL_checkstring(L, 2);
  uint64_t seed = to_seed(L, 3);
  Canvas *canvas = check_canvas(L);
  canvas_begin_layer(canvas, name);
  ((CanvasObject *)canvas)->hand = (Random){seed};
  return 0;
}

/* canvas:one_ink(finest): what follows is black or white, and no black line is thinner than this */
static int canvas_one_ink(lua_State *L) {
  check_canvas(L)->finest = check_range(L, 2, 1e-6, 1e4);
  return 0;
}

/* canvas:reseed(seed): the pen's wobble from here on depends on this seed alone */
static int canvas_reseed(lua_State *L) {
  uint64_t seed = to_seed(L, 2);
  ((CanvasObject *)check_canvas(L))->hand = (Random){seed};
  return 0;
}

/* canvas:push { x, y, scale, angle, mirror }: moves what follows, until pop */
static int canvas_push_frame(lua_State *L) {
  check_keys(L, 2, TRANSFORM_KEYS);
  Transform transform = option_transform(L, 2);
  canvas_push(check_canvas(L), transform);
  return 0;
}

/* canvas:clip(shape): confines what follows, until pop */
static int canvas_clip(lua_State *L) {
  Scratch scratch;
  Arena *arena = open_scratch(L, &scratch, 2);
  Lines shape = canvas_place(arena, check_canvas(L), to_lines(L, 2, arena));
  canvas_push_clip(check_canvas(L), shape);
  return 0;
}

static int canvas_pop(lua_State *L) {
  Canvas *canvas = check_canvas(L);
  if (!canvas->frame->outer) return luaL_error(L, "pop has no push or clip to end");
  canvas->frame = canvas->frame->outer;
  return 0;
}

/* canvas:offcut() -> an empty canvas for `paste`, with this one's ink and with its frame's turn and scale */
static int canvas_offcut(lua_State *L) {
  Canvas whole = *check_canvas(L);
  Transform turn = whole.frame->transform;
  turn.x0 = turn.y0 = 0;
  lua_settop(L, 0);
  lua_pushnumber(L, whole.width);
  lua_pushnumber(L, whole.height);
  canvas_new(L);
  check_canvas(L)->finest = whole.finest;
  canvas_push(check_canvas(L), turn);
  return 1;
}

/* canvas:paste(offcut, x, y): draws its marks again, with their origin at this spot */
static int canvas_paste_offcut(lua_State *L) {
  const CanvasObject *offcut = check_object(L, 2, &CANVAS);
  Point spot = check_point(L, 3);
  Canvas *canvas = check_canvas(L);
  lua_getiuservalue(L, 1, 1); /* it keeps the offcut, for its paints */
  lua_pushvalue(L, 2);
  lua_pushboolean(L, true);
  lua_rawset(L, -3);
  const Mark *mark = offcut->canvas.first;
  for (int left = offcut->canvas.count; left > 0; left--, mark = mark->next) {
    luaL_argcheck(L, !mark->clip && !mark->caption, 2, "clips and lettering cannot be pasted");
    canvas_paste(canvas, mark, transformed(&canvas->frame->transform, spot));
  }
  return 0;
}

static int canvas_count(lua_State *L) {
  lua_pushinteger(L, check_canvas(L)->count);
  return 1;
}

static const luaL_Reg METHODS[] = {
    {"__len", canvas_count},     {"layer", canvas_layer},        {"one_ink", canvas_one_ink},
    {"push", canvas_push_frame}, {"clip", canvas_clip},          {"filter", canvas_filter},
    {"marks", canvas_marks},     {"reseed", canvas_reseed},      {"pop", canvas_pop},
    {"encode", canvas_encode},   {"pixels", canvas_pixels},      {"animate", canvas_animate},
    {"offcut", canvas_offcut},   {"paste", canvas_paste_offcut}, {0}};

static const Class CANVAS = {"canvas", {METHODS, CANVAS_DRAWING}, NULL};
