#include "formats/accents.h"

#include "support/escape.h"
#include "support/memory.h"

/* For each combining mark, pairs of a letter and that letter with the mark. */
static const struct {
    uint32_t mark;
    const char *pairs;
} accents[] = {
    {0x0300, "AÀEÈIÌOÒUÙaàeèiìoòuùЕЀИЍеѐиѝ"},
    {0x0301,
     "AÁEÉIÍOÓUÚYÝaáeéiíoóuúyýCĆcćLĹlĺNŃnńRŔrŕSŚsśZŹzźΑΆΕΈΗΉΙΊΟΌΥΎΩΏαάεέηήιίοόυύωώГЃКЌгѓкќ"},
    {0x0302, "AÂEÊIÎOÔUÛaâeêiîoôuûCĈcĉGĜgĝHĤhĥJĴjĵSŜsŝWŴwŵYŶyŷ"},
    {0x0303, "AÃNÑOÕaãnñoõIĨiĩUŨuũ"},
    {0x0304, "AĀaāEĒeēIĪiīOŌoōUŪuū"},
    {0x0306, "AĂaăEĔeĕGĞgğIĬiĭOŎoŏUŬuŭУЎИЙийуў"},
    {0x0307, "CĊcċEĖeėGĠgġIİZŻzż"},
    {0x0308, "AÄEËIÏOÖUÜaäeëiïoöuüyÿYŸΙΪΥΫιϊυϋЕЁІЇеёії"},
    {0x030A, "AÅaåUŮuů"},
    {0x030B, "OŐoőUŰuű"},
    {0x030C, "CČcčDĎdďEĚeěLĽlľNŇnňRŘrřSŠsšTŤtťZŽzž"},
    {0x0326, "SȘsșTȚtț"},
    {0x0327, "CÇcçGĢgģKĶkķLĻlļNŅnņRŖrŗSŞsşTŢtţ"},
    {0x0328, "AĄaąEĘeęIĮiįUŲuų"},
};

/* Every character in the table is below U+0800. */
static void append_character(byte_buffer *out, uint32_t code) {
    const char two[] = {(char)(0xC0 | code >> 6), (char)(0x80 | (code & 0x3F))};
    byte_buffer_add(out, code < 0x80 ? &(char){(char)code} : two, code < 0x80 ? 1 : 2);
}

/* Moves *text past what it appends, if that starts with a letter of the table. */
static bool swap_first(const char **text, byte_buffer *out) {
    const char *second_start = *text;
    const uint32_t first = utf8_next(&second_start);
    const char *second_end = second_start;
    const uint32_t second = *second_end != '\0' ? utf8_next(&second_end) : 0;
    for (size_t i = 0; i < COUNT_OF(accents) && (first >= 0x80 || second >= 0x80); ++i) {
        for (const char *pair = accents[i].pairs; *pair != '\0';) {
            const uint32_t letter = utf8_next(&pair);
            const uint32_t accented = utf8_next(&pair);
            if (first == letter && second == accents[i].mark) {
                append_character(out, accented);
                *text = second_end;
                return true;
            }
            if (first == accented) {
                append_character(out, letter);
                append_character(out, accents[i].mark);
                *text = second_start;
                return true;
            }
        }
    }
    return false;
}

void append_with_accents_swapped(span text, byte_buffer *out) {
    char *copy = must_have(strndup(text.text, text.length));
    for (const char *c = copy; *c != '\0';) {
        const char *start = c;
        if (!swap_first(&c, out)) {
            utf8_next(&c);
            byte_buffer_add(out, start, (size_t)(c - start));
        }
    }
    free(copy);
}
