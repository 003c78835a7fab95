#include "formats/reader.h"

#include "formats/input_limits.h"
#include "support/memory.h"

#include <math.h>
#include <stdarg.h>

void tree_begin(loaded_tree *tree, uint32_t count, id_kind kind) {
    tree->count = count;
    tree->parents = must_allocate(count, sizeof *tree->parents);
    memset(tree->parents, 0xFF, count * sizeof *tree->parents);
    tree->names = must_allocate(1, sizeof *tree->names);
    *tree->names = (node_names){.kind = kind, .count = count};
}

void tree_set_length(loaded_tree *tree, lca_node node, double length) {
    if (tree->lengths == NULL) {
        tree->lengths = must_allocate(tree->count, sizeof *tree->lengths);
        for (uint32_t i = 0; i < tree->count; ++i) {
            tree->lengths[i] = NAN;
        }
    }
    tree->lengths[node] = length;
}

void reading_note(const reading *job, const char *format, ...) {
    failure note;
    va_list values;
    va_start(values, format);
    vsnprintf(note.message, sizeof note.message, format, values);
    va_end(values);
    failure_set(&note, "%s: %s", job->input->title, note.message);
    text_list_add(&job->tree->notes, note.message);
}

bool check_node_count(const reading *job, size_t count) {
    return count <= MAX_NODES ||
           FAIL(job->why, "%s: more than the limit of %d nodes", job->input->title, MAX_NODES);
}

bool check_label(const reading *job, const char *at, span label) {
    return label.length <= MAX_LABEL_BYTES ||
           FAIL_ON_LINE(job->why, job->input, at,
                        "the label '%.20s...' is longer than the limit of %d bytes", label.text,
                        MAX_LABEL_BYTES);
}
