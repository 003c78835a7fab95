/* The instrumented compilation of the algorithms: the same source, with every access to the input
 * or the index counted and, on request, reported. It is linked into lcabench, not into liblca. */
#ifndef LCA_CORE_PROBE_H
#define LCA_CORE_PROBE_H

#include <lca/method.h>

typedef enum lca_event_kind {
    LCA_EVENT_ARRAY,   /* `name` was allocated at `address`: values[0] elements of `size` bytes */
    LCA_EVENT_RELEASE, /* the array at `address` is about to be released */
    LCA_EVENT_READ,    /* `size` bytes at `address` are about to be read */
    LCA_EVENT_WRITE,   /* `size` bytes at `address` are about to be written */
    LCA_EVENT_NOTE     /* the code reached the NOTE called `name`, with its `values` */
} lca_event_kind;

enum { LCA_NOTE_VALUES = 4 };

typedef struct lca_event {
    lca_event_kind kind;
    const char *name; /* static text */
    const void *address;
    size_t size;
    uint64_t values[LCA_NOTE_VALUES];
} lca_event;

typedef struct lca_probe {
    uint64_t steps;
    void (*listener)(void *context, const lca_event *event); /* NULL to count only */
    void *context;
} lca_probe;

/* Instrumented methods report to the calling thread's probe, which the caller sets and reads. */
extern _Thread_local lca_probe lca_thread_probe;

/* The instrumented twin of a built-in method; NULL for any other descriptor. Twins ignore the
 * vector path, so their counts are the same on every machine. */
const lca_method *lca_instrumented_twin(const lca_method *method);

#endif
