/* Outer and tensor products against sums of characters; generalised diagrams against brute force. */
#include "support/partitions.h"

#include <stdlib.h>
#include <string.h>

static long centraliser(const Partition *mu) {
    long size = 1;
    for (int i = 0, repeats = 0; i < mu->length; i++) {
        repeats = i && mu->row[i] == mu->row[i - 1] ? repeats + 1 : 1;
        size *= mu->row[i] * repeats;
    }
    return size;
}

static long factorial(int n) {
    return n ? n * factorial(n - 1) : 1;
}

static long character(const Partition *lambda, const Partition *mu) {
    return VALUE(rankfft_character, ROWS(*lambda), ROWS(*mu));
}

static void published_values(void **state) {
    (void)state;
    assert_exact("2", rankfft_lr_coefficient, PARTS(6, 4, 2, 1), PARTS(2, 2), PARTS(5, 3, 1));
    assert_exact("2801056", rankfft_lr_coefficient, PARTS(12, 11, 10, 9, 8, 6, 5, 4, 3, 2, 1, 1),
                 PARTS(8, 7, 6, 5, 4, 3, 2, 1), PARTS(8, 7, 6, 5, 4, 3, 2, 1));
    assert_exact("1001", rankfft_lr_coefficient, PARTS(3000, 2000, 1000), PARTS(2000, 1000),
                 PARTS(2000, 1000));
    assert_exact("51", rankfft_kostka, PARTS(5, 3, 2), PARTS(2, 1, 2, 0, 2, 2, 1));
    assert_exact("117", rankfft_kronecker_coefficient, PARTS(4, 3, 2, 1), PARTS(4, 3, 2, 1),
                 PARTS(4, 3, 2, 1));
    assert_exact("1", rankfft_kronecker_coefficient, PARTS(998, 2), PARTS(999, 1), PARTS(999, 1));
    assert_exact("0", rankfft_kronecker_coefficient, PARTS(500, 500), PARTS(999, 1), PARTS(999, 1));
}

/* Frobenius reciprocity: the mean over S_a x S_b of the three characters. */
static long restricted_multiplicity(const Partition *nu, const Partition *lambda, const Partition *mu) {
    int a = partition_size(lambda), b = partition_size(mu);
    long order = factorial(a) * factorial(b), sum = 0;
    FOR_PARTITIONS (alpha, a) {
        FOR_PARTITIONS (beta, b) {
            Partition both = alpha;
            for (int i = 0; i < beta.length; i++)
                both.row[both.length++] = beta.row[i];
            sum += order / centraliser(&alpha) / centraliser(&beta) * character(lambda, &alpha) *
                   character(mu, &beta) * character(nu, &both);
        }
    }
    return sum / order;
}

static void check_outer_product(const Partition *lambda, const Partition *mu) {
    rankfft_expansion *product, *skew;
    assert_ok(rankfft_lr_product(&product, ROWS(*lambda), ROWS(*mu), NULL));
    size_t terms = 0;
    FOR_PARTITIONS (nu, partition_size(lambda) + partition_size(mu)) {
        long expected = restricted_multiplicity(&nu, lambda, mu);
        assert_int_equal(VALUE(rankfft_lr_coefficient, ROWS(nu), ROWS(*lambda), ROWS(*mu)), expected);
        assert_int_equal(expansion_coefficient_of(product, &nu), expected);
        if (expected)
            assert_memory_equal(rankfft_expansion_partition(product, terms++), nu.row,
                                (size_t)nu.length * sizeof(int));
        assert_ok(rankfft_lr_skew(&skew, ROWS(nu), ROWS(*lambda), NULL));
        assert_int_equal(expansion_coefficient_of(skew, mu), expected);
        rankfft_expansion_destroy(skew);
    }
    assert_int_equal(rankfft_expansion_count(product), terms);
    rankfft_expansion_destroy(product);
}

static void outer_products_by_characters(void **state) {
    (void)state;
    for (int a = 0; a <= 6; a++)
        for (int b = 0; a + b <= 6; b++)
            FOR_PARTITIONS (lambda, a) {
                FOR_PARTITIONS (mu, b) {
                    check_outer_product(&lambda, &mu);
                }
            }
    check_outer_product(&(Partition){3, {3, 2, 1}}, &(Partition){3, {3, 2, 1}});
}

