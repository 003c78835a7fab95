/* A run's folder with chosen figures, so that tests know what the lessons must say. */
#ifndef TESTS_LESSONS_MADE_UP_RUN_H
#define TESTS_LESSONS_MADE_UP_RUN_H

#include <stdint.h>

/* Sizes double from 1,024. Every method takes 8 steps and 50 ns a query, 40 steps and 20 ns a node
 * to build, and 30 bytes a node, except as set here. */
typedef struct made_up_run {
    const char *algorithms; /* separated by commas; NULL for all that the lessons show */
    const char *shapes;     /* NULL for recursive and deep */
    uint32_t sizes;
    double fcb_query_ns, sparse_build_ns; /* 0 for the usual */
    double spread;                        /* of the timings, as a share of their value */
} made_up_run;

void write_made_up_run(const char *folder, made_up_run wanted);

#endif
