#include "cli/publish.h"

#include "analysis/analysis.h"

exit_status cli_publish_tables(const char *folder) {
    failure why;
    run_analysis analysis;
    const bool saved =
        analysis_load(folder, &analysis, &why) && analysis_save(&analysis, folder, &why);
    if (saved) {
        printf("%s/results.csv\n", folder);
    }
    analysis_free(&analysis);
    return saved ? EXIT_OK : cli_failure(&why);
}

exit_status cli_publish(const char *folder) {
    return cli_publish_tables(folder);
}
