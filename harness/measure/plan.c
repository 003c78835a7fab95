#include "measure/plan.h"

#include "generators/arrays.h"
#include "generators/trees.h"
#include "generators/workloads.h"
#include "measure/machine.h"
#include "support/escape.h"
#include "support/files.h"
#include "support/memory.h"

#include <inttypes.h>
#include <math.h>
#include <string.h>
#include <time.h>

typedef struct profile {
    const char *name;
    const char *shapes; /* NULL for all */
    const char *arrays;
    uint32_t largest_log;
    uint32_t largest_minor_log; /* for the shapes that are not main ones */
    uint32_t rounds, query_count;
    /* Shared among all the samples of a sweep, so that more algorithms mean shorter samples. */
    double sampling_seconds;
    double timeout_seconds, slowest_query_ns;
} profile;

static const profile profiles[] = {
    [PROFILE_QUICK] = {.name = "quick",
                       .shapes = "recursive,deep",
                       .arrays = "random,plus-minus-one",
                       .largest_log = 16,
                       .rounds = 6,
                       .query_count = 1U << 18,
                       .sampling_seconds = 1.5,
                       .timeout_seconds = 2,
                       .slowest_query_ns = 1e4},
    [PROFILE_DEFAULT] = {.name = "default",
                         .largest_log = 20,
                         .largest_minor_log = 18,
                         .rounds = 9,
                         .query_count = 1U << 20,
                         .sampling_seconds = 22,
                         .timeout_seconds = 5,
                         .slowest_query_ns = 5e4},
    [PROFILE_FULL] = {.name = "full",
                      .largest_log = 24,
                      .largest_minor_log = 22,
                      .rounds = 9,
                      .query_count = 1U << 21,
                      .sampling_seconds = 200,
                      .timeout_seconds = 30,
                      .slowest_query_ns = 5e5},
};

static const double SHORTEST_SAMPLE_SECONDS = 2e-4;
static const double LONGEST_SAMPLE_SECONDS = 1e-2;
enum { SMALLEST_LOG = 10, SAMPLES_PER_WORKLOAD = 3 };

const char *profile_name(size_t kind) {
    return kind < COUNT_OF(profiles) ? profiles[kind].name : NULL;
}

void sweep_request_free(sweep_request *request) {
    text_list_free(&request->algorithms);
    text_list_free(&request->shapes);
    text_list_free(&request->labels);
    text_list_free(&request->workloads);
    tree_free(&request->own.tree);
    free(request->own.pairs);
}

static void add_algorithm(run_record *run, const contender *entry) {
    const lca_method *method = entry->method;
    run_add_algorithm(run, (run_algorithm){.name = method->name,
                                           .summary = method->summary,
                                           .accepts = method->accepts,
                                           .claims = method->claims,
                                           .classic = (method->flags & LCA_CLASSIC) != 0,
                                           .yardstick = entry->is_yardstick,
                                           .plugin = entry->plugin != NULL,
                                           .batch_only = method->query == NULL});
}

static void add_algorithms(const sweep_request *request, run_record *run) {
    const text_list *wanted = &request->algorithms;
    const contender *entry = NULL;
    for (size_t i = 0; (entry = catalog_at(i)) != NULL; ++i) {
        if (entry->method->problem == request->problem &&
            (wanted->count == 0 || text_list_find(wanted, entry->method->name) < wanted->count)) {
            add_algorithm(run, entry);
        }
    }
    for (size_t i = 0; (entry = yardstick_at(i)) != NULL; ++i) {
        add_algorithm(run, entry);
    }
}

/* The user's list, or the profile's, or all the names: separated by commas, in heap memory. */
static char *chosen_names(const text_list *asked, const char *preset, name_at *all) {
    if (asked->count > 0 || preset != NULL) {
        return asked->count > 0 ? text_list_join(asked, ",") : text_copy(preset);
    }
    return names_joined(all, ",");
}

