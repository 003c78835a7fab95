/* A whole sweep: one heat after another, saved as it goes. */
#ifndef MEASURE_SWEEP_H
#define MEASURE_SWEEP_H

#include "measure/plan.h"

/* Measures what the record still lacks, and marks it complete. Shows progress, and each fault as it
 * is found, on standard error. */
bool sweep_run(run_record *run, run_writer *writer, const own_tree *own, const heat_rules *rules,
               failure *why);

/* The samples of `lcabench run --profile quick`, in a folder that holds no run. */
bool sweep_quick(const char *folder, failure *why);

/* Names each faulty algorithm among the run's skips from `first` on, once for each kind of fault.
 */
void announce_faults(const run_record *run, size_t first);

#endif
