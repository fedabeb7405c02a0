/* The study of outages in words, translated. A row is one of the study's rows, and the caller owns
 * each string, which may be empty. */
#pragma once

#include "eg-study.h"

char *eg_outage_text_sum_up (const EgStudy *study);

/* What the open links that may not be switched would save. */
char *eg_outage_text_weigh_ties (const EgStudy *study);

/* What is lost; the second adds how many more losses the row stands for. */
char *eg_outage_text_name_loss (const EgStudy *study, guint row);
char *eg_outage_text_name_row (const EgStudy *study, guint row);
char *eg_outage_text_describe_row (const EgStudy *study, guint row);

/* The restoration as numbered steps, with @separator between them. */
char *eg_outage_text_list_steps (const EgStudy *study, guint row, const char *separator);

/* Adds the cells of @row that follow its name. */
void eg_outage_text_add_cells (GPtrArray *cells, const EgStudy *study, guint row);

/* What belongs wherever the steps of a restoration are shown. */
const char *eg_outage_text_get_caveat (void);
