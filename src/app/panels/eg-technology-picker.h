/* A popover with every technology, grouped by kind. The signal "picked" gives the user's choice, a
 * guint that is an EgTechnology. */
#pragma once

#include "eg-technology.h"

#include <gtk/gtk.h>

#define EG_TYPE_TECHNOLOGY_PICKER (eg_technology_picker_get_type ())
G_DECLARE_FINAL_TYPE (EgTechnologyPicker, eg_technology_picker, EG, TECHNOLOGY_PICKER, GtkPopover)

/* The one that has the focus when the popover opens. */
void eg_technology_picker_set_present (EgTechnologyPicker *self, EgTechnology technology);

/* A picture beside some words, as the picker's choices are shown. The widget is floating. */
GtkWidget *eg_technology_label_new (void);
void eg_technology_label_set (GtkWidget *label, EgTechnology technology, const char *text);
