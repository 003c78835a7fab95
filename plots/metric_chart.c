#include "plots/metric_chart.h"

#include "plots/metrics.h"
#include "support/memory.h"

#include <math.h>
#include <string.h>

/* The floor's array, and so about the least that any index takes. */
static const double FLOOR_BYTES_PER_NODE = 8;

static bool is_measured(const run_view *view, const metric_plot *plot, const char *algorithm) {
    const cell_key key = key_at(plot->place, plot->metric, algorithm);
    return results_series(&view->results, &key).count > 0;
}

static const char *series_name(run_view *view, const char *metric, const char *algorithm) {
    const run_algorithm *entry = run_find_algorithm(view->run, algorithm);
    const bool pays_a_pass = entry != NULL && entry->batch_only && metric_is_timed(metric);
    return pays_a_pass ? SAY(view, "%s*", algorithm) : algorithm;
}

static const char *pass_note(const chart *figure, const char *metric) {
    for (size_t i = 0; i < figure->series_count; ++i) {
        if (strchr(figure->series[i].name, '*') != NULL) {
            return metric_facts_of(metric).per_query
                       ? "* One batch of n queries, its pass over the input included. "
                       : "* Also pays for a pass over the input in every batch. ";
        }
    }
    return "";
}

/* Between the two sizes on either side, taking the index to grow as a power of n. */
static double size_that_fills(result_series bytes, double cache) {
    for (size_t i = 1; i < bytes.count; ++i) {
        const double n0 = bytes.points[i - 1].key.n;
        const double n1 = bytes.points[i].key.n;
        const double before = n0 * bytes.points[i - 1].median.value;
        const double after = n1 * bytes.points[i].median.value;
        if (before > 0 && before <= cache && cache < after) {
            return n0 * pow(n1 / n0, log(cache / before) / log(after / before));
        }
    }
    return 0;
}

static double cache_size(const run_view *view, size_t level) {
    return view->run->machine_count == 1 ? (double)view->run->machines[0].cache_bytes[level] : 0;
}

static const char *cache_name(run_view *view, size_t level) {
    return SAY(view, "L%zu %s", level + 1, word_bytes(cache_size(view, level)).text);
}

static void find_cache_fills(run_view *view, chart *figure, chart_series *series, cell_key bytes) {
    for (size_t level = 0; level < CACHE_LEVELS; ++level) {
        series->fills_cache[level] =
            size_that_fills(results_series(&view->results, &bytes), cache_size(view, level));
        if (series->fills_cache[level] > 0) {
            figure->cache_names[level] = cache_name(view, level);
        }
    }
}

static const char *mark_caches_on_times(run_view *view, chart *figure) {
    bool has_rows = false;
    for (size_t level = 0; level < CACHE_LEVELS; ++level) {
        const double n = cache_size(view, level) / FLOOR_BYTES_PER_NODE;
        if (n > figure->x.low && n < figure->x.high) {
            chart_add_guide(figure, (chart_guide){n, figure->y.high, n, figure->y.low,
                                                  SAY(view, "L%zu", level + 1)});
        }
        has_rows = has_rows || figure->cache_names[level] != NULL;
    }
    return SAY(view, "%s%s", has_rows ? "Top rows: where each index fills a cache. " : "",
               figure->guide_count > 0 ? SAY(view, "Dotted: where %g bytes per %s fill one. ",
                                             FLOOR_BYTES_PER_NODE, view_item(view))
                                       : "");
}

/* Here a cache is the exact diagonal on which n times the bytes per node is its size. */
static const char *mark_caches_on_memory(run_view *view, chart *figure) {
    for (size_t level = 0; axis_is_logarithmic(&figure->y) && level < CACHE_LEVELS; ++level) {
        const double cache = cache_size(view, level);
        const double from = fmax(figure->x.low, cache / figure->y.high);
        const double to = fmin(figure->x.high, cache / figure->y.low);
        if (from < to && log(figure->x.high / from) > 0.16 * log(figure->x.high / figure->x.low)) {
            chart_add_guide(figure, (chart_guide){from, cache / from, to, cache / to,
                                                  SAY(view, " %s", cache_name(view, level))});
        }
    }
    return figure->guide_count > 0 ? "Right of a dotted line, an index outgrows that cache. " : "";
}

static void add_curve(run_view *view, chart *figure, const metric_plot *plot, place_list sizes,
                      const char *algorithm) {
    chart_series *series = chart_add_series(figure, series_name(view, plot->metric, algorithm),
                                            style_of(view->run, algorithm));
    for (size_t i = 0; i < sizes.count; ++i) {
        const result *found = view_find(view, sizes.items[i], plot->metric, algorithm);
        series_add_point(series, sizes.items[i].n, found != NULL ? found->median : exactly(NAN));
    }
    if (metric_is_timed(plot->metric)) {
        find_cache_fills(view, figure, series, key_at(plot->place, METRIC_BYTES, algorithm));
    }
}

