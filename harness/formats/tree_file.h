/* A user's tree file in, a parent array with node names out. docs/formats.md has the rules. */
#ifndef FORMATS_TREE_FILE_H
#define FORMATS_TREE_FILE_H

#include "support/error.h"
#include "support/text.h"

#include <lca/lca.h>

#include <stdio.h>

typedef enum tree_format {
    FORMAT_DETECT,
    FORMAT_NEWICK,
    FORMAT_NEXUS,
    FORMAT_NCBI,
    FORMAT_CSV,
    FORMAT_TSV,
    FORMAT_EDGES,
    FORMAT_PARENTS
} tree_format;

/* Position 0 is FORMAT_NEWICK; NULL past the last. */
const char *tree_format_name(size_t position);
const char *tree_format_summary(size_t position);

typedef enum edge_direction { DIRECTION_DETECT, PARENT_FIRST, CHILD_FIRST } edge_direction;
typedef enum number_base { BASE_DETECT, BASE_ZERO, BASE_ONE } number_base;
typedef enum header_row { HEADER_DETECT, HEADER_PRESENT, HEADER_ABSENT } header_row;
typedef enum blank_rows { BLANKS_DETECT, BLANKS_SKIPPED, BLANKS_ARE_ROOTS } blank_rows;

/* Zeroes detect everything. */
typedef struct tree_options {
    tree_format format;
    uint32_t index;  /* which of a file's trees, from 1 */
    text_list roots; /* nodes to root at, at most one in each tree of a forest */
    const char *names_path, *merged_path;
    /* Each is a heading, or a position from 1. */
    const char *id_column, *parent_column, *name_column, *length_column;
    const char *encoding; /* an iconv name */
    char delimiter;       /* ' ' stands for any run of blanks */
    edge_direction direction;
    number_base base;
    header_row header;
    blank_rows blanks;
} tree_options;

/* A valid forest of at least one node. Nodes are numbered by preorder position in Newick and NEXUS.
 * Elsewhere ids that run from 0 or 1 without a gap keep their order, and others go by first use. */
typedef struct loaded_tree {
    uint32_t count;
    uint32_t root_count;
    lca_node *parents; /* LCA_NO_NODE for a root */
    double *lengths;   /* of the branch above each node, NAN if not given; NULL if none is */
    const char *format;
    uint32_t trees_in_file;
    text_list notes; /* what the reader assumed or left out, for the user to see */
    struct node_names *names;
} loaded_tree;

/* `path` may be "-" for standard input, and `options` NULL. A failure leaves nothing to free. */
bool tree_read_file(const char *path, const tree_options *options, loaded_tree *tree, failure *why);
/* The same for a file's bytes. `title` stands for the file in messages. */
bool tree_read_memory(const char *title, const void *bytes, size_t length,
                      const tree_options *options, loaded_tree *tree, failure *why);
/* Accepts a zeroed tree. */
void tree_free(loaded_tree *tree);

/* Writes the parents of one tree, in which a forest hangs from an extra root numbered tree->count,
 * and returns its number of nodes. `parents` has room for tree->count + 1. */
uint32_t tree_join_roots(const loaded_tree *tree, lca_node *parents);

/* The name that is printed, and that tree_find_node accepts. Heap memory. */
char *tree_node_name(const loaded_tree *tree, lca_node node);
/* On failure, says that the name is unknown or ambiguous and gives the nearest names. */
bool tree_find_node(const loaded_tree *tree, const char *name, lca_node *node, failure *why);

#endif
