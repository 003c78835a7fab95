#include "analysis/names.h"
#include "cli/method_flags.h"
#include "cli/publish.h"
#include "cli/sweep_flags.h"
#include "cli/tree_flags.h"
#include "measure/sweep.h"
#include "support/escape.h"
#include "support/files.h"
#include "support/memory.h"

#include <errno.h>
#include <signal.h>
#include <string.h>
#include <unistd.h>

static const cli_flag flags[] = {
    {"profile", "P", "how much to measure: up to 2^16, 2^20 or 2^24 nodes (default: default)",
     profile_name},
    {"problem", "P", "trees or arrays (default: lca)", problem_name},
    CLI_ALGOS_FLAG,
    {"shapes", "S,T", "tree shapes, or with --problem rmq array kinds", NULL},
    {"sizes", "LIST", "such as 2^10..2^20, which doubles, or 1000,1e6", NULL},
    {"workloads", "W,X", "kinds of query, each measured at every size", NULL},
    {"labels", "L",
     "shuffled (the default) or ordered; with --problem rmq int32, int64 or double, each with -max "
     "for range maximum",
     NULL},
    CLI_SEED_FLAG,
    {"tree", "FILE", "measure your own tree", NULL},
    {"pairs", "FILE", "with --tree: time your own queries", NULL},
    {"out", "DIR", "where the run goes (default: a new folder under results/)", NULL},
    {"latest", "LINK",
     "point this link at the run (default: results/latest, unless --out is given)", NULL},
    {"resume", "DIR", "finish an interrupted run; takes no other flags", NULL},
    {"shard", "I/N", "measure only part I of N, for 'lcabench merge'", NULL},
    {"rounds", "R", "samples for each cell, from 6", NULL},
    {"memory", "BYTES", "skip cells that need more (default: half the machine's)", NULL},
    {"timeout", "SECONDS", "stop a build that takes longer, plus 4 s for each million nodes", NULL},
    {"slowest-query", "MICROS", "skip cells whose queries take more microseconds", NULL},
    CLI_THREADS_FLAG,
    CLI_VECTOR_FLAG,
    {"no-huge-pages", NULL, "give every algorithm small pages", NULL},
    CLI_PLUGIN_FLAG,
    {0},
};

static char *interruption_message;

/* Every sample is already on disk, so there is nothing to do but say so. */
static void on_interrupt(int number) {
    const ssize_t ignored =
        write(STDERR_FILENO, interruption_message, strlen(interruption_message));
    (void)ignored;
    signal(number, SIG_DFL);
    raise(number);
}

/* A shell that starts a job in the background has it ignore Ctrl-C, and that must stay so. */
static void handle_interrupt(void (*handler)(int)) {
    if (signal(SIGINT, handler) == SIG_IGN) {
        signal(SIGINT, SIG_IGN);
    }
}

static char *resume_advice(const char *folder) {
    text_builder advice;
    FILE *out = text_begin(&advice);
    fputs("the samples so far are saved; finish with: lcabench run --resume ", out);
    write_shell_word(out, folder);
    return text_end(&advice);
}

static bool measure(run_record *run, run_writer *writer, const sweep_request *request,
                    const heat_rules *rules, failure *why) {
    char *advice = resume_advice(writer->folder);
    interruption_message = text_format("\nlcabench: interrupted; %s\n", advice);
    handle_interrupt(on_interrupt);
    const bool done = sweep_run(run, writer, &request->own, rules, why) ||
                      FAIL(why, "%s\n%s", why->message, advice);
    handle_interrupt(SIG_DFL);
    free(interruption_message);
    free(advice);
    return done;
}

static exit_status conclude(const run_record *run, const char *folder) {
    exit_status status = EXIT_OK;
    if (run->shard_count > 1) {
        notice("shard %u of %u is done; 'lcabench merge' joins the shards and draws the report",
               run->shard, run->shard_count);
        status = cli_publish_tables(folder);
    } else {
        status = cli_publish(folder);
    }
    announce_faults(run, 0);
    return run_has_faults(run) ? EXIT_BAD_INPUT : status;
}

/* The command leaves out where the run went, so that repeating it makes a new one. */
static void record_command(const cli_args *args, run_record *run) {
    text_builder command;
    FILE *out = text_begin(&command);
    fputs("lcabench run", out);
    for (size_t i = 0; i < args->setting_count; ++i) {
        const cli_flag *flag = args->settings[i].flag;
        if (strcmp(flag->name, "out") == 0 || strcmp(flag->name, "latest") == 0) {
            continue;
        }
        char *word = text_format("--%s%s%s", flag->name, flag->value != NULL ? "=" : "",
                                 args->settings[i].value);
        text_list_add(&run->arguments, word);
        free(word);
        if (strcmp(flag->name, "shard") != 0) {
            fprintf(out, " --%s", flag->name);
            if (flag->value != NULL) {
                fputc(' ', out);
                write_shell_word(out, args->settings[i].value);
            }
        }
    }
    char *text = text_end(&command);
    char *directory = getcwd(NULL, 0);
    run->command = run_keep(run, text);
    run->directory = run_keep(run, directory != NULL ? directory : ".");
    free(directory);
    free(text);
}

