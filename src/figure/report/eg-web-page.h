/* A report as one web page that loads nothing, with a diagram to explore. */
#pragma once

#include "eg-report-sections.h"

/* @diagram shows @result. For @search, which may be NULL, see eg_web_choices_gather(). The caller
 * owns the bytes. */
GBytes *eg_web_page_write (const EgDiagram *diagram,
                           const EgResult *result,
                           const EgReportOptions *options,
                           const EgSolveOptions *search);
