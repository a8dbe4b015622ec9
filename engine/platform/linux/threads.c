/* The pool's threads. */
#include <pthread.h>
#include <sched.h>
#include <signal.h>
#include <stdatomic.h>

#include "core/base/base.h"
#include "core/base/pool.h"

/* A map is a thousand runs of some microseconds each, and waking a thread takes longer than that.
 * So a helper looks this many times for the next run before it sleeps. */
enum { LOOKS = 2000 };

/* Each worker starts on a stretch of its own, where its cache still holds the last grid; then it helps the others. */
typedef struct {
  _Alignas(64) atomic_int next;
  int end;
} Stretch;

static struct {
  pthread_mutex_t turn; /* held for a whole run: several Lua states may share the pool */
  pthread_mutex_t bed;
  pthread_cond_t wake;
  int threads, started, workers;
  atomic_int seats, working, asleep;
  PoolJob job;
  void *context;
  Stretch stretches[POOL_MAX_THREADS];
} pool = {.turn = PTHREAD_MUTEX_INITIALIZER, .bed = PTHREAD_MUTEX_INITIALIZER, .wake = PTHREAD_COND_INITIALIZER};

void pool_set_threads(int count) { pool.threads = lesser_int(count, POOL_MAX_THREADS); }

int pool_threads(void) {
  if (pool.threads < 1) {
    cpu_set_t cores;
    pool_set_threads(sched_getaffinity(0, sizeof cores, &cores) == 0 ? CPU_COUNT(&cores) : 1);
  }
  return pool.threads;
}

static void work(int worker) {
  for (int k = 0; k < pool.workers; k++) {
    Stretch *stretch = &pool.stretches[(worker + k) % pool.workers];
    for (int index; (index = stretch->next++) < stretch->end;) pool.job(pool.context, index, worker);
  }
}

static void wait_for_seat(void) {
  for (int look = 0; look < LOOKS; look++, sched_yield())
    if (pool.seats > 0) return;
  pthread_mutex_lock(&pool.bed);
  pool.asleep++;
  if (pool.seats == 0) pthread_cond_wait(&pool.wake, &pool.bed);
  pool.asleep--;
  pthread_mutex_unlock(&pool.bed);
}

static void *serve(void *unused) {
  for (;;) {
    wait_for_seat();
    pool.working++; /* before taking a seat, so that the run cannot end unseen */
    int seat = pool.seats;
    if (seat > 0 && atomic_compare_exchange_strong(&pool.seats, &seat, seat - 1)) work(seat);
    pool.working--;
  }
  return unused;
}

/* Helpers block every signal, so handlers run on the main thread. Too few helpers only costs time. */
static void start_helpers(int wanted) {
  if (pool.started >= wanted) return;
  sigset_t all, before;
  sigfillset(&all);
  pthread_sigmask(SIG_SETMASK, &all, &before);
  for (pthread_t thread; pool.started < wanted && pthread_create(&thread, NULL, serve, NULL) == 0; pool.started++)
    pthread_detach(thread);
  pthread_sigmask(SIG_SETMASK, &before, NULL);
}

static void offer_seats(int count) {
  start_helpers(count);
  pool.seats = count;
  if (pool.asleep == 0) return;
  pthread_mutex_lock(&pool.bed);
  pthread_cond_broadcast(&pool.wake);
  pthread_mutex_unlock(&pool.bed);
}

void pool_run(PoolJob job, void *context, int count) {
  int workers = lesser_int(pool_threads(), count);
  if (workers < 2) {
    for (int index = 0; index < count; index++) job(context, index, 0);
    return;
  }
  pthread_mutex_lock(&pool.turn);
  pool.job = job;
  pool.context = context;
  pool.workers = workers;
  for (int k = 0; k < workers; k++) {
    pool.stretches[k].next = (int)((int64_t)count * k / workers);
    pool.stretches[k].end = (int)((int64_t)count * (k + 1) / workers);
  }
  offer_seats(workers - 1);
  work(0);
  pool.seats = 0; /* a helper that comes this late has nothing to join */
  while (pool.working > 0) sched_yield();
  pthread_mutex_unlock(&pool.turn);
}
