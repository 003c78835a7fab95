/* The one source of randomness: xoshiro256** (Blackman and Vigna 2018), seeded by SplitMix64. Only
 * integer arithmetic is used, so a seed gives the same bytes on every platform. Draw at most once
 * in an expression: compilers differ in the order in which they evaluate arguments. */
#ifndef GENERATORS_RANDOM_H
#define GENERATORS_RANDOM_H

#include <stdint.h>

typedef struct random_source {
    uint64_t state[4];
} random_source;

/* Different purposes draw unrelated streams from one seed. */
random_source random_seeded(uint64_t seed, const char *purpose);
uint64_t random_bits(random_source *source);
/* Uniform on 0 .. bound - 1, without bias. */
uint32_t random_below(random_source *source, uint32_t bound);
/* A uniform permutation of 0 .. count - 1, in heap memory. */
uint32_t *random_permutation(random_source *source, uint32_t count);

#endif
