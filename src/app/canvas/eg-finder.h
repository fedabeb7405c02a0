/* Finds a node by its name, and activates "win.show-node" for it. */
#pragma once

#include "eg-editor.h"

#include <adwaita.h>

#define EG_TYPE_FINDER (eg_finder_get_type ())
G_DECLARE_FINAL_TYPE (EgFinder, eg_finder, EG, FINDER, GtkBox)

void eg_finder_open (EgFinder *self, EgEditor *editor);
