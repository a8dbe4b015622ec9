/* fmap_server.so: libmicrohttpd on the loopback address, driven from Lua. It is a library of its own, so that drawing
 * a map never waits for it to load. There is one server a process. */
#include <arpa/inet.h>
#include <errno.h>
#include <lauxlib.h>
#include <microhttpd.h>
#include <stdbool.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

enum { MOST_BODY_BYTES = 4 << 20, MOST_CONNECTIONS = 64, IDLE_SECONDS = 120 };

/* A whole request sleeps until Lua answers it. */
typedef struct Request {
  struct MHD_Connection *connection;
  struct Request *next;
  const char *method, *path;
  char *body;
  size_t size;
  bool too_large;
  unsigned status;
  struct MHD_Response *response;
} Request;

static struct MHD_Daemon *server;
static Request *waiting;

static void take_upload(Request *request, const char *data, size_t size) {
  char *body = request->size + size <= MOST_BODY_BYTES ? realloc(request->body, request->size + size) : NULL;
  request->too_large = request->too_large || !body;
  if (!body) return;
  request->body = body;
  memcpy(body + request->size, data, size);
  request->size += size;
}

static enum MHD_Result on_request(void *unused, struct MHD_Connection *connection, const char *path, const char *method,
                                  const char *version, const char *data, size_t *size, void **state) {
  (void)unused;
  (void)version;
  Request *request = *state;
  if (!request) return (*state = calloc(1, sizeof(Request))) ? MHD_YES : MHD_NO;
  if (request->response) return MHD_queue_response(connection, request->status, request->response);
  if (*size > 0) {
    take_upload(request, data, *size);
    *size = 0;
    return MHD_YES;
  }
  *request = (Request){connection, waiting, method, path, request->body, request->size, request->too_large, 0, NULL};
  waiting = request;
  MHD_suspend_connection(connection);
  return MHD_YES;
}

static void on_done(void *unused, struct MHD_Connection *connection, void **state,
                    enum MHD_RequestTerminationCode why) {
  (void)unused;
  (void)connection;
  (void)why;
  Request *request = *state;
  if (!request) return;
  if (request->response) MHD_destroy_response(request->response);
  free(request->body);
  free(request);
}

/* server.open(port) -> the port; or nil, and why not */
static int server_open(lua_State *L) {
  struct sockaddr_in address = {AF_INET, htons((uint16_t)luaL_checkinteger(L, 1)), {htonl(INADDR_LOOPBACK)}, {0}};
  socklen_t length = sizeof address;
  int listener = socket(AF_INET, SOCK_STREAM | SOCK_CLOEXEC | SOCK_NONBLOCK, 0);
  setsockopt(listener, SOL_SOCKET, SO_REUSEADDR, &(int){1}, sizeof(int));
  if (bind(listener, (struct sockaddr *)&address, length) == 0 && listen(listener, MOST_CONNECTIONS) == 0 &&
      getsockname(listener, (struct sockaddr *)&address, &length) == 0)
    server = MHD_start_daemon(MHD_USE_EPOLL | MHD_ALLOW_SUSPEND_RESUME, 0, NULL, NULL, on_request, NULL,
                              MHD_OPTION_LISTEN_SOCKET, listener, MHD_OPTION_NOTIFY_COMPLETED, on_done, NULL,
                              MHD_OPTION_CONNECTION_LIMIT, MOST_CONNECTIONS, MHD_OPTION_CONNECTION_TIMEOUT,
                              IDLE_SECONDS, MHD_OPTION_END);
  if (server) lua_pushinteger(L, ntohs(address.sin_port));
  else lua_pushnil(L);
  lua_pushstring(L, strerror(errno));
  return 2;
}

static void set_text(lua_State *L, const char *key, const char *text) {
  lua_pushstring(L, text);
  lua_setfield(L, -2, key);
}

/* server.next(milliseconds) -> { handle, method, path, host, origin, body }, or nil. Too large a body is nil. */
static int server_next(lua_State *L) {
  if (!waiting) MHD_run_wait(server, (int32_t)luaL_checkinteger(L, 1));
  Request *request = waiting;
  if (!request) return 0;
  waiting = request->next;
  lua_newtable(L);
  lua_pushlightuserdata(L, request);
  lua_setfield(L, -2, "handle");
  set_text(L, "method", request->method);
  set_text(L, "path", request->path);
  set_text(L, "host", MHD_lookup_connection_value(request->connection, MHD_HEADER_KIND, "Host"));
  set_text(L, "origin", MHD_lookup_connection_value(request->connection, MHD_HEADER_KIND, "Origin"));
  if (request->too_large) return 1;
  lua_pushlstring(L, request->body, request->size);
  lua_setfield(L, -2, "body");
  return 1;
}

/* server.respond(handle, status, headers, body): once for each request */
static int server_respond(lua_State *L) {
  size_t size;
  Request *request = lua_touserdata(L, 1);
  const char *body = luaL_checklstring(L, 4, &size);
  request->status = (unsigned)luaL_checkinteger(L, 2);
  request->response = MHD_create_response_from_buffer(size, (void *)body, MHD_RESPMEM_MUST_COPY);
  if (!request->response) return luaL_error(L, "not enough memory");
  for (lua_pushnil(L); lua_next(L, 3); lua_pop(L, 1))
    MHD_add_response_header(request->response, lua_tostring(L, -2), lua_tostring(L, -1));
  MHD_resume_connection(request->connection);
  return 0;
}

__attribute__((visibility("default"))) int luaopen_fmap_server(lua_State *L) {
  static const luaL_Reg functions[] = {{"open", server_open}, {"next", server_next}, {"respond", server_respond}, {0}};
  luaL_newlib(L, functions);
  return 1;
}
