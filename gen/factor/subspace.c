#include "factor/subspace.h"

static bool has_one_point(const Tableaux *tableaux, Subspace subspace) {
    int tiers = content_at(tableaux, subspace.content).tiers;
    return tableaux->partial ? tiers == 0 || subspace.items == 0 : tiers <= 1;
}

static Subspace representative(const Tableaux *tableaux, Subspace subspace) {
    return has_one_point(tableaux, subspace) ? (Subspace){0, 0} : subspace;
}

static rankfft_status add(Subspaces *subspaces, Subspace subspace) {
    size_t number;
    subspace = representative(&subspaces->tableaux, subspace);
    return keys_add(&number, &subspaces->keys, &subspace, sizeof subspace);
}

rankfft_status subspaces_init(Subspaces *subspaces, const rankfft_space *space, size_t limit) {
    subspaces->keys = (Keys){0};
    TRY(add(subspaces, (Subspace){tableaux_init(&subspaces->tableaux, space), space->items}));
    for (size_t number = 0; number < subspaces->keys.count; number++) {
        Subspace children[SUBSPACE_MAX_CHILDREN];
        int count = subspace_children(children, subspaces, subspace_at(subspaces, number));
        for (int i = 0; i < count; i++)
            TRY(add(subspaces, children[i]));
        if (subspaces->keys.count > limit)
            return FAIL(RANKFFT_ERROR_LIMIT, "%.80s has more than the limit of %zu distinct subproblems",
                        space->name, limit);
    }
    return subspaces->tableaux.status;
}

void subspaces_clear(Subspaces *subspaces) {
    tableaux_clear(&subspaces->tableaux);
    keys_clear(&subspaces->keys);
}

Subspace subspace_at(const Subspaces *subspaces, size_t number) {
    return *(const Subspace *)keys_at(&subspaces->keys, number);
}

int subspace_number(const Subspaces *subspaces, Subspace subspace) {
    size_t number = 0;
    subspace = representative(&subspaces->tableaux, subspace);
    keys_find(&number, &subspaces->keys, &subspace, sizeof subspace);
    return (int)number;
}

int subspace_children(Subspace children[SUBSPACE_MAX_CHILDREN], Subspaces *subspaces, Subspace subspace) {
    Tableaux *tableaux = &subspaces->tableaux;
    if (has_one_point(tableaux, subspace))
        return 0;
    int count = 0, tiers = content_at(tableaux, subspace.content).tiers;
    if (tableaux->partial)
        children[count++] = (Subspace){subspace.content, subspace.items - 1};
    for (int tier = 0; tier < tiers; tier++)
        children[count++] = (Subspace){content_less(tableaux, subspace.content, tier), subspace.items - 1};
    return count;
}
