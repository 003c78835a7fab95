#include "cli/cli.h"
#include "support/assets.h"
#include "support/escape.h"
#include "support/memory.h"

#include <lca/lca.h>

#include <string.h>

static void write_roff(FILE *out, const char *text) {
    for (bool starts_line = true; *text != '\0'; starts_line = *text++ == '\n') {
        fputs(starts_line && strchr(".'", *text) != NULL ? "\\&" : "", out);
        if (*text == '-' || *text == '\\') {
            fputs(*text == '-' ? "\\-" : "\\e", out);
        } else {
            fputc(*text, out);
        }
    }
}

/* Heap memory. */
static char *flag_description(const cli_flag *flag) {
    if (flag->choices == NULL) {
        return text_copy(flag->help);
    }
    char *choices = names_joined(flag->choices, ", ");
    char *text = text_format("%s; one of %s", flag->help, choices);
    free(choices);
    return text;
}

static void write_man_section(FILE *out, const cli_command *command) {
    fprintf(out, ".SS \"lcabench %s ", command->name);
    write_roff(out, command->synopsis);
    fputs("\"\n", out);
    write_roff(out, command->details);
    const cli_flag *flag = NULL;
    for (size_t i = 0; (flag = cli_flag_at(command, i)) != NULL; ++i) {
        fputs("\n.TP\n\\fB\\-\\-", out);
        write_roff(out, flag->name);
        fprintf(out, "\\fR \\fI%s\\fR\n", flag->value != NULL ? flag->value : "");
        char *description = flag_description(flag);
        write_roff(out, description);
        free(description);
    }
    fputs("\n.PP\n.EX\n", out);
    write_roff(out, command->example);
    fputs("\n.EE\n", out);
}

static void write_markdown_section(FILE *out, const cli_command *command) {
    fprintf(out, "\n## %s\n\n`lcabench %s %s`\n\n", command->name, command->name,
            command->synopsis);
    write_markdown(out, command->details);
    const cli_flag *flag = NULL;
    for (size_t i = 0; (flag = cli_flag_at(command, i)) != NULL; ++i) {
        fputs(i == 0 ? "\n\n| Flag | Meaning |\n|---|---|" : "", out);
        fprintf(out, "\n| `--%s%s%s` | ", flag->name, flag->value != NULL ? " " : "",
                flag->value != NULL ? flag->value : "");
        char *description = flag_description(flag);
        write_markdown(out, description);
        free(description);
        fputs(" |", out);
    }
    fprintf(out, "\n\n```sh\n%s\n```\n", command->example);
}

/* One line for the command, and one for each flag that has a fixed list of values. */
static void write_bash_section(FILE *out, const cli_command *command) {
    fprintf(out, "    [%s]='", command->name);
    const cli_flag *flag = NULL;
    for (size_t i = 0; (flag = cli_flag_at(command, i)) != NULL; ++i) {
        fprintf(out, "--%s ", flag->name);
    }
    fputs("--help'\n", out);
    for (size_t i = 0; (flag = cli_flag_at(command, i)) != NULL; ++i) {
        if (flag->choices != NULL) {
            char *choices = names_joined(flag->choices, " ");
            fprintf(out, "    [%s--%s]='%s'\n", command->name, flag->name, choices);
            free(choices);
        }
    }
}

static const struct {
    const char *name, *frame;
    void (*write_section)(FILE *out, const cli_command *command);
} formats[] = {
    {"markdown", "harness/cli/assets/commands.md", write_markdown_section},
    {"man", "harness/cli/assets/lcabench.1", write_man_section},
    {"bash", "harness/cli/assets/lcabench.bash", write_bash_section},
};

static const char *format_name(size_t position) {
    return position < COUNT_OF(formats) ? formats[position].name : NULL;
}

static exit_status run_manual(const cli_args *args) {
    size_t format = 0;
    if (!cli_choice(args, "to", &format)) {
        return EXIT_BAD_USAGE;
    }
    text_builder sections;
    FILE *out = text_begin(&sections);
    for (size_t i = 0; cli_command_at(i) != NULL; ++i) {
        formats[format].write_section(out, cli_command_at(i));
    }
    char *commands = text_end(&sections);
    char *names = names_joined(cli_command_name, " ");
    template_write(stdout, asset_text(formats[format].frame),
                   (const template_field[]){
                       {"commands", commands}, {"names", names}, {"version", lca_version()}, {0}});
    free(names);
    free(commands);
    return EXIT_OK;
}

static const cli_flag flags[] = {
    {"to", "FORMAT", "what to write (default: markdown)", format_name},
    {0},
};

const cli_command command_manual = {
    .name = "manual",
    .summary = "write the command reference, man page or bash completion",
    .synopsis = "[flags]",
    .details = "Writes every command's help as one document, or the script that completes commands "
               "and flags in bash.",
    .example = "lcabench manual --to man > lcabench.1",
    .flags = {flags},
    .run = run_manual};
