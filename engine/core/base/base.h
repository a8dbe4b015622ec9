/* Memory and small arithmetic that the whole core shares. */
#pragma once

#include <math.h>
#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>
#include <string.h>

#define PI 3.14159265358979323846

/* The core never allocates or frees: it takes from an arena, which its caller owns.
 * `take` gives uninitialised memory or does not return, so no core function has a failure path.
 * Only the calling thread may take, and never while it holds another library's resource. */
typedef struct Arena {
  void *(*take)(struct Arena *arena, uint64_t bytes); /* wide enough that no product wraps, also in WebAssembly */
} Arena;

#define TAKE(arena, type, count) ((type *)(arena)->take(arena, sizeof(type) * (uint64_t)(count)))
#define TAKE_ZEROED(arena, type, count) ((type *)take_zeroed(arena, sizeof(type) * (uint64_t)(count)))

static inline void *take_zeroed(Arena *arena, uint64_t bytes) { return memset(arena->take(arena, bytes), 0, bytes); }

/* Makes room for one more item in an array of `count`, which began as NULL and grew only here. */
#define GROW(arena, items, count) ((items) = grown(arena, items, count, sizeof *(items)))
#define APPEND(arena, items, count, ...) (GROW(arena, items, count), (items)[(count)++] = (__VA_ARGS__))

enum { GROW_FIRST = 16 };

static inline void *grown(Arena *arena, void *items, uint64_t count, uint64_t size) {
  if (!items) return arena->take(arena, GROW_FIRST * size);
  bool full = count >= GROW_FIRST && (count & (count - 1)) == 0;
  return full ? memcpy(arena->take(arena, 2 * count * size), items, count * size) : items;
}

typedef struct {
  double x, y;
} Point;

typedef struct {
  double left, top, right, bottom;
} Box;

/* The clamps turn NaN into `low`, so their results are always safe to use as indices. */
static inline double clamp(double v, double low, double high) { return v > low ? (v < high ? v : high) : low; }
static inline float clampf(float v, float low, float high) { return v > low ? (v < high ? v : high) : low; }
static inline int clamp_index(double v, int count) { return (int)clamp(v, 0, count - 1); }

static inline double lesser(double a, double b) { return a < b ? a : b; }
static inline double greater(double a, double b) { return a > b ? a : b; }
static inline int lesser_int(int a, int b) { return a < b ? a : b; }
static inline int greater_int(int a, int b) { return a > b ? a : b; }
static inline double lerp(double a, double b, double t) { return a + (b - a) * t; }
static inline double ease(double t) { return t * t * (3 - 2 * t); }

static inline Point point_lerp(Point a, Point b, double t) { return (Point){lerp(a.x, b.x, t), lerp(a.y, b.y, t)}; }
static inline Point point_minus(Point a, Point b) { return (Point){a.x - b.x, a.y - b.y}; }
static inline Point point_along(Point from, Point way, double far) {
  return (Point){from.x + way.x * far, from.y + way.y * far};
}
static inline double point_dot(Point a, Point b) { return a.x * b.x + a.y * b.y; }
static inline double point_cross(Point a, Point b) { return a.x * b.y - a.y * b.x; }
static inline double point_distance(Point a, Point b) {
  Point gap = point_minus(a, b);
  return sqrt(point_dot(gap, gap));
}

/* The unit vector from a to b, or zero if they coincide. */
static inline Point point_heading(Point a, Point b) {
  double scale = 1 / (point_distance(a, b) + 1e-30);
  return (Point){(b.x - a.x) * scale, (b.y - a.y) * scale};
}

/* Rounded, so that right angles are exact. GCC 12 would optimise a cast to float away. */
static inline Point point_at_angle(double angle) {
  return (Point){rint(cos(angle) * 0x1p24) * 0x1p-24, rint(sin(angle) * 0x1p24) * 0x1p-24};
}

/* The point of the segment ab nearest to p, as a share of the way from a. */
static inline double segment_share(Point a, Point b, Point p) {
  Point way = point_minus(b, a);
  return clamp(point_dot(point_minus(p, a), way) / (point_dot(way, way) + 1e-30), 0, 1);
}

static inline Box box_empty(void) { return (Box){INFINITY, INFINITY, -INFINITY, -INFINITY}; }
static inline Box box_with(Box box, Point p) {
  return (Box){lesser(box.left, p.x), lesser(box.top, p.y), greater(box.right, p.x), greater(box.bottom, p.y)};
}
static inline bool boxes_meet(Box a, Box b) {
  return a.left <= b.right && b.left <= a.right && a.top <= b.bottom && b.top <= a.bottom;
}

/* An integer that sorts as the float does, NaN included. */
static inline uint32_t float_order(float value) {
  uint32_t bits;
  memcpy(&bits, &value, sizeof bits);
  return bits >> 31 ? ~bits : bits | 0x80000000U;
}
