/* All the algorithms on one input: each is checked, then they are timed in interleaved rounds, so
 * that a slow spell of the machine falls on all alike. */
#ifndef MEASURE_HEAT_H
#define MEASURE_HEAT_H

#include "analysis/run_folder.h"
#include "measure/cell.h"

typedef struct heat_rules {
    cell_settings cell;
    double timeout_seconds; /* for one build or one list of queries; large inputs get longer */
} heat_rules;

typedef struct heat {
    run_record *run;
    run_writer *writer; /* NULL to keep the samples in memory */
    const run_input *input;
    const heat_rules *rules;
    subject prepared;
    cell *cells; /* one for each of the run's algorithms; `entry` is NULL for one that is out */
    size_t first_sample; /* none before it belongs to this input */
} heat;

/* Whether the record already holds all that a heat on this input would add. */
bool heat_is_done(const run_record *run, const run_input *input);

heat heat_begin(run_record *run, run_writer *writer, const run_input *input, const own_tree *own,
                const heat_rules *rules);
void heat_end(heat *race);

/* These add what the record lacks, and save it. They fail only if that cannot be done: an
 * algorithm's own trouble becomes a skipped cell. */
bool heat_check(heat *race, failure *why);
bool heat_round(heat *race, uint32_t round, failure *why);

#endif
