/* The kernels of preorder-blocks for any processor. */
#include "lca/preorder_blocks_batch.h"

ALWAYS_INLINE uint32_t scan(const uint8_t *bytes, uint32_t count) {
    uint8_t smallest = UINT8_MAX;
    for (uint32_t i = 0; i < count; ++i) {
        const uint8_t byte = READ(bytes[i]);
        smallest = byte < smallest ? byte : smallest;
    }
    return smallest;
}

static void batch(const blocks_index *index, const lca_pair *pairs, size_t count,
                  lca_node *answers) {
    answer_batch(index, pairs, count, answers, locate_one_by_one, scan);
}

const blocks_kernels lca_blocks_portable = {scan, batch};
