/* Lua's memory. A map makes half a million small objects, which lists by size serve faster than malloc does. */
#include <stdbool.h>
#include <stdint.h>
#include <stdlib.h>
#include <string.h>

#include "host.h"

#ifdef __SANITIZE_ADDRESS__
enum { SMALL = 0 }; /* it cannot see into a slab */
#else
enum { SMALL = 256 };
#endif
enum { GRAIN = 16, SLAB = 1 << 16 };

static struct {
  size_t used, most; /* what malloc has lent, slabs included */
  bool was_allowed;  /* the last request to it */
  void *spare[SMALL / GRAIN + 1];
  char *next, *end;
} heap = {.most = SIZE_MAX};

void heap_set_limit(size_t bytes) { heap.most = bytes; }
bool heap_met_limit(void) { return !heap.was_allowed && heap.most < SIZE_MAX; }

static void *resize_counted(void *block, size_t old_size, size_t size) {
  heap.was_allowed = size <= old_size || (heap.used <= heap.most && size - old_size <= heap.most - heap.used);
  void *moved = heap.was_allowed ? realloc(block, size) : NULL;
  if (moved) heap.used += size - old_size;
  return moved;
}

static size_t grains(size_t size) { return (size + GRAIN - 1) / GRAIN; }

static void *take(size_t size) {
  if (size > SMALL) return resize_counted(NULL, 0, size);
  void **block = heap.spare[grains(size)];
  if (block) {
    heap.spare[grains(size)] = *block;
    __builtin_prefetch(*block); /* it was freed long ago, and has left the cache */
    return block;
  }
  if (heap.end - heap.next < SMALL) {
    char *slab = resize_counted(NULL, 0, SLAB);
    if (!slab) return NULL;
    heap.next = slab;
    heap.end = slab + SLAB;
  }
  return (heap.next += grains(size) * GRAIN) - grains(size) * GRAIN;
}

static void give_back(void *block, size_t size) {
  if (size > SMALL) {
    free(block);
    heap.used -= size;
  } else if (block) {
    *(void **)block = heap.spare[grains(size)];
    heap.spare[grains(size)] = block;
  }
}

void *heap_resize(void *block, size_t old_size, size_t size) {
  if (old_size > SMALL && size > SMALL) return resize_counted(block, old_size, size);
  void *moved = size > 0 ? take(size) : NULL;
  if (size > 0 && !moved) return NULL;
  if (moved && block) memcpy(moved, block, old_size < size ? old_size : size);
  give_back(block, old_size);
  return moved;
}
