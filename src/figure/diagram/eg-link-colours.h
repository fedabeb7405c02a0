/* Colours for links that tell who supplies them, or how full they are. */
#pragma once

#include "eg-flow.h"
#include "eg-line.h"
#include "eg-palette.h"

typedef enum
{
  EG_COLOURING_AUTO, /* none, unless a figure is so small that its numbers are gone */
  EG_COLOURING_NONE,
  EG_COLOURING_SUPPLY,
  EG_COLOURING_LOAD,
} EgColouring;

#define EG_N_COLOURINGS (EG_COLOURING_LOAD + 1)

/* By colouring, its name on the command line; then NULL. */
extern const char *const eg_colouring_names[EG_N_COLOURINGS + 1];

typedef struct
{
  EgColouring colouring;
  guint8 *inks;            /* by link, an EgInk */
  char *titles[EG_N_INKS]; /* what each means, or NULL if no link has it */
  guint n_inks;            /* that some link has, the plain one aside */
} EgLinkColours;

/* @colouring is by supply or by load. Takes linear time. */
EgLinkColours *eg_link_colours_new (const EgNetwork *network,
                                    const EgSpan *spans,
                                    const EgFlow *flow,
                                    EgColouring colouring);
void eg_link_colours_free (EgLinkColours *self);
