/* The window's state and the functions that its parts call, for those parts alone. */
#pragma once

#include "eg-banner.h"
#include "eg-canvas-editor.h"
#include "eg-inspector.h"
#include "eg-node-table.h"
#include "eg-study-page.h"
#include "eg-summary.h"
#include "eg-welcome.h"
#include "eg-window.h"

struct _EgWindow
{
  AdwApplicationWindow parent_instance;

  AdwWindowTitle *window_title;
  GtkWidget *undo_button, *redo_button, *editing_start, *editing_end, *spinner, *sidebar;
  GtkStack *pages, *sidebar_pages, *solve_stack;
  GtkDropDown *objective;
  GtkProgressBar *progress;
  GMenu *open_menu;
  EgBanner *notice, *recovery;
  EgWelcome *welcome;
  EgCanvasEditor *canvas_editor;
  EgSummary *summary;
  EgStudyPage *study_page;
  EgInspector *inspector;
  EgNodeTable *table;

  EgProject *project;
  EgEditor *editor;
  EgAnswers *answers;
  EgStudies *studies;

  EgDraft *orphan; /* the draft that is offered for recovery, or NULL */
  guint n_loading;
  gboolean closes_when_saved;
  gboolean is_asking;
  gboolean is_closed;
  guint progress_timer;
};

/* Each adds a group of "win." actions. */
void eg_window_add_open_actions (EgWindow *self);
void eg_window_add_save_actions (EgWindow *self);
void eg_window_add_edit_actions (EgWindow *self);
void eg_window_add_clipboard_actions (EgWindow *self);
void eg_window_add_tool_actions (EgWindow *self);
void eg_window_add_view_actions (EgWindow *self);
void eg_window_add_study_actions (EgWindow *self);
void eg_window_add_shortcuts (EgWindow *self);

/* The one place that decides which of them are enabled. */
void eg_window_update_actions (EgWindow *self);

/* Leaves the welcome page. */
void eg_window_show_editor (EgWindow *self);
gboolean eg_window_is_editing (EgWindow *self);

/* Returns FALSE if the user has to be asked first; the window then closes itself if they agree. */
gboolean eg_window_may_close (EgWindow *self);

/* Lists what reading a file or the clipboard assumed or left out, if anything. */
void eg_window_show_notes (EgWindow *self, const EgReading *reading, const char *headline);

/* The problem at @index, a variant of type "u", or NULL if there is none by now. */
const EgProblem *eg_window_get_problem (EgWindow *self, GVariant *index);

/* Leaves any study for the document's own result. */
void eg_window_show_result (EgWindow *self);

/* The configuration that "win.keep" would make the user's own, or NULL. */
EgFlow *eg_window_get_keepable (EgWindow *self);
