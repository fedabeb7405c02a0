/* A study in plain words and as a table, translated.
 *
 * Nothing returned is NULL. The caller owns each "char *" and each array; a "const char *" is
 * static. Arrays of cells own their strings, row by row, and start with the headings. */
#pragma once

#include "eg-study.h"

const char *eg_study_text_get_title (EgStudyKind kind);

/* A sentence or two. */
char *eg_study_text_sum_up (const EgStudy *study);

/* How much a stopped study left undone, with which the summary starts; otherwise empty. */
char *eg_study_text_get_undone (const EgStudy *study);

/* The caveat that goes with it. */
const char *eg_study_text_get_model_note (const EgStudy *study);

/* One for each result, row of outages or step. */
guint eg_study_text_count_rows (const EgStudy *study);
char *eg_study_text_name_row (const EgStudy *study, guint row);
char *eg_study_text_describe_row (const EgStudy *study, guint row);

/* In two or three words. */
char *eg_study_text_get_outcome (const EgResult *result);

/* The rows of the time study are its sources. */
#define EG_STUDY_TEXT_N_COLUMNS 4
GPtrArray *eg_study_text_tabulate (const EgStudy *study, guint most_rows);

/* Of a comparison: which way each link that differs points in each result. It has a column for the
 * link and one for each result. */
GPtrArray *eg_study_text_tabulate_differences (const EgStudy *study, guint most_rows);
