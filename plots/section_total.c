/* Total time against the number of queries. */
#include "plots/sections.h"

#include "plots/cells.h"
#include "plots/crossovers.h"
#include "plots/metrics.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

enum { POINTS_PER_DECADE = 6 };

static bool leads_a_stretch(stretch_list parts, const char *algorithm) {
    for (size_t i = 0; i < parts.count; ++i) {
        if (strcmp(parts.items[i].algorithm, algorithm) == 0) {
            return true;
        }
    }
    return false;
}

static const cost_line *line_of(const cost_lines *costs, const char *algorithm) {
    for (size_t i = 0; i < costs->count; ++i) {
        if (strcmp(costs->lines[i].algorithm, algorithm) == 0) {
            return &costs->lines[i];
        }
    }
    return NULL;
}

/* Labels of crossovers that lie close together go one below another. */
static void mark_crossovers(run_view *view, chart *figure, stretch_list parts) {
    const double line = pow(figure->y.high / figure->y.low, 0.05);
    for (size_t i = 1; i < parts.count; ++i) {
        const double at = parts.items[i].from;
        chart_add_guide(figure,
                        (chart_guide){at, figure->y.high / pow(line, (double)i - 1), at,
                                      figure->y.low, SAY(view, "%s", word_roughly(at).text)});
    }
}

static void add_total_figure(page *body, call_style style) {
    run_view *view = body->view;
    const cell_key place = body->scope->headline;
    cost_lines costs = costs_at(view->run, &view->results, &place, style);
    const stretch_list parts = cheapest_stretches(view, &costs, place.n);
    lineups groups = lineups_for(view, body->scope, place, METRIC_QUERY);
    chart figure = {.title = SAY(view, "Total time: build, then %s", style_phrase(view, style)),
                    .subtitle = view_place_text(view, place),
                    .note = SAY(view,
                                "%sComputed from the medians of build and query time; a bar adds "
                                "their 95%% intervals. %s",
                                view_caveat(view),
                                parts.count > 1 ? "Dotted: where the cheapest changes." : ""),
                    .x = {.label = "queries", .scale = AXIS_COUNTS},
                    .y = {.label = "total time", .scale = AXIS_DURATIONS},
                    .unmarked = POINTS_PER_DECADE - 1};
    const double first_change = parts.count > 1 ? parts.items[1].from : INFINITY;
    const double least = pow(10, fmax(0, floor(log10(fmin(place.n / 100.0, first_change)))));
    const int32_t steps = POINTS_PER_DECADE * (int32_t)lround(log10(most_queries(place.n) / least));
    for (size_t a = 0; a < view->run->algorithm_count; ++a) {
        const char *name = view->run->algorithms[a].name;
        const cost_line *line = line_of(&costs, name);
        if (line != NULL && (text_list_find(&groups.lead, name) < groups.lead.count ||
                             leads_a_stretch(parts, name))) {
            chart_series *curve = chart_add_series(&figure, name, style_of(view->run, name));
            for (int32_t i = 0; i <= steps; ++i) {
                const double queries = least * pow(10, (double)i / POINTS_PER_DECADE);
                series_add_point(curve, queries, cost_total(line, queries));
            }
        }
    }
    chart_include_points(&figure);
    axis_finish(&figure.x);
    axis_finish(&figure.y);
    mark_crossovers(view, &figure, parts);
    page_figure(body, &figure, SAY(view, "total-%s", call_style_name(style)),
                SAY(view, "Over all methods, %s", crossovers_sentence(view, &costs, place.n)));
    lineups_free(&groups);
    free(costs.lines);
}

static table_cell break_even_cell(run_view *view, const cost_line *line, const cost_line *best) {
    const double crossing = cost_break_even(line, best);
    if (line == best) {
        return absent_cell("-");
    }
    if (estimates_overlap(line->query_ns, best->query_ns)) {
        return absent_cell("queries tie");
    }
    if (estimates_overlap(line->fixed_ns, best->fixed_ns)) {
        return absent_cell("builds tie");
    }
    if (isnan(crossing) || crossing < 1) {
        return absent_cell("never cheaper");
    }
    table_cell cell = count_cell(view, crossing);
    cell.text = SAY(view, "%s", word_roughly(crossing).text);
    return cell;
}

static void add_break_evens(page *body, call_style style) {
    run_view *view = body->view;
    cost_lines costs = costs_at(view->run, &view->results, &body->scope->headline, style);
    costs_rank(&costs, 1e18);
    table grid = {.caption = SAY(view, "Build, then %s.", style_phrase(view, style))};
    table_add_heading(&grid, "algorithm", "");
    table_add_heading(&grid, "fixed cost", "");
    table_add_heading(&grid, "each query", "ns");
    table_add_heading(&grid,
                      SAY(view, "cheaper than %s", costs.count > 0 ? costs.lines[0].algorithm : ""),
                      "up to this many queries");
    for (size_t i = 0; i < costs.count; ++i) {
        table_cell fixed = count_cell(view, costs.lines[i].fixed_ns.value);
        fixed.text = SAY(view, "%s", word_duration(fixed.number.value).text);
        table_add(&grid, algorithm_cell(view, costs.lines[i].algorithm));
        table_add(&grid, fixed);
        table_add(&grid, number_cell(view, costs.lines[i].query_ns));
        table_add(&grid, break_even_cell(view, &costs.lines[i], &costs.lines[0]));
    }
    page_table(body, &grid);
    free(costs.lines);
}

void section_total(page *body) {
    add_total_figure(body, CALLS_SINGLE);
    add_total_figure(body, CALLS_BATCH);
    page_fold(body, "Every method's break-even point");
    add_break_evens(body, CALLS_SINGLE);
    add_break_evens(body, CALLS_BATCH);
    page_unfold(body);
}
