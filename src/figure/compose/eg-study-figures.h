/* Pictures of studies. */
#pragma once

#include "eg-diagram.h"
#include "eg-page-setup.h"
#include "eg-scene.h"
#include "eg-study.h"

/* Highest against lowest load, filling @box. Each point is a glyph whose item is its result's
 * index, and the @chosen one, if any, is picked out. The caller owns the scene. */
EgScene *eg_study_plot_tradeoff (const EgStudy *study, EgBox box, guint chosen);

/* The same at a size for a page, or for @room if that is less, under @title, which may be NULL, and
 * over a caption. The caller owns the scene. */
EgScene *eg_study_build_plot (const EgStudy *study, const char *title, EgRoom room);

/* How bad the outage in @row is, and what that tone means. */
EgTone eg_study_get_tone (const EgStudy *study, const EgOutage *outage);
const char *eg_study_get_tone_title (EgTone tone);

/* The caller owns each of these diagrams. @placed is the study's document, with positions. */

/* Each source and link in the colour of what its loss would do. */
EgDiagram *eg_study_map_outages (const EgStudy *study, EgDocument *placed);

/* One result, with the links picked out on which it differs from the first. */
EgDiagram *eg_study_draw_result (const EgStudy *study, guint index, EgDocument *placed);

/* What eg_outage_solve() found. @is_cut_off has a flag for each node. */
EgDiagram *eg_study_draw_outage (const EgOutage *outage,
                                 const EgResult *result,
                                 const guint8 *is_cut_off,
                                 const EgDocument *placed);
