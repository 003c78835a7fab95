/* One tree in parentheses, for the Newick and NEXUS readers. */
#ifndef FORMATS_NEWICK_H
#define FORMATS_NEWICK_H

#include "formats/newick_tokens.h"

/* Leaf labels to replace: key k of `tokens` becomes names.items[k]. */
typedef struct translation {
    name_table tokens;
    text_list names;
} translation;

/* Reads the tree at the scanner into the job, and moves past its semicolon. `leaves` may be NULL.
 */
bool newick_read_tree(scanner *scan, const translation *leaves);

/* The position, from 1, of the tree that the options ask for. */
uint32_t wanted_tree(const reading *job);
/* Once trees_in_file is known: fails if the wanted tree is missing, and notes unasked choices. */
bool check_tree_choice(const reading *job);

/* The first '(' of a Newick file, below any title, or NULL if the text does not look like one. */
const char *newick_start(const source *input);

#endif
