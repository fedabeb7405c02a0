/* A technology's picture, for lists and buttons. */
#pragma once

#include "eg-technology.h"

#include <gtk/gtk.h>

/* @size is in pixels. The widget is floating. */
GtkWidget *eg_technology_icon_new (EgTechnology technology, int size);
void eg_technology_icon_set (GtkWidget *icon, EgTechnology technology);
