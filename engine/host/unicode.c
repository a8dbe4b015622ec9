/* Encodings, accents and capitals. */
#include <iconv.h>
#include <stdlib.h>
#include <utf8proc.h>

#include "bind/bind.h"
#include "host.h"

/* host.to_utf8(bytes, encoding) -> text, or nil if the bytes are not in that encoding */
int host_to_utf8(lua_State *L) {
  size_t length;
  char *bytes = (char *)luaL_checklstring(L, 1, &length);
  const char *encoding = luaL_checkstring(L, 2);
  size_t most = 3 * length, room = most;
  luaL_Buffer buffer;
  char *end = luaL_buffinitsize(L, &buffer, most);
  iconv_t converter = iconv_open("UTF-8", encoding);
  if ((intptr_t)converter == -1) return 0;
  bool whole = iconv(converter, &bytes, &length, &end, &room) != (size_t)-1;
  iconv_close(converter);
  luaL_pushresultsize(&buffer, most - room);
  if (!whole) lua_pushnil(L);
  return 1;
}

static void release_text(void *text) { free(*(void **)text); }

static int push_normalised(lua_State *L, utf8proc_option_t form) {
  const utf8proc_uint8_t *text = (const utf8proc_uint8_t *)luaL_checkstring(L, 1);
  utf8proc_uint8_t **result = push_guard(L, sizeof *result, release_text);
  utf8proc_ssize_t length = utf8proc_map(text, 0, result, form | UTF8PROC_NULLTERM | UTF8PROC_STABLE);
  if (length == UTF8PROC_ERROR_NOMEM) luaL_error(L, "not enough memory");
  luaL_argcheck(L, length >= 0, 1, "not UTF-8");
  lua_pushlstring(L, (const char *)*result, (size_t)length);
  return 1;
}

/* host.composed(text) -> text with each accent joined to its letter, as most systems save it */
int host_composed(lua_State *L) { return push_normalised(L, UTF8PROC_COMPOSE); }

/* host.decomposed(text) -> text with each accent apart from its letter */
int host_decomposed(lua_State *L) { return push_normalised(L, UTF8PROC_DECOMPOSE | UTF8PROC_COMPAT); }

/* A small letter that folds into several, as ß and the ligatures do, has several capitals. */
static void add_capitals(luaL_Buffer *buffer, utf8proc_int32_t letter) {
  utf8proc_int32_t parts[4];
  utf8proc_ssize_t count = utf8proc_decompose_char(letter, parts, 4, UTF8PROC_CASEFOLD, NULL);
  if (count < 2 || count > 4 || utf8proc_category(letter) != UTF8PROC_CATEGORY_LL) {
    parts[0] = letter;
    count = 1;
  }
  for (int i = 0; i < count; i++) {
    utf8proc_uint8_t bytes[4];
    luaL_addlstring(buffer, (const char *)bytes, (size_t)utf8proc_encode_char(utf8proc_toupper(parts[i]), bytes));
  }
}

/* host.upper(text) -> text in capitals, in any alphabet */
int host_upper(lua_State *L) {
  host_composed(L);
  const utf8proc_uint8_t *text = (const utf8proc_uint8_t *)lua_tostring(L, -1);
  luaL_Buffer buffer;
  luaL_buffinit(L, &buffer);
  for (utf8proc_int32_t letter; *text; add_capitals(&buffer, letter)) text += utf8proc_iterate(text, -1, &letter);
  luaL_pushresult(&buffer);
  return 1;
}
