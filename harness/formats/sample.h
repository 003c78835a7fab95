/* A file's first rows, from which its layout is judged. */
#ifndef FORMATS_SAMPLE_H
#define FORMATS_SAMPLE_H

#include "formats/layout.h"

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

/* The delimiters that the options leave open, likeliest first. */
span candidate_delimiters(const reading *job);

void sample_take(const reading *job, char delimiter, sample *s);
void sample_free(sample *s);

/* Whether one of the row's first two fields, which it must have, is also one of another row's. */
bool sample_row_recurs(const sample *s, size_t position);
/* The first row that can be a header: a title has one field, or words that blanks split apart. */
size_t sample_first_full_row(const sample *s);
/* Replaces the layout with one that has this row for its header. */
void sample_use_header(const sample *s, size_t position, layout *found);

#endif
