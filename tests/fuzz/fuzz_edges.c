#include "fuzzing.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    check_any_tree(data, size, (tree_options){.format = FORMAT_EDGES});
    check_any_tree(data, size, (tree_options){.direction = CHILD_FIRST, .header = HEADER_ABSENT});
    check_rerooted_tree(
        data, size, (tree_options){.format = FORMAT_EDGES, .length_column = size % 2 ? "3" : NULL});
    return 0;
}
