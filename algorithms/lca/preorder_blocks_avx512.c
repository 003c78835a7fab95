/* The kernels of preorder-blocks for AVX-512. */
#include "lca/preorder_blocks_batch.h"

#if LCA_X86_KERNELS

#include <immintrin.h>

TARGET_AVX512 ALWAYS_INLINE uint32_t scan(const uint8_t *bytes, uint32_t count) {
    __m512i best = _mm512_set1_epi8(-1);
    for (; count > 64; bytes += 64, count -= 64) {
        best = _mm512_min_epu8(best, _mm512_loadu_si512(bytes));
    }
    const __mmask64 inside = _bzhi_u64(UINT64_MAX, count);
    best = _mm512_mask_min_epu8(best, inside, best, _mm512_maskz_loadu_epi8(inside, bytes));
    const __m256i half =
        _mm256_min_epu8(_mm512_castsi512_si256(best), _mm512_extracti64x4_epi64(best, 1));
    __m128i quarter = _mm_min_epu8(_mm256_castsi256_si128(half), _mm256_extracti128_si256(half, 1));
    quarter = _mm_min_epu8(quarter, _mm_srli_epi16(quarter, 8));
    return (uint8_t)_mm_cvtsi128_si32(_mm_minpos_epu16(quarter));
}

TARGET_AVX512 static void batch(const blocks_index *index, const lca_pair *pairs, size_t count,
                                lca_node *answers) {
    answer_batch(index, pairs, count, answers, locate_one_by_one, scan);
}

const blocks_kernels lca_blocks_avx512 = {scan, batch};

#endif
