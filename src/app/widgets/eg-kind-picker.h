/* Three linked buttons: source, switch and sink. The signal "picked" is only for the user's clicks.
 */
#pragma once

#include "eg-network.h"

#include <gtk/gtk.h>

#define EG_TYPE_KIND_PICKER (eg_kind_picker_get_type ())
G_DECLARE_FINAL_TYPE (EgKindPicker, eg_kind_picker, EG, KIND_PICKER, GtkBox)

EgKind eg_kind_picker_get_kind (EgKindPicker *self);

/* EG_KIND_UNKNOWN leaves all three up. */
void eg_kind_picker_set_kind (EgKindPicker *self, EgKind kind);
