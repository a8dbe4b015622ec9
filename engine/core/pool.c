#include "pool.h"

#include <pthread.h>
#include <sched.h>
#include <signal.h>
#include <stdatomic.h>

#include "base.h"

static struct {
  pthread_mutex_t turn; /* held for a whole run: several Lua states may share the pool */
  pthread_mutex_t lock; /* guards all below but `next` */
  pthread_cond_t wake, done;
  int threads, started, seats, seated, working;
  PoolJob job;
  void *context;
  int count;
  atomic_int next;
} pool = {.turn = PTHREAD_MUTEX_INITIALIZER,
          .lock = PTHREAD_MUTEX_INITIALIZER,
          .wake = PTHREAD_COND_INITIALIZER,
          .done = PTHREAD_COND_INITIALIZER};

void pool_set_threads(int count) { pool.threads = lesser_int(count, POOL_MAX_THREADS); }

int pool_threads(void) {
  if (pool.threads < 1) {
    cpu_set_t cores;
    pool_set_threads(sched_getaffinity(0, sizeof cores, &cores) == 0 ? CPU_COUNT(&cores) : 1);
  }
  return pool.threads;
}

static void work(int worker) {
  for (int index; (index = atomic_fetch_add(&pool.next, 1)) < pool.count;) pool.job(pool.context, index, worker);
}

static void *serve(void *unused) {
  pthread_mutex_lock(&pool.lock);
  for (;;) {
    while (pool.seated >= pool.seats) pthread_cond_wait(&pool.wake, &pool.lock);
    int worker = ++pool.seated;
    pool.working++;
    pthread_mutex_unlock(&pool.lock);
    work(worker);
    pthread_mutex_lock(&pool.lock);
    if (--pool.working == 0) pthread_cond_signal(&pool.done);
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

void pool_run(PoolJob job, void *context, int count) {
  int helpers = lesser_int(pool_threads(), count) - 1;
  if (helpers < 1) {
    for (int index = 0; index < count; index++) job(context, index, 0);
    return;
  }
  pthread_mutex_lock(&pool.turn);
  pthread_mutex_lock(&pool.lock);
  start_helpers(helpers);
  pool.job = job;
  pool.context = context;
  pool.count = count;
  pool.next = 0;
  pool.seated = 0;
  pool.seats = helpers;
  pthread_cond_broadcast(&pool.wake);
  pthread_mutex_unlock(&pool.lock);

  work(0);

  pthread_mutex_lock(&pool.lock);
  pool.seats = 0; /* a helper that wakes this late has nothing to join */
  while (pool.working > 0) pthread_cond_wait(&pool.done, &pool.lock);
  pthread_mutex_unlock(&pool.lock);
  pthread_mutex_unlock(&pool.turn);
}
