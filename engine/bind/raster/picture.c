/* Pictures: a canvas as a file or as grids, and grids as a file. */
#include "core/raster/picture.h"
#include "bind/bind.h"
#include "core/base/pool.h"
#include "core/raster/render.h"

#define VIEW_KEYS "width height crop "

enum { STRIP_PIXELS = 4500000 };

const char *const CHANNEL_NAMES[CHANNELS] = {"red", "green", "blue", "alpha"};

void to_planes(lua_State *L, int picture, Grid planes[CHANNELS]) {
  if (!lua_istable(L, picture)) luaL_error(L, "a picture is a table of four grids, not %s", luaL_typename(L, picture));
  for (int c = 0; c < CHANNELS; c++) {
    required_grid(L, picture, CHANNEL_NAMES[c]);
    planes[c] = c == 0 ? *check_square_grid(L, -1) : *check_grid_like(L, -1, &planes[0]);
  }
}

static View option_view(lua_State *L, int options, Arena *arena) {
  View view = {0};
  view.cols = view.width = option_whole(L, options, "width", REQUIRED, 1, PICTURE_MAX_SIDE);
  view.rows = view.height = option_whole(L, options, "height", REQUIRED, 1, PICTURE_MAX_SIDE);
  if (push_option(L, options, "crop")) {
    Profile crop = to_profile(L, -1, arena, "\"crop\"");
    const double *v = crop.values;
    if (crop.count != 4 || v[0] < 0 || v[1] < 0 || v[2] < 1 || v[3] < 1 || v[0] + v[2] > view.width ||
        v[1] + v[3] > view.height)
      luaL_error(L, "\"crop\" must be { x, y, width, height } inside the %dx%d picture", view.width, view.height);
    view = (View){view.width, view.height, (int)v[0], (int)v[1], (int)v[2], (int)v[3], 0};
  }
  if (push_option(L, options, "margins")) {
    Point margins = to_line(L, -1, arena).points[0];
    int across = clamp_index(margins.x, PICTURE_MAX_SIDE), down = clamp_index(margins.y, PICTURE_MAX_SIDE);
    view = (View){view.width, view.height, -across / 2, -down / 2, view.width + across, view.height + down, 0};
    view.bleed = option_whole(L, options, "bleed", 0, 0, PICTURE_MAX_SIDE);
  }
  if ((double)view.cols * view.rows > PICTURE_MAX_PIXELS)
    luaL_error(L, "a picture has at most %d pixels: draw it in crops", PICTURE_MAX_PIXELS);
  return view;
}

void push_file(lua_State *L, Bytes file) {
  if (!file.data) luaL_error(L, "not enough memory");
  lua_pushlstring(L, (const char *)file.data, file.size);
}

static Notes option_notes(lua_State *L, int options) {
  Notes notes = {push_option(L, options, "note") ? lua_tostring(L, -1) : NULL,
                 option_whole(L, options, "dpi", 0, 0, 65535)};
  if (notes.text && strlen(notes.text) > NOTE_MAX_BYTES) luaL_error(L, "\"note\" has at most %d bytes", NOTE_MAX_BYTES);
  return notes;
}

static bool is_inked(int position, int side, int bleed) { return position >= -bleed && position < side + bleed; }

/* Some rows of a view that may reach beyond the picture, where it is white. */
static uint8_t *render_rows(lua_State *L, Arena *arena, const Canvas *canvas, View view, int top, int rows) {
  View part = view;
  part.left = greater_int(view.left, 0);
  part.top = clamp_index(view.top + top, view.height);
  part.cols = lesser_int(view.left + view.cols, view.width) - part.left;
  part.rows = clamp_index(view.top + top + rows - 1, view.height) + 1 - part.top;
  uint8_t *drawn = render_filtered(L, arena, canvas, part);
  if (part.cols == view.cols && part.rows == rows && part.top == view.top + top) return drawn;
  uint8_t *rgb = memset(TAKE(arena, uint8_t, 3 * (size_t)view.cols * rows), 255, 3 * (size_t)view.cols * rows);
  for (int row = 0, y = view.top + top; row < rows; row++, y++) {
    const uint8_t *from = drawn + 3 * (size_t)clamp_index(y - part.top, part.rows) * part.cols;
    for (int col = 0, x = view.left; col < view.cols && is_inked(y, view.height, view.bleed); col++, x++)
      if (is_inked(x, view.width, view.bleed))
        memcpy(rgb + 3 * ((size_t)row * view.cols + col), from + 3 * (size_t)clamp_index(x - part.left, part.cols), 3);
  }
  return rgb;
}

