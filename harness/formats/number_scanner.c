#include "formats/number_scanner.h"

#include <inttypes.h>

static span next_word(number_scanner *scan) {
    while (is_gap(*scan->at)) {
        ++scan->at;
    }
    const char *end = scan->at;
    while (*end != '\0' && !is_gap(*end)) {
        ++end;
    }
    return span_between(scan->at, end);
}

bool scan_integer(number_scanner *scan, const char *what, int64_t least, int64_t most,
                  int64_t *value) {
    while (is_gap(*scan->at)) {
        ++scan->at;
    }
    const bool negative = *scan->at == '-';
    const char *first = scan->at + (negative || *scan->at == '+');
    const char *c = first;
    uint64_t size = 0;
    for (; is_digit(*c) && size <= INT64_MAX / 10; ++c) {
        size = size * 10 + (uint64_t)(*c - '0');
    }
    if (c > first && (*c == '\0' || is_gap(*c)) && size <= (uint64_t)INT64_MAX + negative) {
        *value = negative && size > 0 ? -(int64_t)(size - 1) - 1 : (int64_t)size;
        if (*value >= least && *value <= most) {
            scan->at = c;
            return true;
        }
    }
    const span word = next_word(scan);
    if (word.length == 0) {
        return FAIL_ON_LINE(scan->why, scan->input, scan->at, "expected %s, but the input ends",
                            what);
    }
    return FAIL_AT(scan->why, scan->input, word.text,
                   "expected %s from %" PRId64 " to %" PRId64 ", but found '%.*s'", what, least,
                   most, SHOWN(word));
}

bool scan_has_room(const number_scanner *scan, uint64_t numbers) {
    const size_t left = scan->input->length - (size_t)(scan->at - scan->input->text);
    return numbers <= left / 2 ||
           FAIL_ON_LINE(scan->why, scan->input, scan->at,
                        "this line promises %" PRIu64 " more numbers, but only %zu bytes follow",
                        numbers, left);
}

bool scan_at_end(number_scanner *scan) {
    const span word = next_word(scan);
    return word.length == 0 ||
           FAIL_AT(scan->why, scan->input, word.text,
                   "'%.*s' follows the last query; check the counts and --judge", SHOWN(word));
}
