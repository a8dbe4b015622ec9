/* Exact signs of the two determinants that triangulation asks for. Plain arithmetic answers unless its rounding
 * error could hide the sign (J. R. Shewchuk's bounds); then the sum is worked out exactly. */
#pragma once

#include "core/base/base.h"

double turn_exactly(Point a, Point b, Point c);
double in_circle_exactly(Point a, Point b, Point c, Point d);

/* Positive when a, b, c run clockwise on the page. */
static inline double turn(Point a, Point b, Point c) {
  double left = (a.x - c.x) * (b.y - c.y), right = (a.y - c.y) * (b.x - c.x);
  return fabs(left - right) > 4e-16 * (fabs(left) + fabs(right)) ? left - right : turn_exactly(a, b, c);
}

/* Positive when d is inside the circle through a, b, c, whose turn is positive. */
static inline double in_circle(Point a, Point b, Point c, Point d) {
  Point p = point_minus(a, d), q = point_minus(b, d), r = point_minus(c, d);
  double pp = point_dot(p, p), qq = point_dot(q, q), rr = point_dot(r, r);
  double sum = pp * point_cross(q, r) + qq * point_cross(r, p) + rr * point_cross(p, q);
  double size = pp * (fabs(q.x * r.y) + fabs(q.y * r.x)) + qq * (fabs(r.x * p.y) + fabs(r.y * p.x)) +
                rr * (fabs(p.x * q.y) + fabs(p.y * q.x));
  return fabs(sum) > 1.2e-15 * size ? sum : in_circle_exactly(a, b, c, d);
}
