/* A timeline in plain words and as tables, translated. The caller owns what is returned. Arrays of
 * cells own their strings, row by row, and start with the headings. */
#pragma once

#include "eg-timeline.h"

/* Whether demand was met, and the totals that planners quote. */
char *eg_timeline_text_sum_up (const EgTimeline *timeline);

/* How the steps were solved, and what that leaves out. */
char *eg_timeline_text_get_method (const EgTimeline *timeline);

char *eg_timeline_text_name_band (const EgTimeline *timeline, guint band);
char *eg_timeline_text_describe_step (const EgTimeline *timeline, guint step);

/* "12.5 MWh" */
char *eg_timeline_text_format_energy (const EgTimeline *timeline, double energy);

#define EG_TIMELINE_TEXT_N_COLUMNS 4

/* Each source's energy and running hours, and each switch's peak; the greatest first. */
GPtrArray *eg_timeline_text_tabulate_sources (const EgTimeline *timeline, guint most_rows);
GPtrArray *eg_timeline_text_tabulate_switches (const EgTimeline *timeline, guint most_rows);

/* The nodes of those rows, in their order, as an array of guint. */
GArray *eg_timeline_text_rank (const EgTimeline *timeline, EgKind kind);
