/* What a report says, section by section, for whichever writer puts it on paper or on a web page.
 */
#pragma once

#include "eg-advice.h"
#include "eg-link-colours.h"
#include "eg-pages.h"
#include "eg-study.h"
#include "eg-view.h"

typedef struct
{
  EgPaper paper;
  const char *title; /* NULL or empty for a general one */
  gboolean monochrome;
  EgAnnotations annotations;
  const GPtrArray *studies; /* of EgStudy, on the same network; or NULL */
  const EgAdvice *advice;   /* on the result, or NULL */
  EgColouring colouring;
  const char *file_name;    /* that the network came from, or NULL */
  const char *const *notes; /* what reading it assumed, or NULL */
  const char *outage;       /* what the loss that the report is about does, or NULL */
} EgReportOptions;

typedef enum
{
  EG_TEXT_HEADLINE,
  EG_TEXT_FAILURE, /* a headline too */
  EG_TEXT_PARAGRAPH,
  EG_TEXT_BULLET,
  EG_TEXT_ASIDE,
} EgTextStyle;

typedef struct EgReportWriter EgReportWriter;

struct EgReportWriter
{
  /* The heading stays with this many pixels of what is @following. */
  void (*add_heading) (EgReportWriter *self, const char *text, double following);

  /* Empty text adds nothing. */
  void (*add_text) (EgReportWriter *self, EgTextStyle style, const char *text);

  /* @cells holds strings: a number, then what it is, for each tile. */
  void (*add_tiles) (EgReportWriter *self, const GPtrArray *cells);

  /* @cells holds strings row by row, starting with the headings. */
  void (*add_table) (EgReportWriter *self, const GPtrArray *cells, guint n_columns);

  /* The numbered step of a switching plan, which finds @link on the diagram if it can. */
  void (*add_step) (EgReportWriter *self, const char *text, const EgLink *link);
  void (*add_chart) (EgReportWriter *self, const EgScene *chart);

  /* The next chart again, for a phone to show in its place. NULL on paper. */
  void (*add_narrow_chart) (EgReportWriter *self, const EgScene *chart);
  void (*add_figure) (EgReportWriter *self, const char *heading, const EgDiagram *diagram);

  const EgReportOptions *options;
  double width;        /* for a chart */
  EgPoint figure_size; /* the most for one that needs more */
};

const char *eg_report_get_title (const EgReportOptions *options);

void eg_report_add_headline (EgReportWriter *writer, const EgResult *result);

/* The main numbers, and what is wrong. */
void eg_report_add_findings (EgReportWriter *writer, const EgResult *result);

/* The remedies of the options, if there are any, with the names that @network has. */
void eg_report_add_advice (EgReportWriter *writer, const EgNetwork *network);

/* The operations in order, and what fewer would reach. */
void eg_report_add_plan (EgReportWriter *writer, const EgResult *result);
void eg_report_add_loads (EgReportWriter *writer, const EgResult *result);

/* What is proven, and the tables. */
void eg_report_add_details (EgReportWriter *writer, const EgResult *result);
