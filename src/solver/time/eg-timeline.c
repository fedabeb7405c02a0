#include "eg-timeline.h"

EgTimeline *
eg_timeline_ref (EgTimeline *self)
{
  return g_atomic_rc_box_acquire (self);
}

static void
timeline_clear (gpointer data)
{
  EgTimeline *self = data;

  eg_network_unref (self->network);
  eg_profiles_unref (self->series);
  g_array_unref (self->steps);
  g_free (self->tallies);
  for (guint i = 0; i < self->checkpoints->len; i++)
    eg_rationals_free (self->checkpoints->pdata[i], self->n_batteries);
  g_ptr_array_unref (self->checkpoints);
}

void
eg_timeline_unref (EgTimeline *self)
{
  g_atomic_rc_box_release_full (self, timeline_clear);
}
