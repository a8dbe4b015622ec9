#include "pool.h"

#include "base.h"

typedef struct {
  PoolRange job;
  void *context;
  int count, piece;
} Pieces;

static void run_piece(void *context, int index, int worker) {
  const Pieces *pieces = context;
  int first = index * pieces->piece;
  pieces->job(pieces->context, first, lesser_int(first + pieces->piece, pieces->count), worker);
}

void pool_share(PoolRange job, void *context, int count, double nanoseconds_each) {
  const double nanoseconds_a_piece = 4000, worth_sharing = 12000;
  int piece = (int)clamp(nanoseconds_a_piece / nanoseconds_each, 1, 1 << 20);
  if (count * nanoseconds_each < worth_sharing) job(context, 0, count, 0);
  else pool_run(run_piece, &(Pieces){job, context, count, piece}, (count + piece - 1) / piece);
}
