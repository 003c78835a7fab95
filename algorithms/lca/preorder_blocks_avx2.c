/* The kernels of preorder-blocks for AVX2. */
#include "lca/preorder_blocks_batch.h"

#if LCA_X86_KERNELS

#include <immintrin.h>

TARGET_AVX2 ALWAYS_INLINE uint32_t scan(const uint8_t *bytes, uint32_t count) {
    const __m256i lanes = _mm256_setr_epi64x(0x0807060504030201, 0x100F0E0D0C0B0A09,
                                             0x1817161514131211, 0x201F1E1D1C1B1A19);
    __m256i best = _mm256_set1_epi8(-1);
    for (; count > 32; bytes += 32, count -= 32) {
        best = _mm256_min_epu8(best, _mm256_loadu_si256((const __m256i *)bytes));
    }
    const __m256i past_end = _mm256_cmpgt_epi8(lanes, _mm256_set1_epi8((char)count));
    best = _mm256_min_epu8(best,
                           _mm256_or_si256(past_end, _mm256_loadu_si256((const __m256i *)bytes)));
    __m128i half = _mm_min_epu8(_mm256_castsi256_si128(best), _mm256_extracti128_si256(best, 1));
    half = _mm_min_epu8(half, _mm_srli_epi16(half, 8));
    return (uint8_t)_mm_cvtsi128_si32(_mm_minpos_epu16(half));
}

TARGET_AVX2 static void batch(const blocks_index *index, const lca_pair *pairs, size_t count,
                              lca_node *answers) {
    answer_batch(index, pairs, count, answers, locate_one_by_one, scan);
}

const blocks_kernels lca_blocks_avx2 = {scan, batch};

#endif
