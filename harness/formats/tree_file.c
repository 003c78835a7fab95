#include "formats/tree_file.h"

#include "formats/forest.h"
#include "formats/newick.h"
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

static bool read_format(reading *job) {
    if (job->input->text[strspn(job->input->text, " \t\n")] == '\0') {
        return FAIL(job->why, "%s: the file is empty", job->input->title);
    }
    if (job->format == FORMAT_DETECT && !detect_format(job)) {
        return false;
    }
    switch (job->format) {
    case FORMAT_NEWICK:
        return read_newick(job);
    case FORMAT_NEXUS:
        return read_nexus(job);
    default:
        if (!(job->format == FORMAT_NCBI ? read_ncbi(job) : read_rows(job))) {
            return false;
        }
        job->tree->trees_in_file = 1;
        return check_tree_choice(job);
    }
}

static bool apply_roots(const reading *job) {
    const text_list *names = &job->options->roots;
    loaded_tree *tree = job->tree;
    lca_node *roots = NULL;
    bool applied = find_chosen_roots(job, &roots);
    for (size_t i = 0; applied && i < names->count; ++i) {
        forest_reroot(tree->parents, tree->lengths, roots[i]);
    }
    for (size_t i = 0; applied && i < names->count; ++i) {
        applied = tree->parents[roots[i]] == LCA_NO_NODE ||
                  FAIL(job->why, "%s: --root '%s' is in the same tree as another --root",
                       job->input->title, names->items[i]);
    }
    free(roots);
    return applied;
}

static void note_unused_options(const reading *job) {
    const tree_options *given = job->options;
    const bool array = job->format == FORMAT_PARENTS;
    const bool edges = job->format == FORMAT_EDGES;
    const bool table = job->format == FORMAT_CSV || job->format == FORMAT_TSV;
    const struct {
        const char *flag;
        bool unused;
    } flags[] = {{"id-column", given->id_column != NULL && !table && !edges},
                 {"parent-column", given->parent_column != NULL && !table && !edges},
                 {"name-column", given->name_column != NULL && !table},
                 {"length-column", given->length_column != NULL && !table && !edges},
                 {"direction", given->direction != DIRECTION_DETECT && !edges},
                 {"base", given->base != BASE_DETECT && !array},
                 {"blank-rows", given->blanks != BLANKS_DETECT && !array}};
    for (size_t i = 0; i < COUNT_OF(flags); ++i) {
        if (flags[i].unused) {
            reading_note(job, "--%s has no effect on the format %s", flags[i].flag,
                         job->tree->format);
        }
    }
}

static bool read_source(source *input, const tree_options *options, loaded_tree *tree,
                        failure *why) {
    reading job = {
        .input = input, .options = options, .tree = tree, .format = options->format, .why = why};
    note_guessed_encoding(&job);
    const bool read = read_format(&job);
    free(input->text);
    if (!read || !read_ncbi_names(&job) || !apply_roots(&job)) {
        tree_free(tree);
        return false;
    }
    tree->format = tree_format_name(job.format - 1);
    for (lca_node node = 0; node < tree->count; ++node) {
        tree->root_count += tree->parents[node] == LCA_NO_NODE;
    }
    note_unused_options(&job);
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

uint32_t tree_join_roots(const loaded_tree *tree, lca_node *parents) {
    const bool is_forest = tree->root_count > 1;
    for (lca_node node = 0; node < tree->count; ++node) {
        const bool is_joined = is_forest && tree->parents[node] == LCA_NO_NODE;
        parents[node] = is_joined ? tree->count : tree->parents[node];
    }
    parents[tree->count] = LCA_NO_NODE;
    return tree->count + is_forest;
}
