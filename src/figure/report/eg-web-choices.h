/* What the reader of a web page can switch between: configurations, scenarios and times of day. */
#pragma once

#include "eg-diagram.h"
#include "eg-study.h"

/* Each array has an entry for each choice. */
typedef struct
{
  GPtrArray *results, *diagrams, *titles;
} EgWebChoices;

/* The first is @diagram, which shows @result. The rest come from @studies, which may be NULL. Those
 * that it lacks are run with @search, for a few seconds at most, unless that is NULL. */
EgWebChoices eg_web_choices_gather (const EgDiagram *diagram,
                                    const EgResult *result,
                                    const GPtrArray *studies,
                                    const EgSolveOptions *search);

void eg_web_choices_clear (EgWebChoices *self);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (EgWebChoices, eg_web_choices_clear)