typedef struct {
  PngStrip *strip;
  const uint8_t *rgb;
  int cols, rows;
} DrawnRows;

static void save_drawn_band(void *context, int band, int worker) {
  const DrawnRows *drawn = context;
  const uint8_t *rgb = drawn->rgb + 3 * (size_t)drawn->cols * BAND_ROWS * band;
  png_save_band(drawn->strip, band, rgb, lesser_int(BAND_ROWS, drawn->rows - band * BAND_ROWS), worker);
}

/* Saves some rows of a view, and says in how many bands. Without filters or margins, each is saved as it is drawn. */
static PngStrip *save_rows(lua_State *L, Arena *arena, const Canvas *canvas, View view, int top, int rows, bool stored,
                           int *bands) {
  View part = {view.width, view.height, view.left, view.top + top, view.cols, rows, 0};
  bool is_plain = !canvas->filters && view.cols <= view.width && view.rows <= view.height;
  const uint8_t *rgb = is_plain ? NULL : render_rows(L, arena, canvas, view, top, rows);
  *bands = bands_in(is_plain ? part : (View){.rows = rows});
  PngStrip *strip = png_strip(arena, view.cols, BAND_ROWS, *bands, stored);
  if (is_plain) render_bands(arena, canvas, part, png_save_band, strip);
  else pool_run(save_drawn_band, &(DrawnRows){strip, rgb, view.cols, rows}, *bands);
  return strip;
}

/* Pushes a list of strings. It is drawn strip by strip, so a poster needs little more memory than its file. */
static void push_png(lua_State *L, Arena *arena, const Canvas *canvas, View view, Notes notes, bool stored) {
  uint32_t checksum = 1;
  int count = 0, step = greater_int(STRIP_PIXELS / view.cols / BAND_ROWS, 1) * BAND_ROWS;
  if (canvas->filters) { /* whole rows of tiles, so that none is drawn twice */
    int side = filter_tile_side(canvas, view);
    step = greater_int(4 * step / side, 1) * side;
  }
  lua_newtable(L);
  int list = lua_gettop(L);
  push_file(L, picture_with_notes(arena, png_head(arena, view.cols, view.rows), notes));
  lua_rawseti(L, list, ++count);
  for (int top = 0; top < view.rows; top += step) {
    if (top > 0) lua_gc(L, LUA_GCCOLLECT); /* or the spent strips would pile up as large as the file */
    Scratch scratch;
    Arena *brief = open_scratch(L, &scratch, list);
    int bands = 0;
    const PngStrip *strip = save_rows(L, brief, canvas, view, top, lesser_int(step, view.rows - top), stored, &bands);
    for (int band = 0; band < bands; band++) {
      push_file(L, png_saved_band(strip, band, &checksum));
      lua_rawseti(L, list, ++count);
    }
    lua_settop(L, list);
  }
  push_file(L, png_tail(arena, checksum));
  lua_rawseti(L, list, ++count);
}

static void push_joined(lua_State *L) {
  int list = lua_gettop(L);
  luaL_Buffer buffer;
  luaL_buffinit(L, &buffer);
  for (int i = 1; i <= (int)lua_rawlen(L, list); i++) {
    lua_rawgeti(L, list, i);
    luaL_addvalue(&buffer);
  }
  luaL_pushresult(&buffer);
}

/* canvas:encode { width, height, crop, format, quality, note, dpi, margins, bleed, filtered, parts } -> the file's
 * bytes. `margins` = { x, y } adds that many white pixels in all, of which `bleed` on each side repeat the edge.
 * `filtered` draws only up to the last filter, and a `stored` PNG is not compressed. With `parts`,
 * the result may be a list of strings, which saves joining them. */
