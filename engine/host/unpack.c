/* Base64 and compressed data, as in the layers of a Tiled map. */
#include <libdeflate.h>
#include <zstd.h>

#include "bind/bind.h"
#include "core/base/base64.h"
#include "host.h"

int host_base64(lua_State *L) {
  size_t length;
  const char *bytes = luaL_checklstring(L, 1, &length);
  luaL_Buffer buffer;
  char *text = luaL_buffinitsize(L, &buffer, length / 3 * 4 + 4);
  luaL_pushresultsize(&buffer, base64_encode(text, bytes, length));
  return 1;
}

/* host.from_base64(text) -> bytes; what is not base64 is skipped */
int host_from_base64(lua_State *L) {
  size_t length;
  const char *text = luaL_checklstring(L, 1, &length);
  luaL_Buffer buffer;
  char *bytes = luaL_buffinitsize(L, &buffer, length / 4 * 3 + 3);
  luaL_pushresultsize(&buffer, base64_decode(bytes, text, length));
  return 1;
}

static bool inflate_exactly(bool is_gzip, const char *packed, size_t length, char *bytes, size_t size) {
  struct libdeflate_decompressor *inflater = libdeflate_alloc_decompressor();
  if (!inflater) return false;
  enum libdeflate_result result = is_gzip ? libdeflate_gzip_decompress(inflater, packed, length, bytes, size, NULL)
                                          : libdeflate_zlib_decompress(inflater, packed, length, bytes, size, NULL);
  libdeflate_free_decompressor(inflater);
  return result == LIBDEFLATE_SUCCESS;
}

/* host.decompress(bytes, "zlib"|"gzip"|"zstd", size) -> exactly that many bytes, or nil */
int host_decompress(lua_State *L) {
  enum { ZLIB, GZIP, ZSTD };
  static const char *const methods[] = {"zlib", "gzip", "zstd", NULL};
  size_t length;
  const char *packed = luaL_checklstring(L, 1, &length);
  int method = luaL_checkoption(L, 2, NULL, methods);
  size_t size = (size_t)check_whole(L, 3, 0, 1 << 28);
  luaL_Buffer buffer;
  char *bytes = luaL_buffinitsize(L, &buffer, size);
  bool whole = method == ZSTD ? ZSTD_decompress(bytes, size, packed, length) == size
                              : inflate_exactly(method == GZIP, packed, length, bytes, size);
  luaL_pushresultsize(&buffer, whole ? size : 0);
  if (!whole) lua_pushnil(L);
  return 1;
}
