/* A report as one web page that loads nothing, with a diagram to explore. */
#pragma once

#include "eg-report-sections.h"

/* @diagram shows @result. Unless the options' studies hold a comparison, this searches for the
 * other objectives' configurations with @search, for a few seconds at most; with NULL it does not.
 * The caller owns the bytes. */
GBytes *eg_web_page_write (const EgDiagram *diagram,
                           const EgResult *result,
                           const EgReportOptions *options,
                           const EgSolveOptions *search);
