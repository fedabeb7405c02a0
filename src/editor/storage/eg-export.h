/* One export from the window: what is to be written and how. It holds only snapshots, so a copy can
 * go to another thread. */
#pragma once

#include "eg-figure.h"
#include "eg-picture.h"
#include "eg-report.h"
#include "eg-storage.h"
#include "eg-studies.h"

/* Starts with the EgPictureFormats. */
typedef enum
{
  EG_EXPORT_SVG,
  EG_EXPORT_PDF,
  EG_EXPORT_PNG,
  EG_EXPORT_TIKZ,
  EG_EXPORT_CSV,
  EG_EXPORT_WORKBOOK,
  EG_EXPORT_REPORT,
  EG_EXPORT_WEB_PAGE,
} EgExportKind;

typedef struct
{
  EgDocument *document; /* as it is edited, which an outage's diagram is not */
  EgDiagram *diagram;
  EgResult *result; /* or NULL */
  EgAdvice *advice; /* on that, or NULL */
  EgSwitchingRules rules;
  EgDiagram *pictured; /* in a figure: the same, or the map of the outages */
  char *subject;       /* a GRefString that names the study's row that all this is of, or NULL */
  char *heading;       /* a GRefString: the document's title with the subject */
  char *note;          /* a GRefString on that row, or NULL */
  EgOrigin origin;
  GPtrArray *studies; /* that go in a report */
  GBytes *selected;   /* by node; NULL if none is */

  EgExportKind kind;
  EgPictureOptions picture; /* but for its format and title */
  EgAnnotations annotations;
  EgColouring colouring;
  EgPaper paper;
  gboolean title, verdict, legend;
  EgStudy *plot; /* the study whose own picture is the figure, or NULL. A table is of its steps */
  gboolean is_whole, bare, selection_only, decimal_comma;
} EgExport;

/* What the window shows now, as a PNG with everything on. @origin may be NULL. */
EgExport *eg_export_new (EgStudies *studies, const EgOrigin *origin);
EgExport *eg_export_copy (const EgExport *self);
void eg_export_free (EgExport *self);

const char *eg_export_get_extension (const EgExport *self);

static inline gboolean
eg_export_is_table (const EgExport *self)
{
  return self->kind == EG_EXPORT_CSV || self->kind == EG_EXPORT_WORKBOOK;
}

static inline gboolean
eg_export_has_steps (const EgExport *self)
{
  return eg_export_is_table (self) && self->plot != NULL && self->plot->kind == EG_STUDY_TIME;
}

/* A table or a report needs a result. */
gboolean eg_export_check (const EgExport *self, GError **error);

/* An array that owns the EgScene of the figure, or of each page of the report. A web page is
 * printed as a report. */
GPtrArray *eg_export_build (const EgExport *self);
EgPageSetup eg_export_set_up_page (const EgExport *self, const EgScene *scene);

/* Adds to @warnings, an array that owns its strings, whatever the file lacks. */
GBytes *eg_export_write (const EgExport *self, GPtrArray *warnings, GError **error);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (EgExport, eg_export_free)
