/* Cuts a large network into parts that each fit a page: its feeders, and long ones in pieces. */
#pragma once

#include "eg-diagram.h"
#include "eg-scene.h"

typedef struct
{
  const EgDiagram *diagram; /* borrowed */
  GArray *heads;            /* by part, the guint node at which it starts */
  guint *parts;             /* by node */
} EgFeeders;

/* There are a few dozen parts at most. Takes linear time, as each function below does. */
EgFeeders *eg_feeders_new (const EgDiagram *diagram);
void eg_feeders_free (EgFeeders *self);

/* Returns the number of its sinks. */
guint eg_feeders_sum_demand (const EgFeeders *self, guint part, mpq_ptr demand);

/* The part with the nodes that it borders on. It is laid out afresh for @page, unless that is NULL.
 */
EgDiagram *eg_feeders_draw_part (const EgFeeders *self, guint part, const EgPoint *page);

/* The whole network in a square of @size from the origin, with @part picked out. */
EgScene *eg_feeders_draw_key_map (const EgFeeders *self, guint part, double size);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (EgFeeders, eg_feeders_free)
