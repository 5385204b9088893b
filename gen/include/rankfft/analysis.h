/* The spectral analysis of ballots (docs/analysis.md).
 *
 * A design is the ballots of one shape. The vector that counts them splits into components, one for each
 * partition; a component's order is the number of items that it looks at together. Items are numbered from
 * 0, places and tiers from 1. Whatever an analysis gives out is valid as long as the analysis. */
#ifndef RANKFFT_ANALYSIS_H
#define RANKFFT_ANALYSIS_H

#include <rankfft/ballots.h>
#include <rankfft/options.h>

#ifdef __cplusplus
extern "C" {
#endif

typedef struct rankfft_analysis rankfft_analysis;
typedef struct rankfft_design rankfft_design;
typedef struct rankfft_component rankfft_component;

/* What to ask of the ballots. NULL stands for the defaults, the first value of each enumeration. */
typedef struct rankfft_inquiry rankfft_inquiry;

typedef enum {
    RANKFFT_UNRANKED_LAST = 0,  /* the items that a ballot leaves out share its last tier */
    RANKFFT_UNRANKED_UNSEEN = 1 /* a ballot says nothing of them */
} rankfft_unranked;

/* Whether to transform the ballots without ties, of all lengths together, on the rook monoid. */
typedef enum {
    RANKFFT_ROOK_AUTO = 0, /* in the groupoid basis, if their lengths differ and there are at most 8 items */
    RANKFFT_ROOK_GROUPOID = 1,
    RANKFFT_ROOK_SEMIGROUP = 2,
    RANKFFT_ROOK_NONE = 3
} rankfft_rook;

/* How a design's components were found. All give the same values. */
typedef enum {
    RANKFFT_METHOD_PLAN = 0,    /* a generated transform of the whole space */
    RANKFFT_METHOD_SPARSE = 1,  /* the transform of rankfft/band.h */
    RANKFFT_METHOD_MARGINS = 2, /* orders up to 2, from the tables of effects */
    RANKFFT_METHOD_FORMULA = 3  /* the ballots are all alike, and spread evenly over the dimensions */
} rankfft_method;

/* An inquiry with every default. */
RANKFFT_API rankfft_status rankfft_inquiry_create(rankfft_inquiry **inquiry);

/* Frees an inquiry. No analysis refers to it. */
RANKFFT_API void rankfft_inquiry_destroy(rankfft_inquiry *inquiry);

/* The highest order to give for any design. The default, -1, gives every order up to 4 million points;
 * above that orders up to 2, or up to 1 where the table of pairs would have over 4 million cells. */
RANKFFT_API void rankfft_inquiry_set_max_order(rankfft_inquiry *inquiry, int max_order);

/* What it means that a ballot leaves an item out. */
RANKFFT_API void rankfft_inquiry_set_unranked(rankfft_inquiry *inquiry, rankfft_unranked unranked);

/* The analysis on the rook monoid. */
RANKFFT_API void rankfft_inquiry_set_rook(rankfft_inquiry *inquiry, rankfft_rook rook);

/* Any but RANKFFT_BACKEND_AUTO sends every design that can be held through a plan of that back end. */
RANKFFT_API void rankfft_inquiry_set_backend(rankfft_inquiry *inquiry, rankfft_backend backend);

/* Analyses ballots, which must outlive the analysis and stay as they are. */
RANKFFT_API rankfft_status rankfft_analysis_create(rankfft_analysis **analysis,
                                                   const rankfft_ballots *ballots,
                                                   const rankfft_inquiry *inquiry);

/* Frees an analysis, with its designs and their components. */
RANKFFT_API void rankfft_analysis_destroy(rankfft_analysis *analysis);

/* The number of findings: what stands out, in words. */
RANKFFT_API size_t rankfft_analysis_findings(const rankfft_analysis *analysis);

/* A finding, counted from 0, as a sentence. */
RANKFFT_API const char *rankfft_analysis_finding(const rankfft_analysis *analysis, size_t finding);

/* The weight of the ballots that rank exactly so many items. */
RANKFFT_API double rankfft_analysis_length(const rankfft_analysis *analysis, int length);

/* The weight of the ballots that rank an item. */
RANKFFT_API double rankfft_analysis_ranked(const rankfft_analysis *analysis, int item);

/* An item's mean place. Tied items share their places, and so do unranked ones unless they are unseen.
 * NaN for an item that nobody saw. */
RANKFFT_API double rankfft_analysis_mean_place(const rankfft_analysis *analysis, int item);

/* The number of places in the item by place table: those of the longest ballot, within 4 million cells. */
RANKFFT_API int rankfft_analysis_places(const rankfft_analysis *analysis);

/* The weight of the ballots that put an item in a place; a tie of m items gives each 1/m of each place. */
RANKFFT_API double rankfft_analysis_place_count(const rankfft_analysis *analysis, int item, int place);

/* The number of designs. */
RANKFFT_API size_t rankfft_analysis_designs(const rankfft_analysis *analysis);

/* A design, counted from 0, those with most ballots first; NULL past the last. */
RANKFFT_API const rankfft_design *rankfft_analysis_design(const rankfft_analysis *analysis, size_t design);

/* The number of levels of the spectrum on the rook monoid; 0 if there is none. */
RANKFFT_API size_t rankfft_analysis_rook_levels(const rankfft_analysis *analysis);

/* A level, counted from 0 by increasing k: the components of the partitions of k, as a design of k tiers
 * without effects. NULL past the last. */
RANKFFT_API const rankfft_design *rankfft_analysis_rook_level(const rankfft_analysis *analysis, size_t level);

/* The number of tiers. */
RANKFFT_API int rankfft_design_tiers(const rankfft_design *design);

/* The sizes of the tiers, best first. */
RANKFFT_API const int *rankfft_design_shape(const rankfft_design *design);

/* The weight of a design's ballots. */
RANKFFT_API double rankfft_design_ballots(const rankfft_design *design);

/* How the components were found. */
RANKFFT_API rankfft_method rankfft_design_method(const rankfft_design *design);

/* The number of components, not counting the remainder. */
RANKFFT_API size_t rankfft_design_components(const rankfft_design *design);

/* A component, counted from 0 by increasing order; NULL past the last. */
RANKFFT_API const rankfft_component *rankfft_design_component(const rankfft_design *design, size_t component);

/* All the orders that were left out, as one component without a partition; NULL if none were. */
RANKFFT_API const rankfft_component *rankfft_design_remainder(const rankfft_design *design);

/* The highest order, 0 to 2, whose effects a design keeps. The functions below give NaN for others. */
RANKFFT_API int rankfft_design_effects(const rankfft_design *design);

/* The weight of the ballots that put an item in a tier, less what uniform voting would give. */
RANKFFT_API double rankfft_design_item_effect(const rankfft_design *design, int item, int tier);

/* The component of unordered pairs, summed over the rankings that put two items in two tiers (which may be
 * the same), either way round. */
RANKFFT_API double rankfft_design_unordered_effect(const rankfft_design *design, int item, int other_item,
                                                   int tier, int other_tier);

/* The component of ordered pairs, summed over the rankings that put item in tier and other_item in
 * other_tier. */
RANKFFT_API double rankfft_design_ordered_effect(const rankfft_design *design, int item, int other_item,
                                                 int tier, int other_tier);

/* The number of parts of a component's partition. */
RANKFFT_API int rankfft_component_length(const rankfft_component *component);

/* The parts, largest first. */
RANKFFT_API const int *rankfft_component_partition(const rankfft_component *component);

/* A plain name, such as "unordered pairs". */
RANKFFT_API const char *rankfft_component_name(const rankfft_component *component);

/* The dimension; infinite if no double holds it. */
RANKFFT_API double rankfft_component_dimension(const rankfft_component *component);

/* The squared length of the projection of the count vector. */
RANKFFT_API double rankfft_component_sum_of_squares(const rankfft_component *component);

/* Its share of the sums of squares of orders 1 and up; NaN for order 0, or if they are all 0. */
RANKFFT_API double rankfft_component_share(const rankfft_component *component);

/* The statistic of the test against uniform voting; NaN where there is no test. */
RANKFFT_API double rankfft_component_chi_square(const rankfft_component *component);

/* The degrees of freedom of that test. */
RANKFFT_API double rankfft_component_degrees_of_freedom(const rankfft_component *component);

/* The chance of so large a statistic under uniform voting; NaN where there is no test. */
RANKFFT_API double rankfft_component_p_value(const rankfft_component *component);

/* Nonzero if the ballots are too few for that p-value to be trusted. */
RANKFFT_API int rankfft_component_too_few_ballots(const rankfft_component *component);

#ifdef __cplusplus
}
#endif
#endif
