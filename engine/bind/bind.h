/* What the bindings share. Every object lives wholly in Lua's memory, so an error can leak nothing. */
#pragma once

#include <lauxlib.h>
#include <lua.h>

#include "core/base/random.h"
#include "core/raster/canvas.h"
#include "core/raster/picture.h"
#include "core/raster/render.h"
#include "core/raster/text.h"

/* Lua does not say that these never return, and the analysers need to know. */
__attribute__((noreturn)) int luaL_error(lua_State *L, const char *fmt, ...);
__attribute__((noreturn)) int luaL_argerror(lua_State *L, int arg, const char *extramsg);
__attribute__((noreturn)) int luaL_typeerror(lua_State *L, int arg, const char *tname);

#define EXPORTED __attribute__((visibility("default")))

/* No coordinate, length or plain number that a call takes is larger. */
#define HUGE_NUMBER 1e9

EXPORTED int luaopen_fmap_grid(lua_State *L);
EXPORTED int luaopen_fmap_line(lua_State *L);
EXPORTED int luaopen_fmap_noise(lua_State *L);
EXPORTED int luaopen_fmap_flow(lua_State *L);
EXPORTED int luaopen_fmap_voronoi(lua_State *L);
EXPORTED int luaopen_fmap_wfc(lua_State *L);
EXPORTED int luaopen_fmap_raster(lua_State *L);

/* Memory for the length of one call: scratch.c. The small start is off under ASan, which cannot see into it. */
#ifdef __SANITIZE_ADDRESS__
enum { SCRATCH_START = 16 };
#else
enum { SCRATCH_START = 32768 };
#endif

typedef struct {
  Arena arena;
  lua_State *L;
  int slot;
  char *next, *end;
  _Alignas(16) char start[SCRATCH_START];
} Scratch;

/* Pads or cuts the stack to `arguments` values, and takes the slot above them. */
Arena *open_scratch(lua_State *L, Scratch *scratch, int arguments);

/* For a scratch whose memory outlives the call: the object on top of the stack must then keep its slot's value. */
Arena *open_lasting_scratch(lua_State *L, Scratch *scratch, int arguments);

/* Pushes a to-be-closed, zeroed block that `release` is called on, however the call ends. */
void *push_guard(lua_State *L, size_t size, void (*release)(void *block));

/* Arguments and option tables: check.c. Options may be nil unless a key is REQUIRED. */
#define REQUIRED NAN

double check_range(lua_State *L, int arg, double low, double high);
double opt_range(lua_State *L, int arg, double fallback, double low, double high);
double check_finite(lua_State *L, int arg);
int check_whole(lua_State *L, int arg, int low, int high);
Point check_point(lua_State *L, int arg); /* two arguments */
Profile to_profile(lua_State *L, int index, Arena *arena, const char *what);

void check_keys(lua_State *L, int options, const char *known); /* names, each followed by a space */
bool push_option(lua_State *L, int options, const char *key);  /* pushes nothing when absent */
void push_required(lua_State *L, int options, const char *key);
double option_number(lua_State *L, int options, const char *key, double fallback, double low, double high);
int option_whole(lua_State *L, int options, const char *key, double fallback, int low, int high);
bool option_switch(lua_State *L, int options, const char *key);
int option_choice(lua_State *L, int options, const char *key, const char *const choices[]); /* 0 when absent */
Box option_box(lua_State *L, int options, const char *key, Arena *arena); /* { x, y, width, height }; required */
void set_number(lua_State *L, const char *key, double value);
void push_pair(lua_State *L, int first, int second);

/* Pushes ` (did you mean "x"?)` for the nearest of the names, each followed by `separator`; or "". */
const char *push_suggestion(lua_State *L, const char *word, const char *names, char separator);

/* Classes: class.c. `property` pushes a field's value and returns true, or returns false. */
typedef struct {
  const char *name;
  const luaL_Reg *methods[4]; /* up to a NULL; metamethods too */
  bool (*property)(lua_State *L, const char *key);
} Class;

