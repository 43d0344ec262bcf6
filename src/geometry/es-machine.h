/* What the kernel's inner loops ask of the compiler and the processor. None changes a result. */
#pragma once

#include <glib.h>

#define ES_CACHE_LINE 64

/* For functions whose callbacks and vectors must not cost a call. */
#define ES_INLINE static inline __attribute__((always_inline))

/* A second copy of a function, for processors with AVX2, is chosen as the program starts. */
#if defined(__x86_64__) && defined(__GLIBC__) && !defined(__clang__)
#define ES_ALSO_FOR_AVX2 __attribute__((target_clones("avx2", "default")))
#else
#define ES_ALSO_FOR_AVX2
#endif

/* x and y side by side, which every 64-bit processor works on at once. */
typedef double EsPair __attribute__((vector_size(2 * sizeof(double))));
