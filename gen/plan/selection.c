#include "plan/selection.h"

#include <math.h>

/* A round takes codelets of up to so many operations, until it has spent its budget. The loads and stores
 * count as operations here. What a round leaves, the next may serve in smaller parts. */
typedef struct {
    bool of_nodes;
    ptrdiff_t most, budget;
} Round;

static const Round rounds[] = {{true, 300, 1200}, {true, 100, 500}, {false, 320, 1800}, {false, 100, 600}};

enum { LANES = 8 }; /* a typical number, for weighing */

/* Calls spared for each point and each operation written out, below which a codelet is not noticed. */
static const double LEAST_WORTH = 1e-6;

/* The uses of one wiring. */
typedef struct {
    double benefit;
    ptrdiff_t cost;
    int number, selected;
} Candidate;

typedef struct {
    Recursion *recursion;
    Round round;
    SelectedList *selected;
    /* For nodes and then routines: its calls in one transform, and the cost of writing it out. */
    double *calls, *cost;
    double *reading; /* for nodes: the calls that it makes, at every depth */
    int *candidate;  /* 1 more than the number of the wiring, or 0 */
    Keys wirings;
    ARRAY(Candidate) candidates;
} Chooser;

static size_t routine_slot(const Chooser *c, int routine) {
    return c->recursion->nodes.count + (size_t)routine;
}

static void measure(Chooser *c) {
    const Recursion *r = c->recursion;
    for (size_t i = 0; i < r->routines.count; i++)
        c->cost[routine_slot(c, (int)i)] = (double)(r->facts.at[i].operations + 2 * r->facts.at[i].size);
    for (size_t i = r->nodes.count; i-- > 0;) {
        const rf_node *node = &r->nodes.at[i];
        double operations = 0;
        c->reading[i] = 1;
        for (int k = 0; k < node->children; k++) {
            int child = r->children.at[node->first_child + k].node;
            operations += fmax(0, c->cost[child] - 2 * (double)r->nodes.at[child].size);
            c->reading[i] += fmax(1, c->reading[child]);
        }
        for (int k = 0; k < node->pieces; k++) {
            const rf_piece *piece = &r->pieces.at[node->first_piece + k];
            operations += (double)r->facts.at[piece->routine].operations * (double)piece->columns;
            c->reading[i] += (double)r->facts.at[piece->routine].calls;
        }
        c->cost[i] = operations + 2 * (double)node->size;
    }
}

static bool may_take(const Chooser *c, size_t slot, bool is_node) {
    return is_node == c->round.of_nodes && c->cost[slot] <= (double)c->round.most;
}

/* Counts calls from the root down, as far as the codelets and the candidates of this round. A node's
 * codelet serves only its runs in lanes. */
static void count_calls(Chooser *c) {
    const Recursion *r = c->recursion;
    for (size_t slot = 0; slot < routine_slot(c, (int)r->routines.count); slot++)
        c->calls[slot] = slot < r->nodes.count ? r->runs_in_lanes[slot] / LANES : 0;
    for (size_t i = 0; i < r->nodes.count; i++) {
        const rf_node *node = &r->nodes.at[i];
        bool ends = node->codelet >= 0 || may_take(c, i, true);
        double passed = ends ? 0 : fmax(0, c->calls[i]);
        for (int k = 0; k < node->children; k++)
            c->calls[r->children.at[node->first_child + k].node] -= r->runs_in_lanes[i] / LANES - passed;
        for (int k = 0; k < node->pieces; k++) {
            const rf_piece *piece = &r->pieces.at[node->first_piece + k];
            /* Long rows gain too, from the loads and stores that a codelet spares. */
            double columns = (double)piece->columns;
            c->calls[routine_slot(c, piece->routine)] +=
                passed * (1 + columns / 8) + r->runs_alone[i] * (1 + columns / (8 * LANES));
        }
    }
    for (int i = (int)r->routines.count; i-- > 0;) {
        const rf_routine *routine = &r->routines.at[i];
        for (int k = 0; k < routine->calls && routine->codelet < 0 && !may_take(c, routine_slot(c, i), false);
             k++)
            c->calls[routine_slot(c, r->calls.at[routine->first_call + k].routine)] +=
                c->calls[routine_slot(c, i)];
    }
}

static rankfft_status write_out(Codelet *codelet, const Chooser *c, int user) {
    return c->round.of_nodes ? codelet_of_node(codelet, c->recursion, user)
                             : codelet_of_routine(codelet, c->recursion, user);
}

