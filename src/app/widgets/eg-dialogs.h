/* Every modal dialog. GTK has replaced these widgets since 4.8, so only this file uses them. */
#pragma once

#include <adwaita.h>

/* @files is a list of GFile, or NULL if the user gave up. */
typedef void (*EgChosenFunc) (GtkWindow *parent, GListModel *files);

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

/* @response is "cancel", "save", "discard", "save-as" or "overwrite". */
typedef void (*EgAnsweredFunc) (GtkWindow *parent, const char *response);

void eg_dialogs_ask_to_save (GtkWindow *parent, const char *name, EgAnsweredFunc answered);
void eg_dialogs_ask_to_overwrite (GtkWindow *parent, const char *name, EgAnsweredFunc answered);

void eg_dialogs_show_about (GtkWindow *parent);
