/* The properties of the selected items, or of the document if nothing is selected. */
#pragma once

#include "eg-studies.h"

#include <gtk/gtk.h>

#define EG_TYPE_INSPECTOR (eg_inspector_get_type ())
G_DECLARE_FINAL_TYPE (EgInspector, eg_inspector, EG, INSPECTOR, GtkBox)

void eg_inspector_set_studies (EgInspector *self, EgStudies *studies);
