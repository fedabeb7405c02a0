/* Who supplies the demand over time, as stacked bands, with axes and a legend. */
#pragma once

#include "eg-scene.h"
#include "eg-timeline.h"

/* Fills @size from the origin with @n_steps steps from @first. They map linearly on the width of
 * @plot, which is set. Those that a stopped study did not reach stay blank. */
EgScene *eg_time_chart_draw (const EgTimeline *timeline,
                             guint first,
                             guint n_steps,
                             EgPoint size,
                             EgBox *plot);

/* The whole series, with its words in @font. */
EgScene *eg_time_chart_draw_all (const EgTimeline *timeline, EgPoint size, EgFont font);
