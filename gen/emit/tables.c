#include "emit/tables.h"

#include "base/template.h"
#include "emit/notation.h"

#define PRINT_ROW(text, ...)                                                                                 \
    print_row(text, (const ptrdiff_t[]){__VA_ARGS__},                                                        \
              sizeof(const ptrdiff_t[]){__VA_ARGS__} / sizeof(ptrdiff_t))

static void print_row(Text *text, const ptrdiff_t *numbers, size_t count) {
    for (size_t i = 0; i < count; i++) {
        text_puts(text, i ? "," : "{");
        text_put_integer(text, numbers[i]);
    }
    text_puts(text, "},");
}

/* C has no empty arrays. */
static Text *start_table(Form *form, const char *name, size_t count, const char *filler) {
    Text *text = form_hole(form, name);
    text_puts(text, count ? "" : filler);
    return text;
}

static void print_entries(Form *form, const int *entries, size_t count) {
    Text *text = start_table(form, "entries", count, "0");
    for (size_t i = 0, line = 0; i < count; i++) {
        notation_next_element(text, &line);
        notation_constant(text, entries[i]);
        text_puts(text, ",");
    }
}

static void print_nodes(Form *form, const Recursion *r) {
    Text *text = form_hole(form, "nodes");
    for (size_t i = 0; i < r->nodes.count; i++) {
        const rf_node *n = &r->nodes.at[i];
        text_puts(text, "    ");
        PRINT_ROW(text, n->first_child, n->children, n->first_piece, n->pieces, n->first_shape, n->resident,
                  n->active, n->host, n->is_group, n->queue, n->codelet, n->size);
        text_puts(text, " /* ");
        notation_subspace(text, r, (int)i);
        text_puts(text, " */\n");
    }
    text = start_table(form, "children", r->children.count, "{0,0}");
    for (size_t i = 0, line = 0; i < r->children.count; i++) {
        notation_next_element(text, &line);
        PRINT_ROW(text, r->children.at[i].node, r->children.at[i].offset);
    }
    text = start_table(form, "pieces", r->pieces.count, "{0,0,0,0}");
    for (size_t i = 0, line = 0; i < r->pieces.count; i++) {
        const rf_piece *p = &r->pieces.at[i];
        notation_next_element(text, &line);
        PRINT_ROW(text, p->routine, p->first_link, p->resident_input, p->columns);
    }
    text = form_hole(form, "shapes");
    for (size_t i = 0, line = 0; i < r->shapes.count; i++) {
        notation_next_element(text, &line);
        PRINT_ROW(text, r->shapes.at[i].offset, r->shapes.at[i].columns);
    }
}

static void print_routines(Form *form, const Recursion *r) {
    Text *text = start_table(form, "routines", r->routines.count, "    {0,0,0,0,0,0,0,0}");
    for (size_t i = 0; i < r->routines.count; i++) {
        const rf_routine *t = &r->routines.at[i];
        text_puts(text, "    ");
        PRINT_ROW(text, t->inputs, t->outputs, t->first_call, t->calls, t->first_constant, t->codelet,
                  t->rows, t->scratch_rows);
        text_puts(text, " /* ");
        notation_routine(text, r, (int)i);
        text_puts(text, " */\n");
    }
    text = start_table(form, "calls", r->calls.count, "{0,0}");
    for (size_t i = 0, line = 0; i < r->calls.count; i++) {
        notation_next_element(text, &line);
        PRINT_ROW(text, r->calls.at[i].routine, r->calls.at[i].first_link);
    }
    text = start_table(form, "links", r->links.count, "{0,0}");
    for (size_t i = 0, line = 0; i < r->links.count; i++) {
        notation_next_element(text, &line);
        PRINT_ROW(text, r->links.at[i].port, r->links.at[i].row);
    }
    print_entries(form, r->entries.at, r->entries.count);
}