static uint64_t mix(uint64_t hash, uint64_t value) {
    return (hash ^ value) * UINT64_C(0x100000001B3);
}

static void add_own_input(const sweep_request *request, run_record *run) {
    const own_tree *own = &request->own;
    uint64_t hash = own->tree.count;
    for (lca_node node = 0; node < own->tree.count; ++node) {
        hash = mix(hash, own->tree.parents[node]);
    }
    for (size_t i = 0; i < own->pair_count; ++i) {
        hash = mix(mix(hash, own->pairs[i].u), own->pairs[i].v);
    }
    char *checksum = text_format("%016" PRIx64, hash);
    char *name =
        printable_copy(strcmp(request->tree_path, "-") == 0 ? "standard-input"
                                                            : path_base_name(request->tree_path));
    char *generated =
        chosen_names(&request->workloads, own->pairs != NULL ? "" : NULL, workload_name);
    char *workloads = text_format("%s%s%s", own->pairs != NULL ? OWN_WORKLOAD : "",
                                  own->pairs != NULL && generated[0] != '\0' ? "," : "", generated);
    run_add_input(run, (run_input){name, OWN_LABELS, own->tree.count, workloads, checksum});
    if (own->tree.root_count > 1) {
        text_list_add(&run->notes,
                      "The input is a forest. Its trees were measured under one extra root.");
    }
    if (own->pairs != NULL && own->pair_count < FEWEST_OWN_PAIRS) {
        char *note = text_format(
            "The query file has only %zu pairs. They were drawn from at random many times over, so "
            "their nodes stayed in the cache; one pass over them would be slower.",
            own->pair_count);
        text_list_add(&run->notes, note);
        free(note);
    }
    free(workloads);
    free(generated);
    free(name);
    free(checksum);
}

/* The profile's own shapes are of two ranks. The minor ones get every other size, and stop sooner.
 */
static bool is_minor(const sweep_request *request, const char *shape) {
    static const shape_kind main_shapes[] = {SHAPE_RECURSIVE, SHAPE_UNIFORM, SHAPE_DEEP,
                                             SHAPE_PATH};
    bool minor = request->problem == LCA_PROBLEM_LCA && request->shapes.count == 0;
    for (size_t i = 0; i < COUNT_OF(main_shapes); ++i) {
        minor &= strcmp(shape, shape_name(main_shapes[i])) != 0;
    }
    return minor;
}

static size_t choose_sizes(const sweep_request *request, bool minor, uint32_t sizes[MOST_SIZES]) {
    if (request->size_count > 0) {
        memcpy(sizes, request->sizes, sizeof request->sizes);
        return request->size_count;
    }
    const profile *preset = &profiles[request->profile];
    size_t count = 0;
    for (uint32_t log = SMALLEST_LOG;
         log <= (minor ? preset->largest_minor_log : preset->largest_log); log += minor ? 2 : 1) {
        sizes[count++] = 1U << log;
    }
    return count;
}

/* Unless the user chose workloads, trees get the first at every size, and main shapes get the
 * others at their largest. Returns that size. */
static uint32_t add_series(const sweep_request *request, run_record *run, const char *shape,
                           const char *labels) {
    const bool trees = request->problem == LCA_PROBLEM_LCA;
    const bool minor = is_minor(request, shape);
    char *all = chosen_names(&request->workloads, NULL, trees ? workload_name : ranges_name);
    const char *usual =
        trees && request->workloads.count == 0 ? workload_name(WORKLOAD_UNIFORM) : all;
    uint32_t sizes[MOST_SIZES];
    const size_t count = choose_sizes(request, minor, sizes);
    uint32_t largest = 0;
    for (size_t i = 0; i < count; ++i) {
        largest = sizes[i];
        run_add_input(
            run, (run_input){shape, labels, largest, i + 1 == count && !minor ? all : usual, ""});
    }
    free(all);
    return largest;
}

