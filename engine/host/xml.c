/* XML, through expat. */
#include <expat.h>

#include "bind/bind.h"
#include "host.h"

enum { ON_START = 2, ON_TEXT, ON_END }; /* on the stack */

typedef struct {
  lua_State *L;
  XML_Parser parser;
} Reading;

static void on_start(void *context, const char *tag, const char **attributes) {
  const Reading *reading = context;
  lua_State *L = reading->L;
  lua_pushvalue(L, ON_START);
  lua_pushstring(L, tag);
  lua_newtable(L);
  for (; *attributes; attributes += 2) {
    lua_pushstring(L, attributes[1]);
    lua_setfield(L, -2, attributes[0]);
  }
  lua_pushinteger(L, (lua_Integer)XML_GetCurrentLineNumber(reading->parser));
  lua_call(L, 3, 0);
}

static void on_text(void *context, const char *text, int length) {
  lua_State *L = ((Reading *)context)->L;
  lua_pushvalue(L, ON_TEXT);
  lua_pushlstring(L, text, (size_t)length);
  lua_call(L, 1, 0);
}

static void on_end(void *context, const char *tag) {
  (void)tag;
  lua_State *L = ((Reading *)context)->L;
  lua_pushvalue(L, ON_END);
  lua_call(L, 0, 0);
}

static void release_parser(void *reading) { XML_ParserFree(((Reading *)reading)->parser); }

/* host.parse_xml(text, on_start(tag, attributes, line), on_text(text), on_end()) -> nothing; or a fault and its line */
int host_parse_xml(lua_State *L) {
  size_t length;
  const char *text = luaL_checklstring(L, 1, &length);
  lua_settop(L, ON_END);
  Reading *reading = push_guard(L, sizeof *reading, release_parser);
  *reading = (Reading){L, XML_ParserCreate("UTF-8")};
  if (!reading->parser) return luaL_error(L, "not enough memory");
  XML_SetUserData(reading->parser, reading);
  XML_SetElementHandler(reading->parser, on_start, on_end);
  XML_SetCharacterDataHandler(reading->parser, on_text);
  if (XML_Parse(reading->parser, text, (int)length, true) == XML_STATUS_OK) return 0;
  lua_pushstring(L, XML_ErrorString(XML_GetErrorCode(reading->parser)));
  lua_pushinteger(L, (lua_Integer)XML_GetCurrentLineNumber(reading->parser));
  return 2;
}
