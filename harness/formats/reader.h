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
    failure *why;
} reading;

/* Sets job->format, or leaves it for read_rows. Fails on formats that are known but not read. */
bool detect_format(reading *job);

bool read_newick(reading *job);
bool read_nexus(reading *job);
bool read_ncbi(reading *job);
/* Adds the labels of names.dmp and the retired ids of merged.dmp, where the options name them. */
bool read_ncbi_names(const reading *job);
/* A table, an edge list or a parent array. */
bool read_rows(reading *job);

/* Gives the tree `count` roots without labels or lengths. */
void tree_begin(loaded_tree *tree, uint32_t count, id_kind kind);
void tree_set_length(loaded_tree *tree, lca_node node, double length);
/* Adds a note that starts with the file's title. */
void reading_note(const reading *job, const char *format, ...) PRINTF_LIKE(2, 3);
void note_guessed_encoding(const reading *job);

/* Numbers the nodes anew. `numbers` gives each node's new number, or LCA_NO_NODE to drop a root.
 * The caller sees to the names. */
void tree_renumber(loaded_tree *tree, const lca_node *numbers, uint32_t new_count);
/* If the textual ids are the numbers from 0 or 1 with no gap, makes node order follow them. */
void tree_number_by_ids(loaded_tree *tree);
/* Fails, naming the nodes, if the parents go round in a circle. The message has no place in it. */
bool check_no_cycle(const loaded_tree *tree, lca_node *on_cycle, failure *why);
/* Either parent may be LCA_NO_NODE. The message has no place in it. */
void describe_two_parents(const loaded_tree *tree, lca_node node, lca_node first, lca_node second,
                          failure *why);
/* The nodes of options->roots. *roots is heap memory, even after a failure. */
bool find_chosen_roots(const reading *job, lca_node **roots);

/* One of several ways to read a file, tried on a tree of its own. It must stay in place. */
typedef struct attempt {
    reading job;
    loaded_tree tree;
    failure why;
} attempt;

reading *attempt_begin(attempt *trial, const reading *job);
/* Hands the tree or the failure to `job`, whose tree has only notes so far, and returns `read`.
 * An attempt that is not adopted ends with tree_free. */
bool attempt_adopt(attempt *trial, bool read, reading *job);

/* Each fails if the limit is passed. */
bool check_node_count(const reading *job, size_t count);
bool check_label(const reading *job, const char *at, span label);

#endif