void *push_object(lua_State *L, const Class *class, size_t size);
void *test_object(lua_State *L, int index, const Class *class);
void *check_object(lua_State *L, int arg, const Class *class);
void *option_object(lua_State *L, int options, const char *key, const Class *class); /* left on the stack; or NULL */
void push_module(lua_State *L, const char *name, const luaL_Reg *functions);

/* Grids: object.c. One that is only checked as a layout may have no values yet. */
Grid *push_grid(lua_State *L, const Grid *model);
int push_formula(lua_State *L, const Grid *layout, const Formula *formula, int operands); /* the first arguments */
bool is_grid(lua_State *L, int index);
const Grid *check_layout(lua_State *L, int arg);
const Grid *option_grid_layout(lua_State *L, int options, const char *key); /* left on the stack; or NULL */
Grid *check_grid(lua_State *L, int arg);
Grid *check_grid_to_change(lua_State *L, int arg);

/* grid.c and its parts */
extern const luaL_Reg GRID_CELLS[], GRID_MATH[], GRID_SHAPES[];
const Grid *check_square_layout(lua_State *L, int arg);
void check_layout_like(lua_State *L, int arg, const Grid *model);
Grid *check_square_grid(lua_State *L, int arg);
Grid *check_grid_like(lua_State *L, int arg, const Grid *model);
Grid *opt_grid_like(lua_State *L, int arg, const Grid *model);
Grid *option_grid(lua_State *L, int options, const char *key);
Grid *required_grid(lua_State *L, int options, const char *key);
Grid option_layout(lua_State *L, int options, const Grid *fallback);
#define LAYOUT_KEYS "like cols rows cell hex "

/* Lines: line.c. Wherever a line is wanted, a list of x, y, x, y... does as well. */
extern const Class LINE;
extern const luaL_Reg LINE_SHAPES[];
int push_line(lua_State *L, Line line);
int push_lines(lua_State *L, Lines lines);
Line to_points(lua_State *L, int index, Arena *arena); /* may be empty */
Line to_line(lua_State *L, int index, Arena *arena);   /* at least one point */
Lines to_lines(lua_State *L, int index, Arena *arena); /* one line or a list of them */
void check_point_count(lua_State *L, double count);    /* of a line that is yet to be made */
Transform option_transform(lua_State *L, int options);
#define TRANSFORM_KEYS "x y scale angle mirror "

/* Seeds: random.c. A seed is a number, a string, or a stream to draw one from. */
uint64_t to_seed(lua_State *L, int index);
uint64_t option_seed(lua_State *L, int options);
int random_new(lua_State *L);

/* The parts of fmap.raster */
extern const Class PAINT, TEXT;
extern const luaL_Reg CANVAS_DRAWING[];
/* Argument 1. Call it again just before storing: a finaliser may have drawn since. */
Canvas *check_canvas(lua_State *L);
uint64_t canvas_next_seed(Canvas *canvas);
Ink to_ink(lua_State *L, int index);                              /* a colour or a paint */
extern const char *const CHANNEL_NAMES[CHANNELS];                 /* a picture is a table of four grids */
void to_planes(lua_State *L, int picture, Grid planes[CHANNELS]); /* left on the stack */
int filter_tile_side(const Canvas *canvas, View view);
uint8_t *render_filtered(lua_State *L, Arena *arena, const Canvas *canvas, View view); /* of argument 1 */
void push_file(lua_State *L, Bytes file);
const char *to_utf8(lua_State *L, int index, const char *what);
extern const char *const BLEND_NAMES[];
int canvas_marks(lua_State *L);
int pdf_deflate(lua_State *L);
int canvas_filter(lua_State *L);
int canvas_new(lua_State *L);
int canvas_encode(lua_State *L);
int canvas_pixels(lua_State *L);
int canvas_animate(lua_State *L);
int picture_decode(lua_State *L);
int picture_samples(lua_State *L);
int picture_from_numbers(lua_State *L);
int picture_encode(lua_State *L);
int color_parts(lua_State *L);
int paint_gradient(lua_State *L);
int paint_wash(lua_State *L);
int paint_texture(lua_State *L);
int paint_mosaic(lua_State *L);
int text_new(lua_State *L);
int text_has_font(lua_State *L);
int text_fit(lua_State *L);
