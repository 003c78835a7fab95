/* The colour, marker and dash that an algorithm keeps in every figure of every run. */
#ifndef PLOTS_STYLE_H
#define PLOTS_STYLE_H

#include "analysis/run_record.h"

#define FLOOR_NAME "floor"
#define NO_OP_NAME "no-op"

enum { NO_MARKER = -1, SOLID = 1, DASHED = 2, DOTTED = 3, DASH_DOT = 4 };

typedef struct line_style {
    uint32_t colour; /* 0xRRGGBB */
    int32_t marker;  /* gnuplot's point type */
    int32_t dash;
    double width;
} line_style;

line_style style_of(const run_record *run, const char *algorithm);

/* The colour `share` of the way from one to another. */
uint32_t colour_between(uint32_t from, uint32_t to, double share);

#endif
