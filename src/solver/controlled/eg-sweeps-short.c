/* The sweeps on 64-bit numbers, which hold the ratings of nearly every network. */
#include "eg-sweeps.h"

#define EG_WHOLE_IS_SHORT EG_HAS_SHORT_SWEEPS
#include "sweeps.h"

gboolean
eg_sweep_short (EgSweeps *self)
{
  return sweep (self);
}
