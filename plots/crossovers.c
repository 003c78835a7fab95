#include "plots/crossovers.h"

#include "plots/standing.h"

#include <math.h>
#include <string.h>

enum { MOST_TIES_NAMED = 3 };

double most_queries(uint32_t n) {
    return pow(10, fmax(6, round(log10(n)) + 3));
}

stretch_list cheapest_stretches(run_view *view, cost_lines *costs, uint32_t n) {
    stretch_list found = {view_allocate(view, costs->count, sizeof(stretch)), 0};
    costs_rank(costs, 1);
    double from = 1;
    /* Each leader has cheaper queries than the last, so none leads twice. */
    for (const cost_line *leader = costs->count > 0 ? costs->lines : NULL; leader != NULL;) {
        const cost_line *next = NULL;
        double to = most_queries(n);
        for (size_t i = 0; i < costs->count; ++i) {
            const cost_line *rival = &costs->lines[i];
            const double crossing = fmax(from, cost_break_even(leader, rival));
            if (rival->query_ns.value < leader->query_ns.value && crossing < to) {
                next = rival;
                to = crossing;
            }
        }
        if (to > from) {
            found.items[found.count++] = (stretch){leader->algorithm, from, to};
        }
        leader = next;
        from = to;
    }
    return found;
}

/* Neighbours always tie at their crossover, so a stretch is judged in its middle, and at an end
 * that has no neighbour. */
static const char *ties_of(run_view *view, cost_lines *costs, stretch part, uint32_t n) {
    const double middle = sqrt(part.from * part.to);
    const double probes[] = {middle, part.from == 1 ? 1 : middle,
                             part.to == most_queries(n) ? part.to : middle};
    text_list tied = {0};
    for (size_t p = 0; p < sizeof probes / sizeof *probes; ++p) {
        const standing leaders = standing_leaders(view, standing_of_costs(view, costs, probes[p]));
        for (size_t i = 0; i < leaders.count; ++i) {
            const char *name = leaders.ranks[i].algorithm;
            if (strcmp(name, part.algorithm) != 0 && text_list_find(&tied, name) == tied.count) {
                text_list_add(&tied, name);
            }
        }
    }
    const size_t count = tied.count;
    const char *names = listed(&view->pool, &tied);
    return count == 0 ? ""
                      : SAY(view, " (tied with %s)",
                            count <= MOST_TIES_NAMED ? names : SAY(view, "%zu others", count));
}

const char *crossovers_sentence(run_view *view, cost_lines *costs, uint32_t n) {
    if (costs->count < 2) {
        return "fewer than two methods were measured, so there is nothing to weigh.";
    }
    const stretch_list parts = cheapest_stretches(view, costs, n);
    const char *text = "the cheapest is";
    for (size_t i = 0; i < parts.count; ++i) {
        const stretch part = parts.items[i];
        text = SAY(view, "%s%s %s%s", text, i > 0 ? ", then" : "", part.algorithm,
                   ties_of(view, costs, part, n));
        if (i + 1 < parts.count) {
            text = SAY(view, "%s up to about %s%s", text, word_roughly(part.to).text,
                       i == 0 ? " queries" : "");
        }
    }
    return parts.count > 1
               ? SAY(view, "%s.", text)
               : SAY(view, "%s from 1 to %s queries.", text, word_roughly(most_queries(n)).text);
}
