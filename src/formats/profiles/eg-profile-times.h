/* When each row of a series starts, by the file's own clock or in UTC. */
#pragma once

#include "eg-profile-layout.h"

typedef struct
{
  gint64 time;
  guint row; /* as eg_layout_get() takes it */
} EgRowTime;

typedef struct
{
  GArray *rows;        /* of EgRowTime, in the file's order */
  gboolean is_local;   /* the clock may change for summer */
  gboolean marks_ends; /* each time is the end of its step */
  gint64 zone;         /* what to add for local standard time */
} EgRowTimes;

/* Rows that have no times take those of @series if it has as many. It may be NULL. */
gboolean eg_row_times_read (EgRowTimes *self, const EgLayout *layout, const EgProfiles *series);
void eg_row_times_clear (EgRowTimes *self);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (EgRowTimes, eg_row_times_clear)
