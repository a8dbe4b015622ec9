/* Arithmetic, cell by cell. */
#include "core/base/pool.h"
#include "grid.h"

typedef struct {
  void (*job)(void *context, int row);
  void *context;
} RowWork;

static void run_rows(void *context, int first, int end, int worker) {
  const RowWork *work = context;
  (void)worker;
  for (int row = first; row < end; row++) work->job(work->context, row);
}

void grid_each_row(const Grid *grid, double cost, void (*job)(void *context, int row), void *context) {
  pool_share(run_rows, &(RowWork){job, context}, grid->rows, cost * grid->cols);
}

void grid_fill(Grid *grid, float value) {
  for (int i = 0, size = grid_size(grid); i < size; i++) grid->values[i] = value;
}

/* A formula's parts in a list, each before its operands, which stand together. */
typedef struct {
  Grid *result;
  int count, first_operand[FORMULA_MOST_PARTS];
  const Formula *parts[FORMULA_MOST_PARTS];
} Computation;

static void apply(const Formula *f, float *out, const float *const in[], int count) {
  switch (f->kind) {
  case FORMULA_BINARY: kernels->binary(out, in[0], in[1], count, f->binary); break;
  case FORMULA_UNARY: kernels->unary(out, in[0], count, f->unary, f->from, f->to); break;
  case FORMULA_CURVE: kernels->curve(out, in[0], count, f->table); break;
  case FORMULA_MIX: kernels->mix(out, in[0], in[1], in[2], count); break;
  case FORMULA_LOOKUP: kernels->lookup(out, in[0], count, f->table, (int)(f->table_bytes / sizeof(float))); break;
  default: break;
  }
}

/* The whole formula runs on one span at a time, so its parts' results stay in the cache. */
static void compute_spans(void *context, int first_span, int end_span, int worker) {
  const Computation *work = context;
  _Alignas(64) float spans[FORMULA_MOST_PARTS][KERNEL_SPAN];
  const float *values[FORMULA_MOST_PARTS + 1];
  (void)worker;
  for (int k = 0; k < work->count; k++) {
    values[k] = spans[k];
    if (work->parts[k]->kind == FORMULA_NUMBER)
      grid_fill(&(Grid){.cols = KERNEL_SPAN, .rows = 1, .values = spans[k]}, work->parts[k]->number);
  }
  for (int first = first_span * KERNEL_SPAN; first < end_span * KERNEL_SPAN; first += KERNEL_SPAN) {
    int count = lesser_int(KERNEL_SPAN, grid_size(work->result) - first);
    for (int k = work->count - 1; k >= 0; k--) {
      const Formula *part = work->parts[k];
      if (part->kind == FORMULA_CELLS) values[k] = part->cells + first;
      else apply(part, k > 0 ? spans[k] : work->result->values + first, values + work->first_operand[k], count);
    }
  }
}

void grid_compute(Grid *result, const Formula *formula) {
  if (formula->kind == FORMULA_NUMBER) {
    grid_fill(result, formula->number);
    return;
  }
  Computation work = {.result = result, .count = 1, .parts = {formula}};
  double cost = 0;
  for (int k = 0; k < work.count; k++) {
    const Formula *part = work.parts[k];
    cost += part->kind == FORMULA_BINARY && part->binary == OP_POW ? 15 : 0.04;
    work.first_operand[k] = work.count;
    for (int i = 0; i < FORMULA_OPERANDS && part->operands[i]; i++) work.parts[work.count++] = part->operands[i];
  }
  pool_share(compute_spans, &work, (grid_size(result) + KERNEL_SPAN - 1) / KERNEL_SPAN, cost * KERNEL_SPAN);
}
