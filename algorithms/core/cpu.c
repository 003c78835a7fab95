/* Which vector paths this processor can run. */
#include "core/steps.h"

const char *lca_vector_path_name(lca_vector_path path) {
    static const char *const names[] = {"auto", "portable", "avx2", "avx512"};
    return (uint32_t)path <= LCA_VECTOR_AVX512 ? names[path] : NULL;
}

bool lca_vector_path_supported(lca_vector_path path) {
#if LCA_X86_KERNELS
    /* In case a caller's constructor runs before the compiler's own. */
    __builtin_cpu_init();
    /* Every processor with BMI2 also has LZCNT, which older compilers cannot ask about. */
    const bool avx2 = __builtin_cpu_supports("avx2") && __builtin_cpu_supports("bmi") &&
                      __builtin_cpu_supports("bmi2") && __builtin_cpu_supports("popcnt");
    if (path == LCA_VECTOR_AVX2) {
        return avx2;
    }
    if (path == LCA_VECTOR_AVX512) {
        return avx2 && __builtin_cpu_supports("avx512f") && __builtin_cpu_supports("avx512bw") &&
               __builtin_cpu_supports("avx512cd") && __builtin_cpu_supports("avx512vl");
    }
#endif
    return path == LCA_VECTOR_AUTO || path == LCA_VECTOR_PORTABLE;
}

lca_vector_path lca_vector_path_best(void) {
    if (lca_vector_path_supported(LCA_VECTOR_AVX512)) {
        return LCA_VECTOR_AVX512;
    }
    return lca_vector_path_supported(LCA_VECTOR_AVX2) ? LCA_VECTOR_AVX2 : LCA_VECTOR_PORTABLE;
}
