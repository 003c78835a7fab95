#include "measure/yardsticks.h"

static lca_status no_op_build(const lca_input *input, const lca_config *config, void **index) {
    (void)input, (void)config;
    *index = NULL;
    return LCA_OK;
}

static uint32_t no_op_query(const void *index, uint32_t u, uint32_t v) {
    (void)index;
    return u ^ v;
}

static lca_status no_op_batch(const void *index, const lca_pair *pairs, size_t count,
                              uint32_t *restrict answers) {
    for (size_t i = 0; i < count; ++i) {
        answers[i] = no_op_query(index, pairs[i].u, pairs[i].v);
    }
    return LCA_OK;
}

static void no_op_destroy(void *index) {
    (void)index;
}

const lca_method yardstick_no_op = {
    .name = "no-op",
    .summary = "the harness's own cost",
    .flags = LCA_USES_ALLOCATOR,
    .build = no_op_build,
    .query = no_op_query,
    .query_batch = no_op_batch,
    .destroy = no_op_destroy,
};

typedef struct floor_index {
    uint64_t *entries;
    size_t count;
    lca_allocator allocator;
} floor_index;

enum {
    PREFETCH_AHEAD = 32,
    /* Below this the entries fit a level-2 cache, and prefetching only adds instructions. */
    PREFETCH_FROM = 1 << 16
};

static void floor_destroy(void *built) {
    const floor_index index = *(const floor_index *)built;
    if (index.entries != NULL) {
        index.allocator.release(index.allocator.context, index.entries,
                                index.count * sizeof(uint64_t));
    }
    index.allocator.release(index.allocator.context, built, sizeof index);
}

static lca_status floor_build(const lca_input *input, const lca_config *config, void **index) {
    const lca_allocator allocator = *config->allocator;
    floor_index *made = allocator.allocate(allocator.context, sizeof *made);
    if (made == NULL) {
        return LCA_NO_MEMORY;
    }
    *made = (floor_index){allocator.allocate(allocator.context, input->count * sizeof(uint64_t)),
                          input->count, allocator};
    if (made->entries == NULL) {
        floor_destroy(made);
        return LCA_NO_MEMORY;
    }
    /* Untouched pages would all be the kernel's one zero page, which stays in cache. */
    for (size_t i = 0; i < made->count; ++i) {
        made->entries[i] = i;
    }
    *index = made;
    return LCA_OK;
}

static uint32_t floor_query(const void *built, uint32_t u, uint32_t v) {
    const uint64_t *entries = ((const floor_index *)built)->entries;
    return (uint32_t)(entries[u] ^ entries[v]);
}

static lca_status floor_batch(const void *built, const lca_pair *pairs, size_t count,
                              uint32_t *restrict answers) {
    const floor_index *index = built;
    size_t i = 0;
    for (; index->count >= PREFETCH_FROM && i + PREFETCH_AHEAD < count; ++i) {
        __builtin_prefetch(&index->entries[pairs[i + PREFETCH_AHEAD].u]);
        __builtin_prefetch(&index->entries[pairs[i + PREFETCH_AHEAD].v]);
        answers[i] = floor_query(index, pairs[i].u, pairs[i].v);
    }
    for (; i < count; ++i) {
        answers[i] = floor_query(index, pairs[i].u, pairs[i].v);
    }
    return LCA_OK;
}

const lca_method yardstick_floor = {
    .name = "floor",
    .summary = "two random 8-byte reads from n entries",
    .flags = LCA_USES_ALLOCATOR,
    .build = floor_build,
    .query = floor_query,
    .query_batch = floor_batch,
    .destroy = floor_destroy,
};
