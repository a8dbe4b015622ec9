#include <stdlib.h>

#include "kernels.h"

extern const Kernels kernels_baseline, kernels_avx2, kernels_avx512;

const Kernels *kernels = &kernels_baseline;

#ifdef __x86_64__
__attribute__((constructor)) static void pick_kernels(void) {
  const char *cap = getenv("FMAP_ISA");
  __builtin_cpu_init();
  if (cap && strcmp(cap, "baseline") == 0) return;
  if (__builtin_cpu_supports("avx2")) kernels = &kernels_avx2;
  if (cap && strcmp(cap, "avx2") == 0) return;
  if (__builtin_cpu_supports("avx512f")) kernels = &kernels_avx512;
}
#endif
