#include "formats/number_scanner.h"

#include "formats/span.h"

#include <inttypes.h>

/* A space or a control character, but not the terminator. */
static bool is_gap(char c) {
    return (unsigned char)(c - 1) < ' ';
}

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

bool scan_number(number_scanner *scan, const char *what, uint32_t least, uint32_t most,
                 uint32_t *value) {
    int64_t wide = 0;
    const bool read = scan_integer(scan, what, least, most, &wide);
    *value = (uint32_t)wide;
    return read;
}

/* The usual case, one gap and then at most seven digits, takes one load and no branch that depends
 * on the number's length. Returns where the digits end, or NULL in any other case. */
static const char *read_short_number(const char *gap, uint32_t *value) {
    const uint64_t ones = UINT64_C(0x0101010101010101);
    uint64_t word;
    memcpy(&word, gap + 1, sizeof word); /* the source's padding makes this safe at the end */
#if __BYTE_ORDER__ == __ORDER_BIG_ENDIAN__
    word = __builtin_bswap64(word);
#endif
    const uint64_t not_digits = ~word & ones * 0x10; /* digits have this bit; blanks do not */
    if (not_digits == 0 || (not_digits & 0xFF) != 0 || !is_gap(*gap)) {
        return NULL;
    }
    const int digits = __builtin_ctzll(not_digits) / 8;
    word = (word ^ ones * '0') << (64 - 8 * digits);
    if (((word | (word + ones * 0x76)) & ones * 0x80) != 0 || !is_gap(gap[1 + digits])) {
        return NULL; /* some byte is above 9 */
    }
    /* Joins neighbouring digits, then pairs, then fours. */
    word = (word * 10 + (word >> 8)) & UINT64_C(0x00FF00FF00FF00FF);
    word = (word * 100 + (word >> 16)) & UINT64_C(0x0000FFFF0000FFFF);
    *value = (uint32_t)(word * 10000 + (word >> 32));
    return gap + 1 + digits;
}

bool scan_offsets(number_scanner *scan, const char *what, uint32_t least, uint32_t most,
                  void *offsets, size_t count) {
    const char *at = scan->at;
    for (size_t i = 0; i < count; ++i) {
        uint32_t value = 0;
        const char *end = read_short_number(at, &value);
        if (end == NULL || value - least > most - least) {
            int64_t wide = 0;
            scan->at = at;
            if (!scan_integer(scan, what, least, most, &wide)) {
                return false;
            }
            value = (uint32_t)wide;
            end = scan->at;
        }
        at = end;
        value -= least;
        memcpy((char *)offsets + i * sizeof value, &value, sizeof value);
    }
    scan->at = at;
    return true;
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
