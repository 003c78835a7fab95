/* The library-checker problem as a contestant would first write it, with scanf and printf. It makes
 * the same liblca calls as `lcabench solve`, so the two differ only in input and output. */
#include <lca/lca.h>

#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>

static bool solve(lca_node *parents, uint32_t count, lca_pair *pairs, lca_node *answers,
                  uint32_t queries) {
    parents[0] = LCA_NO_NODE;
    for (uint32_t i = 1; i < count; ++i) {
        if (scanf("%" SCNu32, &parents[i]) != 1) {
            return false;
        }
    }
    for (uint32_t i = 0; i < queries; ++i) {
        if (scanf("%" SCNu32 " %" SCNu32, &pairs[i].u, &pairs[i].v) != 2) {
            return false;
        }
    }
    lca_index *index = NULL;
    const bool solved = lca_build(parents, count, NULL, &index) == LCA_OK &&
                        lca_query_batch(index, pairs, queries, 1, answers) == LCA_OK;
    for (uint32_t i = 0; solved && i < queries; ++i) {
        printf("%" PRIu32 "\n", answers[i]);
    }
    lca_free(index);
    return solved;
}

int main(void) {
    uint32_t count = 0;
    uint32_t queries = 0;
    if (scanf("%" SCNu32 " %" SCNu32, &count, &queries) != 2 || count == 0 || queries == 0) {
        return EXIT_FAILURE;
    }
    lca_node *parents = calloc(count, sizeof *parents);
    lca_pair *pairs = calloc(queries, sizeof *pairs);
    lca_node *answers = calloc(queries, sizeof *answers);
    const bool solved = parents != NULL && pairs != NULL && answers != NULL &&
                        solve(parents, count, pairs, answers, queries);
    free(parents);
    free(pairs);
    free(answers);
    return solved ? EXIT_SUCCESS : EXIT_FAILURE;
}
