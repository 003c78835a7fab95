/* The batch pipeline of preorder-blocks, which each instruction set compiles with its own parts.
 *
 * A group of pairs goes through three loops, each prefetching for the next: find the LCA's position
 * across blocks, and set aside pairs within one block; scan for those; turn positions into ids. */
#ifndef LCA_LCA_PREORDER_BLOCKS_BATCH_H
#define LCA_LCA_PREORDER_BLOCKS_BATCH_H

#include "lca/preorder_blocks.h"

enum { GROUP = 256, RECORDS_AHEAD = 32, VECTOR_SLACK = 16 };

/* The pairs of a group that lie within one block. Vector code may write a little past `count`. */
typedef struct set_aside {
    uint32_t count;
    uint32_t pair[GROUP + VECTOR_SLACK];
} set_aside;

ALWAYS_INLINE void prefetch_records(const blocks_index *index, lca_pair pair, bool wide) {
    if (wide) {
        /* One record in eight straddles two cache lines. */
        PREFETCH(index->wide_records[pair.u].position);
        PREFETCH(index->wide_records[pair.u].up_to);
        PREFETCH(index->wide_records[pair.v].position);
        PREFETCH(index->wide_records[pair.v].up_to);
    } else {
        PREFETCH(index->packed_records[pair.u]);
        PREFETCH(index->packed_records[pair.v]);
    }
}

/* The first loop. `upcoming[i]` is a pair to prefetch for while working on pairs[i]. */
typedef void first_loop(const blocks_index *index, const lca_pair *pairs, const lca_pair *upcoming,
                        uint32_t count, uint32_t *positions, set_aside *aside, bool wide);

ALWAYS_INLINE void locate_one_by_one(const blocks_index *index, const lca_pair *pairs,
                                     const lca_pair *upcoming, uint32_t count,
                                     uint32_t *restrict positions, set_aside *restrict aside,
                                     bool wide) {
    uint32_t waiting = 0;
    for (uint32_t i = 0; i < count; ++i) {
        prefetch_records(index, upcoming[i], wide);
        const span range = span_of(index, pairs[i].u, pairs[i].v, wide);
        if (__builtin_expect(in_one_block(range), 0)) {
            aside->pair[waiting++] = i;
            PREFETCH(index->local_parent[range.last]);
        } else {
            positions[i] = across_blocks(index, range);
            PREFETCH(index->node_at[positions[i]]);
        }
    }
    aside->count = waiting;
}

ALWAYS_INLINE void answer_groups(const blocks_index *index, const lca_pair *pairs, size_t count,
                                 lca_node *restrict answers, first_loop *locate, byte_scan *scan,
                                 bool wide) {
    set_aside aside;
    for (size_t done = 0; done < count; done += GROUP) {
        const uint32_t length = (uint32_t)min64(GROUP, count - done);
        const lca_pair *group = pairs + done;
        const lca_pair *upcoming =
            count - done >= GROUP + RECORDS_AHEAD ? group + RECORDS_AHEAD : group;
        uint32_t *positions = answers + done;
        if (length == GROUP) {
            locate(index, group, upcoming, GROUP, positions, &aside, wide);
        } else {
            locate_one_by_one(index, group, upcoming, length, positions, &aside, wide);
        }
        for (uint32_t k = 0; k < aside.count; ++k) {
            const uint32_t i = aside.pair[k];
            positions[i] = within_block(index, span_of(index, group[i].u, group[i].v, wide), scan);
            PREFETCH(index->node_at[positions[i]]);
        }
        for (uint32_t i = 0; i < length; ++i) {
            positions[i] = READ(index->node_at[positions[i]]);
        }
    }
}

ALWAYS_INLINE void answer_batch(const blocks_index *index, const lca_pair *pairs, size_t count,
                                lca_node *answers, first_loop *locate, byte_scan *scan) {
    if (index->packed_records != NULL) {
        answer_groups(index, pairs, count, answers, locate, scan, false);
    } else {
        answer_groups(index, pairs, count, answers, locate, scan, true);
    }
}

#endif
