/* The build and the single query of preorder_blocks.h. Build n, query 1, space n. */
#include "lca/preorder_blocks.h"

#include "core/kernels.h"
#include "core/preorder.h"
#include "lca/cartesian_tree.h"

#include <string.h>

static const blocks_kernels *kernels_for(lca_vector_path path) {
#if LCA_X86_KERNELS
    if (path != LCA_VECTOR_PORTABLE) {
        return path == LCA_VECTOR_AVX2 ? &lca_blocks_avx2 : &lca_blocks_avx512;
    }
#else
    (void)path;
#endif
    return &lca_blocks_portable;
}

/* Writes the records and bytes of the block at `start`, and returns its smallest parent. */
ALWAYS_INLINE uint32_t fill_block(const blocks_index *index, const lca_preorder *order,
                                  uint32_t start, bool wide) {
    const uint32_t length = min32(BLOCK_SIZE, order->count - start);
    const uint32_t *parent = order->parent + start;
    const lca_node *node_at = order->node_at + start;
    uint8_t *restrict local_parent = index->local_parent + start;
    uint64_t *restrict packed_records = index->packed_records;
    record *restrict wide_records = index->wide_records;
    for (uint32_t i = 0; i < length; ++i) {
        WRITE(local_parent[i]) = (uint8_t)(max32(READ(parent[i]) + 1, start) - start);
    }
    uint32_t after[BLOCK_SIZE];
    for (uint32_t i = length, smallest = UINT32_MAX; i-- > 0;) {
        after[i] = min32(smallest, start + i);
        smallest = min32(smallest, READ(parent[i]));
    }
    const uint32_t prefetch_end =
        order->count - start - min32(PREFETCH_DISTANCE, order->count - start);
    uint32_t up_to = UINT32_MAX;
    for (uint32_t i = 0; i < length; ++i) {
        const lca_node node = READ(node_at[i]);
        const lca_node upcoming = i < prefetch_end ? node_at[i + PREFETCH_DISTANCE] : node;
        up_to = min32(up_to, READ(parent[i]));
        if (wide) {
            PREFETCH(wide_records[upcoming]);
            WRITE(wide_records[node]) = (record){start + i, after[i], up_to};
        } else {
            PREFETCH(packed_records[upcoming]);
            WRITE(packed_records[node]) =
                ((uint64_t)(start + i) << FIELD_BITS | after[i]) << FIELD_BITS | up_to;
        }
    }
    return up_to;
}

static lca_status fill(void *made, const lca_input *tree, const lca_config *config,
                       lca_pool *scratch) {
    blocks_index *index = made;
    lca_preorder order;
    if (!lca_preorder_make(tree, &index->pool, scratch, &order)) {
        return LCA_NO_MEMORY;
    }
    const uint32_t blocks = ((order.count - 1) >> BLOCK_SHIFT) + 1;
    const uint32_t rows = floor_log2(blocks) + 2;
    const bool wide = order.count > 1U << FIELD_BITS;
    index->kernels = *kernels_for(config->vector_path);
    index->node_at = order.node_at;
    index->row_shift = ceil_log2(blocks);
    if (wide) {
        index->wide_records = NEW_ARRAY(&index->pool, "records", record, order.count);
    } else {
        index->packed_records = NEW_ARRAY(&index->pool, "records", uint64_t, order.count);
    }
    index->local_parent =
        NEW_ARRAY(&index->pool, "local_parent", uint8_t, order.count + SCAN_PADDING);
    index->table = NEW_ARRAY(&index->pool, "table", uint32_t, rows << index->row_shift);
    if ((index->wide_records == NULL && index->packed_records == NULL) ||
        index->local_parent == NULL || index->table == NULL) {
        return LCA_NO_MEMORY;
    }
    memset(index->local_parent + order.count, 0, SCAN_PADDING);
    const size_t row_size = (size_t)1 << index->row_shift;
    for (uint32_t block = 0; block < blocks; ++block) {
        const uint32_t start = block << BLOCK_SHIFT;
        WRITE(index->table[block]) = UINT32_MAX;
        WRITE(index->table[row_size + block]) =
            wide ? fill_block(index, &order, start, true) : fill_block(index, &order, start, false);
    }
    for (uint32_t k = 2; k < rows; ++k) {
        uint32_t *row = index->table + k * row_size;
        const uint32_t half = 1U << (k - 2);
        lca_kernels_for(config->vector_path)
            ->next_row32(row, row - row_size, half, blocks - 2 * half + 1);
    }
    return LCA_OK;
}

/* Out of line, so that the common case saves no registers. */
static __attribute__((noinline)) lca_node query_one_block(const blocks_index *index, uint32_t first,
                                                          uint32_t last, uint32_t up_to_last) {
    const span range = {.first = first, .last = last, .up_to_last = up_to_last};
    return READ(index->node_at[within_block(index, range, index->kernels.scan)]);
}

ALWAYS_INLINE lca_node query_span(const blocks_index *index, span range) {
    if (__builtin_expect(in_one_block(range), 0)) {
        return query_one_block(index, range.first, range.last, range.up_to_last);
    }
    return READ(index->node_at[across_blocks(index, range)]);
}

static __attribute__((noinline)) lca_node query_wide(const blocks_index *index, lca_node u,
                                                     lca_node v) {
    return query_span(index, span_of(index, u, v, true));
}

static lca_node query(const void *built, lca_node u, lca_node v) {
    const blocks_index *index = built;
    if (index->packed_records == NULL) {
        return query_wide(index, u, v);
    }
    return query_span(index, span_of(index, u, v, false));
}

static lca_status batch(const void *built, const lca_pair *pairs, size_t count, lca_node *answers) {
    const blocks_index *index = built;
    index->kernels.batch(index, pairs, count, answers);
    return LCA_OK;
}

DEFINE_BUILD(build, blocks_index, fill)

const lca_method DESCRIPTOR(preorder_blocks) = {
    .problem = LCA_PROBLEM_LCA,
    .name = "preorder-blocks",
    .summary = "one record per node and a small table over preorder blocks; the default",
    .claims = CLAIMS(N, 1, N),
    .flags = LCA_USES_ALLOCATOR,
    .build = build,
    .query = query,
    .query_batch = batch,
    .destroy = lca_pooled_destroy,
};

DEFINE_CARTESIAN_STRUCTURE(rmq_cartesian_blocks, preorder_blocks, .name = "cartesian-blocks",
                           .summary = "Cartesian tree answered by preorder-blocks; the default",
                           .claims = CLAIMS(N, 1, N), .flags = LCA_USES_ALLOCATOR, .query = query,
                           .query_batch = batch, .destroy = lca_pooled_destroy);
