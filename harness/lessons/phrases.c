#include "lessons/phrases.h"

#include "support/escape.h"
#include "support/memory.h"
#include "support/text.h"

#include <stdarg.h>
#include <string.h>

static size_t position_of(const facts *known, const char *name) {
    size_t i = 0;
    while (i < known->count && strcmp(known->fields[i].name, name) != 0) {
        ++i;
    }
    return i;
}

void facts_take(facts *known, const char *name, char *value) {
    const size_t i = position_of(known, name);
    if (i == known->count) {
        known->fields = must_reserve(known->fields, &known->capacity, i + 2, sizeof *known->fields);
        known->fields[known->count++] = (template_field){text_copy(name), NULL};
        known->fields[known->count] = (template_field){0};
    }
    free((char *)known->fields[i].value);
    known->fields[i].value = must_have(value);
}

static void set_all(facts *known, const char *format, va_list values) {
    text_list settings = text_split(format, ' ');
    for (size_t i = 0; i < settings.count; ++i) {
        char *conversion = strchr(settings.items[i], '=');
        *conversion = '\0';
        facts_take(known, settings.items[i],
                   strcmp(conversion + 1, "%u") == 0 ? text_format("%u", va_arg(values, unsigned))
                                                     : text_copy(va_arg(values, const char *)));
    }
    text_list_free(&settings);
}

void facts_set(facts *known, const char *format, ...) {
    va_list values;
    va_start(values, format);
    set_all(known, format, values);
    va_end(values);
}

const char *fact(const facts *known, const char *name) {
    const size_t i = position_of(known, name);
    return i < known->count ? known->fields[i].value : "";
}

void facts_write(FILE *out, const facts *known, const char *text) {
    static const template_field none = {0};
    template_write(out, text, known->count > 0 ? known->fields : &none);
}

void facts_free(facts *known) {
    for (size_t i = 0; i < known->count; ++i) {
        free((char *)known->fields[i].name);
        free((char *)known->fields[i].value);
    }
    free(known->fields);
    *known = (facts){0};
}

char *section_of(const char *text, const char *key) {
    char *heading = text_format("\n@@ %s\n", key);
    const char *start = strstr(text, heading);
    const size_t heading_length = strlen(heading);
    free(heading);
    if (start == NULL) {
        return NULL;
    }
    start += heading_length;
    const char *next = strstr(start, "\n@@ ");
    size_t length = next != NULL ? (size_t)(next - start) : strlen(start);
    while (length > 0 && start[length - 1] == '\n') {
        --length;
    }
    return must_have(strndup(start, length));
}

static void say_with(FILE *out, const char *name, const facts *known) {
    const char *dot = strchr(name, '.');
    char *path = text_format(LESSON_ASSET("phrases/%.*s.txt"), (int)(dot - name), name);
    char *text = section_of(asset_text(path), dot + 1);
    if (text == NULL) {
        notice("internal error: %s has no phrase %s", path, dot + 1);
        abort();
    }
    facts_write(out, known, text);
    free(text);
    free(path);
}

static void say_all(FILE *out, const char *name, const char *format, va_list values) {
    facts known = {0};
    set_all(&known, format, values);
    say_with(out, name, &known);
    facts_free(&known);
}

void say(FILE *out, const char *name, const char *format, ...) {
    va_list values;
    va_start(values, format);
    say_all(out, name, format, values);
    va_end(values);
}

char *phrase_text(const char *name, const char *format, ...) {
    text_builder text;
    va_list values;
    va_start(values, format);
    say_all(text_begin(&text), name, format, values);
    va_end(values);
    return text_end(&text);
}

void say_plain(FILE *out, const char *name) {
    say_with(out, name, &(const facts){0});
}

char *as_markdown(const char *text) {
    text_builder escaped;
    write_markdown(text_begin(&escaped), text);
    return text_end(&escaped);
}

snippet as_bits(uint32_t value, uint32_t width) {
    snippet made = {{0}};
    for (uint32_t i = 0; i < width; ++i) {
        made.text[i] = (value >> (width - 1 - i)) & 1 ? '1' : '0';
    }
    return made;
}

snippet as_span(uint32_t first, uint32_t last) {
    return first == last ? snippet_of("%u", first) : snippet_of("%u–%u", first, last);
}
