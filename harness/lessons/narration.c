#include "lessons/narration.h"

#include "algorithms/core/bits.h"
#include "support/memory.h"

#include <string.h>

typedef struct narrator {
    const scene *stage;
    lca_node u, v;
    narration story;
    query_step next; /* gathers marks until its sentence is known */
    /* Climbing: */
    bool are_level;
    lca_node waiting, half_move[2];
    /* On a tour: */
    uint32_t left, right, level;
    uint64_t best;
} narrator;

static const char *bold(const narrator *voice, lca_node node) {
    return voice->stage->tree->bold[node];
}

static int compare_marks(const void *a, const void *b) {
    const mark *x = a;
    const mark *y = b;
    const int by_array = strcmp(x->array, y->array);
    if (x->lit != y->lit || by_array != 0) {
        return x->lit != y->lit ? (int)x->lit - (int)y->lit : by_array;
    }
    return x->first != y->first ? (int)x->first - (int)y->first : (int)x->last - (int)y->last;
}

/* Sorting hides the order of reads within an expression, which depends on the compiler. */
static void sort_and_merge(marks *all) {
    qsort(all->items, all->count, sizeof *all->items, compare_marks);
    size_t kept = 1;
    for (size_t i = 1; i < all->count; ++i) {
        mark *last = &all->items[kept - 1];
        const mark one = all->items[i];
        if (one.lit == last->lit && strcmp(one.array, last->array) == 0 &&
            one.first <= last->last + 1) {
            last->last = max32(last->last, one.last);
        } else {
            all->items[kept++] = one;
        }
    }
    all->count = kept;
}

static void mark_node(narrator *voice, role lit, lca_node node) {
    mark_one(&voice->next.lit, lit, "node", node);
    if (lit != ROLE_ASKED && voice->stage->kind == SCENE_CLIMB) {
        mark_one(&voice->next.lit, lit, "column", node);
    }
}

static void end_step(narrator *voice, char *sentence) {
    const scene *stage = voice->stage;
    marks *lit = &voice->next.lit;
    mark_node(voice, ROLE_ASKED, voice->u);
    mark_node(voice, ROLE_ASKED, voice->v);
    if (stage->kind == SCENE_CARTESIAN) {
        mark_span(lit, ROLE_RANGE, "place", voice->u, voice->v);
    }
    if (voice->left <= voice->right) {
        mark_span(lit, ROLE_RANGE, "position", voice->left, voice->right);
    }
    if (voice->best != UINT64_MAX) {
        mark_one(lit, ROLE_BEST, "tour", position_in(voice->best));
        mark_node(voice, ROLE_BEST, stage->tour[position_in(voice->best)]);
    }
    sort_and_merge(lit);
    narration *story = &voice->story;
    story->steps =
        must_reserve(story->steps, &story->capacity, story->count + 1, sizeof *story->steps);
    voice->next.sentence = sentence;
    story->steps[story->count++] = voice->next;
    voice->next = (query_step){.reads = voice->next.reads};
}

static void tell_depths(narrator *voice, const uint64_t *values) {
    const uint32_t depth_u = (uint32_t)values[0];
    const uint32_t depth_v = (uint32_t)values[1];
    const lca_node deeper = depth_u < depth_v ? voice->v : voice->u;
    voice->waiting = depth_u < depth_v ? voice->u : voice->v;
    mark_node(voice, ROLE_COVERED, voice->u);
    mark_node(voice, ROLE_COVERED, voice->v);
    end_step(voice, phrase_text(depth_u == depth_v ? "steps.depths-equal" : "steps.depths",
                                "u=%s v=%s depth_u=%u depth_v=%u deeper=%s", bold(voice, voice->u),
                                bold(voice, voice->v), depth_u, depth_v, bold(voice, deeper)));
}

static void tell_same_depth(narrator *voice, const uint64_t *values) {
    (void)values;
    voice->are_level = true;
}

/* Once the nodes are level they climb in turn, and two climbs make one step. */
static void tell_climb(narrator *voice, const uint64_t *values) {
    const lca_node from = (lca_node)values[0];
    const lca_node to = (lca_node)values[1];
    const small_tree *tree = voice->stage->tree;
    lca_node *half = voice->half_move;
    mark_one(&voice->next.lit, ROLE_READ, "edge", from);
    mark_node(voice, ROLE_COVERED, to);
    if (!voice->are_level) {
        const bool arrived = depth_of(tree, to) == depth_of(tree, voice->waiting);
        mark_node(voice, ROLE_COVERED, voice->waiting);
        end_step(voice,
                 phrase_text(arrived ? "steps.climb-level" : "steps.climb",
                             "from=%s to=%s depth=%u other=%s", bold(voice, from), bold(voice, to),
                             depth_of(tree, to), bold(voice, voice->waiting)));
    } else if (half[0] == LCA_NO_NODE) {
        half[0] = from;
        half[1] = to;
    } else {
        end_step(voice, phrase_text("steps.climb-both", "a=%s above_a=%s b=%s above_b=%s",
                                    bold(voice, half[0]), bold(voice, half[1]), bold(voice, from),
                                    bold(voice, to)));
        half[0] = LCA_NO_NODE;
    }
}

