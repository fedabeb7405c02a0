/* What the editor draws over the diagram: the selection, and what a gesture would do. */
#pragma once

#include "eg-tool.h"

/* @labels, which may be NULL, are those of eg_pick_list_labels(). */
void eg_overlay_add_selection (EgScene *scene,
                               const EgDiagram *diagram,
                               const EgView *view,
                               const GArray *labels,
                               const EgSelection *selection);

void eg_overlay_add_feedback (EgScene *scene,
                              const EgDiagram *diagram,
                              const EgView *view,
                              const EgPointer *pointer,
                              const EgFeedback *feedback);

/* The nodes that @feedback moves, and their links; for when the diagram under them lags behind. */
void eg_overlay_add_moved (EgScene *scene,
                           const EgDiagram *diagram,
                           const EgView *view,
                           const EgFeedback *feedback);

/* Beads along the arcs that carry something. They travel as @seconds go by. */
void eg_overlay_add_motion (EgScene *scene,
                            const EgDiagram *diagram,
                            const EgView *view,
                            double seconds);
