/* The ticks of a time axis, from years down to minutes. */
#pragma once

#include "eg-scene.h"

#define EG_TIME_AXIS_GAP 4.0 /* between the plot and the names of its ticks */

/* Rules @plot, which spans the seconds from @start to @end, and names the ticks under it. No name
 * goes past @right. */
void
eg_time_axis_add (EgScene *scene, gint64 start, gint64 end, EgBox plot, double right, EgFont font);
