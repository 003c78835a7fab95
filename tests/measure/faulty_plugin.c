/* Methods that each go wrong in one way. All climb, with memory from malloc unless they say not. */
#include <lca/plugin.h>

#include <stdlib.h>
#include <string.h>
#include <unistd.h>

typedef struct climber {
    const lca_node *parents;
    uint32_t count;
    lca_node root;
    lca_node copy[];
} climber;

static uint64_t steps;

static lca_status build(const lca_input *tree, const lca_config *config, void **built) {
    (void)config;
    climber *index = malloc(sizeof *index + tree->count * sizeof(lca_node));
    if (index == NULL) {
        return LCA_NO_MEMORY;
    }
    *index = (climber){index->copy, tree->count, tree->root};
    memcpy(index->copy, tree->parents, tree->count * sizeof(lca_node));
    steps += tree->count;
    *built = index;
    return LCA_OK;
}

static lca_node query(const void *built, lca_node u, lca_node v) {
    const climber *index = built;
    lca_node a = u;
    for (lca_node b = v; a != b; ++steps) {
        a = a == LCA_NO_NODE ? v : index->parents[a];
        b = b == LCA_NO_NODE ? u : index->parents[b];
    }
    return a;
}

static lca_node wrong_query(const void *built, lca_node u, lca_node v) {
    (void)u, (void)v;
    return ((const climber *)built)->root;
}

static lca_node late_wrong_query(const void *built, lca_node u, lca_node v) {
    return (((const climber *)built)->count > 100 ? wrong_query : query)(built, u, v);
}

static lca_status lazy_batch(const void *built, const lca_pair *pairs, size_t count,
                             lca_node *answers) {
    for (size_t i = 0; i + 1 < count; ++i) {
        answers[i] = query(built, pairs[i].u, pairs[i].v);
    }
    return LCA_OK;
}

static lca_node crashing_query(const void *built, lca_node u, lca_node v) {
    if (((const climber *)built)->count > 100) {
        abort();
    }
    return query(built, u, v);
}

static lca_status hanging_build(const lca_input *tree, const lca_config *config, void **built) {
    sleep(3600);
    return build(tree, config, built);
}

static lca_status borrowing_build(const lca_input *tree, const lca_config *config, void **built) {
    const lca_status status = build(tree, config, built);
    if (status == LCA_OK) {
        ((climber *)*built)->parents = tree->parents;
    }
    return status;
}

static lca_status leaking_build(const lca_input *tree, const lca_config *config, void **built) {
    config->allocator->allocate(config->allocator->context, 24);
    return build(tree, config, built);
}

static uint64_t steps_taken(void) {
    return steps;
}

#define METHOD(title, builder, asker, batch)                                                       \
    {                                                                                              \
        .name = (title), .claims = {LCA_CLASS_N, LCA_CLASS_1, LCA_CLASS_N}, .build = (builder),    \
        .query = (asker), .query_batch = (batch), .destroy = free                                  \
    }

static const lca_method methods[] = {
    METHOD("boastful", build, query, NULL), /* right, but not in constant time */
    METHOD("wrong", build, wrong_query, NULL),
    METHOD("wrong-later", build, late_wrong_query, NULL),
    METHOD("wrong-batch", build, query, lazy_batch),
    METHOD("crashes", build, crashing_query, NULL),
    METHOD("hangs", hanging_build, query, NULL),
    METHOD("borrows", borrowing_build, query, NULL),
    METHOD("leaks", leaking_build, query, NULL),
};

#ifdef WRONG_VERSION
#define VERSION (LCA_PLUGIN_VERSION + 1)
#else
#define VERSION LCA_PLUGIN_VERSION
#endif

const lca_plugin *lca_plugin_entry(void) {
    static const lca_plugin plugin = {VERSION, methods, sizeof methods / sizeof *methods, methods,
                                      steps_taken};
    return &plugin;
}
