/* The shared kernels for AVX2. */
#include "core/kernels.h"

#if LCA_X86_KERNELS

#include <immintrin.h>

enum { WIDTH = 8 };

TARGET_AVX2 static inline __m256i load(const uint32_t *keys) {
    return _mm256_loadu_si256((const __m256i *)keys);
}

/* One pass finds the smallest key, and a second, over data now in cache, finds where it is. The
 * last vector of each pass overlaps the one before, so nothing is read outside the range. */
TARGET_AVX2 static lca_cell scan(const uint32_t *keys, uint32_t first, uint32_t last) {
    if (last - first < WIDTH) {
        return lca_kernels_for(LCA_VECTOR_PORTABLE)->scan(keys, first, last);
    }
    const size_t final = last - (WIDTH - 1);
    __m256i best = load(keys + final);
#pragma GCC unroll 4
    for (size_t i = first; i < final; i += WIDTH) {
        best = _mm256_min_epu32(best, load(keys + i));
    }
    best = _mm256_min_epu32(best, _mm256_permute2x128_si256(best, best, 1));
    best = _mm256_min_epu32(best, _mm256_shuffle_epi32(best, _MM_SHUFFLE(1, 0, 3, 2)));
    best = _mm256_min_epu32(best, _mm256_shuffle_epi32(best, _MM_SHUFFLE(2, 3, 0, 1)));
    size_t i = first;
    while (i < final && _mm256_movemask_epi8(_mm256_cmpeq_epi32(best, load(keys + i))) == 0) {
        i += WIDTH;
    }
    i = min64(i, final);
    const uint32_t equal = (uint32_t)_mm256_movemask_epi8(_mm256_cmpeq_epi32(best, load(keys + i)));
    return cell_of((uint32_t)_mm256_cvtsi256_si32(best), (uint32_t)i + lowest_set_bit(equal) / 4);
}

TARGET_AVX2 static void row32(uint32_t *row, const uint32_t *below, size_t half, size_t count) {
    next_row32(row, below, half, count);
}

TARGET_AVX2 static void row64(uint64_t *row, const uint64_t *below, size_t half, size_t count) {
    next_row64(row, below, half, count);
}

const lca_kernels lca_kernels_avx2 = {scan, row32, row64};

#endif
