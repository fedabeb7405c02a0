/* Full screen, for an audience: the network, then each objective's configuration. */
#pragma once

#include "eg-studies.h"

#include <adwaita.h>

#define EG_TYPE_PRESENTATION (eg_presentation_get_type ())
G_DECLARE_FINAL_TYPE (EgPresentation, eg_presentation, EG, PRESENTATION, AdwWindow)

void eg_presentation_start (GtkWindow *parent, EgStudies *studies);
