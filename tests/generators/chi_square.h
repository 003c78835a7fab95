/* A goodness-of-fit check for seeded tests. */
#ifndef TESTS_GENERATORS_CHI_SQUARE_H
#define TESTS_GENERATORS_CHI_SQUARE_H

#include "tests/support/testing.h"

#include <math.h>

/* Fails unless the counts are in proportion to the weights, within four standard deviations of
 * Pearson's statistic. An outcome of weight 0 must never come up. */
static inline void assert_distribution(const uint32_t *counts, const double *weights,
                                       size_t outcomes) {
    double total = 0;
    double total_weight = 0;
    for (size_t i = 0; i < outcomes; ++i) {
        total += counts[i];
        total_weight += weights[i];
    }
    double statistic = 0;
    double degrees = -1;
    for (size_t i = 0; i < outcomes; ++i) {
        const double expected = total * weights[i] / total_weight;
        if (expected == 0) {
            assert_int_equal(counts[i], 0);
        } else {
            statistic += pow(counts[i] - expected, 2) / expected;
            ++degrees;
        }
    }
    assert_true(total > 0 && statistic < degrees + 4 * sqrt(2 * degrees));
}

#endif
