/* Seeded LCA queries, in time linear in the tree and their number. */
#ifndef GENERATORS_WORKLOADS_H
#define GENERATORS_WORKLOADS_H

#include "generators/topology.h"

typedef enum tree_workload {
    WORKLOAD_UNIFORM,
    WORKLOAD_LEAVES,
    WORKLOAD_NEAR,
    WORKLOAD_ANCESTOR,
    WORKLOAD_ZIPF,
    WORKLOAD_COUNT
} tree_workload;

enum { NEAR_MOST_EDGES = 6 };

/* By enum value; NULL past the last. */
const char *workload_name(size_t workload);
const char *workload_summary(size_t workload);

/* In heap memory. With `skip_root`, for the extra root that joins a forest, no pair holds the root.
 */
lca_pair *generate_pairs(const topology *tree, bool skip_root, tree_workload workload,
                         uint32_t count, uint64_t seed);

#endif
