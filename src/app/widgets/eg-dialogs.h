/* What every modal dialog says and offers. */
#pragma once

#include "eg-dialog-kit.h"

void eg_dialogs_choose_to_open (GtkWindow *parent,
                                const char *title,
                                gboolean several,
                                EgChosenFunc chosen);

void eg_dialogs_choose_folder (GtkWindow *parent, const char *title, EgChosenFunc chosen);
void eg_dialogs_choose_picture (GtkWindow *parent, const char *title, EgChosenFunc chosen);
void eg_dialogs_choose_table (GtkWindow *parent, const char *title, EgChosenFunc chosen);

/* The dialog starts in the folder of @beside, which may be NULL. */
void eg_dialogs_choose_to_save (GtkWindow *parent,
                                const char *title,
                                const char *name,
                                GFile *beside,
                                EgChosenFunc chosen);

/* The response is "cancel", "save", "discard", "save-as" or "overwrite". */
void eg_dialogs_ask_to_save (GtkWindow *parent, const char *name, EgAnsweredFunc answered);
void eg_dialogs_ask_to_overwrite (GtkWindow *parent, const char *name, EgAnsweredFunc answered);

void eg_dialogs_show_about (GtkWindow *parent);
