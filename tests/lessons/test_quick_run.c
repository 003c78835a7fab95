/* With no run that will do, `lesson` makes its own, and keeps it for the next time. */
#include "tests/support/testing.h"

static void an_unfit_latest_run_leads_to_a_quick_one(void **state) {
    (void)state;
    put_file("tree.nwk", "((a,b),(c,d));");
    assert_int_equal(
        LCABENCH(NULL, "run", "--profile", "quick", "--algos", "fcb", "--tree", "tree.nwk").status,
        0);
    outcome result = LCABENCH(NULL, "lesson", "--out", "out");
    assert_int_equal(result.status, 0);
    assert_contains(result.err, "passing over results/latest");
    assert_contains(result.err, "making a quick lca run in out/measurements/");
    char *handout = get_file("out/handout.html");
    assert_null(strstr(handout, "not shown"));
    assert_contains(handout, "<code>cartesian-fcb</code> goes from");
    free(handout);

    result = LCABENCH(NULL, "lesson", "--out", "out");
    assert_contains(result.err, "the lca curves come from out/measurements/lca");
    assert_null(strstr(result.err, "making a quick"));
}

int main(void) {
    const struct CMUnitTest tests[] = {scratch_test(an_unfit_latest_run_leads_to_a_quick_one)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
