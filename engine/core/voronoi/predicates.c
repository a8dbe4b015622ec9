#include "predicates.h"

/* A number as a sum of doubles that share no bits, from the smallest. A double's exponents allow no more parts. */
enum { MOST_PARTS = 2112 };

typedef struct {
  int count;
  double parts[MOST_PARTS];
} Exact;

static void add(Exact *sum, double value) {
  if (value == 0) return;
  int kept = 0;
  for (int i = 0; i < sum->count; i++) {
    double part = sum->parts[i], rounded = value + part, seen = rounded - value;
    double lost = (value - (rounded - seen)) + (part - seen);
    if (lost != 0) sum->parts[kept++] = lost;
    value = rounded;
  }
  if (value != 0) sum->parts[kept++] = value;
  sum->count = kept;
}

/* fma rounds once on every processor, so it gives exactly what a product lost. */
static void add_product(Exact *sum, const Exact *a, const Exact *b, double sign) {
  for (int i = 0; i < a->count; i++)
    for (int k = 0; k < b->count; k++) {
      double product = sign * a->parts[i] * b->parts[k];
      add(sum, fma(sign * a->parts[i], b->parts[k], -product));
      add(sum, product);
    }
}

static void set_difference(Exact pair[2], Point a, Point b) {
  pair[0].count = pair[1].count = 0;
  add(&pair[0], a.x);
  add(&pair[0], -b.x);
  add(&pair[1], a.y);
  add(&pair[1], -b.y);
}

static void set_cross(Exact *result, const Exact a[2], const Exact b[2]) {
  result->count = 0;
  add_product(result, &a[0], &b[1], 1);
  add_product(result, &a[1], &b[0], -1);
}

static double sign_of(const Exact *number) { return number->count > 0 ? number->parts[number->count - 1] : 0; }

double turn_exactly(Point a, Point b, Point c) {
  Exact p[2], q[2], cross;
  set_difference(p, a, c);
  set_difference(q, b, c);
  set_cross(&cross, p, q);
  return sign_of(&cross);
}

double in_circle_exactly(Point a, Point b, Point c, Point d) {
  Exact from_d[3][2], cross, lift, sum;
  set_difference(from_d[0], a, d);
  set_difference(from_d[1], b, d);
  set_difference(from_d[2], c, d);
  sum.count = 0;
  for (int k = 0; k < 3; k++) {
    set_cross(&cross, from_d[(k + 1) % 3], from_d[(k + 2) % 3]);
    lift.count = 0;
    for (int axis = 0; axis < 2; axis++) add_product(&lift, &from_d[k][axis], &from_d[k][axis], 1);
    add_product(&sum, &lift, &cross, 1);
  }
  return sign_of(&sum);
}
