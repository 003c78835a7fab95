#include "measure/heat.h"

#include "generators/random.h"
#include "measure/isolation.h"
#include "measure/timer.h"
#include "support/memory.h"

#include <inttypes.h>
#include <math.h>
#include <string.h>

/* Generous for a build that is near linear. */
static const double TIMEOUT_SECONDS_PER_NODE = 4e-6;

static cell_key key_of(const run_input *input, const char *algorithm, const char *workload,
                       const char *metric) {
    return (cell_key){input->name, input->labels, input->n, workload, metric, algorithm};
}

static bool has_sample(const run_record *run, size_t first, const cell_key *key, uint32_t round) {
    for (size_t i = first; i < run->sample_count; ++i) {
        const sample *taken = &run->samples[i];
        if (taken->round == round && taken->key.n == key->n && same_series(&taken->key, key)) {
            return true;
        }
    }
    return false;
}

static size_t first_sample_of(const run_record *run, const run_input *input) {
    size_t first = 0;
    while (first < run->sample_count && !(run->samples[first].key.n == input->n &&
                                          run_find_input(run, &run->samples[first].key) == input)) {
        ++first;
    }
    return first;
}

static bool is_finished(const run_record *run, size_t first, const run_input *input,
                        const char *algorithm) {
    const cell_key build = key_of(input, algorithm, NO_WORKLOAD, METRIC_BUILD);
    return run_find_skip(run, &build) != NULL || has_sample(run, first, &build, run->rounds);
}

bool heat_is_done(const run_record *run, const run_input *input) {
    const size_t first = first_sample_of(run, input);
    for (size_t i = 0; i < run->algorithm_count; ++i) {
        if (!is_finished(run, first, input, run->algorithms[i].name)) {
            return false;
        }
    }
    return true;
}

heat heat_begin(run_record *run, run_writer *writer, const run_input *input, const own_tree *own,
                const heat_rules *rules) {
    timer_prepare();
    return (heat){.run = run,
                  .writer = writer,
                  .input = input,
                  .rules = rules,
                  .prepared = subject_make(run, input, own),
                  .cells = must_allocate(run->algorithm_count, sizeof(cell)),
                  .first_sample = first_sample_of(run, input)};
}

void heat_end(heat *race) {
    subject_free(&race->prepared);
    free(race->cells);
    *race = (heat){0};
}

static const char *workload_of(const heat *race, int32_t list) {
    return list < 0 ? NO_WORKLOAD : race->prepared.lists[list].workload;
}

static void skip(heat *race, cell *work, skip_kind kind, int32_t list, const char *reason) {
    const cell_key key =
        key_of(race->input, work->entry->method->name, workload_of(race, list), NULL);
    if (run_find_skip(race->run, &key) == NULL) {
        run_add_skip(race->run, (skipped_cell){key, kind, reason});
    }
    if (list < 0) {
        work->entry = NULL;
    }
}

static double patience(const heat *race) {
    return race->rules->timeout_seconds + TIMEOUT_SECONDS_PER_NODE * race->input->n;
}

static void record_report(heat *race, cell *work, const cell_report *report) {
    const char *algorithm = work->entry->method->name;
    for (uint32_t i = 0; i < report->mishap_count && work->entry != NULL; ++i) {
        skip(race, work, report->mishaps[i].kind, report->mishaps[i].list,
             report->mishaps[i].reason);
    }
    for (uint32_t i = 0; i < report->reading_count && work->entry != NULL; ++i) {
        const reading *read = &report->readings[i];
        const cell_key key =
            key_of(race->input, algorithm, workload_of(race, read->list), read->metric);
        if (!has_sample(race->run, race->first_sample, &key, work->round)) {
            run_add_sample(race->run, (sample){key, work->round, read->value});
        }
    }
}

static bool run_task(heat *race, cell *work, isolated_task *task, failure *why) {
    cell_report report = {.stage = "at the start"};
    const ending end = run_isolated(task, work, &report, sizeof report, patience(race), why);
    if (end == ENDED_UNSTARTED) {
        return false;
    }
    if (end == ENDED_NORMALLY) {
        if (task == check_cell) {
            memcpy(work->lengths, report.lengths, sizeof work->lengths);
            work->peak_bytes = report.peak_bytes;
        }
        record_report(race, work, &report);
    } else {
        /* Built-in methods always finish, so they can only be slow. */
        const skip_kind overdue = work->entry->plugin != NULL ? SKIP_TIMED_OUT : SKIP_TIME_BUDGET;
        failure_set(why, "%s %s", why->message, report.stage);
        skip(race, work, end == ENDED_BY_CRASH ? SKIP_CRASHED : overdue, -1, why->message);
    }
    return race->writer == NULL || run_writer_save(race->writer, race->run, why);
}

