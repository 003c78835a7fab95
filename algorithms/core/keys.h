/* Typed arrays become 32-bit keys in the same order, so each structure is written once and answers
 * minimum and maximum of every type at the same speed. */
#ifndef LCA_CORE_KEYS_H
#define LCA_CORE_KEYS_H

#include "core/pool.h"

/* Checks the array and describes it as an input whose keys are in `scratch`. Equal values get equal
 * keys, and neighbours that differ by 1 in a walk of such steps still do. */
lca_status lca_keys_from_array(const lca_array *array, lca_pool *scratch, lca_input *input);

#endif
