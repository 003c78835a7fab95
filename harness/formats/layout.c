/* Finding a file's delimiter, title and header from its first rows. */
#include "formats/layout.h"

#include "support/memory.h"

enum { SAMPLE_ROWS = 100 };

/* The first rows under one delimiter. */
typedef struct sample {
    char delimiter;
    size_t count;
    struct sample_row {
        const char *start, *end;
        text_list fields;
        size_t used;
    } rows[SAMPLE_ROWS];
    size_t width;    /* the commonest among rows of several fields */
    size_t agreeing; /* rows of that width */
    size_t split;    /* rows of several fields */
} sample;

/* Spreadsheets may announce their delimiter with a first line such as "sep=;". */
static const char *past_announcement(const char *text) {
    return strncmp(text, "sep=", 4) == 0 && text[4] != '\0' && text[5] == '\n' ? text + 6 : text;
}

/* The delimiters that the options leave open, likeliest first. */
static span candidate_delimiters(const reading *job) {
    const char *text = job->input->text;
    if (job->options->delimiter != '\0') {
        return (span){&job->options->delimiter, 1};
    }
    if (past_announcement(text) != text && strchr("\t;|,", text[4]) != NULL) {
        return (span){text + 4, 1};
    }
    return span_of(job->format == FORMAT_TSV   ? "\t"
                   : job->format == FORMAT_CSV ? ";|,"
                                               : "\t;|,> ");
}

static void take_sample(const reading *job, char delimiter, sample *s) {
    *s = (sample){.delimiter = delimiter};
    row_reader rows = rows_open(job, past_announcement(job->input->text), delimiter);
    while (s->count < SAMPLE_ROWS && rows_next(&rows)) {
        struct sample_row *row = &s->rows[s->count++];
        *row = (struct sample_row){.start = rows.start, .end = rows.at, .used = rows.used};
        for (size_t i = 0; i < rows.count; ++i) {
            const span field = rows.fields[i];
            char *copy =
                text_format("%.*s", (int)(field.length < 1000 ? field.length : 1000), field.text);
            text_list_add(&row->fields, copy);
            free(copy);
        }
    }
    rows_close(&rows); /* a fault ends the sample; the reader meets it again and reports it */
    for (size_t i = 0; i < s->count; ++i) {
        const size_t width = s->rows[i].fields.count;
        size_t agreeing = 0;
        for (size_t j = 0; j < s->count; ++j) {
            agreeing += s->rows[j].fields.count == width;
        }
        s->split += width > 1;
        if (width > 1 && agreeing >= s->agreeing) {
            s->width = width;
            s->agreeing = agreeing;
        }
    }
}

static void free_sample(sample *s) {
    for (size_t i = 0; i < s->count; ++i) {
        text_list_free(&s->rows[i].fields);
    }
}

static bool any_heading(const text_list *row, const char *wanted) {
    for (size_t i = 0; wanted != NULL && i < row->count; ++i) {
        if (headings_match(span_of(row->items[i]), span_of(wanted))) {
            return true;
        }
    }
    return false;
}

/* Whether one of the row's first two fields is also one of another row's. */
static bool recurs(const sample *s, size_t position) {
    char *const *own = s->rows[position].fields.items;
    for (size_t i = 0; i < s->count; ++i) {
        const text_list *other = &s->rows[i].fields;
        const size_t first = text_list_find(other, own[0]);
        const size_t second = text_list_find(other, own[1]);
        const bool is_copy = first == 0 && second == 1;
        if (!is_copy && other->count > 1 &&
            ((first < 2 && own[0][0] != '\0') || (second < 2 && own[1][0] != '\0'))) {
            return true;
        }
    }
    return false;
}

/* The first row that can be a header: a title has one field, or words that blanks split apart. */
static size_t first_full_row(const sample *s) {
    size_t position = 0;
    for (; position + 1 < s->count; ++position) {
        const struct sample_row *row = &s->rows[position];
        double length = 0;
        const bool prose = s->delimiter == BLANKS && row->used > s->width &&
                           !span_to_real(span_of(row->fields.items[2]), &length);
        if (row->used > 1 && !prose) {
            break;
        }
    }
    return position;
}

