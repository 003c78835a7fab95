/* The tuned method: preorder_sparse.c's range minimum, cut into blocks so that it takes linear
 * space and a query costs two cache misses that do not wait for each other.
 *
 *     parents in preorder   . . . a . . | . . . . . . | . . . . . . | . . b . . .
 *                                 after      a sparse table of blocks   up_to
 *
 * Each node id has one record: its position, the smallest parent after it in its block, and the
 * smallest up to it. The table over blocks is small enough to stay in cache.
 *
 * Inside a block one byte per node is enough: its parent's offset, or 0 if the parent is in an
 * earlier block. Such parents only get earlier along a block, so when the smallest byte of a range
 * is 0, the answer is the `up_to` of the range's last node. */
#ifndef LCA_LCA_PREORDER_BLOCKS_H
#define LCA_LCA_PREORDER_BLOCKS_H

#include "core/define.h"

enum {
    BLOCK_SHIFT = 8, /* the largest whose offsets fit a byte; at least log2 n, as linearity needs */
    BLOCK_SIZE = 1 << BLOCK_SHIFT,
    /* Up to 2^21 nodes, a record packs into one word. */
    FIELD_BITS = 21,
    FIELD_MASK = (1 << FIELD_BITS) - 1,
    /* Scans may read this far past a range, and ignore what they find. */
    SCAN_PADDING = 64
};

typedef struct record {
    uint32_t position;
    uint32_t after; /* includes `position` itself, so it is defined at the end of a block */
    uint32_t up_to;
} record;

typedef struct blocks_index blocks_index;

/* The smallest of `count` bytes, or 255 if there are none. */
typedef uint32_t byte_scan(const uint8_t *bytes, uint32_t count);
typedef void blocks_batch(const blocks_index *index, const lca_pair *pairs, size_t count,
                          lca_node *answers);

typedef struct blocks_kernels {
    byte_scan *scan;
    blocks_batch *batch;
} blocks_kernels;

struct blocks_index {
    lca_pool pool;
    uint64_t *packed_records; /* by node; position, after and up_to from the top down */
    record *wide_records;     /* in their place, for larger trees */
    const lca_node *node_at;
    uint8_t *local_parent; /* by position */
    /* Row k, at k << row_shift, has the minima of 2^(k-1) blocks. Row 0 stands for no blocks at
     * all, so that neighbouring blocks need no branch. */
    uint32_t *table;
    uint32_t row_shift;
    blocks_kernels kernels;
};

/* Two records in preorder, with only the fields that a query uses. */
typedef struct span {
    uint32_t first, after_first;
    uint32_t last, up_to_last;
} span;

ALWAYS_INLINE span span_of(const blocks_index *index, lca_node u, lca_node v, bool wide) {
    if (wide) {
        const record x = READ(index->wide_records[u]);
        const record y = READ(index->wide_records[v]);
        const bool in_order = x.position < y.position;
        return (span){min32(x.position, y.position), (uint32_t)select64(in_order, x.after, y.after),
                      max32(x.position, y.position),
                      (uint32_t)select64(in_order, y.up_to, x.up_to)};
    }
    const uint64_t x = READ(index->packed_records[u]);
    const uint64_t y = READ(index->packed_records[v]);
    const uint64_t first = min64(x, y);
    const uint64_t last = x ^ y ^ first;
    return (span){(uint32_t)(first >> 2 * FIELD_BITS), (uint32_t)(first >> FIELD_BITS) & FIELD_MASK,
                  (uint32_t)(last >> 2 * FIELD_BITS), (uint32_t)last & FIELD_MASK};
}

static inline bool in_one_block(span range) {
    return range.first >> BLOCK_SHIFT == range.last >> BLOCK_SHIFT;
}

/* These two give the LCA's position. */
ALWAYS_INLINE uint32_t across_blocks(const blocks_index *index, span range) {
    const uint32_t first = (range.first >> BLOCK_SHIFT) + 1;
    const uint32_t end = range.last >> BLOCK_SHIFT;
    const uint32_t k = floor_log2(2 * (end - first) + 1);
    const uint32_t *row = index->table + (k << index->row_shift);
    const uint32_t between = min32(READ(row[first]), READ(row[end - (1U << k >> 1)]));
    return min32(between, min32(range.after_first, range.up_to_last));
}

ALWAYS_INLINE uint32_t within_block(const blocks_index *index, span range, byte_scan *scan) {
    const uint32_t smallest = scan(index->local_parent + range.first + 1, range.last - range.first);
    const uint32_t block_start = range.first & ~(uint32_t)(BLOCK_SIZE - 1);

    const uint32_t inside =
        (uint32_t)select64(range.first == range.last, range.first, block_start + smallest - 1);
    return (uint32_t)select64(smallest == 0, range.up_to_last, inside);
}

#define lca_blocks_portable LCA_SYMBOL(blocks_portable)
extern const blocks_kernels lca_blocks_portable;
#if LCA_X86_KERNELS
extern const blocks_kernels lca_blocks_avx2, lca_blocks_avx512;
#endif

#endif
