/* The paper's rounding of flows, which keeps their number polynomial. */
#pragma once

#include "eg-configuration.h"

/* The paper's epsilon for a network of @n_nodes, from its epsilon', the error of a whole flow. */
void eg_rounding_get_grain (mpq_ptr grain, mpq_srcptr error, guint n_nodes);

/* One step of the rounded sum: @sum becomes a(@sum + @term / @ways). */
void eg_rounding_add (mpq_ptr sum, mpq_srcptr term, guint ways, mpq_srcptr grain);

/* By node, the rounded flow on each arc that enters it. Sums go in the order of the nodes.
 * Free it with eg_rationals_free(). */
mpq_t *eg_rounding_compute_flows (const EgNetwork *network,
                                  const EgConfiguration *configuration,
                                  mpq_srcptr grain);

/* The lowest and the highest rounded load. */
void eg_rounding_compute_loads (const EgNetwork *network,
                                const EgConfiguration *configuration,
                                mpq_srcptr grain,
                                mpq_ptr lowest,
                                mpq_ptr highest);