static bool is_smaller_size(const heat *race, const cell_key *key, const char *algorithm) {
    return key->n < race->input->n && strcmp(key->algorithm, algorithm) == 0 &&
           strcmp(key->input, race->input->name) == 0 &&
           strcmp(key->labels, race->input->labels) == 0;
}

/* From the last smaller size, growing as the method claims to. 0 if there is none. */
static double predicted_build_seconds(const heat *race, const lca_method *method) {
    for (size_t i = race->first_sample; i-- > 0;) {
        const sample *taken = &race->run->samples[i];
        if (strcmp(taken->key.metric, METRIC_BUILD) == 0 &&
            is_smaller_size(race, &taken->key, method->name)) {
            const double growth = method->claims.build == LCA_CLASS_N_SQUARED
                                      ? (double)race->input->n / taken->key.n
                                      : 1;
            /* A small build is mostly fixed costs, which say nothing about a large one. */
            return taken->value * taken->key.n < 1e7
                       ? 0
                       : 1e-9 * taken->value * growth * race->input->n;
        }
    }
    return 0;
}

/* Skips a cell that earlier ones show to be hopeless. */
static void screen(heat *race, cell *work) {
    const lca_method *method = work->entry->method;
    failure reason;
    if (run_wrong_answer(race->run, method->name) != NULL) {
        skip(race, work, SKIP_WRONG_ANSWER, -1, "not measured after its earlier wrong answer");
        return;
    }
    bool has_refused = false;
    for (size_t i = 0; i < race->run->skip_count; ++i) {
        const skipped_cell earlier = race->run->skips[i];
        has_refused |= earlier.kind == SKIP_NOT_APPLICABLE &&
                       is_smaller_size(race, &earlier.key, method->name);
        if (earlier.kind == SKIP_TIMED_OUT && is_smaller_size(race, &earlier.key, method->name)) {
            failure_set(&reason, "not measured after it timed out at n = %" PRIu32, earlier.key.n);
            skip(race, work, SKIP_TIMED_OUT, -1, reason.message);
            return;
        }
    }
    /* Half the timeout leaves room for the prediction to be off. A method that refused a smaller
     * size is asked again instead, so that it gives its own reason. */
    const double seconds = predicted_build_seconds(race, method);
    if (!has_refused && seconds > patience(race) / 2) {
        failure_set(&reason, "a build would take about %.3g s; the time budget allows %.3g s",
                    seconds, patience(race) / 2);
        skip(race, work, SKIP_TIME_BUDGET, -1, reason.message);
    }
}

bool heat_check(heat *race, failure *why) {
    for (size_t i = 0; i < race->run->algorithm_count; ++i) {
        const char *name = race->run->algorithms[i].name;
        if (is_finished(race->run, race->first_sample, race->input, name)) {
            continue;
        }
        cell *work = &race->cells[i];
        *work = (cell){.input = &race->prepared,
                       .entry = catalog_find_with_yardsticks(race->run->problem, name),
                       .settings = &race->rules->cell};
        screen(race, work);
        if (work->entry != NULL && !run_task(race, work, check_cell, why)) {
            return false;
        }
    }
    return race->writer == NULL || run_writer_save(race->writer, race->run, why);
}

bool heat_round(heat *race, uint32_t round, failure *why) {
    /* A new order in each round, so that no algorithm always follows the same one. */
    random_source source = random_seeded(race->run->seed + round, "order");
    uint32_t *order = random_permutation(&source, (uint32_t)race->run->algorithm_count);
    bool saved = true;
    for (size_t i = 0; saved && i < race->run->algorithm_count; ++i) {
        cell *work = &race->cells[order[i]];
        const cell_key build =
            key_of(race->input, race->run->algorithms[order[i]].name, NO_WORKLOAD, METRIC_BUILD);
        if (work->entry != NULL && !has_sample(race->run, race->first_sample, &build, round)) {
            work->round = round;
            saved = run_task(race, work, time_cell, why);
        }
    }
    free(order);
    return saved;
}
