/* cmocka, scratch folders, and running the program as a user would. */
#ifndef TESTS_SUPPORT_TESTING_H
#define TESTS_SUPPORT_TESTING_H

#include <setjmp.h>
#include <stdarg.h>
#include <stddef.h>
#include <stdint.h>
#include <stdlib.h>
#include <string.h>

#include <cmocka.h>

/* An assertion that analysers know does not return on failure. */
#define require(condition)                                                                         \
    do {                                                                                           \
        if (!(condition)) {                                                                        \
            fail_msg("%s", #condition);                                                            \
            abort();                                                                               \
        }                                                                                          \
    } while (0)

#define assert_contains(text, part) check_contains(text, part, __FILE__, __LINE__)
void check_contains(const char *text, const char *part, const char *file, int line);

/* cmocka set-up and tear-down: the working directory is a new, empty folder in between. */
int enter_scratch_folder(void **state);
int leave_scratch_folder(void **state);
#define scratch_test(test)                                                                         \
    cmocka_unit_test_setup_teardown(test, enter_scratch_folder, leave_scratch_folder)

void put_file(const char *path, const char *text);
/* Heap memory. */
char *get_file(const char *path);

typedef struct outcome {
    int status; /* 128 + the signal, if one ended the program */
    const char *out, *err;
} outcome;

/* Runs a program found on PATH with `input` (or nothing) on standard input. The texts last until
 * the next call. */
outcome run_program(const char *input, const char *const *words);
#define LCABENCH(input, ...)                                                                       \
    run_program(input, (const char *const[]){LCABENCH_PROGRAM, __VA_ARGS__, NULL})

#endif
