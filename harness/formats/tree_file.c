#include "formats/tree_file.h"

#include "formats/reader.h"
#include "support/memory.h"

static const struct {
    const char *name, *summary;
} formats[] = {
    {"newick", "nested parentheses, with quoted labels, lengths, and NHX or BEAST comments"},
    {"nexus", "a TREES block, with or without a translate table"},
    {"ncbi", "NCBI taxonomy nodes.dmp, with --names and --merged"},
    {"csv", "a table with id and parent columns, split by commas or semicolons"},
    {"tsv", "the same table split by tabs"},
    {"edges", "two nodes a line, in either direction, or undirected with --root"},
    {"parents", "each node's parent in turn, numbered from 0 or 1"}};

const char *tree_format_name(size_t position) {
    return position < COUNT_OF(formats) ? formats[position].name : NULL;
}

const char *tree_format_summary(size_t position) {
    return position < COUNT_OF(formats) ? formats[position].summary : NULL;
}

static bool read_source(source *input, const tree_options *options, loaded_tree *tree,
                        failure *why) {
    reading job = {
        .input = input, .options = options, .tree = tree, .format = FORMAT_NEWICK, .why = why};
    const bool read = read_newick(&job);
    free(input->text);
    if (!read) {
        tree_free(tree);
        return false;
    }
    tree->format = tree_format_name(job.format - 1);
    tree->root_count = 1;
    return true;
}

static const tree_options detect_everything = {0};

bool tree_read_file(const char *path, const tree_options *options, loaded_tree *tree,
                    failure *why) {
    options = options != NULL ? options : &detect_everything;
    *tree = (loaded_tree){0};
    source input;
    return source_from_file(&input, path, options->encoding, why) &&
           read_source(&input, options, tree, why);
}

bool tree_read_memory(const char *title, const void *bytes, size_t length,
                      const tree_options *options, loaded_tree *tree, failure *why) {
    options = options != NULL ? options : &detect_everything;
    *tree = (loaded_tree){0};
    source input;
    return source_from_memory(&input, title, bytes, length, options->encoding, why) &&
           read_source(&input, options, tree, why);
}

void tree_free(loaded_tree *tree) {
    free(tree->parents);
    free(tree->lengths);
    text_list_free(&tree->notes);
    node_names_free(tree->names);
    *tree = (loaded_tree){0};
}

char *tree_node_name(const loaded_tree *tree, lca_node node) {
    byte_buffer name = {0};
    node_names_append_name(tree->names, node, &name);
    return name.bytes;
}

bool tree_find_node(const loaded_tree *tree, const char *name, lca_node *node, failure *why) {
    const bearers found = node_names_find(tree->names, span_of(name));
    if (!is_one_node(found)) {
        node_names_explain(tree->names, span_of(name), why);
        return false;
    }
    *node = found;
    return true;
}
