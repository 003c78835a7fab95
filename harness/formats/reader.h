/* What the readers of the formats share. Each fills in the tree's count, parents, lengths and
 * names; tree_file.c does the rest, and frees the tree after a failure. */
#ifndef FORMATS_READER_H
#define FORMATS_READER_H

#include "formats/node_names.h"
#include "formats/source.h"
#include "formats/tree_file.h"

typedef struct reading {
    const source *input;
    const tree_options *options;
    loaded_tree *tree;
    tree_format format; /* a reader of rows narrows it down */
    bool rooted;        /* the reader has dealt with options->roots */
    failure *why;
} reading;

bool read_newick(reading *job);
bool read_nexus(reading *job);
bool read_ncbi(reading *job);
/* A table, an edge list or a parent array. */
bool read_rows(reading *job);

/* Gives the tree `count` roots without labels or lengths. */
void tree_begin(loaded_tree *tree, uint32_t count, id_kind kind);
void tree_set_length(loaded_tree *tree, lca_node node, double length);
/* Adds a note that starts with the file's title. */
void reading_note(const reading *job, const char *format, ...) PRINTF_LIKE(2, 3);

/* Each fails if the limit is passed. */
bool check_node_count(const reading *job, size_t count);
bool check_label(const reading *job, const char *at, span label);

#endif
