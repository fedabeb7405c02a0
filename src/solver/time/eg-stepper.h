/* Solves one step of a series after another, and carries each battery's energy on.
 *
 * It changes the ratings of a network of its own in place, which is what makes a year quick.
 */
#pragma once

#include "eg-moment.h"
#include "eg-solve.h"

typedef struct EgStepper EgStepper;

/* Borrows all three. Under controlled sharing the links stay as @network has them. Batteries start
 * half full. */
EgStepper *
eg_stepper_new (const EgNetwork *network, const EgProfiles *series, const guint *columns);
void eg_stepper_free (EgStepper *self);

/* Those that carry energy, which under equal split is none. */
guint eg_stepper_count_batteries (const EgStepper *self);

/* The energy in each of them, which the caller may also set. */
mpq_t *eg_stepper_get_stored (EgStepper *self);

/* The result's network is valid until the next step. Under controlled sharing it lists no problems
 * unless @explains. */
EgResult *
eg_stepper_solve (EgStepper *self, guint step, gboolean explains, const EgSolveOptions *options);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (EgStepper, eg_stepper_free)
