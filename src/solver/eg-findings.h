/* A study in plain words and as a table, translated. Arrays of cells own their strings, row by row,
 * and start with the headings. */
#pragma once

#include "eg-study.h"

const char *eg_findings_get_title (EgStudyKind kind);

/* A sentence or two. */
char *eg_findings_sum_up (const EgStudy *study);

/* One for each result, or for each outage. */
guint eg_findings_count_rows (const EgStudy *study);
char *eg_findings_name_row (const EgStudy *study, guint row);
char *eg_findings_describe_row (const EgStudy *study, guint row);

#define EG_FINDINGS_N_COLUMNS 4
GPtrArray *eg_findings_tabulate (const EgStudy *study, guint most_rows);

/* Of a comparison: which way each link that differs points in each result. It has a column for the
 * link and one for each result. */
GPtrArray *eg_findings_tabulate_differences (const EgStudy *study, guint most_rows);
