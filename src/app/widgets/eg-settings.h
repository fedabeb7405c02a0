/* What is remembered between runs. */
#pragma once

#include "eg-link-colours.h"

#include <gio/gio.h>

/* The one instance, which is borrowed. A change holds for this run even if it cannot be stored. */
GSettings *eg_settings_get (void);

/* Puts @file first in "recent-files", or takes it out. */
void eg_settings_note_recent (GFile *file, gboolean is_there);

/* The value of "link-colours". */
EgColouring eg_settings_get_colouring (void);
