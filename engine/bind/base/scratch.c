#include "bind/bind.h"

enum { BLOCK = 65536 };

/* Each block is a userdata that holds the one before it, and the newest sits in the scratch's stack slot. */
static void *take_scratch(Arena *arena, uint64_t bytes) {
  Scratch *scratch = (Scratch *)arena;
  if (bytes > SIZE_MAX / 2) luaL_error(scratch->L, "not enough memory");
  size_t padded = (bytes + 7) & ~(size_t)7;
  if (padded <= (size_t)(scratch->end - scratch->next)) return (scratch->next += padded) - padded;
  bool shared = padded < SCRATCH_START / 2;
  luaL_checkstack(scratch->L, 2, NULL);
  char *block = lua_newuserdatauv(scratch->L, shared ? BLOCK : bytes, 1);
  lua_pushvalue(scratch->L, scratch->slot);
  lua_setiuservalue(scratch->L, -2, 1);
  lua_replace(scratch->L, scratch->slot);
  if (shared) {
    scratch->next = block + padded;
    scratch->end = block + BLOCK;
  }
  return block;
}

Arena *open_scratch(lua_State *L, Scratch *scratch, int arguments) {
  lua_settop(L, arguments);
  lua_pushnil(L);
  scratch->arena.take = take_scratch;
  scratch->L = L;
  scratch->slot = arguments + 1;
  scratch->next = scratch->start;
  scratch->end = scratch->start + SCRATCH_START;
  return &scratch->arena;
}

Arena *open_lasting_scratch(lua_State *L, Scratch *scratch, int arguments) {
  Arena *arena = open_scratch(L, scratch, arguments);
  scratch->next = scratch->end;
  return arena;
}

typedef struct {
  void (*release)(void *block);
  void *block[];
} Guard;

static int guard_close(lua_State *L) {
  Guard *guard = lua_touserdata(L, 1);
  if (guard->release) guard->release(guard->block);
  guard->release = NULL;
  return 0;
}

void *push_guard(lua_State *L, size_t size, void (*release)(void *block)) {
  static const luaL_Reg methods[] = {{"__close", guard_close}, {"__gc", guard_close}, {0}};
  static const Class class = {"guard", {methods}, NULL};
  Guard *guard = push_object(L, &class, sizeof(Guard) + size);
  guard->release = release;
  memset(guard->block, 0, size);
  lua_toclose(L, -1);
  return guard->block;
}