static const char *missing_note(run_view *view, const metric_plot *plot, place_list sizes) {
    text_list missing = {0};
    for (size_t a = 0; a < plot->algorithms->count; ++a) {
        const char *algorithm = plot->algorithms->items[a];
        text_list reasons = {0};
        for (size_t i = 0; i < sizes.count; ++i) {
            const char *reason = view_absence(view, sizes.items[i], plot->metric, algorithm);
            if (view_find(view, sizes.items[i], plot->metric, algorithm) == NULL &&
                text_list_find(&reasons, reason) == reasons.count) {
                text_list_add(&reasons, reason);
            }
        }
        if (reasons.count > 0) {
            phrase(&missing, "%s%s (%s)", is_measured(view, plot, algorithm) ? "part of " : "",
                   algorithm, listed(&view->pool, &reasons));
        }
    }
    return missing.count > 0 ? SAY(view, "Missing: %s.", listed(&view->pool, &missing)) : "";
}

static void match_neighbour(const run_view *view, chart *figure, const metric_plot *plot) {
    axis other = {0};
    for (size_t a = 0; a < plot->algorithms->count; ++a) {
        const cell_key key = key_at(plot->place, plot->beside, plot->algorithms->items[a]);
        const result_series curve = results_series(&view->results, &key);
        for (size_t i = 0; i < curve.count; ++i) {
            axis_include(&other, curve.points[i].median.low);
            axis_include(&other, curve.points[i].median.high);
        }
    }
    axis_match_span(&figure->y, &other);
}

static void fill_curves(run_view *view, chart *figure, const metric_plot *plot, place_list sizes) {
    figure->y = figure->x;
    figure->x = (axis){.label = SAY(view, "n, in %ss", view_item(view)), .scale = AXIS_SIZES};
    for (size_t a = 0; a < plot->algorithms->count; ++a) {
        if (is_measured(view, plot, plot->algorithms->items[a])) {
            add_curve(view, figure, plot, sizes, plot->algorithms->items[a]);
        }
    }
    chart_include_points(figure);
    if (plot->beside != NULL) {
        match_neighbour(view, figure, plot);
    }
    axis_finish(&figure->x);
    axis_finish(&figure->y);
    const char *caches = "";
    if (metric_is_timed(plot->metric)) {
        caches = mark_caches_on_times(view, figure);
    } else if (strcmp(plot->metric, METRIC_BYTES) == 0) {
        caches = mark_caches_on_memory(view, figure);
    }
    figure->note = SAY(view, "%s%s%s%s", figure->note, caches, pass_note(figure, plot->metric),
                       missing_note(view, plot, sizes));
}

static int compare_rows(const void *a, const void *b) {
    const chart_series *rows[] = {a, b};
    double values[2];
    for (size_t i = 0; i < 2; ++i) {
        values[i] = isnan(rows[i]->points[0].y.value) ? INFINITY : rows[i]->points[0].y.value;
    }
    return values[0] != values[1] ? (values[0] > values[1]) - (values[0] < values[1])
                                  : strcmp(rows[0]->name, rows[1]->name);
}

static void fill_dots(run_view *view, chart *figure, const metric_plot *plot) {
    figure->kind = CHART_DOTS;
    figure->y.scale = AXIS_SLOTS;
    for (size_t a = 0; a < plot->algorithms->count && a < MOST_TICKS; ++a) {
        const char *algorithm = plot->algorithms->items[a];
        const result *found = view_find(view, plot->place, plot->metric, algorithm);
        chart_series *row = chart_add_series(
            figure, found != NULL ? series_name(view, plot->metric, algorithm) : algorithm,
            style_of(view->run, algorithm));
        series_add_point(row, 0, found != NULL ? found->median : exactly(NAN));
        row->remark = found != NULL ? SAY(view, "%s", word_number(found->median.value).text)
                                    : view_absence(view, plot->place, plot->metric, algorithm);
    }
    qsort(figure->series, figure->series_count, sizeof *figure->series, compare_rows);
    for (size_t i = 0; i < figure->series_count; ++i) {
        figure->series[i].points[0].x =
            axis_add_slot(&figure->y, shortened(&view->pool, figure->series[i].name, 26));
    }
    chart_include_points(figure);
    axis_finish(&figure->x);
    figure->note = SAY(view, "%s%s", figure->note, pass_note(figure, plot->metric));
}

chart metric_chart(run_view *view, metric_plot plot) {
    const place_list sizes = view_sizes(view, plot.place, plot.metric);
    plot.place.n = sizes.count == 1 ? sizes.items[0].n : 0;
    chart figure = {
        .title = metric_title(view, plot.metric),
        .subtitle = view_place_text(view, key_at(plot.place, plot.metric, NULL)),
        .note = metric_note(view, plot.metric),
        .x = {.label = metric_unit(view, plot.metric),
              .scale = metric_facts_of(plot.metric).title != NULL ? AXIS_LOG : AXIS_LINEAR}};
    bool has_figures = false;
    for (size_t a = 0; a < plot.algorithms->count; ++a) {
        has_figures = has_figures || is_measured(view, &plot, plot.algorithms->items[a]);
    }
    if (has_figures && sizes.count == 1) {
        fill_dots(view, &figure, &plot);
    } else if (has_figures) {
        fill_curves(view, &figure, &plot, sizes);
    }
    free(sizes.items);
    return figure;
}
