#include "fit.h"

#include "core/base/pool.h"
#include "core/base/random.h"

enum { KNOTS = 17, LARGEST_ROUND = 128 };
static const double TURN_COST = 2.5, STEEP_COST = 1.5, MOST_TURN = 1.1;

typedef struct {
  Point knots[KNOTS];
  double cost;
} Candidate;

static uint64_t whole_bits(double position) { return (uint64_t)(int64_t)clamp(position * 16, -1e15, 1e15); }

/* Every spot gets a try in each lap, but in the last only by chance. Its luck comes from where it lies, so that the
 * arcs at one spot are the same whatever other spots there are. */
static bool propose_arc(const Fit *fit, int attempt, Candidate *candidate) {
  int spot = attempt % fit->around.count, lap = attempt / fit->around.count;
  Point middle = fit->around.points[spot];
  uint64_t place = scramble(scramble(fit->seed + whole_bits(middle.x)) + whole_bits(middle.y));
  Random random = random_after((Random){place}, 3 * (uint64_t)lap);
  if (lap + random_between(&random, 0, 1) >= (double)fit->tries / fit->around.count) return false;
  double tilt = random_between(&random, -fit->tilt, fit->tilt), bend = random_between(&random, -1, 1);
  bend = fit->bend * (bend * 0.6 + copysign(0.4, bend));
  Point way = point_at_angle(fit->angle + tilt), side = {-way.y, way.x};
  double half = fit->length / 2 / (1 + 2 * bend * bend / 3); /* an arc is longer than its chord */
  for (int i = 0; i < KNOTS; i++) {
    double t = 2.0 * i / (KNOTS - 1) - 1;
    candidate->knots[i] = point_along(point_along(middle, way, half * t), side, half * bend * (t * t - 0.4));
  }
  candidate->cost = fabs(tilt) + fit->patience * spot / fit->around.count;
  return true;
}

static void propose_beside(const Fit *fit, const double *distances, Random *random, Candidate *candidate) {
  double spare = distances[fit->beside.count - 1] - fit->length, share = random_between(random, 0, 1);
  double offset = random_between(random, fit->near, fit->far), side = random_bits(random) & 1 ? 1 : -1, turn = 0;
  Point track[KNOTS], before = {0, 0};
  for (int i = 0; i < KNOTS; i++)
    track[i] = line_at(fit->beside, distances, spare * share + fit->length * i / (KNOTS - 1));
  for (int i = 0; i < KNOTS; i++) {
    Point normal = line_normal((Line){KNOTS, track}, i);
    candidate->knots[i] = point_along(track[i], normal, offset * side);
    if (i > 0) turn += point_distance(before, normal);
    before = normal;
  }
  double shrink = line_length((Line){KNOTS, candidate->knots}) / fit->length;
  for (int i = 0; i < KNOTS; i++) /* the inside of a bend is too short: swell it back to length */
    track[i] = point_lerp(candidate->knots[KNOTS / 2], candidate->knots[i], 1 / greater(shrink, 0.5));
  memcpy(candidate->knots, track, sizeof track);
  double steep = fabs(point_heading(track[0], track[KNOTS - 1]).y);
  candidate->cost = TURN_COST * turn + STEEP_COST * steep * steep + offset / (fit->far + 1e-9) + fabs(share - 0.5);
  if (spare < 0 || turn > MOST_TURN || shrink < 0.5) candidate->cost = INFINITY;
}

/* A cost grid, ready for quick look-ups. */
typedef struct {
  const float *values;
  int cols, rows;
  float per_unit;
} Costs;

typedef float Four __attribute__((vector_size(16)));
typedef int32_t FourInts __attribute__((vector_size(16)));

/* The summed costs at four spots. Off a grid they are barred. */
static inline Four costs_at(const Costs *costs, int count, Four xs, Four ys) {
  Four sums = {0};
  for (const Costs *grid = costs; grid < costs + count; grid++) {
    Four across = xs * grid->per_unit, down = ys * grid->per_unit;
    FourInts inside = (across >= 0) & (across < (float)grid->cols) & (down >= 0) & (down < (float)grid->rows);
    FourInts cols = __builtin_convertvector((Four)((FourInts)across & inside), FourInts);
    FourInts cells = __builtin_convertvector((Four)((FourInts)down & inside), FourInts) * grid->cols + cols;
    const float *values = grid->values;
    sums += (Four)((FourInts)(Four){values[cells[0]], values[cells[1]], values[cells[2]], values[cells[3]]} | ~inside);
  }
  return sums; /* a float with every bit set is NaN, which is not below any limit */
}

