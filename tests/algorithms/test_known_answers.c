/* Worked examples from the literature, which no code of ours produced. */
#include "tests/support/methods.h"
#include "tests/support/testing.h"

#include "algorithms/core/bits.h"
#include "algorithms/core/probe.h"
#include "support/memory.h"

#define ROOT LCA_NO_NODE

/* The examples number nodes from 1; here everything is one less. */
static const lca_node first_tree[] = {ROOT, 0, 0, 0, 1, 1, 3};
static const lca_node second_tree[] = {ROOT, 0, 0, 2, 2, 2, 5};
enum { NODES = 7, VISITS = 2 * NODES - 1 };

typedef struct arrays {
    const uint32_t *tour, *depths;
} arrays;

static void remember_array(void *context, const lca_event *event) {
    arrays *seen = context;
    if (event->kind == LCA_EVENT_ARRAY && strcmp(event->name, "tour") == 0) {
        seen->tour = event->address;
    }
    if (event->kind == LCA_EVENT_ARRAY && strcmp(event->name, "keys") == 0) {
        seen->depths = event->address;
    }
}

static void check_tour(const lca_node *parents, const uint32_t *tour, const uint32_t *heights) {
    const lca_method *twin = lca_instrumented_twin(lca_method_find(LCA_PROBLEM_LCA, "sqrt"));
    arrays seen = {0};
    lca_thread_probe = (lca_probe){.listener = remember_array, .context = &seen};
    void *index = NULL;
    const lca_status status = lca_method_build_unchecked(
        twin, &(const lca_input){.count = NODES, .parents = parents}, NULL, &index);
    lca_thread_probe = (lca_probe){0};
    require(status == LCA_OK && seen.tour != NULL && seen.depths != NULL);
    for (size_t i = 0; i < VISITS; ++i) {
        assert_int_equal(seen.tour[i] + 1, tour[i]);
        assert_int_equal(seen.depths[i] + 1, heights[i]);
    }
    twin->destroy(index);
}

static void tours_take_children_in_order(void **state) {
    (void)state;
    check_tour(first_tree, (const uint32_t[]){1, 2, 5, 2, 6, 2, 1, 3, 1, 4, 7, 4, 1},
               (const uint32_t[]){1, 2, 3, 2, 3, 2, 1, 2, 1, 2, 3, 2, 1});
    check_tour(second_tree, (const uint32_t[]){1, 2, 1, 3, 4, 3, 5, 3, 6, 7, 6, 3, 1},
               (const uint32_t[]){1, 2, 1, 2, 3, 2, 3, 2, 3, 4, 3, 2, 1});
}

static lca_node ask(const lca_method *method, const lca_node *parents, size_t count, lca_node u,
                    lca_node v) {
    lca_index *index = NULL;
    lca_node answer = LCA_NO_NODE;
    assert_int_equal(lca_build_with(parents, count, method, NULL, &index), LCA_OK);
    assert_int_equal(lca_query(index, u, v, &answer), LCA_OK);
    lca_free(index);
    return answer;
}

static void every_method_gives_the_known_ancestors(void **state) {
    (void)state;
    static const lca_node in_order[] = {1, 3, 1, 7, 5, 3, 5, ROOT, 9, 11, 9, 7, 13, 11, 13};
    const lca_method *method = NULL;
    for (size_t i = 0; (method = method_of(LCA_PROBLEM_LCA, i)) != NULL; ++i) {
        assert_int_equal(ask(method, in_order, COUNT_OF(in_order), 6 - 1, 9 - 1), 8 - 1);
        if (strcmp(method->name, "inorder-bits") != 0) {
            assert_int_equal(ask(method, first_tree, NODES, 6 - 1, 4 - 1), 1 - 1);
        }
    }
    assert_int_equal(inorder_ancestor(6, inorder_lca_height(6, 9)), 8);
}

static void every_structure_gives_the_known_minima(void **state) {
    (void)state;
    static const int32_t values[] = {2, 4, 3, 1, 6, 7, 8, 9, 1, 7};
    const lca_array array = {values, COUNT_OF(values), LCA_INT32, LCA_MINIMUM};
    const lca_method *method = NULL;
    for (size_t i = 0; (method = method_of(LCA_PROBLEM_RMQ, i)) != NULL; ++i) {
        lca_rmq *rmq = NULL;
        const bool needs_steps_of_one = strcmp(method->name, "plus-minus-one") == 0;
        assert_int_equal(lca_rmq_build(&array, method->name, &rmq),
                         needs_steps_of_one ? LCA_NOT_APPLICABLE : LCA_OK);
        uint32_t positions[2] = {0};
        if (rmq != NULL) {
            assert_int_equal(
                lca_rmq_query_batch(rmq, (const lca_pair[]){{2, 7}, {0, 9}}, 2, 1, positions),
                LCA_OK);
            assert_int_equal(positions[0], 3);
            assert_int_equal(positions[1], 3);
        }
        lca_rmq_free(rmq);
    }
}

static void inorder_bits_takes_heaps_and_nothing_else(void **state) {
    (void)state;
    static const struct {
        lca_node parents[6];
        size_t count;
        lca_status status;
    } cases[] = {
        {{ROOT, 0, 0, 2, 2}, 5, LCA_OK},
        {{ROOT, 0, 0, 1, 2, 2}, 6, LCA_OK},
        {{ROOT, 0, 0, 1, 2}, 5, LCA_NOT_APPLICABLE},
        {{ROOT, 0, 1}, 3, LCA_NOT_APPLICABLE},
        {{ROOT, 0, 0, 0}, 4, LCA_NOT_APPLICABLE},
    };
    for (size_t i = 0; i < COUNT_OF(cases); ++i) {
        lca_index *index = NULL;
        assert_int_equal(lca_build(cases[i].parents, cases[i].count, "inorder-bits", &index),
                         cases[i].status);
        lca_free(index);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(tours_take_children_in_order),
        cmocka_unit_test(every_method_gives_the_known_ancestors),
        cmocka_unit_test(every_structure_gives_the_known_minima),
        cmocka_unit_test(inorder_bits_takes_heaps_and_nothing_else),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
