/* Checking a user's parent array. */
#ifndef LCA_CORE_TREE_H
#define LCA_CORE_TREE_H

#include "core/pool.h"

typedef struct lca_checked_tree {
    /* One valid tree. A forest hangs from an extra root, whose id is the user's node count. */
    lca_input input;
    uint32_t *depths; /* in that tree */
} lca_checked_tree;

/* The depths go to `depth_pool`; a forest's parents are copied to `scratch`. */
lca_status lca_check_tree(const lca_node *parents, size_t count, lca_pool *depth_pool,
                          lca_pool *scratch, lca_checked_tree *tree);

#endif
