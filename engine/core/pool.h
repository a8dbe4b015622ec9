/* The one thread pool. Jobs must write to separate memory, so that thread count never shows. */
#pragma once

enum { POOL_MAX_THREADS = 256 };

typedef void (*PoolJob)(void *context, int index, int worker);

/* 0 means one per core. */
void pool_set_threads(int count);
int pool_threads(void);

/* Runs job for each index below count, and waits. `worker` is below both count and pool_threads(). */
void pool_run(PoolJob job, void *context, int count);
