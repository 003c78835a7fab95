#include "fuzzing.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    static const uint8_t nodes[] = "1\t|\t1\t|\n2\t|\t1\t|\n9\t|\t2\t|\n";
    const char *path = file_holding(data, size);
    check_any_tree(data, size, (tree_options){.format = FORMAT_NCBI});
    check_any_tree(nodes, sizeof nodes - 1, (tree_options){.names_path = path});
    check_any_tree(nodes, sizeof nodes - 1, (tree_options){.merged_path = path});
    return 0;
}
