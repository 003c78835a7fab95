#include "cli/publish.h"

static exit_status run_report(const cli_args *args) {
    return cli_publish(args->operands[0]);
}

const cli_command command_report = {
    .name = "report",
    .summary = "redraw a run's fits, figures and report",
    .synopsis = "DIR",
    .details =
        "Reads run.json and samples.csv in DIR and measures nothing, so it works on another "
        "machine and on an unfinished run. Writes results.csv, fits.csv, plots/, summary.md, "
        "summary.tex and index.html there, then prints the summary and the report's path. "
        "Without gnuplot, everything but the figures is still written.",
    .example = "lcabench report results/latest",
    .min_operands = 1,
    .max_operands = 1,
    .run = run_report};