/* libtcc reads a table twice unless it is told the length. */
static void print_lengths(Form *form, const Recursion *r) {
    const struct {
        const char *hole;
        size_t count;
    } tables[] = {{"node_count", r->nodes.count},       {"child_count", r->children.count},
                  {"piece_count", r->pieces.count},     {"shape_count", r->shapes.count},
                  {"routine_count", r->routines.count}, {"call_count", r->calls.count},
                  {"link_count", r->links.count},       {"entry_count", r->entries.count}};
    for (size_t i = 0; i < sizeof tables / sizeof *tables; i++)
        text_printf(form_hole(form, tables[i].hole), "%zu", tables[i].count ? tables[i].count : 1);
}

void tables_print_recursion(Text *text, const Recursion *recursion, const char *name) {
    Form form = {0};
    print_lengths(&form, recursion);
    print_nodes(&form, recursion);
    print_routines(&form, recursion);
    Text *declarations = form_hole(&form, "codelet_declarations"),
         *members = form_hole(&form, "codelet_members");
    for (int i = 0; name && i < 2; i++) {
        const char *kind = i ? "routine" : "node";
        text_printf(declarations,
                    "\nextern rf_%s_codelet *const %s_forward_%ss[], *const %s_inverse_%ss[];%s", kind, name,
                    kind, name, kind, i ? "\n" : "");
        text_printf(members, "\n    .%s_codelets = {%s_forward_%ss, %s_inverse_%ss},", kind, name, kind, name,
                    kind);
    }
    text_printf(form_hole(&form, "queues"), "%d", recursion->queues);
    text_printf(form_hole(&form, "leaf_room"), "%td", recursion->leaf_room);
    text_printf(form_hole(&form, "scratch_room"), "%td", recursion->scratch_room);
    form_fill(text, "templates/recursion.c", &form);
}

static void print_integers(Text *text, const int *integers, size_t count) {
    for (size_t i = 0, line = 0; i < count; i++) {
        notation_next_element(text, &line);
        text_put_integer(text, integers[i]);
        text_puts(text, ",");
    }
}

static void print_places(Form *form, const Product *p, size_t size) {
    static const char *const names[] = {"point_places", "spectrum_places"};
    Text *text = form_hole(form, "places");
    for (int i = 0; i < 2; i++) {
        if (!p->places[i])
            continue;
        text_printf(text, "\nstatic const int %s[] = {", names[i]);
        print_integers(text, p->places[i], size);
        text_puts(text, "};\n");
    }
    text_printf(form_hole(form, "members"), ".places = {%s, %s}", p->places[0] ? names[0] : "0",
                p->places[1] ? names[1] : "0");
}

void tables_print_product(Text *text, const Product *p, size_t size) {
    Form form = {0};
    print_entries(&form, p->entries.at, p->entries.count);
    Text *table = form_hole(&form, "orbits");
    for (size_t i = 0, line = 0; i < p->orbits.count; i++) {
        const rf_orbit *o = &p->orbits.at[i];
        notation_next_element(table, &line);
        PRINT_ROW(table, o->size, o->line, o->first_branch, o->branches, o->first_run, o->runs);
    }
    print_integers(start_table(&form, "branches", p->branches.count, "0"), p->branches.at, p->branches.count);
    table = form_hole(&form, "runs");
    for (size_t i = 0, line = 0; i < p->runs.count; i++) {
        const rf_run *run = &p->runs.at[i];
        notation_next_element(table, &line);
        PRINT_ROW(table, run->row, run->column, run->length, run->constant, run->is_first);
    }
    text_printf(form_hole(&form, "lines"),
                ".first_line = %d, .last_line = %d, .wholes = {%d, %d}, .relabelling = {%d, %d}",
                p->first_line, p->last_line, p->wholes[0], p->wholes[1], p->relabelling[0],
                p->relabelling[1]);
    print_places(&form, p, size);
    form_fill(text,
              p->orbits.count    ? "templates/product.c"
              : p->entries.count ? "templates/dense.c"
                                 : "templates/groups.c",
              &form);
}
