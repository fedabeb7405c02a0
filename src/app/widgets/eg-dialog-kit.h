/* The widgets behind eg-dialogs.c. eg-dialog-kit-current.c has today's, and eg-dialog-kit-old.c
 * those that they replaced; one of the two compiles to nothing. */
#pragma once

#include <adwaita.h>

/* This version brought the last of them, and needs a GTK that has the rest. */
#define EG_DIALOG_KIT_IS_CURRENT ADW_CHECK_VERSION (1, 5, 0)

typedef enum
{
  EG_CHOOSE_FILE,
  EG_CHOOSE_FILES,
  EG_CHOOSE_FOLDER,
  EG_CHOOSE_TO_SAVE,
} EgChoiceKind;

typedef struct
{
  const char *title;
  GListModel *filters; /* of GtkFileFilter. This and the next two may be NULL */
  GFile *folder;
  const char *name;
  EgChoiceKind kind;
} EgChoice;

/* @files is a list of GFile, or NULL if the user gave up. */
typedef void (*EgChosenFunc) (GtkWindow *parent, GListModel *files);

/* The dialog goes if @parent does, and @chosen is then not called. */
void eg_dialog_kit_choose (GtkWindow *parent, const EgChoice *choice, EgChosenFunc chosen);

typedef struct
{
  const char *id, *label;
} EgResponse;

/* After "cancel" comes the @risky response, and then the @safe one, which is the default. */
typedef struct
{
  const char *heading, *body;
  EgResponse risky, safe;
} EgQuestion;

typedef void (*EgAnsweredFunc) (GtkWindow *parent, const char *response);

void eg_dialog_kit_ask (GtkWindow *parent, const EgQuestion *question, EgAnsweredFunc answered);

/* Shows an About dialog, and lends it for its properties to be set. */
GObject *eg_dialog_kit_show_about (GtkWindow *parent);

/* Today's dialogs are inside their @window, so its @shortcuts would still act behind them. */
void eg_dialog_kit_suspend_shortcuts (GtkWindow *window, GtkEventController *shortcuts);
