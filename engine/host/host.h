/* The fmap command around the Lua runtime: what only a process can do. Scripts never see these calls. */
#pragma once

#include <lauxlib.h>
#include <lua.h>
#include <stddef.h>

/* heap.c */
void heap_prepare(void);
void heap_set_limit(size_t bytes);
void *heap_resize(void *block, size_t old_size, size_t size); /* as realloc, but NULL past the limit; size 0 frees */

/* limits.c */
lua_State *limits_new_state(void);
void limits_check(void); /* stops the process if memory has been refused */
int host_set_limits(lua_State *L);
int host_set_stage(lua_State *L);

/* output.c */
int host_write_files(lua_State *L);

/* services.c */
void preload_modules(lua_State *L); /* fmap.host, and those that scripts use */

/* unpack.c */
int host_from_base64(lua_State *L);
int host_decompress(lua_State *L);

/* process.c and scratch_folder.c */
int host_spawn(lua_State *L);
int host_reap(lua_State *L);
int host_sleep(lua_State *L);
int host_stamp(lua_State *L);
int host_scratch_folder(lua_State *L);
