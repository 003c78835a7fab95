/* The machine and the build that a run is made on. */
#ifndef MEASURE_MACHINE_H
#define MEASURE_MACHINE_H

#include "analysis/run_record.h"

void describe_machine(run_record *run, lca_vector_path vector_path, bool small_pages);

/* Physical memory, or the container's limit if that is lower. */
uint64_t usable_memory(void);

#endif
