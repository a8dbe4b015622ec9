/* What the command needs beyond the C library. Each folder here supplies this, fonts.h, the pool's threads and the
 * editor's server, and calls run_command. */
#pragma once

#include <lua.h>
#include <stdbool.h>

/* An attribute for each call, where JavaScript supplies it. */
#ifdef __wasm__
#define OUTSIDE(name) __attribute__((import_module("platform"), import_name(name)))
#else
#define OUTSIDE(name)
#endif

/* Calls `stop` as a hook after so many seconds; 0 means never. Where no hook can run, ends with the last words. */
void platform_set_deadline(lua_State *L, double seconds, lua_Hook stop);
OUTSIDE("setLastWords") void platform_set_last_words(const char *line);

/* While they are held, Ctrl-C and the deadline wait. */
OUTSIDE("holdInterruptions") void platform_hold_interruptions(bool held);

/* Starts another fmap, which ends if this one does, and gives its number or -1. `out` and `err` may be NULL. */
OUTSIDE("spawn") int platform_spawn(const char *const arguments[], const char *out, const char *err);
OUTSIDE("reap") int platform_reap(int child, bool stop); /* its exit status, or -1 while it runs */
OUTSIDE("cores") int platform_cores(void);
OUTSIDE("sleep") void platform_sleep(double seconds);

/* A private folder for plain files, which goes when fmap does. `path` has room for PATH_MAX bytes. */
OUTSIDE("makeScratchFolder") bool platform_make_scratch_folder(char *path);
OUTSIDE("browse") void platform_browse(const char *url);
