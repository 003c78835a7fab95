// The only C++ in the program. It keeps to the part of Google Benchmark that 1.7 to 1.9 share.
#include "measure/timer.h"

#include <benchmark/benchmark.h>

#include <vector>

namespace {

// Keeps the time and prints nothing, not even the warning about how the library itself was built.
class SilentReporter final : public benchmark::BenchmarkReporter {
  public:
    bool ReportContext(const Context & /*context*/) override {
        return true;
    }

    void ReportRuns(const std::vector<Run> &runs) override {
        for (const Run &run : runs) {
            if (run.run_type == Run::RT_Iteration) {
                nanoseconds = 1e9 * run.real_accumulated_time;
            }
        }
    }

    double nanoseconds = 0;
};

// One registered benchmark runs whichever body waits here.
timed_body *pending_body = nullptr;
void *pending_context = nullptr;

void run_pending(benchmark::State &state) {
    while (state.KeepRunning()) {
        pending_body(pending_context);
    }
}

// One iteration, because calibration would replay the same queries until the caches knew them.
BENCHMARK(run_pending)->Iterations(1)->Repetitions(1)->UseRealTime();

} // namespace

double timer_measure(timed_body *body, void *context) {
    pending_body = body;
    pending_context = context;
    SilentReporter reporter;
    benchmark::RunSpecifiedBenchmarks(&reporter, "run_pending");
    return reporter.nanoseconds;
}

void timer_prepare(void) {
    timer_measure([](void * /*context*/) {}, nullptr);
}
