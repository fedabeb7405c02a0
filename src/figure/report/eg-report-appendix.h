/* The end of a report: the studies, the model's assumptions, and where the network came from. */
#pragma once

#include "eg-report-sections.h"

void eg_report_add_appendix (EgReportWriter *writer, EgDocument *placed, EgSharing sharing);
