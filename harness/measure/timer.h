/* The C face of Google Benchmark. Every time that lcabench reports comes from here. */
#ifndef MEASURE_TIMER_H
#define MEASURE_TIMER_H

#include <stdint.h>

#ifdef __cplusplus
extern "C" {
#endif

typedef void timed_body(void *context);

/* Calls `body` exactly once, and returns the wall-clock nanoseconds that it took. */
double timer_measure(timed_body *body, void *context);

/* Lets the library inspect the machine now, rather than once in every child process. */
void timer_prepare(void);

#ifdef __cplusplus
}
#endif

#endif
