/* Linear-time walks over parent arrays. None recurses. */
#ifndef FORMATS_FOREST_H
#define FORMATS_FOREST_H

#include <lca/lca.h>

/* Some node that is its own ancestor, or LCA_NO_NODE. Parents must be nodes or LCA_NO_NODE. */
lca_node forest_find_cycle(const lca_node *parents, uint32_t count);

/* The nodes of a valid forest, each before its parent. Heap memory. */
lca_node *forest_bottom_up(const lca_node *parents, uint32_t count);

/* Turns the edges between a node and its root around. `lengths` may be NULL. */
void forest_reroot(lca_node *parents, double *lengths, lca_node root);

/* Points undirected edges, which join nodes below `count`, at the given roots. Returns LCA_NO_NODE
 * if that gives a forest, and otherwise a node that is on a cycle or not under exactly one root. */
lca_node forest_orient(const lca_pair *edges, size_t edge_count, const lca_node *roots,
                       size_t root_count, lca_node *parents, uint32_t count);

#endif