/* The degrees of the terms add up to the degree of the induced representation. */
static void a_large_product_has_the_right_degree(void **state) {
    (void)state;
    const Partition lambda = {6, {6, 5, 4, 3, 2, 1}}, mu = {5, {7, 5, 3, 2, 2}};
    rankfft_expansion *product;
    assert_ok(rankfft_lr_product(&product, ROWS(lambda), ROWS(mu), NULL));
    mpz_t sum, degree;
    mpz_inits(sum, degree, NULL);
    mpz_bin_uiui(sum, 40, 21);
    for (int factor = 0; factor < 2; factor++) {
        partition_dimension(degree, factor ? &lambda : &mu);
        mpz_mul(sum, sum, degree);
    }
    for (size_t term = 0; term < rankfft_expansion_count(product); term++) {
        Partition nu = {.length = rankfft_expansion_length(product, term)};
        memcpy(nu.row, rankfft_expansion_partition(product, term), (size_t)nu.length * sizeof(int));
        partition_dimension(degree, &nu);
        mpz_submul_ui(sum, degree, strtoul(rankfft_expansion_coefficient(product, term), NULL, 10));
    }
    assert_int_equal(mpz_sgn(sum), 0);
    mpz_clears(sum, degree, NULL);
    rankfft_expansion_destroy(product);
}

static void check_tensor_product(const Partition *lambda, const Partition *mu) {
    int n = partition_size(lambda);
    rankfft_expansion *product;
    assert_ok(rankfft_kronecker_product(&product, ROWS(*lambda), ROWS(*mu), NULL));
    size_t terms = 0;
    FOR_PARTITIONS (nu, n) {
        long sum = 0;
        FOR_PARTITIONS (type, n) {
            sum += factorial(n) / centraliser(&type) * character(lambda, &type) * character(mu, &type) *
                   character(&nu, &type);
        }
        terms += sum != 0;
        assert_int_equal(expansion_coefficient_of(product, &nu) * factorial(n), sum);
        assert_int_equal(
            VALUE(rankfft_kronecker_coefficient, ROWS(*lambda), ROWS(*mu), ROWS(nu)) * factorial(n), sum);
    }
    assert_int_equal(rankfft_expansion_count(product), terms);
    rankfft_expansion_destroy(product);
}

static void tensor_products_by_characters(void **state) {
    (void)state;
    for (int n = 0; n <= 5; n++)
        FOR_PARTITIONS (lambda, n) {
            FOR_PARTITIONS (mu, n) {
                check_tensor_product(&lambda, &mu);
            }
        }
    /* These are past the size at which the product is stable. */
    check_tensor_product(&(Partition){2, {8, 2}}, &(Partition){3, {8, 1, 1}});
    check_tensor_product(&(Partition){2, {9, 1}}, &(Partition){3, {7, 2, 1}});
    check_tensor_product(&(Partition){2, {7, 2}}, &(Partition){2, {7, 2}});
}

static void lattice_words_are_standard_tableaux(void **state) {
    (void)state;
    int ones[45];
    for (int i = 0; i < 45; i++)
        ones[i] = 1;
    mpz_t dimension;
    mpz_init(dimension);
    for (int n = 0; n <= 10; n++)
        FOR_PARTITIONS (lambda, n) {
            partition_dimension(dimension, &lambda);
            assert_int_equal(VALUE(rankfft_lattice_partitions, ROWS(lambda)), mpz_get_si(dimension));
            assert_int_equal(VALUE(rankfft_kostka, ROWS(lambda), ones, n), mpz_get_si(dimension));
        }
    mpz_clear(dimension);
    assert_exact("273035280663535522487992320", rankfft_kostka, PARTS(9, 8, 7, 6, 5, 4, 3, 2, 1), ones, 45);
}

enum { MAX_ROWS = 80, MAX_COLUMNS = 6 };

typedef struct {
    int rows, left[MAX_ROWS], right[MAX_ROWS];
} Diagram;

/* Tries every letter in every box, in reading order. letters has 0 where there is no box. */
static long fill(const Diagram *diagram, int letters[][MAX_COLUMNS + 1], int *used, const Partition *mu,
                 int row, int column) {
    if (row == diagram->rows)
        return 1;
    if (column < diagram->left[row])
        return fill(diagram, letters, used, mu, row + 1, diagram->right[row + 1] - 1);
    long ways = 0;
    for (int letter = 1; letter <= mu->length; letter++) {
        bool fits = used[letter] < mu->row[letter - 1] && (letter == 1 || used[letter] < used[letter - 1]);
        fits &= column + 1 == diagram->right[row] || letter <= letters[row][column + 1];
        fits &= row == 0 || letter > letters[row - 1][column];
        for (int above = 0; above < row; above++)
            fits &= letters[above][column] != letter;
        letters[row][column] = letter;
        used[letter]++;
        ways += fits ? fill(diagram, letters, used, mu, row, column - 1) : 0;
        used[letter]--;
    }
    return ways;
}

