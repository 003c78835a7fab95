/* Total time for a job: one build, then some number of queries. */
#ifndef ANALYSIS_COSTS_H
#define ANALYSIS_COSTS_H

#include "analysis/results.h"

typedef enum call_style { CALLS_BATCH, CALLS_SINGLE, CALLS_DEPENDENT } call_style;

/* "batch", "single", "dependent"; NULL past the last. */
const char *call_style_name(size_t style);

typedef struct cost_line {
    const char *algorithm;
    estimate fixed_ns; /* the build, and a batch-only method's one pass */
    estimate query_ns;
    double bytes_per_node, peak_bytes_per_node; /* NAN if unknown */
} cost_line;

typedef struct cost_lines {
    cost_line *lines; /* heap memory */
    size_t count;
} cost_lines;

/* A line for each algorithm measured at the key's input, labels, n and workload, without the
 * yardsticks. Batch-only methods have a line only for CALLS_BATCH. */
cost_lines costs_at(const run_record *run, const result_table *results, const cell_key *place,
                    call_style style);

/* Its interval adds the parts' intervals, which errs on the wide side. Overlap means a tie. */
estimate cost_total(const cost_line *line, double queries);
/* Cheapest first. */
void costs_rank(cost_lines *costs, double queries);
/* The number of queries at which two lines cross; NAN if one is always the cheaper. */
double cost_break_even(const cost_line *a, const cost_line *b);

#endif
