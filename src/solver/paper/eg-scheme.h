/* The paper's dynamic program: its functions i and o, for one window on the rounded loads.
 *
 * Only the rounded flows that some semi-orientation gives are stored. It is written to be checked
 * against the paper, not to be fast, and shares nothing with the other searches.
 */
#pragma once

#include "eg-budget.h"
#include "eg-configuration.h"

typedef struct
{
  mpq_srcptr grain;
  mpq_srcptr floor, ceiling;           /* on the rounded loads */
  gboolean above_floor, below_ceiling; /* strictly */
  mpq_srcptr real_ceiling;             /* on the real loads; at most 1 */
} EgSchemeWindow;

typedef struct EgScheme EgScheme;

/* Borrows all three until it is freed, which is up to the caller. @network has no loop and no
 * incomplete node. */
EgScheme *eg_scheme_new (const EgNetwork *network, const EgSchemeWindow *window, EgBudget *budget);
void eg_scheme_free (EgScheme *self);

/* i: the least flow that the side of @head can take over the arc from @tail, if that arc has the
 * @rounded flow. It belongs to the scheme. NULL stands for infinity. */
mpq_srcptr eg_scheme_get_input (EgScheme *self, guint tail, guint head, mpq_srcptr rounded);

/* o: the most that the side of @tail can give over that arc. It belongs to the scheme. NULL
 * stands for minus infinity. */
mpq_srcptr eg_scheme_get_output (EgScheme *self, guint tail, guint head, mpq_srcptr rounded);

/* A feasible configuration in the window, which the caller owns; NULL if there is none, or if
 * the budget has ended. */
EgConfiguration *eg_scheme_orient (EgScheme *self);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (EgScheme, eg_scheme_free)
