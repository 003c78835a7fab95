/* An accented letter is one character on most systems, and a letter plus a mark in text that has
 * passed through macOS. The two look the same, so a name in one form should find the other. */
#ifndef FORMATS_ACCENTS_H
#define FORMATS_ACCENTS_H

#include "formats/byte_stream.h"
#include "formats/span.h"

/* Appends valid UTF-8 with each accented letter of the European alphabets in its other form. */
void append_with_accents_swapped(span text, byte_buffer *out);

#endif
