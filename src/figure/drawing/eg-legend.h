/* The legend of a figure: a sample and a title for each symbol. */
#pragma once

#include "eg-scene.h"
#include "eg-tally.h"

/* Explains what @tally found in a drawing of @diagram, in rows of @width from @at. Each entry is an
 * item of the scene. Returns the y of its lower edge. */
double eg_legend_add (EgScene *scene,
                      const EgDiagram *diagram,
                      const EgTally *tally,
                      EgPoint at,
                      double width,
                      EgFont font);

/* Only the colours of the links, which @diagram must have. */
double eg_legend_add_colours (EgScene *scene,
                              const EgDiagram *diagram,
                              EgPoint at,
                              double width,
                              EgFont font);

/* A sentence on what was left out; empty if nothing was. The caller owns it. */
char *eg_legend_describe_omissions (const EgTally *tally);

/* The same in a few words, which tell if the legend @is_gone too. */
const char *eg_legend_get_brief_omissions (gboolean is_gone);

/* A sentence on how much of @diagram is shown; NULL if all is. The caller owns it. */
char *eg_legend_describe_extract (const EgDiagram *diagram);
