/* Every algorithm's main figures at one place, fastest single call first. */
#ifndef PLOTS_SUMMARY_H
#define PLOTS_SUMMARY_H

#include "plots/table.h"
#include "plots/view.h"

/* The note starts with `marks`, which says how the medium shows intervals and the best. */
table summary_table(run_view *view, cell_key place, const char *marks);

#endif
