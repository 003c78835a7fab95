/* The plain array that scanning structures keep. */
#ifndef LCA_RMQ_SCAN_H
#define LCA_RMQ_SCAN_H

#include "core/define.h"
#include "core/kernels.h"

#define lca_copy_keys LCA_SYMBOL(copy_keys)
/* NULL if memory runs out. */
const uint32_t *lca_copy_keys(const lca_input *array, lca_pool *pool);

#endif
