/* A report on paper, for readers who are not engineers. */
#pragma once

#include "eg-page-setup.h"
#include "eg-report-sections.h"

/* @diagram shows @result. The caller owns the array, which owns an EgScene for each page. */
GPtrArray *
eg_report_build (const EgDiagram *diagram, const EgResult *result, const EgReportOptions *options);

/* The result borrows @page. */
EgPageSetup eg_report_set_up_page (const EgScene *page, const EgReportOptions *options);

/* As a PDF. The caller owns the bytes. */
GBytes *eg_report_write (const GPtrArray *pages, const EgReportOptions *options, GError **error);
