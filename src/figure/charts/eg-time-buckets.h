/* A range of a timeline's steps, averaged into as many buckets as a chart has room for. */
#pragma once

#include "eg-timeline.h"

typedef struct
{
  guint first, end; /* its steps */
  double demand, shed, stored;

  /* By band. What is stored or exported is not supplied, so the bands and what is shed add up to
   * the demand. */
  double supplied[EG_MOST_BANDS], taken[EG_MOST_BANDS];
  gboolean fails, is_unknown; /* in any of its steps */
} EgTimeBucket;

/* How many steps make a bucket, for about @most buckets at most: a round time, if there is one. */
guint eg_time_buckets_choose_length (const EgProfiles *series, guint n_steps, double most);

/* An array of EgTimeBucket for the solved steps from @first to before @end. Buckets of @length
 * steps start on the clock, so the first and last may be shorter. */
GArray *eg_time_buckets_fill (const EgTimeline *timeline, guint first, guint end, guint length);
