/* One thing to show: a diagram with its title and its result. It is made on any thread. */
#pragma once

#include "eg-diagram.h"
#include "eg-study.h"

typedef struct
{
  char *title;
  char *note; /* may be empty */
  EgDiagram *diagram;
  EgResult *result;    /* or NULL */
  EgResult *aftermath; /* in its place for an outage, about the damaged network; or NULL */
  EgStudy *study;      /* that it comes from, or NULL */
  guint row;           /* in that study, or EG_NONE */
} EgSlide;

/* In these, @result and @study are about @document's network, or a version that looked otherwise.
 */

/* The bare network. */
EgSlide *eg_slide_new_bare (EgDocument *document);

/* With the arcs picked out that differ from @previous, which may be NULL. */
EgSlide *
eg_slide_new_for_result (const EgDocument *document, EgResult *result, const EgResult *previous);

/* The user's own configuration. */
EgSlide *eg_slide_new_for_own (const EgDocument *document, EgResult *result);

/* One row of a study of a placed network. For outages, EG_NONE gives the map of them all, and a row
 * is solved again, which blocks. So is a step of time, where EG_NONE gives the totals. */
EgSlide *eg_slide_new_for_study (const EgDocument *document,
                                 EgStudy *study,
                                 guint row,
                                 const EgSolveOptions *options);

void eg_slide_free (EgSlide *self);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (EgSlide, eg_slide_free)
