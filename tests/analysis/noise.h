/* Seeded noise for made-up measurements. */
#ifndef TESTS_ANALYSIS_NOISE_H
#define TESTS_ANALYSIS_NOISE_H

#include "generators/random.h"

#include <math.h>

/* A log-normal factor around 1, from a sum of twelve uniform draws. */
static inline double noise_factor(random_source *source, double deviation) {
    double sum = -6;
    for (uint32_t i = 0; i < 12; ++i) {
        sum += random_below(source, 1000000) / 1e6;
    }
    return exp(deviation * sum);
}

#endif
