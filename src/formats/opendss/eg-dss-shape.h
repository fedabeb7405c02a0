/* The numbers of an OpenDSS load shape, from its script or from the file that it names. */
#pragma once

#include "eg-dss-model.h"

typedef struct
{
  GArray *values; /* of double; empty if there are none to be had */
  GArray *hours;  /* as many, in order; NULL if the steps are even */
  double peak;    /* the value that is farthest from 0 */
  gint64 step;    /* seconds; 0 if it is not a whole number of them */
  gint64 duration;
} EgDssShape;

/* NULL after failing. A missing file of factors only gets a warning. */
EgDssShape *eg_dss_shape_read (EgDssModel *model, const EgDssObject *object);
void eg_dss_shape_free (EgDssShape *self);

/* Its value in the step that starts at @time and lasts @step. It repeats after its end. */
double eg_dss_shape_sample (const EgDssShape *self, gint64 time, gint64 step);

gint64 eg_dss_common_step (gint64 a, gint64 b);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (EgDssShape, eg_dss_shape_free)
