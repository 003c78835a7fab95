/* Writing a tree so that it reads back, with no flags, as the same tree with the same names. */
#ifndef FORMATS_TREE_WRITER_H
#define FORMATS_TREE_WRITER_H

#include <lca/lca.h>

#include <stdio.h>

/* Nodes go by their numbers, from 0. Where a bare list could be read in two ways, parents come
 * after the line "# 0-based" and edges after the line "parent child". */
typedef enum tree_output {
    OUTPUT_PARENTS, /* one parent a line, -1 for the root */
    OUTPUT_EDGES,   /* "parent child" a line; a lone node is its own parent */
    OUTPUT_NEWICK
} tree_output;

/* By tree_output value; NULL past the last. */
const char *tree_output_name(size_t position);

/* `parents` is one valid tree. Write errors stay on the stream, for the caller to check. */
void tree_write(FILE *out, tree_output output, const lca_node *parents, uint32_t count);

#endif
