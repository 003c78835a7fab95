#include "core/registry.h"

const lca_method *const lca_registry[] = {
#define METHOD(id) &DESCRIPTOR(id),
#include "core/registry.def"
#undef METHOD
    NULL};
