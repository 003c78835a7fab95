/* Telling formats apart by their first characters. */
#include "formats/newick.h"

#include <strings.h>

static bool starts_with(const char *text, const char *prefix) {
    return strncasecmp(text, prefix, strlen(prefix)) == 0;
}

static const char *past(const char *text, const char *characters) {
    return text + strspn(text, characters);
}

static bool is_nexus(const char *text) {
    if (starts_with(text, "begin") && past(text + 5, " \t") > text + 5) {
        const char *block = past(text + 5, " \t");
        return span_is_one_of((span){block, strcspn(block, " \t\n")}, "trees; taxa; data;");
    }
    return starts_with(text, "#nexus");
}

/* "a;" or "a:0.5;" */
static bool is_lone_newick_node(const char *text) {
    const char *end = text + strcspn(text, ",;\t\n");
    return end > text && end[0] == ';' && *past(end + 1, " \t\n") == '\0' &&
           (text[0] == '\'' || memchr(text, ' ', (size_t)(end - text)) == NULL);
}

/* Where the second field starts, if the text begins with a number and a bar. */
static const char *after_taxon(const char *text) {
    const char *bar = past(past(text, "0123456789"), " \t");
    return is_digit(text[0]) && bar[0] == '|' ? past(bar + 1, " \t") : NULL;
}

static const char *unread_format(const char *text) {
    if (starts_with(text, "<?xml") || starts_with(text, "<phyloxml") || starts_with(text, "<nex") ||
        starts_with(text, "<!doctype") || starts_with(text, "<html")) {
        return "XML or HTML";
    }
    if ((text[0] == '{' && *past(text + 1, " \t\n") == '"') ||
        (text[0] == '[' && strchr("{[", *past(text + 1, " \t\n")) != NULL)) {
        return "JSON";
    }
    if (starts_with(text, "digraph ") || starts_with(text, "digraph{")) {
        return "a Graphviz file";
    }
    return starts_with(text, "version https://git-lfs") ? "a Git LFS pointer" : NULL;
}

bool detect_format(reading *job) {
    const char *text = past(job->input->text, " \t\n");
    failure ignored;
    const reading probe = {.input = job->input, .why = &ignored};
    scanner uncommented = {.job = &probe, .at = text};
    scan_gap(&uncommented);
    const char *second = after_taxon(text);
    const span first_line = span_trim((span){text, strcspn(text, "\n")});
    if (is_nexus(uncommented.at)) {
        job->format = FORMAT_NEXUS;
    } else if (newick_start(job->input) != NULL || is_lone_newick_node(uncommented.at)) {
        job->format = FORMAT_NEWICK;
    } else if (second != NULL && (second[-1] == '\t' || text[first_line.length - 1] == '|')) {
        job->format = FORMAT_NCBI;
        if (!is_digit(second[0]) && second[0] != '|' && second[0] != '-') {
            return FAIL(job->why,
                        "%s: this looks like names.dmp; give nodes.dmp as the tree, and this file "
                        "with --names",
                        job->input->title);
        }
    } else if (unread_format(text) != NULL) {
        return FAIL(job->why,
                    "%s: this looks like %s, not Newick, NEXUS, a table, an edge list or a parent "
                    "array; --format overrides the guess",
                    job->input->title, unread_format(text));
    }
    return true;
}
