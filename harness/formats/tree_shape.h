/* The figures that `info` prints. */
#ifndef FORMATS_TREE_SHAPE_H
#define FORMATS_TREE_SHAPE_H

#include "formats/tree_file.h"

typedef struct tree_shape {
    lca_node first_root;
    uint32_t leaves;
    uint32_t depth; /* edges from a root to the deepest node */
    double mean_depth;
    uint32_t most_children;
    uint32_t single_child_nodes;
    uint32_t unlabelled;    /* nodes known only by their position */
    uint32_t shared_labels; /* nodes whose label another node has too */
    uint32_t lengths;       /* branches that have a length */
    double total_length;
} tree_shape;

tree_shape tree_measure(const loaded_tree *tree);

#endif
