/* The heavy-path decomposition of Sleator and Tarjan (1983), over preorder positions. Each node
 * continues its path into its largest child. Any other child has at most half its parent's nodes,
 * so the way from a node to the root meets at most log2 n + 1 paths. */
#ifndef LCA_CORE_HEAVY_PATHS_H
#define LCA_CORE_HEAVY_PATHS_H

#include "core/preorder.h"

typedef struct lca_heavy_paths {
    lca_preorder order;
    uint32_t *size; /* position -> nodes in its subtree */
    uint32_t *apex; /* position -> the top of its path */
    uint32_t path_count;
} lca_heavy_paths;

#define lca_heavy_paths_make LCA_SYMBOL(heavy_paths_make)

/* order.node_at goes to `node_pool` and the rest to `scratch`. False if memory runs out. */
bool lca_heavy_paths_make(const lca_input *tree, lca_pool *node_pool, lca_pool *scratch,
                          lca_heavy_paths *paths);

#endif