static void cover(narrator *voice, uint32_t first, uint32_t last) {
    mark_span(&voice->next.lit, ROLE_COVERED, "tour", first, last);
    for (uint32_t i = first; i <= last; ++i) {
        mark_node(voice, ROLE_COVERED, voice->stage->tour[i]);
    }
}

/* Ends a step that found the minimum of one part of the range, and frees `how`. */
static void end_part(narrator *voice, char *how, uint64_t found) {
    const char *name = voice->best == UINT64_MAX             ? "steps.part-first"
                       : found >= voice->best                ? "steps.part-no-better"
                       : key_of(found) < key_of(voice->best) ? "steps.part-better"
                                                             : "steps.part-further-left";
    const uint32_t position = position_in(found);
    const uint32_t before = position_in(voice->best);
    voice->best = min64(voice->best, found);
    end_step(voice, phrase_text(name, "how=%s depth=%u position=%u before=%u", how, key_of(found),
                                position, before));
    free(how);
}

static void tell_range(narrator *voice, const uint64_t *values) {
    const uint32_t *first_visit = voice->stage->first_visit;
    voice->left = (uint32_t)values[0];
    voice->right = (uint32_t)values[1];
    end_step(voice, phrase_text(voice->u == voice->v ? "steps.range-single" : "steps.range",
                                "u=%s v=%s first_u=%u first_v=%u span=%s", bold(voice, voice->u),
                                bold(voice, voice->v), first_visit[voice->u], first_visit[voice->v],
                                as_span(voice->left, voice->right).text));
}

/* Which piece of the range a part inside one block is. */
static const char *piece_name(const narrator *voice, uint32_t first, uint32_t last) {
    return first != voice->left   ? "steps.piece-last"
           : last != voice->right ? "steps.piece-first"
                                  : "steps.piece-only";
}

static void tell_scan(narrator *voice, const uint64_t *values) {
    const uint32_t first = (uint32_t)values[0];
    const uint32_t last = (uint32_t)values[1];
    char *piece =
        phrase_text(piece_name(voice, first, last), "block=%u", first / voice->stage->block_size);
    cover(voice, first, last);
    end_part(voice,
             phrase_text(voice->stage->kind == SCENE_TOUR ? "steps.scan-all" : "steps.scan-piece",
                         "piece=%s span=%s", piece, as_span(first, last).text),
             values[2]);
    free(piece);
}

static void tell_block_scan(narrator *voice, const uint64_t *values) {
    const uint32_t first = (uint32_t)values[0];
    const uint32_t last = (uint32_t)values[1];
    cover(voice, first * voice->stage->block_size, block_end(voice->stage, last));
    end_part(voice,
             phrase_text(first == last ? "steps.scan-block" : "steps.scan-blocks", "blocks=%s",
                         as_span(first, last).text),
             values[2]);
}

/* The note's minimum is the best so far, not that of this level alone. */
static void tell_segment_ends(narrator *voice, const uint64_t *values) {
    const uint32_t level = voice->level++;
    const uint32_t first = (uint32_t)values[1] << level;
    const uint32_t last = (uint32_t)values[2] << level;
    const uint32_t extra = (1U << level) - 1;
    cover(voice, first, first + extra);
    cover(voice, last, last + extra);
    voice->best = values[3];
    const char *name = level == 0      ? "steps.segment-leaves"
                       : first == last ? "steps.segment-one"
                                       : "steps.segment-two";
    end_step(voice,
             phrase_text(name, "level=%u one=%s other=%s depth=%u position=%u", level,
                         as_span(first, first + extra).text, as_span(last, last + extra).text,
                         key_of(values[3]), position_in(values[3])));
}

static void tell_sparse_cover(narrator *voice, const uint64_t *values) {
    const uint32_t k = (uint32_t)values[0];
    const uint32_t first = (uint32_t)values[1];
    const uint32_t second = (uint32_t)values[2];
    const uint32_t extra = (1U << k) - 1;
    const uint32_t size = max32(1, voice->stage->block_size);
    static const char *const names[2][2] = {{"steps.sparse-two", "steps.sparse-one"},
                                            {"steps.blocks-two", "steps.blocks-one"}};
    cover(voice, first * size, (second + extra + 1) * size - 1);
    if (voice->stage->kind == SCENE_SPARSE) {
        mark_span(&voice->next.lit, ROLE_READ, "first_cover", first, first + extra);
        mark_span(&voice->next.lit, ROLE_READ, "second_cover", second, second + extra);
    }
    end_part(voice,
             phrase_text(names[voice->stage->block_size > 0][first == second],
                         "length=%u k=%u width=%u all=%s one=%s other=%s",
                         second + extra + 1 - first, k, extra + 1,
                         as_span(first, second + extra).text, as_span(first, first + extra).text,
                         as_span(second, second + extra).text),
             values[3]);
}

