#include "eg-time-buckets.h"

#include <math.h>

#define HOUR 3600
#define DAY (24 * HOUR)

guint
eg_time_buckets_choose_length (const EgProfiles *series, guint n_steps, double most)
{
  /* Between a few hours and a day, day and night would only make stripes. */
  static const guint times[] = {
    60, 300, 900, 1800, HOUR, 2 * HOUR, 3 * HOUR, DAY, 2 * DAY, 7 * DAY
  };
  guint least = (guint) ceil (n_steps / fmax (most, 1));

  for (guint i = 0; least > 1 && i < G_N_ELEMENTS (times); i++)
    if (times[i] % series->step == 0 && times[i] / series->step >= least)
      return times[i] / series->step;
  return MAX (least, 1);
}

static void
add_step (EgTimeBucket *self, const EgTimeStep *step, guint n_bands)
{
  double weight = 1.0 / (self->end - self->first), surplus = 0;

  self->demand += weight * step->demand;
  self->shed += weight * step->shed;
  self->stored += weight * step->stored;
  self->fails |= step->status == EG_STATUS_INFEASIBLE;
  self->is_unknown |= step->status == EG_STATUS_UNKNOWN;
  for (guint band = 0; band < n_bands; band++)
    surplus += step->taken[band];

  /* A surplus comes from what runs first, and that is the order of the bands. */
  for (guint band = 0; band < n_bands; band++)
    {
      double diverted = MIN (surplus, step->given[band]);

      surplus -= diverted;
      self->supplied[band] += weight * (step->given[band] - diverted);
      self->taken[band] += weight * step->taken[band];
    }
}

GArray *
eg_time_buckets_fill (const EgTimeline *timeline, guint first, guint end, guint length)
{
  GArray *buckets = g_array_new (FALSE, FALSE, sizeof (EgTimeBucket));
  gint64 origin = timeline->series->start / timeline->series->step;
  guint phase = (guint) (origin % length + length);

  end = MIN (end, timeline->steps->len);
  while (first < end)
    {
      EgTimeBucket bucket = { .first = first,
                              .end = MIN (end, first + length - (first + phase) % length) };

      for (; first < bucket.end; first++)
        add_step (&bucket, eg_timeline_step (timeline, first), timeline->n_bands);
      g_array_append_val (buckets, bucket);
    }
  return buckets;
}
