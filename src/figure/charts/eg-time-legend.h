/* What the colours and marks of a time chart mean. It is the same for any range of the steps, but
 * for the words on averaging. */
#pragma once

#include "eg-scene.h"
#include "eg-timeline.h"

#define EG_PEN_DEMAND ((EgPen){ .stroke = EG_INK_TEXT, .width = 1.1 })

/* By band, all different, and by technology as far as that goes. */
void eg_time_legend_choose_inks (const EgTimeline *timeline, EgInk inks[EG_MOST_BANDS]);

/* From the origin, for buckets of @length steps. Names are shortened to keep it on @most_rows
 * rows, for as long as they stay readable. */
EgScene *eg_time_legend_build (const EgTimeline *timeline,
                               guint length,
                               double width,
                               guint most_rows,
                               EgFont font);
