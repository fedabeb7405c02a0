/* The sweeps on numbers of any length. */
#define EG_WHOLE_IS_SHORT 0
#include "sweeps.h"

gboolean
eg_sweep_long (EgSweeps *self)
{
  return sweep (self);
}
