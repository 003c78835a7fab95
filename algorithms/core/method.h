/* Checks that every entry point makes before it builds. */
#ifndef LCA_CORE_METHOD_H
#define LCA_CORE_METHOD_H

#include <lca/method.h>

/* Checks a descriptor and a config (or NULL), and fills in the config's defaults. */
lca_status lca_prepare_build(const lca_method *method, const lca_config *config,
                             lca_config *complete);

/* One pair, through whichever query function the method has. */
static inline lca_status method_query(const lca_method *method, const void *index, uint32_t u,
                                      uint32_t v, uint32_t *answer) {
    if (method->query == NULL) {
        return method->query_batch(index, &(const lca_pair){u, v}, 1, answer);
    }
    *answer = method->query(index, u, v);
    return LCA_OK;
}

#endif