/* 0 for a row that is no header. */
static int header_score(const tree_options *options, const sample *s, size_t position) {
    const text_list *row = &s->rows[position].fields;
    if (s->rows[position].used < 2 || (s->split < 2 && s->count > position + 2)) {
        return 0;
    }
    const int named =
        any_heading(row, options->id_column) + any_heading(row, options->parent_column);
    const char *some = options->id_column != NULL ? options->id_column : options->parent_column;
    if (named > 0 && !is_digit(some[0])) {
        return 3 + named;
    }
    int parent = 0, id = 0, endpoints = 0, numbers = 0;
    for (size_t i = 0; i < row->count; ++i) {
        const span heading = span_of(row->items[i]);
        const int rank = parent_rank(heading);
        parent = rank > parent ? rank : parent;
        id += id_rank(heading, span_of("")) > 0 && rank < 2;
        endpoints += is_endpoint_heading(heading);
        numbers += is_digit(heading.text[0]);
    }
    const bool first = position == first_full_row(s);
    if (s->delimiter == BLANKS && row->count != s->width && row->count + 1 != s->width) {
        return 0;
    }
    if (parent > 0 && id > 0 && (first || !recurs(s, position))) {
        return parent > 1 ? 3 : 2;
    }
    return (endpoints == 2 || (first && parent > 0 && numbers == 0)) && !recurs(s, position);
}

static void note_title(const reading *job, const sample *s, size_t rows_above) {
    if (rows_above > 0) {
        reading_note(job, "skipped the title above line %u",
                     source_line(job->input, s->rows[rows_above].start));
    }
}

static void use_header(const sample *s, size_t position, layout *found) {
    const struct sample_row *row = &s->rows[position];
    text_list_free(&found->headings);
    *found = (layout){.delimiter = s->delimiter, .body = row->end, .header = row->start};
    /* R's write.table quotes its headings, and gives none to the row names in front. */
    if (row->start[0] == '"' && position + 1 < s->count && s->width == row->fields.count + 1 &&
        s->rows[position + 1].start[0] == '"' && s->rows[s->count - 1].used == s->width) {
        text_list_add(&found->headings, "");
    }
    for (size_t i = 0; i < row->fields.count; ++i) {
        text_list_add(&found->headings, row->fields.items[i]);
    }
    found->width = found->headings.count;
}

/* A comment such as "# child parent" just above the rows is their header. */
static bool find_commented_header(const reading *job, const sample *s, layout *found) {
    const char *last = NULL;
    for (const char *at = job->input->text; s->count > 0 && at < s->rows[0].start;) {
        last = is_comment_line(at) && at[1] == ' ' ? at : last;
        span_next_line(&at);
    }
    if (last == NULL || is_comment_line(last + 2)) {
        return false;
    }
    row_reader rows = rows_open(job, last + 2, s->delimiter);
    bool has_parent = false, has_id = false;
    const bool fits = rows_next(&rows) && rows.start == last + 2 && rows.count == s->width;
    for (size_t i = 0; fits && i < rows.count; ++i) {
        has_parent = has_parent || parent_rank(rows.fields[i]) == SURE_RANK;
        has_id = has_id || id_rank(rows.fields[i], span_of("")) >= 2;
    }
    if (has_parent && has_id) {
        *found = (layout){
            .delimiter = s->delimiter, .body = rows.at, .header = last, .width = rows.count};
        for (size_t i = 0; i < rows.count; ++i) {
            char *heading = text_format("%.*s", SHOWN(rows.fields[i]));
            text_list_add(&found->headings, heading);
            free(heading);
        }
    }
    rows_close(&rows);
    return has_parent && has_id;
}

