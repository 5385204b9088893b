#include "factor/root_table.h"

#include "base/memory.h"
#include "base/text.h"

rankfft_status root_table_init(RootTable *table, const RootTable *original) {
    *table = (RootTable){0};
    rankfft_status status = RANKFFT_OK;
    mpq_t value, view;
    mpq_init(value);
    size_t count = original ? original->roots.count : 2;
    for (RootId id = 0, added; id < count && status == RANKFFT_OK; id++) {
        mpq_set_ui(value, id, 1);
        status = root_table_add(&added, table, original ? root_table_view(view, original, id) : value);
    }
    mpq_clear(value);
    return status;
}

void root_table_clear(RootTable *table) {
    keys_clear(&table->roots);
    keys_clear(&table->operations);
    free(table->results);
    *table = (RootTable){0};
}

static void append_limbs(Text *key, const mpz_t number) {
    text_append(key, (const char *)mpz_limbs_read(number), mpz_size(number) * sizeof(mp_limb_t));
}

/* A key is the numerator's signed length, its limbs, and those of the denominator. */
rankfft_status root_table_add(RootId *id, RootTable *table, const mpq_t signed_square) {
    Text key = {0};
    mp_limb_signed_t length = mpq_sgn(signed_square) * (mp_limb_signed_t)mpz_size(mpq_numref(signed_square));
    text_append(&key, (const char *)&length, sizeof length);
    append_limbs(&key, mpq_numref(signed_square));
    append_limbs(&key, mpq_denref(signed_square));
    size_t number = 0;
    rankfft_status status =
        key.status == RANKFFT_OK ? keys_add(&number, &table->roots, key.bytes, key.length) : key.status;
    *id = (RootId)number;
    text_clear(&key);
    return status;
}

mpq_srcptr root_table_view(mpq_t view, const RootTable *table, RootId id) {
    const mp_limb_t *key = keys_at(&table->roots, id);
    mp_size_t above = (mp_limb_signed_t)key[0],
              limbs = (mp_size_t)(keys_length(&table->roots, id) / sizeof *key);
    mpz_roinit_n(mpq_numref(view), key + 1, above);
    mpz_roinit_n(mpq_denref(view), key + 1 + labs(above), limbs - 1 - labs(above));
    return view;
}

/* For x and y with signed squares a and b, x + y = (1 + y/x) x. */
static void add_roots(mpq_t sum, const mpq_t a, const mpq_t b) {
    mpz_ptr above = mpq_numref(sum), below = mpq_denref(sum);
    mpq_div(sum, b, a);
    int sign = mpq_sgn(sum);
    mpz_abs(above, above);
    mpz_sqrt(above, above);
    mpz_sqrt(below, below);
    (sign > 0 ? mpz_add : mpz_sub)(above, below, above);
    sign = mpz_sgn(above);
    mpz_mul(above, above, above);
    mpz_mul_si(above, above, sign);
    mpz_mul(below, below, below);
    mpq_mul(sum, sum, a);
}

static rankfft_status operate(RootId *result, RootTable *table, bool is_sum, RootId a, RootId b) {
    const RootId key[] = {is_sum, a < b ? a : b, a < b ? b : a};
    size_t number, known = table->operations.count;
    TRY(memory_reserve(&table->results, &table->result_capacity, known + 1, sizeof *table->results));
    TRY(keys_add(&number, &table->operations, key, sizeof key));
    rankfft_status status = RANKFFT_OK;
    if (number == known) {
        mpq_t value, left, right;
        mpq_init(value);
        (is_sum ? add_roots : mpq_mul)(value, root_table_view(left, table, a),
                                       root_table_view(right, table, b));
        status = root_table_add(&table->results[number], table, value);
        mpq_clear(value);
    }
    *result = table->results[number];
    return status;
}

rankfft_status root_table_product(RootId *product, RootTable *table, RootId a, RootId b) {
    *product = a == ROOT_ONE ? b : a;
    return a == ROOT_ONE || b == ROOT_ONE ? RANKFFT_OK : operate(product, table, false, a, b);
}

rankfft_status root_table_sum(RootId *sum, RootTable *table, RootId a, RootId b) {
    *sum = a == ROOT_ZERO ? b : a;
    return a == ROOT_ZERO || b == ROOT_ZERO ? RANKFFT_OK : operate(sum, table, true, a, b);
}
