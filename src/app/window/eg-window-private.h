/* The window's state and the functions that its parts call, for those parts alone. */
#pragma once

#include "eg-banner.h"
#include "eg-canvas-editor.h"
#include "eg-inspector.h"
#include "eg-narrow-bin.h"
#include "eg-node-table.h"
#include "eg-scenario-page.h"
#include "eg-scenario-strip.h"
#include "eg-series-page.h"
#include "eg-study-page.h"
#include "eg-summary.h"
#include "eg-time-panel.h"
#include "eg-welcome.h"
#include "eg-window.h"

/* What the user may ask for before the answer is there. They are run in this order. */
typedef enum
{
  EG_ERRAND_KEEP,
  EG_ERRAND_SAVE,
  EG_ERRAND_COPY_IMAGE,
  EG_ERRAND_OPEN_OUTPUT, /* the export window, the print dialog or the presentation */
  EG_N_ERRANDS
} EgErrand;

typedef void (*EgErrandFunc) (EgWindow *self);

struct _EgWindow
{
  AdwApplicationWindow parent_instance;

  AdwHeaderBar *header;
  AdwWindowTitle *window_title;
  GtkWidget *undo_button, *redo_button, *editing_start, *editing_end, *spinner;
  GtkWidget *sidebar, *sidebar_panes, *dock, *table_pane;
  EgNarrowBin *narrow_bin;
  AdwFlap *flap;
  GtkStack *pages, *sidebar_pages, *solve_stack;
  GtkDropDown *objective, *page_chooser;
  GtkProgressBar *progress;
  GMenu *open_menu, *objective_menu, *objective_section;
  EgBanner *notice, *recovery, *pin, *waiting;
  EgWelcome *welcome;
  EgCanvasEditor *canvas_editor;
  EgSummary *summary;
  EgStudyPage *study_page;
  EgScenarioPage *scenario_page;
  EgSeriesPage *series_page;
  EgScenarioStrip *strip;
  EgInspector *inspector;
  EgNodeTable *table;
  EgTimePanel *time_panel;

  EgProject *project;
  EgEditor *editor;
  EgAnswers *answers;
  EgStudies *studies;

  GPtrArray *notes;                   /* of EgNote, on all that was read into the document */
  EgDraft *orphan;                    /* the draft that is offered for recovery, or NULL */
  const char *wait;                   /* what the waiting bar says, or is about to; or NULL */
  const char *pin_message;            /* that the banner shows, or NULL */
  EgErrandFunc errands[EG_N_ERRANDS]; /* those that wait */
  guint errand_idle, waiting_timer;
  GFile *save_target;    /* of the save that waits; NULL for the document's own file */
  GCancellable *saving;  /* of the save under way, or NULL */
  GCancellable *opening; /* of all that is being opened, or NULL */
  guint n_opening;
  guint n_loading;      /* networks and profiles */
  guint inhibitor;      /* of logging out, or 0 */
  gboolean saves_again; /* once the save under way has ended */
  gboolean closes_when_saved;
  gboolean is_asking;
  gboolean is_closed;
  gboolean is_laying_out;
  guint progress_timer;
};

/* Each adds a group of "win." actions. */
void eg_window_add_open_actions (EgWindow *self);
void eg_window_add_recovery_actions (EgWindow *self);
void eg_window_add_note_actions (EgWindow *self);
void eg_window_add_save_actions (EgWindow *self);
void eg_window_add_edit_actions (EgWindow *self);
void eg_window_add_lay_out_actions (EgWindow *self);
void eg_window_add_site_actions (EgWindow *self);
void eg_window_add_clipboard_actions (EgWindow *self);
void eg_window_add_tool_actions (EgWindow *self);
void eg_window_add_view_actions (EgWindow *self);
void eg_window_add_study_actions (EgWindow *self);
void eg_window_add_profile_actions (EgWindow *self);
void eg_window_add_output_actions (EgWindow *self);
void eg_window_add_errand_actions (EgWindow *self);
void eg_window_add_pin_actions (EgWindow *self);
void eg_window_add_plan_actions (EgWindow *self);
void eg_window_add_sidebar_actions (EgWindow *self);
void eg_window_add_shortcuts (EgWindow *self);

/* Applies what is being typed. Returns FALSE, after saying so, if it is refused. */
gboolean eg_window_commit_typing (EgWindow *self);

/* Calls @run as soon as the answer that @errand needs is there, or the user will wait no longer. It
 * takes the place of the same errand, if that is waiting. */
void eg_window_when_answered (EgWindow *self, EgErrand errand, EgErrandFunc run);
void eg_window_cancel_errands (EgWindow *self);

/* Shows or hides the bar that says what the window waits for, and offers to cancel it. */
void eg_window_update_waiting (EgWindow *self);

void eg_window_cancel_opening (EgWindow *self);

/* Opens the work in @draft, which it takes. */
void eg_window_open_draft (EgWindow *self, EgDraft *draft);

/* Asks the session not to log out while there is unsaved work. */
void eg_window_update_inhibitor (EgWindow *self);

void eg_window_show_sidebar (EgWindow *self);

/* The one place that decides which of them are enabled. */
void eg_window_update_actions (EgWindow *self);

/* Leaves the welcome page. */
void eg_window_show_editor (EgWindow *self);
gboolean eg_window_is_editing (EgWindow *self);

/* Returns FALSE if the user has to be asked first; the window then closes itself if they agree. */
gboolean eg_window_may_close (EgWindow *self);

/* If @files, a list of GFile, is one picture, makes it the site plan and returns TRUE. */
gboolean eg_window_take_plan_file (EgWindow *self, GSList *files);
void eg_window_take_plan_stream (EgWindow *self, GInputStream *stream);

/* These list what reading assumed or left out, if anything, and keep it for "win.import-notes". The
 * first replaces what was kept. @headline may be empty. */
void eg_window_show_file_notes (EgWindow *self, const EgReading *reading, const char *headline);
void eg_window_show_pasted_notes (EgWindow *self, const EgReading *reading);
void eg_window_show_profile_notes (EgWindow *self, const GPtrArray *texts, const char *headline);

/* The problem at @index, a variant of type "u", or NULL if there is none by now. */
const EgProblem *eg_window_get_problem (EgWindow *self, GVariant *index);

/* Leaves any study for the document's own result. */
void eg_window_show_result (EgWindow *self);

/* The configuration that "win.keep" would make the user's own, or NULL. */
EgFlow *eg_window_get_keepable (EgWindow *self);
