lcabench_test(trees)
lcabench_test(queries)
