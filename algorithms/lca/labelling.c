#include "lca/labelling.h"

#include "core/define.h"
#include "core/heavy_paths.h"

typedef struct field {
    uint32_t bits; /* the first bit of the code is the lowest */
    uint32_t length;
} field;

typedef struct node_fields {
    field edge;  /* for the top of a path: which light edge of its parent leads here */
    field place; /* on its heavy path */
    uint32_t label_length;
} node_fields;

static uint32_t reverse_bits(uint32_t x) {
    x = (x & 0x55555555U) << 1 | (x >> 1 & 0x55555555U);
    x = (x & 0x33333333U) << 2 | (x >> 2 & 0x33333333U);
    x = (x & 0x0F0F0F0FU) << 4 | (x >> 4 & 0x0F0F0F0FU);
    return __builtin_bswap32(x);
}

/* Gilbert and Moore (1959): lay the weights end to end on [0, 1), and take enough binary digits of
 * an interval's midpoint that no other interval's code starts the same way. */
static field alphabetic_code(uint32_t before, uint32_t weight, uint32_t total) {
    uint32_t digits = floor_log2(total) - floor_log2(weight);
    digits += ((uint64_t)weight << digits) < total;
    const uint64_t midpoint = ((2 * (uint64_t)before + weight) << digits) / total;
    return (field){reverse_bits((uint32_t)midpoint) >> (31 - digits), digits + 1};
}

/* A node weighs as much as the nodes that leave its path there, itself included. Returns the
 * longest label's length. */
static uint32_t choose_codes(const lca_heavy_paths *paths, uint32_t *weight, uint32_t *coded,
                             node_fields *fields) {
    const uint32_t count = paths->order.count;
    for (uint32_t i = 0; i < count; ++i) {
        WRITE(weight[i]) = READ(paths->size[i]);
        WRITE(coded[i]) = 0;
        if (READ(paths->apex[i]) != i) {
            WRITE(weight[READ(paths->order.parent[i])]) -= READ(paths->size[i]);
        }
    }
    uint32_t longest = 0;
    for (uint32_t i = 0; i < count; ++i) {
        const uint32_t above = READ(paths->order.parent[i]);
        const uint32_t apex = READ(paths->apex[i]);
        const uint32_t size = READ(paths->size[i]);
        const uint32_t path_total = READ(paths->size[apex]);
        node_fields own = {.place =
                               alphabetic_code(path_total - size, READ(weight[i]), path_total)};
        if (apex != i) {
            const node_fields top = READ(fields[apex]);
            own.edge = top.edge;
            own.label_length = top.label_length - top.place.length;
        } else if (i > 0) {
            own.edge = alphabetic_code(READ(coded[above]), size, READ(weight[above]) - 1);
            WRITE(coded[above]) += size;
            own.label_length = READ(fields[above].label_length) + own.edge.length;
        }
        own.label_length += own.place.length;
        WRITE(fields[i]) = own;
        longest = max32(longest, own.label_length);
    }
    return longest;
}

static void append(lca_label *label, uint32_t start, field code) {
    const uint32_t last = start + code.length - 1;
    label->code[start / 64] |= (uint64_t)code.bits << start % 64;
    if (last / 64 != start / 64) {
        label->code[last / 64] |= (uint64_t)code.bits >> 1 >> (63 - start % 64);
    }
    label->ends[last / 64] |= UINT64_C(1) << last % 64;
}

/* A label is that of the node its path hangs from, then the edge, then the place. */
ALWAYS_INLINE void write_labels(const lca_heavy_paths *paths, const node_fields *fields,
                                const label_store *store, uint32_t words) {
    const lca_node *node_at = paths->order.node_at;
    for (uint32_t i = 0; i < paths->order.count; ++i) {
        if (i + PREFETCH_DISTANCE < paths->order.count) {
            PREFETCH(store->bits[(size_t)node_at[i + PREFETCH_DISTANCE] * 2 * words]);
        }
        const node_fields own = READ(fields[i]);
        const uint32_t apex = READ(paths->apex[i]);
        const uint32_t place_start = own.label_length - own.place.length;
        lca_label label = {{0}, {0}};
        if (apex != 0) {
            label = label_load(store->bits, READ(node_at[READ(paths->order.parent[apex])]), words);
            append(&label, place_start - own.edge.length, own.edge);
        }
        append(&label, place_start, own.place);
        uint64_t *stored = store->bits + (size_t)READ(node_at[i]) * 2 * words;
        for (uint32_t w = 0; w < words; ++w) {
            WRITE(stored[w]) = label.code[w];
            WRITE(stored[words + w]) = label.ends[w];
        }
    }
}

bool lca_label_tree(const lca_input *tree, lca_pool *pool, lca_pool *scratch, label_store *store) {
    lca_heavy_paths paths;
    if (!lca_heavy_paths_make(tree, scratch, scratch, &paths)) {
        return false;
    }
    uint32_t *weight = NEW_ARRAY(scratch, "weight", uint32_t, tree->count);
    uint32_t *coded = NEW_ARRAY(scratch, "coded", uint32_t, tree->count);
    node_fields *fields = NEW_ARRAY(scratch, "fields", node_fields, tree->count);
    if (weight == NULL || coded == NULL || fields == NULL) {
        return false;
    }
    store->longest_code = choose_codes(&paths, weight, coded, fields);
    lca_pool_drop(scratch, coded);
    lca_pool_drop(scratch, weight);
    store->words = (store->longest_code + 63) / 64;
    store->bits = NEW_ARRAY(pool, "labels", uint64_t, (uint64_t)tree->count * 2 * store->words);
    if (store->bits == NULL) {
        return false;
    }
    if (store->words == 1) {
        write_labels(&paths, fields, store, 1);
    } else {
        write_labels(&paths, fields, store, store->words);
    }
    return true;
}
