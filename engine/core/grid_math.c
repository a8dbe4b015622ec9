#include "grid.h"
#include "pool.h"

enum { ROWS_PER_JOB = 8 };
static const double NS_WORTH_SHARING = 3e5;

typedef struct {
  int rows;
  void (*job)(void *context, int row);
  void *context;
} RowWork;

static void run_rows(void *context, int index, int worker) {
  const RowWork *work = context;
  (void)worker;
  for (int row = index * ROWS_PER_JOB; row < lesser_int((index + 1) * ROWS_PER_JOB, work->rows); row++)
    work->job(work->context, row);
}

void grid_each_row(const Grid *grid, double cost, void (*job)(void *context, int row), void *context) {
  RowWork work = {grid->rows, job, context};
  if (cost * grid_size(grid) > NS_WORTH_SHARING)
    pool_run(run_rows, &work, (grid->rows + ROWS_PER_JOB - 1) / ROWS_PER_JOB);
  else
    for (int row = 0; row < grid->rows; row++) job(context, row);
}

void grid_fill(Grid *grid, float value) {
  for (int i = 0, size = grid_size(grid); i < size; i++) grid->values[i] = value;
}

typedef struct {
  Grid *result;
  const Grid *a, *b;
  BinaryOp op;
  float number[KERNEL_SPAN]; /* stands in for the operand that is no grid */
} Binary;

static void binary_row(void *context, int row) {
  const Binary *work = context;
  for (int col = 0; col < work->result->cols; col += KERNEL_SPAN)
    kernels->binary(grid_row(work->result, row) + col, work->a ? grid_row(work->a, row) + col : work->number,
                    work->b ? grid_row(work->b, row) + col : work->number,
                    lesser_int(KERNEL_SPAN, work->result->cols - col), work->op);
}

void grid_binary(Grid *result, Operand a, Operand b, BinaryOp op) {
  Binary work = {.result = result, .a = a.grid, .b = b.grid, .op = op};
  for (int i = 0; i < KERNEL_SPAN; i++) work.number[i] = a.grid ? b.number : a.number;
  grid_each_row(result, op == OP_POW ? 15 : 0.3, binary_row, &work);
}

void grid_curve(Grid *result, const Grid *source, const Curve *curve) {
  for (int row = 0; row < source->rows; row++)
    kernels->curve(grid_row(result, row), grid_row(source, row), source->cols, curve);
}
