/* A result's verdict in a sentence, and its highest load, lowest load and spread. */
#pragma once

#include "eg-result.h"

#include <gtk/gtk.h>

#define EG_TYPE_SCOREBOARD (eg_scoreboard_get_type ())
G_DECLARE_FINAL_TYPE (EgScoreboard, eg_scoreboard, EG, SCOREBOARD, GtkBox)

/* @with_notes adds the idle sources and the links to switch. */
void eg_scoreboard_show_result (EgScoreboard *self, const EgResult *result, gboolean with_notes);

/* With no numbers. */
void eg_scoreboard_show_message (EgScoreboard *self, const char *headline, const char *detail);
