/* Splitting a batch over threads. */
#include "core/bits.h"

#include <lca/method.h>

#include <pthread.h>
#include <stdatomic.h>

enum {
    MOST_THREADS = 256,
    /* Threads take slices as they finish, so one that starts late or runs slowly delays nobody. */
    SLICE_PAIRS = 8192
};

typedef struct batch {
    const lca_method *method;
    const void *index;
    const lca_pair *pairs;
    size_t count;
    uint32_t *answers;
    atomic_size_t taken;
    _Atomic lca_status status;
} batch;

static lca_status answer(const batch *work, size_t first, size_t count) {
    if (work->method->query_batch != NULL) {
        return work->method->query_batch(work->index, work->pairs + first, count,
                                         work->answers + first);
    }
    for (size_t i = first; i < first + count; ++i) {
        work->answers[i] = work->method->query(work->index, work->pairs[i].u, work->pairs[i].v);
    }
    return LCA_OK;
}

static void *answer_slices(void *argument) {
    batch *work = argument;
    for (size_t first; (first = atomic_fetch_add(&work->taken, SLICE_PAIRS)) < work->count;) {
        const lca_status status =
            answer(work, first, (size_t)min64(SLICE_PAIRS, work->count - first));
        if (status != LCA_OK) {
            atomic_store(&work->status, status);
        }
    }
    return NULL;
}

lca_status lca_method_batch_unchecked(const lca_method *method, const void *index,
                                      const lca_pair *pairs, size_t count, uint32_t threads,
                                      uint32_t *answers) {
    if (count == 0) {
        return LCA_OK;
    }
    /* A batch-only method would repeat its pass over the input for every slice. */
    if (method->query == NULL) {
        return method->query_batch(index, pairs, count, answers);
    }
    batch work = {.method = method, .index = index, .pairs = pairs, .count = count};
    work.answers = answers;
    const uint64_t wanted = min64(min32(threads, MOST_THREADS), count / SLICE_PAIRS);
    if (wanted < 2) {
        return answer(&work, 0, count);
    }
    pthread_t helpers[MOST_THREADS];
    uint32_t started = 0;
    /* If a thread cannot start, those that did take its share. */
    while (started + 1 < wanted &&
           pthread_create(&helpers[started], NULL, answer_slices, &work) == 0) {
        ++started;
    }
    answer_slices(&work);
    while (started > 0) {
        pthread_join(helpers[--started], NULL);
    }
    return atomic_load(&work.status);
}
