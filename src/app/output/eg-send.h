/* Sends an export to the clipboard or to a printer. The work is done in the background, and what
 * comes of it is said in a toast round @widget. */
#pragma once

#include "eg-export.h"

#include <gtk/gtk.h>

void eg_send_to_clipboard (GtkWidget *widget, const EgExport *export);
void eg_send_to_printer (GtkWidget *widget, const EgExport *export);
