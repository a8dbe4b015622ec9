/* The fmap command around the Lua runtime: what only a process can do. Scripts never see these calls. */
#pragma once

#include <lauxlib.h>
#include <lua.h>
#include <stdbool.h>
#include <stddef.h>

/* command.c. Gives the exit status. A later call finds Lua as the last left it. `modules` are the platform's own. */
extern const char RUNTIME[]; /* the file that it runs, in `home` */
int run_command(const char *home, char *const arguments[], const luaL_Reg *modules);

/* heap.c */
void heap_set_limit(size_t bytes);
bool heap_met_limit(void);                                    /* after a refusal; if not, the system had no more */
void *heap_resize(void *block, size_t old_size, size_t size); /* as realloc, but NULL past the limit; size 0 frees */

/* limits.c */
enum { LONGEST_LAST_WORDS = 1024 };
lua_State *limits_new_state(void);
void limits_check(void);          /* stops the process if memory has been refused */
void limits_clear_progress(void); /* this and the next are safe in a signal's handler */
_Noreturn void limits_stop(const char *last_words);
int host_set_limits(lua_State *L);
int host_set_stage(lua_State *L);

/* output.c */
int host_write_files(lua_State *L);

/* services.c */
void preload_modules(lua_State *L); /* fmap.host, and those that scripts use; pushes package.preload */

/* unicode.c */
int host_to_utf8(lua_State *L);
int host_composed(lua_State *L);
int host_decomposed(lua_State *L);
int host_upper(lua_State *L);

/* unpack.c */
int host_base64(lua_State *L);
int host_from_base64(lua_State *L);
int host_decompress(lua_State *L);

/* xml.c */
int host_parse_xml(lua_State *L);

/* process.c */
int host_spawn(lua_State *L);
int host_reap(lua_State *L);
int host_cores(lua_State *L);
int host_sleep(lua_State *L);
int host_stamp(lua_State *L);
int host_scratch_folder(lua_State *L);
int host_browse(lua_State *L);
