#include "measure/machine.h"

#include "build_facts.h"
#include "support/files.h"

#include <inttypes.h>
#include <stdlib.h>
#include <string.h>
#include <sys/utsname.h>
#include <unistd.h>

/* The rest of the first line that starts with `label`, after any colon; "" if there is none. */
static char *system_value(const char *path, const char *label) {
    failure ignored;
    char *text = NULL;
    if (!file_read(path, &text, NULL, &ignored)) {
        return text_copy("");
    }
    const char *line = text;
    while (*line != '\0' && strncmp(line, label, strlen(label)) != 0) {
        line += strcspn(line, "\n");
        line += *line == '\n';
    }
    if (*line != '\0') {
        line += strlen(label);
        line += strspn(line, " \t:");
    }
    char *value = text_format("%.*s", (int)strcspn(line, "\n"), line);
    free(text);
    return value;
}

static char *cache_value(uint32_t index, const char *file) {
    char *path = text_format("/sys/devices/system/cpu/cpu0/cache/index%" PRIu32 "/%s", index, file);
    char *value = system_value(path, "");
    free(path);
    return value;
}

static void read_caches(uint64_t bytes[CACHE_LEVELS]) {
    for (uint32_t index = 0; index < 2 * CACHE_LEVELS; ++index) {
        char *type = cache_value(index, "type");
        char *level = cache_value(index, "level");
        char *size = cache_value(index, "size");
        uint64_t number = 0;
        if (strcmp(type, "Instruction") != 0 && text_to_count(level, &number) && number >= 1 &&
            number <= CACHE_LEVELS) {
            text_to_bytes(size, &bytes[number - 1]);
        }
        free(size);
        free(level);
        free(type);
    }
}

/* Virtual machines often give one name to many generations, so the model numbers go with it. */
static char *cpu_name(const char *architecture) {
    char *name = system_value("/proc/cpuinfo", "model name");
    char *family = system_value("/proc/cpuinfo", "cpu family");
    char *model = system_value("/proc/cpuinfo", "model\t");
    const char *known = name[0] != '\0' ? name : architecture;
    char *whole = family[0] != '\0' ? text_format("%s (family %s, model %s)", known, family, model)
                                    : text_copy(known);
    free(model);
    free(family);
    free(name);
    return whole;
}

static const char *huge_page_state(bool small_pages) {
    char *policy = system_value("/sys/kernel/mm/transparent_hugepage/enabled", "");
    const bool available = policy[0] != '\0' && strstr(policy, "[never]") == NULL;
    free(policy);
    return small_pages ? "off" : available ? "on" : "unavailable";
}

void describe_machine(run_record *run, lca_vector_path vector_path, bool small_pages) {
    struct utsname names = {0};
    uname(&names);
    char *cpu = cpu_name(names.machine);
    char *system =
        text_format("%s %.*s %s", names.sysname, (int)strspn(names.release, "0123456789."),
                    names.release, names.machine);
    run_machine machine = {.cpu = cpu,
                           .system = system,
                           .vector_path = lca_vector_path_name(vector_path == LCA_VECTOR_AUTO
                                                                   ? lca_vector_path_best()
                                                                   : vector_path),
                           .huge_pages = huge_page_state(small_pages),
                           .version = lca_version(),
                           .commit = BUILD_COMMIT,
                           .compiler = BUILD_COMPILER,
                           .flags = BUILD_FLAGS,
                           .cores = (uint32_t)sysconf(_SC_NPROCESSORS_ONLN)};
    read_caches(machine.cache_bytes);
    run_add_machine(run, machine);
    free(system);
    free(cpu);
#if !defined(__OPTIMIZE__) || BUILD_SANITIZED
    text_list_add(&run->notes, "This lcabench was built without optimisation or with sanitizers, "
                               "so its timings do not show how the algorithms really compare.");
#endif
}

processor_ticks processor_ticks_now(void) {
    enum { USER, NICE, SYSTEM, STOLEN = 7, FIELDS };
    char *line = system_value("/proc/stat", "cpu ");
    uint64_t ticks[FIELDS];
    char *rest = line;
    for (size_t i = 0; i < FIELDS; ++i) {
        ticks[i] = strtoull(rest, &rest, 10);
    }
    free(line);
    return (processor_ticks){ticks[USER] + ticks[NICE] + ticks[SYSTEM], ticks[STOLEN]};
}

void note_stolen_time(run_record *run, processor_ticks before, processor_ticks after) {
    enum { FEWEST_TICKS = 100, NOTED_PERCENT = 10 };
    const uint64_t stolen = after.stolen - before.stolen;
    const uint64_t wanted = after.working - before.working + stolen;
    if (wanted >= FEWEST_TICKS && 100 * stolen >= NOTED_PERCENT * wanted) {
        char *note = text_format("This is a virtual machine, and its host withheld %" PRIu64
                                 "%% of the processor time that it asked for during the run. "
                                 "Timings are too long, and those on several threads most of all.",
                                 100 * stolen / wanted);
        text_list_add(&run->notes, note);
        free(note);
    }
}

uint64_t usable_memory(void) {
    const uint64_t physical = (uint64_t)sysconf(_SC_PHYS_PAGES) * (uint64_t)sysconf(_SC_PAGESIZE);
    char *text = system_value("/sys/fs/cgroup/memory.max", "");
    uint64_t limit = 0;
    const bool limited = text_to_count(text, &limit) && limit < physical;
    free(text);
    return limited ? limit : physical;
}
