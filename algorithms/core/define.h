/* What a method's file needs to turn its functions into a descriptor. */
#ifndef LCA_CORE_DEFINE_H
#define LCA_CORE_DEFINE_H

#include "core/bits.h"
#include "core/pool.h"
#include "core/registry.h"

/* How many iterations ahead a loop asks for memory that it will reach at random. */
enum { PREFETCH_DISTANCE = 48 };

typedef uint32_t lca_query_function(const void *index, uint32_t u, uint32_t v);
/* The first thing that a query reads about an operand. */
typedef const void *lca_entry_function(const void *index, uint32_t operand);

ALWAYS_INLINE lca_status batch_loop(const void *index, const lca_pair *pairs, size_t count,
                                    uint32_t *restrict answers, lca_query_function *query,
                                    lca_entry_function *entry) {
    for (size_t i = 0; i < count; ++i) {
        if (entry != NULL && i + PREFETCH_DISTANCE < count) {
            __builtin_prefetch(entry(index, pairs[i + PREFETCH_DISTANCE].u));
            __builtin_prefetch(entry(index, pairs[i + PREFETCH_DISTANCE].v));
        }
        answers[i] = query(index, pairs[i].u, pairs[i].v);
    }
    return LCA_OK;
}

/* Defines a batch function with `query` inlined, which prefetches `entry` unless that is NULL. */
#define DEFINE_BATCH(name, query, entry)                                                           \
    static lca_status name(const void *index, const lca_pair *pairs, size_t count,                 \
                           uint32_t *answers) {                                                    \
        return batch_loop(index, pairs, count, answers, query, entry);                             \
    }

/* Defines a build function for an index of `type`, whose first member is an lca_pool. */
#define DEFINE_BUILD(name, type, fill)                                                             \
    static lca_status name(const lca_input *input, const lca_config *config, void **index) {       \
        return lca_pooled_build(sizeof(type), fill, input, config, index);                         \
    }

/* These define the descriptor `id` from the file's `fill` and `query`, and for an LCA method its
 * `entry`. The rest of the arguments are the descriptor's other fields. */
#define DEFINE_METHOD(id, type, ...)                                                               \
    DEFINE_DESCRIPTOR(id, type, entry, .problem = LCA_PROBLEM_LCA, __VA_ARGS__)
#define DEFINE_STRUCTURE(id, type, ...)                                                            \
    DEFINE_DESCRIPTOR(id, type, NULL, .problem = LCA_PROBLEM_RMQ, __VA_ARGS__)
#define DEFINE_DESCRIPTOR(id, type, first_read, ...)                                               \
    DEFINE_BUILD(build, type, fill)                                                                \
    DEFINE_BATCH(batch, query, first_read)                                                         \
    const lca_method DESCRIPTOR(id) = {.build = build,                                             \
                                       .query = query,                                             \
                                       .query_batch = batch,                                       \
                                       .destroy = lca_pooled_destroy,                              \
                                       __VA_ARGS__}

#define CLAIMS(build, query, space)                                                                \
    { LCA_CLASS_##build, LCA_CLASS_##query, LCA_CLASS_##space }

#endif
