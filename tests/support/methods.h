/* Looping over the built-in methods in tests. */
#ifndef TESTS_SUPPORT_METHODS_H
#define TESTS_SUPPORT_METHODS_H

#include <lca/method.h>

/* The position-th method of one problem; NULL past the last. */
static inline const lca_method *method_of(lca_problem problem, size_t position) {
    const lca_method *method = NULL;
    for (size_t i = 0; (method = lca_method_at(i)) != NULL; ++i) {
        if (method->problem == problem && position-- == 0) {
            break;
        }
    }
    return method;
}

#endif
