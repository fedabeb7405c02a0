/* Chooses a format and its options beside a preview, and writes the file. */
#pragma once

#include "eg-export.h"
#include "eg-project.h"

#include <adwaita.h>

#define EG_TYPE_EXPORT_DIALOG (eg_export_dialog_get_type ())
G_DECLARE_FINAL_TYPE (EgExportDialog, eg_export_dialog, EG, EXPORT_DIALOG, AdwWindow)

/* Takes @export. A toast round @anchor, a widget of the parent window, says when it is written. */
void eg_export_dialog_open (GtkWidget *anchor, EgProject *project, EgExport *export);
