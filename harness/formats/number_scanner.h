/* Integers between white space, read eight bytes at a time. */
#ifndef FORMATS_NUMBER_SCANNER_H
#define FORMATS_NUMBER_SCANNER_H

#include "formats/source.h"
#include "formats/span.h"

typedef struct number_scanner {
    const source *input;
    const char *at;
    failure *why;
} number_scanner;

/* A space or a control character, but not the terminator. */
static inline bool is_gap(char c) {
    return (unsigned char)(c - 1) < ' ';
}

/* Reads a number from `least` to `most`, of any length and sign. `what` names it in a failure, as
 * in "a parent". */
bool scan_integer(number_scanner *scan, const char *what, int64_t least, int64_t most,
                  int64_t *value);

/* The same, and quick for the usual case: at most seven digits, after one white-space character. */
static inline bool scan_number(number_scanner *scan, const char *what, uint32_t least,
                               uint32_t most, uint32_t *value) {
#if __BYTE_ORDER__ == __ORDER_LITTLE_ENDIAN__
    const uint64_t ones = UINT64_C(0x0101010101010101);
    uint64_t word; /* the source's padding makes this safe at the end */
    memcpy(&word, scan->at + 1, sizeof word);
    word ^= ones * '0';
    const uint64_t others = (word | (word + ones * 0x76)) & ones * 0x80; /* bytes above 9 */
    const int digits = others != 0 ? __builtin_ctzll(others) / 8 : 0;
    const char *end = scan->at + 1 + digits;
    if (digits > 0 && is_gap(*scan->at) && is_gap(*end)) {
        /* Joins neighbouring digits, then pairs, then fours. */
        word <<= 64 - 8 * digits;
        word = (word * 10 + (word >> 8)) & UINT64_C(0x00FF00FF00FF00FF);
        word = (word * 100 + (word >> 16)) & UINT64_C(0x0000FFFF0000FFFF);
        *value = (uint32_t)(word * 10000 + (word >> 32));
        if (*value >= least && *value <= most) {
            scan->at = end;
            return true;
        }
    }
#endif
    int64_t wide = 0;
    const bool read = scan_integer(scan, what, least, most, &wide);
    *value = (uint32_t)wide;
    return read;
}

/* Fails, without allocating anything, if the rest of the text is too short for so many numbers. */
bool scan_has_room(const number_scanner *scan, uint64_t numbers);
bool scan_at_end(number_scanner *scan);

#endif