bool find_header(const reading *job, layout *found) {
    *found = (layout){0};
    const span delimiters = candidate_delimiters(job);
    int best = 0;
    bool delimited = false; /* then blanks are part of names */
    for (size_t d = 0; d < delimiters.length && job->options->header != HEADER_ABSENT; ++d) {
        if (delimiters.text[d] == BLANKS && (best > 0 || delimited)) {
            break;
        }
        sample s;
        take_sample(job, delimiters.text[d], &s);
        delimited = delimited || (s.delimiter != '\t' && s.count > 1 && s.split == s.count);
        for (size_t position = 0; position < s.count; ++position) {
            const int score = header_score(job->options, &s, position);
            if (score > best) {
                best = score;
                use_header(&s, position, found);
            }
        }
        if (best == 0 && find_commented_header(job, &s, found)) {
            best = 1;
        }
        free_sample(&s);
    }
    return best > 0;
}

static bool splits_better(const sample *a, const sample *b) {
    if (a->delimiter == BLANKS && 2 * b->split >= b->count && b->split > 0) {
        /* Blanks yield to any other delimiter, unless they are just mixed with tabs. */
        return b->delimiter == '\t' && a->width == b->width && a->agreeing > b->agreeing;
    }
    return a->agreeing > b->agreeing || (a->agreeing == b->agreeing && a->width > b->width);
}

static bool is_numeric(const struct sample_row *row, size_t column) {
    double value = 0;
    const span field = span_of(column < row->fields.count ? row->fields.items[column] : "");
    return field.length == 0 || is_null_word(field) || span_to_real(field, &value);
}

/* Rows of words above rows of numbers are a title or a header, whatever the words are. */
static size_t first_numeric_row(const sample *s) {
    size_t first = s->count;
    while (first > 0 && is_numeric(&s->rows[first - 1], 0) && is_numeric(&s->rows[first - 1], 1)) {
        --first;
    }
    for (size_t i = 0; i < first; ++i) {
        const struct sample_row *row = &s->rows[i];
        if (row->used > 1 && (is_numeric(row, 0) || recurs(s, i))) {
            return 0;
        }
    }
    return first < s->count && first <= s->count - first ? first : 0;
}

static void place_body(const reading *job, const sample *s, layout *found) {
    const header_row header = job->options->header;
    size_t first = 0;
    /* A row such as "root," is no title if it has as many fields as the rest, or is a number. */
    while (first < first_full_row(s) && !is_numeric(&s->rows[first], 0) &&
           (s->rows[first].fields.count != s->width || !recurs(s, first))) {
        ++first;
    }
    const size_t numeric = header == HEADER_DETECT ? first_numeric_row(s) : 0;
    first = header == HEADER_ABSENT ? 0 : numeric > first ? numeric : first;
    *found = (layout){.delimiter = s->delimiter, .body = s->rows[first].start, .width = s->width};
    if (header == HEADER_PRESENT) {
        use_header(s, first, found);
        for (; found->width < s->width; ++found->width) { /* a count is a header too */
            text_list_add(&found->headings, "");
        }
    } else if (first > 0 && s->rows[first - 1].used == s->width) {
        reading_note(job, "took line %u for a header; --header no reads it as data",
                     source_line(job->input, s->rows[first - 1].start));
        use_header(s, first - 1, found);
        return;
    }
    note_title(job, s, first);
}

bool find_plain_layout(const reading *job, layout *found) {
    const span delimiters = candidate_delimiters(job);
    sample best = {0};
    for (size_t d = 0; d < delimiters.length; ++d) {
        sample s;
        take_sample(job, delimiters.text[d], &s);
        if (splits_better(&s, &best)) {
            free_sample(&best);
            best = s;
        } else {
            free_sample(&s);
        }
    }
    const bool has_columns = best.agreeing > 0;
    if (has_columns) {
        place_body(job, &best, found);
    }
    free_sample(&best);
    return has_columns ||
           FAIL(job->why,
                "%s: found no tree: no parentheses, no list of parents, and no rows of two or more "
                "columns; --format and --delimiter say what to look for",
                job->input->title);
}
