#include "fuzzing.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    check_any_tree(data, size, (tree_options){.format = FORMAT_CSV});
    check_any_tree(data, size, (tree_options){.format = FORMAT_TSV, .header = HEADER_PRESENT});
    check_rerooted_tree(
        data, size,
        (tree_options){.id_column = "1", .parent_column = "parent", .name_column = "3"});
    return 0;
}
