/* A pool of one: shared memory would need special headers from the site's host. */
#include "core/base/pool.h"

void pool_set_threads(int count) { (void)count; }

int pool_threads(void) { return 1; }

void pool_run(PoolJob job, void *context, int count) {
  for (int index = 0; index < count; index++) job(context, index, 0);
}
