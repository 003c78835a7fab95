#include "fuzzing.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    check_any_tree(data, size, (tree_options){.format = FORMAT_PARENTS});
    check_rerooted_tree(data, size,
                        (tree_options){.format = FORMAT_PARENTS,
                                       .base = BASE_ONE,
                                       .header = HEADER_PRESENT,
                                       .blanks = BLANKS_ARE_ROOTS});
    return 0;
}
