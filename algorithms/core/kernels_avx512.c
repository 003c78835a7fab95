/* The shared kernels for AVX-512. */
#include "core/kernels.h"

#if LCA_X86_KERNELS

#include <immintrin.h>

enum { WIDTH = 16 };

/* One pass finds the smallest key, and a second, over data now in cache, finds where it is. A
 * masked load takes the last 1 to 16 keys. */
TARGET_AVX512 static lca_cell scan(const uint32_t *keys, uint32_t first, uint32_t last) {
    const size_t tail_start = last - (last - first) % WIDTH;
    const __mmask16 tail_mask = (__mmask16)((2U << (last - tail_start)) - 1);
    const __m512i tail =
        _mm512_mask_loadu_epi32(_mm512_set1_epi32(-1), tail_mask, keys + tail_start);
    __m512i best = tail;
#pragma GCC unroll 4
    for (size_t i = first; i < tail_start; i += WIDTH) {
        best = _mm512_min_epu32(best, _mm512_loadu_si512(keys + i));
    }
    const uint32_t smallest = _mm512_reduce_min_epu32(best);
    const __m512i wanted = _mm512_set1_epi32((int32_t)smallest);
    for (size_t i = first; i < tail_start; i += WIDTH) {
        const __mmask16 equal = _mm512_cmpeq_epu32_mask(wanted, _mm512_loadu_si512(keys + i));
        if (equal != 0) {
            return cell_of(smallest, (uint32_t)i + lowest_set_bit(equal));
        }
    }
    return cell_of(smallest,
                   (uint32_t)tail_start + lowest_set_bit(_mm512_cmpeq_epu32_mask(wanted, tail)));
}

TARGET_AVX512 static void row32(uint32_t *row, const uint32_t *below, size_t half, size_t count) {
    next_row32(row, below, half, count);
}

TARGET_AVX512 static void row64(uint64_t *row, const uint64_t *below, size_t half, size_t count) {
    next_row64(row, below, half, count);
}

const lca_kernels lca_kernels_avx512 = {scan, row32, row64};

#endif
