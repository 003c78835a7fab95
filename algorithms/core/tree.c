#include "core/tree.h"

#include "core/walk.h"

static bool join_forest(lca_input *forest, lca_pool *scratch) {
    const lca_node extra_root = forest->count;
    lca_node *parents = NEW_ARRAY(scratch, "parents", lca_node, extra_root + 1);
    if (parents == NULL) {
        return false;
    }
    for (lca_node node = 0; node < extra_root; ++node) {
        parents[node] = forest->parents[node] == LCA_NO_NODE ? extra_root : forest->parents[node];
    }
    parents[extra_root] = LCA_NO_NODE;
    *forest = (lca_input){.count = extra_root + 1, .parents = parents, .root = extra_root};
    return true;
}

static lca_status walk_for_depths(const lca_input *tree, lca_pool *scratch, uint32_t *depths) {
    lca_move *moves = NULL;
    const lca_status status = lca_walk(tree, scratch, &moves);
    if (status == LCA_OK) {
        lca_depths(moves, tree->count, depths, 1);
        lca_pool_drop(scratch, moves);
    }
    return status;
}

lca_status lca_check_tree(const lca_node *parents, size_t count, lca_pool *depth_pool,
                          lca_pool *scratch, lca_checked_tree *tree) {
    if (parents == NULL || count == 0) {
        return LCA_BAD_ARGUMENT;
    }
    if (count > LCA_MAX_COUNT) {
        return LCA_TOO_LARGE;
    }
    lca_input input = {.count = (uint32_t)count, .parents = parents};
    uint32_t roots = 0;
    bool parents_first = true;
    for (lca_node node = 0; node < count; ++node) {
        if (parents[node] == LCA_NO_NODE) {
            input.root = node;
            ++roots;
        } else if (parents[node] >= count) {
            return LCA_BAD_PARENT;
        } else {
            parents_first &= parents[node] < node;
        }
    }
    if (roots == 0) {
        return LCA_CYCLE;
    }
    if (roots > 1 && count == LCA_MAX_COUNT) {
        return LCA_TOO_LARGE;
    }
    if (roots > 1 && !join_forest(&input, scratch)) {
        return LCA_NO_MEMORY;
    }
    uint32_t *depths = NEW_ARRAY(depth_pool, "depths", uint32_t, input.count);
    if (depths == NULL) {
        return LCA_NO_MEMORY;
    }
    *tree = (lca_checked_tree){input, depths};
    if (!parents_first) {
        return walk_for_depths(&input, scratch, depths);
    }
    /* This numbering cannot hold a cycle, and needs no walk. */
    depths[input.root] = 0;
    for (lca_node node = roots == 1; node < count; ++node) {
        depths[node] = depths[input.parents[node]] + 1;
    }
    return LCA_OK;
}
