/* How result files spell the library's enums: by value, and NULL past the last. */
#ifndef ANALYSIS_NAMES_H
#define ANALYSIS_NAMES_H

#include <stddef.h>

const char *problem_name(size_t problem);
const char *class_name(size_t growth);

#endif
