/* One thing to show: a diagram with its title and its result. Immutable, and made on any thread. */
#pragma once

#include "eg-diagram.h"
#include "eg-study.h"

typedef struct
{
  char *title;
  char *note; /* may be empty */
  EgDiagram *diagram;
  EgResult *result; /* or NULL */
  EgStudy *study;   /* that it comes from, or NULL */
  guint row;        /* in that study, or EG_NONE */
} EgSlide;

/* The bare network. */
EgSlide *eg_slide_new_bare (EgNetwork *network);

/* With the arcs picked out that differ from @previous, which may be NULL. */
EgSlide *eg_slide_new_for_result (EgResult *result, const EgResult *previous);

/* One row of a study of a placed network. For outages, EG_NONE gives the map of them all, and a row
 * is solved again, which blocks. */
EgSlide *eg_slide_new_for_study (EgStudy *study, guint row, const EgSolveOptions *options);

void eg_slide_free (EgSlide *self);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (EgSlide, eg_slide_free)
