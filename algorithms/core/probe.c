#include "core/probe.h"

#include "core/registry.h"

_Thread_local lca_probe lca_thread_probe;

const lca_method *lca_instrumented_twin(const lca_method *method) {
    size_t position = 0;
    while (lca_method_at(position) != NULL && lca_method_at(position) != method) {
        ++position;
    }
    return lca_registry[position];
}
