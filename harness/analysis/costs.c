#include "analysis/costs.h"

#include "support/memory.h"

#include <math.h>

static const struct {
    const char *name, *metric;
} styles[] = {
    [CALLS_BATCH] = {"batch", METRIC_BATCH},
    [CALLS_SINGLE] = {"single", METRIC_QUERY},
    [CALLS_DEPENDENT] = {"dependent", METRIC_LATENCY},
};

const char *call_style_name(size_t style) {
    return style < COUNT_OF(styles) ? styles[style].name : NULL;
}

static estimate add_scaled(estimate base, estimate part, double scale) {
    return (estimate){base.value + scale * part.value, base.low + scale * part.low,
                      base.high + scale * part.high};
}

static const result *find_metric(const result_table *results, cell_key key, const char *workload,
                                 const char *metric) {
    key.workload = workload;
    key.metric = metric;
    return results_find(results, &key);
}

static double exact_or_unknown(const result *found) {
    return found != NULL ? found->median.value : NAN;
}

cost_lines costs_at(const run_record *run, const result_table *results, const cell_key *place,
                    call_style style) {
    cost_lines costs = {.lines = must_allocate(run->algorithm_count, sizeof(cost_line))};
    for (size_t i = 0; i < run->algorithm_count; ++i) {
        cell_key key = *place;
        key.algorithm = run->algorithms[i].name;
        const result *build = find_metric(results, key, NO_WORKLOAD, METRIC_BUILD);
        const result *pass = find_metric(results, key, NO_WORKLOAD, METRIC_PASS);
        const result *query = find_metric(results, key, place->workload, styles[style].metric);
        if (run->algorithms[i].yardstick || build == NULL || query == NULL) {
            continue;
        }
        cost_line line = {.algorithm = key.algorithm,
                          .fixed_ns = add_scaled((estimate){0}, build->median, key.n),
                          .query_ns = query->median,
                          .bytes_per_node = exact_or_unknown(
                              find_metric(results, key, NO_WORKLOAD, METRIC_BYTES)),
                          .peak_bytes_per_node = exact_or_unknown(
                              find_metric(results, key, NO_WORKLOAD, METRIC_PEAK_BYTES))};
        if (pass != NULL) {
            /* Its batch held n queries, so each paid for one node of the pass. */
            line.fixed_ns = add_scaled(line.fixed_ns, pass->median, key.n);
            line.query_ns = (estimate){fmax(0, query->median.value - pass->median.value),
                                       fmax(0, query->median.low - pass->median.high),
                                       fmax(0, query->median.high - pass->median.low)};
        }
        costs.lines[costs.count++] = line;
    }
    return costs;
}

estimate cost_total(const cost_line *line, double queries) {
    return add_scaled(line->fixed_ns, line->query_ns, queries);
}

void costs_rank(cost_lines *costs, double queries) {
    for (size_t i = 1; i < costs->count; ++i) {
        const cost_line moving = costs->lines[i];
        size_t place = i;
        for (; place > 0 && cost_total(&costs->lines[place - 1], queries).value >
                                cost_total(&moving, queries).value;
             --place) {
            costs->lines[place] = costs->lines[place - 1];
        }
        costs->lines[place] = moving;
    }
}

double cost_break_even(const cost_line *a, const cost_line *b) {
    const double crossing =
        (a->fixed_ns.value - b->fixed_ns.value) / (b->query_ns.value - a->query_ns.value);
    return isfinite(crossing) && crossing > 0 ? crossing : NAN;
}
