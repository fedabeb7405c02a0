/* A picture of what an export will hold, and its size. It is made in the background. */
#pragma once

#include "eg-export.h"

#include <gtk/gtk.h>

#define EG_TYPE_EXPORT_PREVIEW (eg_export_preview_get_type ())
G_DECLARE_FINAL_TYPE (EgExportPreview, eg_export_preview, EG, EXPORT_PREVIEW, GtkBox)

void eg_export_preview_show (EgExportPreview *self, const EgExport *export);

/* Shows @message in red, in place of the size. */
void eg_export_preview_complain (EgExportPreview *self, const char *message);
