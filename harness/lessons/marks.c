#include "lessons/marks.h"

#include "support/memory.h"

#include <string.h>

const char *role_name(role lit) {
    static const char *const names[ROLE_COUNT] = {"asked", "range", "covered", "read", "best"};
    return names[lit];
}

void mark_span(marks *all, role lit, const char *array, uint32_t first, uint32_t last) {
    all->items = must_reserve(all->items, &all->capacity, all->count + 1, sizeof *all->items);
    all->items[all->count++] = (mark){lit, array, first, last};
}

void mark_one(marks *all, role lit, const char *array, uint32_t element) {
    mark_span(all, lit, array, element, element);
}

uint32_t roles_of(const marks *all, part shown) {
    uint32_t roles = 0;
    for (size_t i = 0; all != NULL && shown.array != NULL && i < all->count; ++i) {
        const mark *one = &all->items[i];
        if (one->first <= shown.element && shown.element <= one->last &&
            strcmp(one->array, shown.array) == 0) {
            roles |= 1U << one->lit;
        }
    }
    return roles;
}
