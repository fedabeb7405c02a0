/* The truth under controlled sharing, in two ways that share nothing with the solver. */
#pragma once

#include "eg-result.h"

/* eg_family_tiny() under controlled sharing, with every property
 * that it heeds. */
EgNetwork *eg_family_controlled (GRand *random, guint n_nodes);

/* The most that a battery's energy lets it take and give. Below, @limits is by node, or NULL. */
typedef struct
{
  mpq_srcptr room, charge;
} EgBatteryLimits;

/* Asserts that @result's outputs are those that raising all offers together gives, where every set
 * of offers is held against every cut. Returns a bit for each tier that is taken in part, or 0
 * without asserting if there are too many offers. */
guint eg_sharing_oracle_assert_outputs (const EgResult *result, const EgBatteryLimits *limits);

/* Asserts that the flow is conserved and within its limits, and that no offer could stand in for
 * one at a higher level. That proves it the answer, in a quadratic number of steps. */
void eg_sharing_oracle_assert_settled (const EgResult *result, const EgBatteryLimits *limits);