static void add_generated_inputs(const sweep_request *request, run_record *run) {
    const profile *preset = &profiles[request->profile];
    const bool trees = request->problem == LCA_PROBLEM_LCA;
    name_at *const label_names = trees ? labels_name : array_variant_name;
    char *shape_text = chosen_names(&request->shapes, trees ? preset->shapes : preset->arrays,
                                    trees ? shape_name : array_kind_name);
    char *label_text = chosen_names(&request->labels, label_names(0), label_names);
    text_list shapes = text_split(shape_text, ',');
    text_list labels = text_split(label_text, ',');
    uint32_t largest = 0;
    for (size_t s = 0; s < shapes.count; ++s) {
        for (size_t l = 0; l < labels.count; ++l) {
            largest = add_series(request, run, shapes.items[s], labels.items[l]);
        }
    }
    /* The other types, and the maximum, change only the build; one size of one kind shows how. */
    for (size_t l = 1; !trees && request->labels.count == 0 && label_names(l) != NULL; ++l) {
        run_add_input(run, (run_input){shapes.items[0], label_names(l), largest,
                                       run->inputs[0].workloads, ""});
    }
    text_list_free(&labels);
    text_list_free(&shapes);
    free(label_text);
    free(shape_text);
}

static double sample_seconds(const run_record *run, const profile *preset) {
    double lists = 0;
    for (size_t i = 0; i < run->input_count; ++i) {
        lists += (double)input_workload_count(&run->inputs[i]);
    }
    const double samples =
        lists * SAMPLES_PER_WORKLOAD * (double)run->algorithm_count * preset->rounds;
    return fmax(SHORTEST_SAMPLE_SECONDS,
                fmin(LONGEST_SAMPLE_SECONDS, preset->sampling_seconds / samples));
}

static uint32_t or_else(uint32_t chosen, uint32_t preset) {
    return chosen != 0 ? chosen : preset;
}

heat_rules plan_sweep(const sweep_request *request, run_record *run) {
    const profile *preset = &profiles[request->profile];
    char started[32];
    const time_t now = time(NULL);
    strftime(started, sizeof started, "%Y-%m-%dT%H:%M:%SZ", gmtime(&now));
    run->started = run_keep(run, started);
    run->problem = request->problem;
    run->profile = preset->name;
    run->seed = request->seed;
    run->rounds = or_else(request->rounds, preset->rounds);
    run->threads = or_else(request->threads, 1);
    run->query_count = preset->query_count;
    run->shard = or_else(request->shard, 1);
    run->shard_count = or_else(request->shard_count, 1);
    describe_machine(run, request->vector_path, request->small_pages);
    add_algorithms(request, run);
    if (request->tree_path != NULL) {
        add_own_input(request, run);
    }
    if (request->tree_path == NULL || request->shapes.count > 0) {
        add_generated_inputs(request, run);
    }
    const cell_settings settings = {
        .config = {.allocator =
                       request->small_pages ? lca_small_page_allocator() : lca_default_allocator(),
                   .vector_path = request->vector_path},
        .threads = run->threads,
        .memory_budget = request->memory_budget != 0 ? request->memory_budget : usable_memory() / 2,
        .sample_seconds = sample_seconds(run, preset),
        .slowest_query_ns =
            request->slowest_query_ns > 0 ? request->slowest_query_ns : preset->slowest_query_ns,
        .count_steps = true,
    };
    return (heat_rules){settings, request->timeout_seconds > 0 ? request->timeout_seconds
                                                               : preset->timeout_seconds};
}

/* Inputs are dealt out largest first, so the shards take about equally long. */
bool shard_has_input(const run_record *run, size_t input) {
    size_t rank = 0;
    for (size_t i = 0; i < run->input_count; ++i) {
        rank += run->inputs[i].n > run->inputs[input].n ||
                (run->inputs[i].n == run->inputs[input].n && i < input);
    }
    return rank % run->shard_count + 1 == run->shard;
}
