/* The portable kernels, and the choice between versions. */
#include "core/kernels.h"

static lca_cell scan(const uint32_t *keys, uint32_t first, uint32_t last) {
    lca_cell best = UINT64_MAX;
    for (uint32_t i = first; i <= last; ++i) {
        best = min64(best, cell_of(READ(keys[i]), i));
    }
    return best;
}

const lca_kernels *lca_kernels_for(lca_vector_path path) {
    static const lca_kernels portable = {scan, next_row32, next_row64};
#if LCA_X86_KERNELS
    if (path == LCA_VECTOR_AVX2) {
        return &lca_kernels_avx2;
    }
    if (path == LCA_VECTOR_AVX512) {
        return &lca_kernels_avx512;
    }
#else
    (void)path;
#endif
    return &portable;
}
