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

typedef struct {
  Grid *result;
  const Formula *formula;
} Computation;

/* `spare` stands in for an operand that is a number. */
static const float *span_of(Operand operand, int first, const float *spare) {
  return operand.grid ? operand.grid->values + first : spare;
}

static void compute_spans(void *context, int first_span, int end_span, int worker) {
  const Formula *f = ((const Computation *)context)->formula;
  const Grid *result = ((const Computation *)context)->result;
  float number[KERNEL_SPAN];
  (void)worker;
  for (int i = 0; i < KERNEL_SPAN; i++) number[i] = f->a.grid ? f->b.number : f->a.number;
  for (int first = first_span * KERNEL_SPAN; first < end_span * KERNEL_SPAN; first += KERNEL_SPAN) {
    int count = lesser_int(KERNEL_SPAN, grid_size(result) - first);
    const float *a = span_of(f->a, first, number), *b = span_of(f->b, first, number);
    float *out = result->values + first;
    switch (f->kind) {
    case FORMULA_BINARY: kernels->binary(out, a, b, count, f->binary); break;
    case FORMULA_UNARY: kernels->unary(out, a, count, f->unary, f->from, f->to); break;
    case FORMULA_CURVE: kernels->curve(out, a, count, f->curve); break;
    case FORMULA_MIX: kernels->mix(out, a, b, f->share->values + first, count); break;
    case FORMULA_LOOKUP: kernels->lookup(out, a, count, f->list->values, grid_size(f->list), f->b.number); break;
    }
  }
}

void grid_compute(Grid *result, const Formula *formula) {
  double cost = formula->kind == FORMULA_BINARY && formula->binary == OP_POW ? 15 : 0.15;
  int spans = (grid_size(result) + KERNEL_SPAN - 1) / KERNEL_SPAN;
  pool_share(compute_spans, &(Computation){result, formula}, spans, cost * KERNEL_SPAN);
}
