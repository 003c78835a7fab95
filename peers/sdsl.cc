// The range-minimum structures of sdsl (Gog, Beller, Moffat and Petri 2014) as a plug-in.
#include <lca/plugin.hpp>

#include <sdsl/rmq_support.hpp>

namespace {

sdsl::int_vector<32> copy_keys(const lca_input &input) {
    sdsl::int_vector<32> keys(input.count);
    std::copy(input.keys, input.keys + input.count, keys.begin());
    return keys;
}

// Answers from 2n + o(n) bits of balanced parentheses, without the array.
class Succinct {
  public:
    explicit Succinct(const lca_input &input) {
        const sdsl::int_vector<32> keys = copy_keys(input);
        structure = sdsl::rmq_succinct_sct<>(&keys);
    }

    uint64_t query(uint32_t left, uint32_t right) const {
        return structure(left, right);
    }

    double bytes_per_value() const {
        return static_cast<double>(sdsl::size_in_bytes(structure)) /
               static_cast<double>(structure.size());
    }

  private:
    sdsl::rmq_succinct_sct<> structure;
};

// Keeps bit-packed offsets, and compares through the array.
class SparseTable {
  public:
    explicit SparseTable(const lca_input &input) : keys(copy_keys(input)), structure(&keys) {
    }

    uint64_t query(uint32_t left, uint32_t right) const {
        return structure(left, right);
    }

    double bytes_per_value() const {
        return static_cast<double>(sdsl::size_in_bytes(structure) + sdsl::size_in_bytes(keys)) /
               static_cast<double>(keys.size());
    }

  private:
    sdsl::int_vector<32> keys;
    sdsl::rmq_support_sparse_table<sdsl::int_vector<32>> structure;
};

// sdsl has its own allocator, so its size is its own report and not a count of ours.
template <class Index>
lca_method describe(const char *name, const char *summary, lca_claims claims) {
    lca_method method = lca::describe<Index>(LCA_PROBLEM_RMQ, name, summary, claims);
    method.statistic_name = "self_reported_bytes_per_node";
    method.statistic = [](const void *index) {
        return static_cast<const Index *>(index)->bytes_per_value();
    };
    return method;
}

// sdsl 2.1.1 writes to a row that it has not allocated when there are exactly two values.
lca_method describe_sparse_table() {
    static const lca_method unguarded =
        describe<SparseTable>("sdsl-sparse-table", "sdsl's rmq_support_sparse_table",
                              {LCA_CLASS_N_LOG_N, LCA_CLASS_1, LCA_CLASS_N_LOG_N});
    lca_method method = unguarded;
    method.accepts = "arrays of three or more values";
    method.build = [](const lca_input *input, const lca_config *config, void **index) {
        return input->count < 3 ? LCA_NOT_APPLICABLE : unguarded.build(input, config, index);
    };
    return method;
}

} // namespace

const lca_plugin *lca_plugin_entry(void) {
    static const lca_method methods[] = {
        describe<Succinct>("sdsl-succinct", "sdsl's rmq_succinct_sct",
                           {LCA_CLASS_N, LCA_CLASS_LOG_N, LCA_CLASS_N}),
        describe_sparse_table(),
    };
    static const lca_plugin plugin = {LCA_PLUGIN_VERSION, methods, std::size(methods), nullptr,
                                      nullptr};
    return &plugin;
}
