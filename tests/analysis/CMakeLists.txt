lcabench_test(statistics)
lcabench_test(fits)
lcabench_test(comparison)
