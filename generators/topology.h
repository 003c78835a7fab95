/* A tree's children, depths and preorder, for drawing workloads and checking answers. It shares no
 * code with the algorithms, so their faults cannot hide in it. */
#ifndef GENERATORS_TOPOLOGY_H
#define GENERATORS_TOPOLOGY_H

#include <lca/lca.h>

/* Items 0 .. n - 1 grouped by key: those with key k are items[start[k] .. start[k + 1]), in order.
 */
typedef struct grouping {
    uint32_t *start, *items;
} grouping;

/* Items whose key is not below `key_count` are left out. */
grouping group_by_key(const uint32_t *keys, uint32_t count, uint32_t key_count);
void grouping_free(grouping *groups);

typedef struct topology {
    uint32_t count;
    const lca_node *parents; /* borrowed */
    lca_node root;
    grouping children;
    lca_node *preorder; /* position -> node */
    uint32_t *position; /* node -> position */
    uint32_t *depth_at; /* by position */
} topology;

/* The parents form one valid tree. */
topology topology_of(const lca_node *parents, uint32_t count);
void topology_free(topology *tree);

static inline uint32_t child_count(const topology *tree, lca_node node) {
    return tree->children.start[node + 1] - tree->children.start[node];
}

#endif
