/* One project's window. */
#pragma once

#include "eg-project.h"

#include <adwaita.h>

#define EG_TYPE_WINDOW (eg_window_get_type ())
G_DECLARE_FINAL_TYPE (EgWindow, eg_window, EG, WINDOW, AdwApplicationWindow)

/* GTK owns the window until it is destroyed. */
EgWindow *eg_window_new (GtkApplication *application);

/* Reads @file in the background. It then shows here if this window is unused, or in a new one. */
void eg_window_open (EgWindow *self, GFile *file);

/* Two files are read together if they are a table of nodes and a table of links. Otherwise each
 * opens on its own. @files may be NULL if there are none. */
void eg_window_open_all (EgWindow *self, GFile *const *files, guint n_files);

/* Offers the work that a crash left behind, if there is any. */
void eg_window_offer_recovery (EgWindow *self);

EgProject *eg_window_get_project (EgWindow *self);