static rankfft_status propose(Chooser *c, int user, size_t slot, double calls_spared) {
    if (c->calls[slot] < 1e-6 || !may_take(c, slot, c->round.of_nodes))
        return RANKFFT_OK;
    size_t number = c->candidates.count;
    if (!c->round.of_nodes) {
        Codelet codelet = {0};
        rankfft_status status = write_out(&codelet, c, user);
        if (status == RANKFFT_OK)
            status = keys_add(&number, &c->wirings, codelet.statements.at,
                              codelet.statements.count * sizeof(Statement));
        codelet_clear(&codelet);
        TRY(status);
    }
    if (number == c->candidates.count)
        TRY(ARRAY_APPEND(c->candidates, (Candidate){0, (ptrdiff_t)c->cost[slot], (int)number, -1}));
    c->candidates.at[number].benefit += c->calls[slot] * calls_spared;
    c->candidate[user] = (int)number + 1;
    return RANKFFT_OK;
}

static int compare_worth(const void *left, const void *right) {
    const Candidate *a = left, *b = right;
    double x = a->benefit * (double)b->cost, y = b->benefit * (double)a->cost;
    return x != y ? (x < y) - (x > y) : a->number - b->number;
}

static int compare_number(const void *left, const void *right) {
    return ((const Candidate *)left)->number - ((const Candidate *)right)->number;
}

static rankfft_status spend(Chooser *c) {
    if (c->candidates.count == 0)
        return RANKFFT_OK;
    qsort(c->candidates.at, c->candidates.count, sizeof(Candidate), compare_worth);
    ptrdiff_t left = c->round.budget;
    double size = (double)c->recursion->nodes.at[0].size;
    for (size_t i = 0; i < c->candidates.count; i++) {
        Candidate *candidate = &c->candidates.at[i];
        if (candidate->cost > left || candidate->benefit < LEAST_WORTH * size * (double)candidate->cost)
            continue;
        left -= candidate->cost;
        candidate->selected = (int)c->selected->count;
        TRY(ARRAY_APPEND(*c->selected, (Selected){.users = 0}));
    }
    qsort(c->candidates.at, c->candidates.count, sizeof(Candidate), compare_number);
    return RANKFFT_OK;
}

static rankfft_status assign(Chooser *c, int user, int number) {
    Recursion *r = c->recursion;
    Selected *selected = &c->selected->at[number];
    if (selected->users++ == 0)
        selected->first_user = user;
    codelet_clear(&selected->codelet);
    TRY(write_out(&selected->codelet, c, user));
    if (c->round.of_nodes) {
        r->nodes.at[user].codelet = number;
        return RANKFFT_OK;
    }
    r->routines.at[user].codelet = number;
    r->routines.at[user].first_constant = (int)r->entries.count;
    for (size_t k = 0; k < selected->codelet.entries.count; k++)
        TRY(ARRAY_APPEND(r->entries, selected->codelet.entries.at[k]));
    return RANKFFT_OK;
}

static rankfft_status run_round(Chooser *c) {
    const Recursion *r = c->recursion;
    int users = (int)(c->round.of_nodes ? r->nodes.count : r->routines.count);
    count_calls(c);
    for (int i = 0; i < users; i++) {
        c->candidate[i] = 0;
        if (c->round.of_nodes && r->nodes.at[i].children > 0 && r->nodes.at[i].codelet < 0)
            TRY(propose(c, i, (size_t)i, c->reading[i]));
        else if (!c->round.of_nodes && r->routines.at[i].calls > 0 && r->routines.at[i].codelet < 0)
            TRY(propose(c, i, routine_slot(c, i), (double)r->facts.at[i].calls));
    }
    TRY(spend(c));
    for (int i = 0; i < users; i++)
        if (c->candidate[i] && c->candidates.at[c->candidate[i] - 1].selected >= 0)
            TRY(assign(c, i, c->candidates.at[c->candidate[i] - 1].selected));
    return RANKFFT_OK;
}

rankfft_status selection_make(Selection *selection, Recursion *recursion) {
    size_t slots = recursion->nodes.count + recursion->routines.count;
    double *numbers = memory_new(3 * slots, sizeof(double));
    int *candidate = memory_new(slots, sizeof(int));
    rankfft_status status = numbers && candidate ? RANKFFT_OK : RANKFFT_ERROR_MEMORY;
    for (size_t i = 0; i < sizeof rounds / sizeof *rounds && status == RANKFFT_OK; i++) {
        Chooser chooser = {.recursion = recursion,
                           .round = rounds[i],
                           .selected = rounds[i].of_nodes ? &selection->nodes : &selection->routines,
                           .calls = numbers,
                           .cost = numbers + slots,
                           .reading = numbers + 2 * slots,
                           .candidate = candidate};
        if (i == 0)
            measure(&chooser);
        status = run_round(&chooser);
        keys_clear(&chooser.wirings);
        free(chooser.candidates.at);
    }
    free(numbers);
    free(candidate);
    return status;
}

static void clear_list(SelectedList *list) {
    for (size_t i = 0; i < list->count; i++)
        codelet_clear(&list->at[i].codelet);
    free(list->at);
}

void selection_clear(Selection *selection) {
    clear_list(&selection->nodes);
    clear_list(&selection->routines);
}
