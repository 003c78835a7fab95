/* Running gnuplot, with no shell in between. */
#ifndef PLOTS_GNUPLOT_H
#define PLOTS_GNUPLOT_H

#include "support/text.h"

/* Runs NAME.gp in `folder` for each name, shared among a process for each core. On failure, the
 * figures that could be drawn are there, and the others have no SVG, PNG or PDF file. */
bool gnuplot_draw(const char *folder, const text_list *names, failure *why);

#endif