static void tell_block_lookup(narrator *voice, const uint64_t *values) {
    const scene *stage = voice->stage;
    const uint32_t block = (uint32_t)values[0];
    const uint32_t first = (uint32_t)values[1];
    const uint32_t last = (uint32_t)values[2];
    const uint32_t size = stage->block_size;
    const uint32_t start = block * size;
    const uint32_t signature = RECORDED(&stage->run, "blocks", fcb_block)[block].signature;
    char *piece = phrase_text(piece_name(voice, start + first, start + last), "block=%u", block);
    cover(voice, start + first, start + last);
    mark_one(&voice->next.lit, ROLE_COVERED, "table", signature);
    end_part(voice,
             phrase_text("steps.block-lookup", "piece=%s first=%u last=%u signs=%s offset=%u",
                         piece, first, last, signature_signs(signature, size, size).text,
                         position_in(values[3]) - start),
             values[3]);
    free(piece);
}

static void tell_minimum(narrator *voice, const uint64_t *values) {
    voice->best = (uint64_t)voice->stage->depths[values[0]] << 32 | values[0];
}

static const struct {
    const char *note;
    void (*tell)(narrator *voice, const uint64_t *values);
} tellers[] = {{"depths", tell_depths},
               {"same-depth", tell_same_depth},
               {"climb", tell_climb},
               {"tour-range", tell_range},
               {"scan-keys", tell_scan},
               {"scan-blocks", tell_block_scan},
               {"segment-ends", tell_segment_ends},
               {"sparse-cover", tell_sparse_cover},
               {"block-lookup", tell_block_lookup},
               {"tour-minimum", tell_minimum}};

static void hear(narrator *voice, const recorded_event *event) {
    if (event->is_read) {
        mark_one(&voice->next.lit, ROLE_READ, event->name, event->element);
        ++voice->next.reads;
        return;
    }
    for (size_t i = 0; i < COUNT_OF(tellers); ++i) {
        if (strcmp(event->name, tellers[i].note) == 0) {
            tellers[i].tell(voice, event->values);
        }
    }
}

static void tell_answer(narrator *voice) {
    const scene *stage = voice->stage;
    const lca_node answer = voice->story.answer;
    const char *name = stage->kind == SCENE_CLIMB       ? "steps.answer-climb"
                       : stage->kind == SCENE_CARTESIAN ? "steps.answer-array"
                                                        : "steps.answer-tour";
    char *full = full_name(stage->tree, answer);
    mark_node(voice, ROLE_BEST, answer);
    if (stage->kind == SCENE_CARTESIAN) {
        mark_one(&voice->next.lit, ROLE_BEST, "value", answer);
    }
    end_step(voice,
             phrase_text(name, "u=%s v=%s answer=%s full=%s visit=%u span=%s place=%u",
                         bold(voice, voice->u), bold(voice, voice->v), bold(voice, answer), full,
                         position_in(voice->best), as_span(voice->u, voice->v).text, answer));
    free(full);
}

narration narrate(scene *stage, lca_node u, lca_node v) {
    narrator voice = {.stage = stage,
                      .u = u,
                      .v = v,
                      .story = {.answer = recording_query(&stage->run, u, v)},
                      .half_move = {LCA_NO_NODE},
                      .left = 1,
                      .best = UINT64_MAX};
    if (stage->kind == SCENE_CARTESIAN) {
        mark_span(&voice.next.lit, ROLE_COVERED, "value", u, v);
        end_step(&voice, phrase_text("steps.array-range", "span=%s u=%s v=%s", as_span(u, v).text,
                                     bold(&voice, u), bold(&voice, v)));
    }
    for (size_t i = 0; i < stage->run.event_count; ++i) {
        hear(&voice, &stage->run.events[i]);
    }
    tell_answer(&voice);
    return voice.story;
}

void narration_free(narration *story) {
    for (size_t i = 0; i < story->count; ++i) {
        free(story->steps[i].sentence);
        free(story->steps[i].lit.items);
    }
    free(story->steps);
}

char *narration_list(const narration *story) {
    text_builder list;
    FILE *out = text_begin(&list);
    for (size_t i = 0; i < story->count; ++i) {
        fprintf(out, "%s%zu. %s", i > 0 ? "\n" : "", i + 1, story->steps[i].sentence);
    }
    return text_end(&list);
}

marks narration_summary(const narration *story) {
    marks all = {0};
    for (size_t i = 0; i < story->count; ++i) {
        const marks *lit = &story->steps[i].lit;
        for (size_t j = 0; j < lit->count; ++j) {
            const mark one = lit->items[j];
            if (one.lit == ROLE_READ || i + 1 == story->count) {
                mark_span(&all, one.lit, one.array, one.first, one.last);
            }
        }
    }
    return all;
}
