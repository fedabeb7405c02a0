/* The options that every solving command takes, and solving with progress and Ctrl+C. */
#pragma once

#include "eg-read.h"
#include "eg-study.h"

typedef struct
{
  gboolean has_objective;
  gboolean has_sharing;
  guint sharing;
  EgQuantity *epsilon;
  EgSolveOptions options;
} EgCliSolving;

/* Parsing @context then fills in @self, which starts zeroed. Call this before adding any other. */
void eg_cli_solving_add_options (EgCliSolving *self, GOptionContext *context);
void eg_cli_solving_clear (EgCliSolving *self);

/* Gives the network of @reading, read from @path, the rule of sharing that was asked for. Fails
 * unless it can then be solved with these options. */
gboolean eg_cli_solving_check (const EgCliSolving *self,
                               const char *path,
                               const EgReading *reading,
                               GError **error);

/* Whether the options ask for a new configuration, even if the file has one. */
gboolean eg_cli_solving_asks_for_search (const EgCliSolving *self);

/* Shows progress on a terminal. The first Ctrl+C ends the search with its best answer so far. The
 * caller owns the result of each. */
EgResult *eg_cli_solving_run (EgCliSolving *self, EgNetwork *network);
EgStudy *eg_cli_solving_study (EgCliSolving *self, EgStudyKind kind, EgNetwork *network);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (EgCliSolving, eg_cli_solving_clear)
