#include "core/heavy_paths.h"

#include "core/bits.h"

bool lca_heavy_paths_make(const lca_input *tree, lca_pool *node_pool, lca_pool *scratch,
                          lca_heavy_paths *paths) {
    if (!lca_preorder_make(tree, node_pool, scratch, &paths->order)) {
        return false;
    }
    const uint32_t count = tree->count;
    const uint32_t *parent = paths->order.parent;
    uint32_t *size = lca_preorder_sizes(&paths->order, scratch);
    uint32_t *apex = NEW_ARRAY(scratch, "apex", uint32_t, count);
    uint32_t *heavy_child = NEW_ARRAY(scratch, "heavy_child", uint32_t, count);
    if (size == NULL || apex == NULL || heavy_child == NULL) {
        return false;
    }
    /* A node's first child follows it directly; later children take over if they are larger. */
    WRITE(heavy_child[0]) = 1;
    for (uint32_t i = 1; i < count; ++i) {
        WRITE(heavy_child[i]) = i + 1;
        const uint32_t above = READ(parent[i]);
        const uint32_t holder = READ(heavy_child[above]);
        WRITE(heavy_child[above]) =
            (uint32_t)select64(READ(size[i]) > READ(size[holder]), i, holder);
    }
    WRITE(apex[0]) = 0;
    uint32_t path_count = 1;
    for (uint32_t i = 1; i < count; ++i) {
        const uint32_t above = READ(parent[i]);
        const bool starts_path = READ(heavy_child[above]) != i;
        WRITE(apex[i]) = (uint32_t)select64(starts_path, i, READ(apex[above]));
        path_count += starts_path;
    }
    lca_pool_drop(scratch, heavy_child);
    paths->size = size;
    paths->apex = apex;
    paths->path_count = path_count;
    return true;
}
