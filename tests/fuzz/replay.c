/* Runs a fuzz target without libFuzzer, on the files named and on every prefix of each. */
#include "fuzzing.h"

#include "support/files.h"
#include "support/memory.h"

#include <string.h>

int main(int argc, char **argv) {
    ENSURE(argc > 1);
    for (int i = 1; i < argc; ++i) {
        char *bytes = NULL;
        size_t length = 0;
        failure why;
        ENSURE(file_read(argv[i], &bytes, &length, &why));
        puts(argv[i]);
        for (size_t size = 0; size <= length; ++size) {
            uint8_t *exact = must_allocate(size, 1); /* so that a sanitizer sees any overrun */
            LLVMFuzzerTestOneInput(memcpy(exact, bytes, size), size);
            free(exact);
        }
        free(bytes);
    }
    return EXIT_SUCCESS;
}