static exit_status start(const cli_args *args, const sweep_request *request) {
    failure why;
    const char *out = cli_value(args, "out");
    char *folder = out != NULL ? text_copy(out) : run_folder_fresh("results", &why);
    const char *latest = cli_value(args, "latest");
    latest = latest == NULL && out == NULL ? "results/latest" : latest;
    run_record run = {0};
    const heat_rules rules = plan_sweep(request, &run);
    record_command(args, &run);
    run_writer writer;
    bool done = folder != NULL && run_writer_create(&writer, folder, &run, &why);
    if (done) {
        if (latest != NULL && !run_folder_link(latest, folder, &why)) {
            notice("%s", why.message);
        }
        done = measure(&run, &writer, request, &rules, &why);
        run_writer_close(&writer);
    }
    const exit_status status = done ? conclude(&run, folder) : cli_failure(&why);
    run_record_free(&run);
    free(folder);
    return status;
}

/* Reads the run's own flags again, in the folder where they were typed. */
static exit_status reread_request(const cli_args *args, const run_record *run, cli_args *original,
                                  sweep_request *request) {
    char *here = getcwd(NULL, 0);
    const bool moved = here != NULL && chdir(run->directory) == 0;
    exit_status status =
        cli_parse(args->command, run->arguments.items, run->arguments.count, original);
    if (status == EXIT_OK) {
        status = cli_read_sweep(original, request);
    }
    if (moved && chdir(here) != 0) {
        notice("%s: cannot return to this folder: %s", here, strerror(errno));
        status = EXIT_BAD_INPUT;
    }
    free(here);
    return status == EXIT_OK ? EXIT_OK : EXIT_BAD_INPUT;
}

static bool can_continue(const char *folder, const run_record *run, const run_record *planned,
                         failure *why) {
    const char *difference = sweep_difference(run, planned);
    if (difference != NULL) {
        return FAIL(why, "%s: cannot resume: its command now gives different %s", folder,
                    difference);
    }
    difference = machine_difference(&run->machines[0], &planned->machines[0]);
    return difference == NULL || FAIL(why,
                                      "%s: cannot resume: this machine has a different %s, so the "
                                      "samples would not be comparable",
                                      folder, difference);
}

static exit_status continue_run(const cli_args *args, run_record *run, run_writer *writer) {
    failure why;
    if (run->directory == NULL) {
        failure_set(&why,
                    "%s: cannot resume a merged run or one made for lessons; resume the shards and "
                    "merge again, or start anew",
                    writer->folder);
        return cli_failure(&why);
    }
    cli_args original = {0};
    sweep_request request = {0};
    exit_status status = reread_request(args, run, &original, &request);
    if (status == EXIT_OK) {
        run_record planned = {0};
        const heat_rules rules = plan_sweep(&request, &planned);
        if (!can_continue(writer->folder, run, &planned, &why) ||
            !measure(run, writer, &request, &rules, &why)) {
            status = cli_failure(&why);
        }
        run_record_free(&planned);
    }
    sweep_request_free(&request);
    cli_args_free(&original);
    return status;
}

static exit_status resume(const cli_args *args, const char *folder) {
    if (args->setting_count > 1) {
        return cli_usage_error(
            args, "--resume takes no other flags: the run keeps those it started with");
    }
    failure why;
    run_record run;
    run_writer writer;
    if (!run_writer_reopen(&writer, folder, &run, &why)) {
        return cli_failure(&why);
    }
    exit_status status = run.complete ? EXIT_OK : continue_run(args, &run, &writer);
    run_writer_close(&writer);
    if (status == EXIT_OK) {
        status = conclude(&run, folder);
    }
    run_record_free(&run);
    return status;
}

static exit_status run_run(const cli_args *args) {
    const char *unfinished = cli_value(args, "resume");
    if (unfinished != NULL) {
        return resume(args, unfinished);
    }
    sweep_request request;
    exit_status status = cli_read_sweep(args, &request);
    if (status == EXIT_OK) {
        status = start(args, &request);
    }
    sweep_request_free(&request);
    return status;
}

const cli_command command_run = {
    .name = "run",
    .summary = "verify, measure, fit, plot and report",
    .synopsis = "[flags]",
    .details = "Checks each algorithm's answers, times it in interleaved rounds, counts its steps "
               "and bytes, and writes a folder of results with a report. "
               "'lcabench list' shows the algorithms, shapes and workloads. The exit status is 1 "
               "if an algorithm answers wrongly, crashes or hangs.",
    .example = "lcabench run --profile quick\n"
               "lcabench run --algos fcb,sparse-table --shapes deep --sizes 2^10..2^18\n"
               "lcabench run --tree birds.nwk --pairs queries.txt",
    .flags = {flags, cli_tree_flags},
    .run = run_run};
