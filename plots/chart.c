#include "plots/chart.h"

#include "support/memory.h"

chart_series *chart_add_series(chart *figure, const char *name, line_style style) {
    figure->series = must_reserve(figure->series, &figure->series_capacity,
                                  figure->series_count + 1, sizeof *figure->series);
    figure->series[figure->series_count] = (chart_series){.name = name, .style = style};
    return &figure->series[figure->series_count++];
}

void series_add_point(chart_series *series, double x, estimate y) {
    series->points =
        must_reserve(series->points, &series->capacity, series->count + 1, sizeof *series->points);
    series->points[series->count++] = (chart_point){x, y};
}

void chart_add_box(chart *figure, chart_box box) {
    figure->boxes =
        must_reserve(figure->boxes, &figure->box_capacity, figure->box_count + 1, sizeof box);
    figure->boxes[figure->box_count++] = box;
}

void chart_add_guide(chart *figure, chart_guide guide) {
    if (figure->guide_count < MOST_GUIDES) {
        figure->guides[figure->guide_count++] = guide;
    }
}

void chart_include_points(chart *figure) {
    axis *values = figure->kind == CHART_DOTS ? &figure->x : &figure->y;
    for (size_t s = 0; s < figure->series_count; ++s) {
        for (size_t i = 0; i < figure->series[s].count; ++i) {
            const chart_point *point = &figure->series[s].points[i];
            axis_include(values, point->y.low);
            axis_include(values, point->y.high);
            if (figure->kind == CHART_CURVES) {
                axis_include(&figure->x, point->x);
            }
        }
    }
}

void chart_finish(chart *figure) {
    chart_include_points(figure);
    axis_finish(&figure->x);
    axis_finish(&figure->y);
}

void chart_free(chart *figure) {
    for (size_t i = 0; i < figure->series_count; ++i) {
        free(figure->series[i].points);
    }
    free(figure->series);
    free(figure->boxes);
    text_list_free(&figure->x.tick_texts);
    text_list_free(&figure->y.tick_texts);
    *figure = (chart){0};
}
