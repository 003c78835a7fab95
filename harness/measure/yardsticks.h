/* Two descriptors that answer nothing and show what any answer must cost. */
#ifndef MEASURE_YARDSTICKS_H
#define MEASURE_YARDSTICKS_H

#include <lca/method.h>

/* `no-op` is the harness's own cost: the loop, the call, and reading the pair.
 * `floor` is two random 8-byte reads from n entries, with the same allocator and queries. */
extern const lca_method yardstick_no_op, yardstick_floor;

#endif
