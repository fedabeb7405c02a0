/* A report on a result, for readers who are not engineers. */
#pragma once

#include "eg-page-setup.h"
#include "eg-pages.h"
#include "eg-result.h"
#include "eg-view.h"

typedef struct
{
  EgPaper paper;
  const char *title; /* NULL or empty for a general one */
  gboolean monochrome;
  EgAnnotations annotations;
  const GPtrArray *studies; /* of EgStudy, on the same network; or NULL */
} EgReportOptions;

/* @diagram shows @result. The caller owns the array, which owns an EgScene for each page. */
GPtrArray *
eg_report_build (const EgDiagram *diagram, const EgResult *result, const EgReportOptions *options);

/* The result borrows @page. */
EgPageSetup eg_report_set_up_page (const EgScene *page, const EgReportOptions *options);

/* As a PDF. The caller owns the bytes. */
GBytes *eg_report_write (const GPtrArray *pages, const EgReportOptions *options, GError **error);