static void generalised_diagrams_by_brute_force(void **state) {
    (void)state;
    uint64_t seed = 12;
    long total = 0;
    for (int trial = 0; trial < 400; trial++) {
        Diagram diagram = {.rows = 1 + (int)random_below(&seed, 7)};
        int boxes = 0;
        for (int i = 0; i < diagram.rows; i++) {
            diagram.left[i] = (int)random_below(&seed, MAX_COLUMNS - 2);
            diagram.right[i] = diagram.left[i] + (int)random_below(&seed, 4);
            boxes += diagram.right[i] - diagram.left[i];
        }
        FOR_PARTITIONS (mu, boxes) {
            int letters[MAX_ROWS][MAX_COLUMNS + 1] = {{0}}, used[PARTITION_MAX_ROWS + 1] = {0};
            long ways = fill(&diagram, letters, used, &mu, 0, diagram.right[0] - 1);
            assert_int_equal(VALUE(rankfft_lr_diagram, diagram.left, diagram.right, diagram.rows, ROWS(mu)),
                             ways);
            total += ways;
        }
    }
    assert_true(total > 400);
}

/* Bit j of rows[i] is the entry (i, j). */
static long permanent(const unsigned *rows, int count, unsigned taken) {
    long sum = count == 0;
    for (unsigned bit = 1; count > 0 && bit <= *rows; bit *= 2)
        sum += *rows & ~taken & bit ? permanent(rows + 1, count - 1, taken | bit) : 0;
    return sum;
}

static void add_row(Diagram *diagram, int left, int right) {
    diagram->left[diagram->rows] = left;
    diagram->right[diagram->rows++] = right;
}

/* Hepler, Lemma 5. */
static long permanent_by_diagram(const unsigned *rows, int n) {
    Diagram diagram = {0};
    int far = (n + 1) * (n + 1), content[8];
    for (int j = 0; j <= n; j++) {
        add_row(&diagram, far + (j > 0), far + 2 + (j > 0));
        content[j] = n * (n + 1) + 2;
    }
    for (int i = 1; i <= n; i++) {
        int end = (i + 1) * (n + 1), cut[8] = {end - 1};
        for (int j = 1; j <= n; j++)
            cut[j] = cut[j - 1] - (int)(rows[i - 1] >> (j - 1) & 1);
        for (int j = 0; j <= n; j++)
            add_row(&diagram, i * (n + 1), cut[j]);
        add_row(&diagram, far, far + 1);
        for (int j = 0; j <= n; j++)
            add_row(&diagram, cut[j], end - (j == n));
    }
    return VALUE(rankfft_lr_diagram, diagram.left, diagram.right, diagram.rows, content, n + 1);
}

static void the_permanent_reduces_to_a_diagram(void **state) {
    (void)state;
    assert_int_equal(permanent_by_diagram((unsigned[]){5, 2, 7}, 3), 2); /* the thesis's Figure 4.1 */
    uint64_t seed = 13;
    for (int trial = 0; trial < 300; trial++) {
        int n = 1 + trial % 5;
        unsigned rows[5];
        for (int i = 0; i < n; i++) {
            rows[i] = (unsigned)random_below(&seed, 1U << n);
            rows[i] |= (unsigned)random_below(&seed, 1U << n);
        }
        assert_int_equal(permanent_by_diagram(rows, n), permanent(rows, n, 0));
    }
}

static void sizes_must_agree(void **state) {
    (void)state;
    char *text;
    rankfft_expansion *product;
    assert_fails(rankfft_lr_coefficient(&text, PARTS(4, 2), PARTS(2, 1), PARTS(2), NULL),
                 RANKFFT_ERROR_ARGUMENT, "has size 6, but 2,1 and 2 have size 3 + 2 = 5");
    assert_fails(rankfft_kostka(&text, PARTS(4, 2), PARTS(2, 1), NULL), RANKFFT_ERROR_ARGUMENT,
                 "size 6, but the content 2,1 has size 3");
    assert_fails(rankfft_kronecker_product(&product, PARTS(4, 2), PARTS(2), NULL), RANKFFT_ERROR_ARGUMENT,
                 "size 6, but the partition 2 has size 2");
    assert_fails(rankfft_lr_diagram(&text, (int[]){1}, PARTS(3), PARTS(3), NULL), RANKFFT_ERROR_ARGUMENT,
                 "2 boxes, but the content 3 has size 3");
    assert_fails(rankfft_lr_diagram(&text, (int[]){4}, PARTS(3), PARTS(3), NULL), RANKFFT_ERROR_ARGUMENT,
                 "from 4 to 3");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(published_values),
        cmocka_unit_test(outer_products_by_characters),
        cmocka_unit_test(a_large_product_has_the_right_degree),
        cmocka_unit_test(tensor_products_by_characters),
        cmocka_unit_test(lattice_words_are_standard_tableaux),
        cmocka_unit_test(generalised_diagrams_by_brute_force),
        cmocka_unit_test(the_permanent_reduces_to_a_diagram),
        cmocka_unit_test(sizes_must_agree),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
