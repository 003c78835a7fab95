#include "formats/name_table.h"

#include "support/memory.h"

static uint64_t scramble(uint64_t x) {
    x = (x ^ x >> 32) * UINT64_C(0x9E3779B97F4A7C15);
    return (x ^ x >> 29) * UINT64_C(0xBF58476D1CE4E5B9);
}

/* Every byte reaches every bit, so ids that differ in one digit land far apart. */
static uint32_t hash_of(span name) {
    uint64_t state = name.length;
    size_t at = 0;
    for (uint64_t word; at + sizeof word <= name.length; at += sizeof word) {
        memcpy(&word, name.text + at, sizeof word);
        state = scramble(state ^ word);
    }
    uint64_t tail = 0;
    for (; at < name.length; ++at) {
        tail = (tail | (unsigned char)name.text[at]) << 8;
    }
    return (uint32_t)(scramble(state ^ tail) >> 32);
}

void name_table_expect(name_table *table, size_t count) {
    table->number_limit = (uint32_t)(2 * count + 2);
    table->by_number = must_allocate(table->number_limit, sizeof *table->by_number);
}

void name_table_free(name_table *table) {
    free(table->pool.bytes);
    free(table->starts);
    free(table->slots);
    free(table->by_number);
    *table = (name_table){0};
}

span name_table_text(const name_table *table, uint32_t key) {
    return (span){table->pool.bytes + table->starts[key],
                  table->starts[key + 1] - table->starts[key]};
}

/* The name's slot, or the empty one where it belongs. The hash's top bits choose the first slot, so
 * that growing the table walks both copies in order. */
static name_slot *probe(const name_table *table, span name, uint32_t hash) {
    const uint32_t mask = (UINT32_C(1) << table->slot_bits) - 1;
    for (uint32_t at = hash >> (32 - table->slot_bits);; at = (at + 1) & mask) {
        name_slot *slot = &table->slots[at];
        if (slot->entry == 0 ||
            (slot->hash == hash && span_equals(name_table_text(table, slot->entry - 1), name))) {
            return slot;
        }
    }
}

static void grow(name_table *table) {
    const size_t old_size = table->slots != NULL ? (size_t)1 << table->slot_bits : 0;
    const uint32_t bits = table->slots != NULL ? table->slot_bits + 1 : 6;
    const uint32_t mask = (UINT32_C(1) << bits) - 1;
    name_slot *slots = must_allocate((size_t)mask + 1, sizeof *slots);
    for (size_t i = 0; i < old_size; ++i) {
        if (table->slots[i].entry != 0) {
            uint32_t at = table->slots[i].hash >> (32 - bits);
            while (slots[at].entry != 0) {
                at = (at + 1) & mask;
            }
            slots[at] = table->slots[i];
        }
    }
    free(table->slots);
    table->slots = slots;
    table->slot_bits = bits;
}

static uint32_t *numbered_entry(const name_table *table, span name) {
    uint32_t number = 0;
    return span_to_number(name, &number) && number < table->number_limit ? &table->by_number[number]
                                                                         : NULL;
}

uint32_t name_table_add(name_table *table, span name) {
    uint32_t *entry = numbered_entry(table, name);
    if (entry == NULL) {
        if (table->slots == NULL || table->slots_used >= (UINT32_C(3) << table->slot_bits) / 4) {
            grow(table);
        }
        const uint32_t hash = hash_of(name);
        name_slot *slot = probe(table, name, hash);
        table->slots_used += slot->entry == 0;
        slot->hash = hash;
        entry = &slot->entry;
    }
    if (*entry == 0) {
        table->starts = must_reserve(table->starts, &table->start_capacity,
                                     (size_t)table->count + 2, sizeof *table->starts);
        table->starts[table->count] = (uint32_t)table->pool.length;
        byte_buffer_add(&table->pool, name.text, name.length);
        *entry = ++table->count;
        table->starts[table->count] = (uint32_t)table->pool.length;
    }
    return *entry - 1;
}

uint32_t name_table_find(const name_table *table, span name) {
    const uint32_t *entry = numbered_entry(table, name);
    if (entry == NULL && table->slots != NULL) {
        entry = &probe(table, name, hash_of(name))->entry;
    }
    return entry != NULL && *entry != 0 ? *entry - 1 : NO_NAME;
}