int canvas_encode(lua_State *L) {
  static const char *const formats[] = {"png", "jpeg", NULL};
  Scratch scratch;
  Arena *arena = open_scratch(L, &scratch, 2);
  Canvas canvas = *check_canvas(L);
  check_keys(L, 2, VIEW_KEYS "format quality note dpi margins bleed filtered parts stored ");
  View view = option_view(L, 2, arena);
  bool jpeg = option_choice(L, 2, "format", formats);
  int quality = option_whole(L, 2, "quality", 92, 1, 100);
  Notes notes = option_notes(L, 2);
  if (option_switch(L, 2, "filtered")) canvas.count = canvas.last_filter ? canvas.last_filter->after : 0;
  if (jpeg && greater_int(view.cols, view.rows) > JPEG_MAX_SIDE)
    luaL_error(L, "a JPEG has at most %d pixels a side", JPEG_MAX_SIDE);
  if (jpeg) {
    const uint8_t *rgb = render_rows(L, arena, &canvas, view, 0, view.rows);
    push_file(L, picture_with_notes(arena, picture_to_jpeg(arena, rgb, view.cols, view.rows, quality), notes));
    return 1;
  }
  push_png(L, arena, &canvas, view, notes, option_switch(L, 2, "stored"));
  if (!option_switch(L, 2, "parts")) push_joined(L);
  return 1;
}

static void release_gif(void *file) { picture_release_gif(file); }

/* canvas:animate { width, height, times, frames, ground } -> a GIF's bytes. `times` is a grid with a cell for each
 * pixel, which says when it appears, from 0 to 1. Until then it has the colour `ground`. */
int canvas_animate(lua_State *L) {
  Scratch scratch;
  Arena *arena = open_scratch(L, &scratch, 2);
  const Canvas *canvas = check_canvas(L);
  check_keys(L, 2, "width height times frames ground ");
  View view = option_view(L, 2, arena);
  Reveal reveal = {.cols = view.cols, .rows = view.rows, .frames = option_whole(L, 2, "frames", 60, 1, 1000)};
  required_grid(L, 2, "times");
  reveal.times = check_grid_like(L, -1, &(Grid){.cols = view.cols, .rows = view.rows})->values;
  if (!push_option(L, 2, "ground")) lua_pushliteral(L, "#000");
  Ink ground = to_ink(L, -1);
  for (int c = 0; c < 3; c++) reveal.ground[c] = (uint8_t)lroundf(ground.color[c] * 255);
  reveal.rgb = render_filtered(L, arena, canvas, view);
  GifFile *file = push_guard(L, sizeof *file, release_gif);
  if (!picture_to_gif(arena, file, &reveal)) luaL_error(L, "not enough memory");
  lua_pushlstring(L, file->data, file->size);
  return 1;
}

/* Pushes an opaque picture, from three bytes a pixel. */
static int push_picture(lua_State *L, const uint8_t *rgb, int cols, int rows) {
  lua_createtable(L, 0, CHANNELS);
  for (int c = 0; c < CHANNELS; c++) {
    Grid *plane = push_grid(L, &(Grid){.cols = cols, .rows = rows, .cell = 1});
    grid_fill(plane, 1);
    for (size_t i = 0; c != ALPHA && i < (size_t)cols * rows; i++) plane->values[i] = (float)rgb[3 * i + c] / 255;
    lua_setfield(L, -2, CHANNEL_NAMES[c]);
  }
  return 1;
}

/* canvas:pixels { width, height, crop } -> picture */
int canvas_pixels(lua_State *L) {
  Scratch scratch;
  Arena *arena = open_scratch(L, &scratch, 2);
  const Canvas *canvas = check_canvas(L);
  check_keys(L, 2, VIEW_KEYS);
  View view = option_view(L, 2, arena);
  if (greater_int(view.cols, view.rows) > GRID_MAX_SIDE || view.cols * view.rows > GRID_MAX_CELLS)
    luaL_error(L, "%dx%d pixels are too many for a grid", view.cols, view.rows);
  return push_picture(L, render_filtered(L, arena, canvas, view), view.cols, view.rows);
}

/* raster.encode(picture or grid, { note }) -> a PNG file's bytes: colour with alpha, or 16-bit grey */
int picture_encode(lua_State *L) {
  Scratch scratch;
  Arena *arena = open_scratch(L, &scratch, 2);
  check_keys(L, 2, "note ");
  Grid planes[CHANNELS] = {0};
  bool grey = is_grid(L, 1);
  if (grey) planes[0] = *check_grid(L, 1);
  else to_planes(L, 1, planes);
  const float *values[] = {planes[RED].values, planes[GREEN].values, planes[BLUE].values, planes[ALPHA].values};
  Bytes file = picture_from_planes(arena, values, grey ? 1 : CHANNELS, planes[0].cols, planes[0].rows);
  push_file(L, picture_with_notes(arena, file, option_notes(L, 2)));
  return 1;
}
