/* What would help a network, given its result. Immutable once returned. */
#pragma once

#include "eg-remedy.h"

typedef struct
{
  EgResult *result;    /* that it is about */
  GPtrArray *remedies; /* of EgRemedy: each is enough alone, and its outcome is feasible */
  EgStop stop;         /* if it is set, there may be more */
} EgAdvice;

/* Whether there is anything to look for: @result is of a finished search, and either misses the
 * limits or has ties that were not used. Takes linear time. */
gboolean eg_advice_is_wanted (const EgResult *result);

/* Solves many times, under the rules of switching that @result had. @options gives epsilon, the
 * limits and the progress. The caller owns the advice. */
EgAdvice *eg_advise (EgResult *result, const EgSolveOptions *options);

EgAdvice *eg_advice_ref (EgAdvice *self);
void eg_advice_unref (EgAdvice *self);

static inline const EgRemedy *
eg_advice_remedy (const EgAdvice *self, guint index)
{
  return g_ptr_array_index (self->remedies, index);
}

G_DEFINE_AUTOPTR_CLEANUP_FUNC (EgAdvice, eg_advice_unref)
