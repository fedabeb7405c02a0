/* The slides of a presentation. Arrays of them own their slides. */
#pragma once

#include "eg-answers.h"

typedef struct
{
  char *title;
  char *note; /* what differs from the slide before; may be empty */
  EgDiagram *diagram;
  EgResult *result; /* or NULL */
} EgSlide;

void eg_slide_free (EgSlide *self);

/* The slides that need no solving: the bare network, and the user's own configuration if it is the
 * one shown. */
GPtrArray *eg_deck_begin (EgAnswers *answers);

/* Solves for one more slide, with the arcs picked out that differ from @previous, which may be
 * NULL. Blocks. */
EgSlide *
eg_deck_solve (EgNetwork *network, const EgSolveOptions *options, const EgResult *previous);
