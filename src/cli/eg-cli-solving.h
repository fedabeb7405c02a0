/* The options that every solving command takes, and solving with progress and Ctrl+C. */
#pragma once

#include "eg-advice.h"
#include "eg-read.h"
#include "eg-study.h"

typedef struct
{
  gboolean has_objective;
  gboolean has_sharing;
  gboolean wants_advice, declines_advice;
  guint sharing;
  char *scenario;
  EgQuantity *epsilon;
  EgSolveOptions options;
} EgCliSolving;

/* Parsing @context then fills in @self, which starts zeroed. Call this before adding any other. */
void eg_cli_solving_add_options (EgCliSolving *self, GOptionContext *context);

/* Likewise, for the limits on time and memory alone. */
void eg_cli_solving_add_limits (EgCliSolving *self, GOptionContext *context);
void eg_cli_solving_clear (EgCliSolving *self);

/* With --scenario, turns the document of @reading, read from @path, into that one moment. */
gboolean eg_cli_solving_choose_moment (const EgCliSolving *self,
                                       const char *path,
                                       const EgReading *reading,
                                       GError **error);

/* The same, and gives its network the rule of sharing that was asked for. Fails
 * unless it can then be solved with these options. */
gboolean eg_cli_solving_check (const EgCliSolving *self,
                               const char *path,
                               const EgReading *reading,
                               GError **error);

/* Whether the options ask for a new configuration, even if the file has one. */
gboolean eg_cli_solving_asks_for_search (const EgCliSolving *self);

/* Shows progress on a terminal. The first Ctrl+C ends the search with its best answer so far. The
 * caller owns the result. */
EgResult *eg_cli_solving_run (EgCliSolving *self, EgNetwork *network);

/* Likewise for a given configuration, under equal split. */
EgResult *eg_cli_solving_evaluate (EgCliSolving *self,
                                   EgNetwork *network,
                                   const EgConfiguration *configuration);

/* Likewise, within @seconds unless that is 0. */
EgAdvice *eg_cli_solving_advise (EgCliSolving *self, EgResult *result, double seconds);

/* @document has what @kind needs. @listener may be NULL. */
EgStudy *eg_cli_solving_study (EgCliSolving *self,
                               EgStudyKind kind,
                               const EgDocument *document,
                               const EgStepListener *listener);

/* Fails unless @document, read from @path, has the profiles that @kind needs. */
gboolean eg_cli_solving_check_study (const EgCliSolving *self,
                                     EgStudyKind kind,
                                     const char *path,
                                     const EgDocument *document,
                                     GError **error);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (EgCliSolving, eg_cli_solving_clear)
