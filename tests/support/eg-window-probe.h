/* Opens the real window in the test's own process, where its widgets can be read and an action can
 * come at an exact moment. */
#pragma once

#include "eg-test.h"
#include "eg-window.h"

/* In place of eg_test_init(). */
void eg_probe_init (int *argc, char ***argv);

/* On the welcome page. */
EgWindow *eg_probe_open_empty (void);

/* Takes @network, and lays it out. */
EgWindow *eg_probe_open (EgNetwork *network);

/* On eg_family_hard(), it runs until it is stopped. */
void eg_probe_start_long_search (EgWindow *window);

/* Both assert that the window and its document are freed. The second gives up unsaved edits. */
void eg_probe_close (EgWindow *window);
void eg_probe_discard (EgWindow *window);

EgEditor *eg_probe_get_editor (EgWindow *window);
EgStudies *eg_probe_get_studies (EgWindow *window);

/* Waits for all jobs, and for what follows from them. */
void eg_probe_settle (void);
void eg_probe_draw_frames (GtkWidget *window, int n_frames);

/* Activates a "win." action, which must be enabled. */
void eg_probe_act (EgWindow *window, const char *action);

/* Clicks the button in view that has @label. */
void eg_probe_click (EgWindow *window, const char *label);

void eg_probe_turn_to (EgWindow *window, const char *page);
void eg_probe_rate (EgWindow *window, guint node, const char *rating);

/* The widget @top, all that is mapped in it, and what its popovers hold. */
GPtrArray *eg_probe_list_shown (gpointer top);

/* With plain spaces for the ones that do not break. The caller owns it. */
char *eg_probe_read_label (GtkLabel *label);

/* Whether one of those is a label that contains @part. */
gboolean eg_probe_shows (gpointer top, const char *part);

/* Each may give NULL. */
gpointer eg_probe_find (gpointer top, GType type);
GtkWindow *eg_probe_find_dialog (EgWindow *parent);
