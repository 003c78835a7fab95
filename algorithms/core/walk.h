/* The depth-first walk that every method's build starts from. */
#ifndef LCA_CORE_WALK_H
#define LCA_CORE_WALK_H

#include "core/pool.h"

/* A move enters a node from its parent, or leaves it for its parent. */
typedef uint32_t lca_move;

static inline lca_move move_into(lca_node node) {
    return 2 * node;
}

static inline lca_move move_out_of(lca_node node) {
    return 2 * node + 1;
}

static inline lca_node move_node(lca_move move) {
    return move / 2;
}

/* 1 or 0, for use in arithmetic. */
static inline uint32_t move_enters(lca_move move) {
    return 1 - move % 2;
}

#define lca_walk LCA_SYMBOL(walk)
#define lca_depths LCA_SYMBOL(depths)

/* The 2n moves of a depth-first walk that takes children in the order of their ids, in a new array
 * of `scratch`. Parents must be in range; if they hide a cycle, the result is LCA_CYCLE. */
lca_status lca_walk(const lca_input *tree, lca_pool *scratch, lca_move **moves);

/* Writes the depth of each of the walk's `count` nodes to depths[node * stride]. */
void lca_depths(const lca_move *moves, uint32_t count, uint32_t *depths, size_t stride);

#endif
