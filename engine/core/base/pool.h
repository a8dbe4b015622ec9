/* The one thread pool. Jobs must write to separate memory, so that thread count never shows. */
#pragma once

enum { POOL_MAX_THREADS = 256 };

typedef void (*PoolJob)(void *context, int index, int worker);

/* These three are each platform's own. 0 means one per core. */
void pool_set_threads(int count);
int pool_threads(void);

/* Runs job for each index below count, and waits. `worker` is below both count and pool_threads(). */
void pool_run(PoolJob job, void *context, int count);

typedef void (*PoolRange)(void *context, int first, int end, int worker);

/* Runs job on ranges that cover all below count: on the pool if a guess at the cost says that it pays. */
void pool_share(PoolRange job, void *context, int count, double nanoseconds_each);