/* Adds the mean cost of samples about `gap` apart under the strip, giving up once it passes `to_beat`. */
static double score(const Fit *fit, const Costs *costs, const Candidate *candidate, double gap, double to_beat) {
  int steps = (int)clamp(fit->length / gap + 2, 2, 4096), lanes = (int)clamp(fit->height / gap + 2, 2, 256);
  double cost = candidate->cost, weight = 1.0 / (steps * lanes), lane_gap = fit->height / (lanes - 1);
  for (int step = 0; step < steps && cost < to_beat; step += 4) {
    Four from_x, from_y, to_x, to_y, shares, wanted;
    for (int k = 0; k < 4; k++) {
      double position = (KNOTS - 1.0) / (steps - 1) * lesser_int(step + k, steps - 1);
      int knot = lesser_int((int)position, KNOTS - 2);
      from_x[k] = (float)candidate->knots[knot].x;
      from_y[k] = (float)candidate->knots[knot].y;
      to_x[k] = (float)candidate->knots[knot + 1].x;
      to_y[k] = (float)candidate->knots[knot + 1].y;
      shares[k] = (float)(position - knot);
      wanted[k] = step + k < steps ? 1.0F : 0.0F;
    }
    Four way_x = to_x - from_x, way_y = to_y - from_y, lengths = way_x * way_x + way_y * way_y, sums = {0};
    Four xs = from_x + way_x * shares, ys = from_y + way_y * shares;
    for (int k = 0; k < 4; k++) lengths[k] = sqrtf(lengths[k]);
    way_x /= lengths + 1e-30F;
    way_y /= lengths + 1e-30F;
    for (int lane = 0; lane < lanes; lane++) {
      float aside = (float)(lane * lane_gap - fit->height / 2);
      Four here = costs_at(costs, fit->cost_count, xs - way_y * aside, ys + way_x * aside);
      FourInts allowed = here < FIT_BARRED;
      if (!(allowed[0] & allowed[1] & allowed[2] & allowed[3])) return INFINITY;
      sums += (Four)((FourInts)here & (here > 0));
    }
    sums *= wanted;
    cost += (sums[0] + sums[1] + sums[2] + sums[3]) * weight;
  }
  return cost;
}

/* Candidates are judged in rounds, each against the best of the rounds before, so that threads can share a round. */
typedef struct {
  const Fit *fit;
  const double *distances;
  const Costs *costs;
  int first;
  double to_beat;
  Candidate *candidates;
} Round;

static void judge(void *context, int first, int end, int worker) {
  const Round *round = context;
  const Fit *fit = round->fit;
  double cell = fit->costs[0]->cell, hopeless = round->to_beat * 1.5;
  (void)worker;
  for (int i = first; i < end; i++) {
    Candidate *candidate = &round->candidates[i];
    if (round->distances) {
      Random random = random_after((Random){fit->seed}, (uint64_t)(round->first + i) * 3);
      propose_beside(fit, round->distances, &random, candidate);
    } else if (!propose_arc(fit, round->first + i, candidate)) {
      candidate->cost = INFINITY;
      continue;
    }
    /* A rough look throws out most candidates for a twentieth of the work. */
    bool hopeful = score(fit, round->costs, candidate, 5 * cell, hopeless) < hopeless;
    candidate->cost = hopeful ? score(fit, round->costs, candidate, cell, round->to_beat) : INFINITY;
  }
}

Line fit_strip(Arena *arena, const Fit *fit, double *cost) {
  Costs *costs = TAKE(arena, Costs, fit->cost_count);
  for (int k = 0; k < fit->cost_count; k++)
    costs[k] =
        (Costs){fit->costs[k]->values, fit->costs[k]->cols, fit->costs[k]->rows, (float)(1 / fit->costs[k]->cell)};
  Round round = {.fit = fit, .costs = costs, .candidates = TAKE(arena, Candidate, LARGEST_ROUND)};
  round.distances = fit->around.count ? NULL : line_distances(arena, fit->beside);
  Candidate best = {.cost = INFINITY};
  int spots = greater_int(fit->around.count, 1), attempts = (fit->tries + spots - 1) / spots * spots;
  for (int count; round.first < attempts; round.first += count) {
    count = lesser_int(lesser_int(2 + round.first / 2, LARGEST_ROUND), attempts - round.first);
    round.to_beat = best.cost;
    pool_share(judge, &round, count, 1500);
    for (int i = 0; i < count; i++)
      if (round.candidates[i].cost < best.cost) best = round.candidates[i];
  }
  if (best.cost == INFINITY) return (Line){0};
  Line line = {KNOTS, TAKE(arena, Point, KNOTS)};
  bool backward = best.knots[0].x > best.knots[KNOTS - 1].x;
  for (int i = 0; i < KNOTS; i++) line.points[i] = best.knots[backward ? KNOTS - 1 - i : i];
  *cost = best.cost;
  return line;
}
