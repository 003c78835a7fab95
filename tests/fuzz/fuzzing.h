/* What the fuzz targets share. */
#ifndef TESTS_FUZZ_FUZZING_H
#define TESTS_FUZZ_FUZZING_H

#include "formats/tree_file.h"

#include <stdlib.h>

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

#define ENSURE(condition)                                                                          \
    do {                                                                                           \
        if (!(condition)) {                                                                        \
            fprintf(stderr, "%s:%d: %s\n", __FILE__, __LINE__, #condition);                        \
            abort();                                                                               \
        }                                                                                          \
    } while (0)

/* The bytes must give a message that names the file, or a forest in which every printed name finds
 * its node. */
void check_any_tree(const uint8_t *data, size_t size, tree_options options);
/* The same, rooted at the node called "1". */
void check_rerooted_tree(const uint8_t *data, size_t size, tree_options options);

/* The path of a temporary file that holds the bytes until the next call. */
const char *file_holding(const uint8_t *data, size_t size);

#endif
