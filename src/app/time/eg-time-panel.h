/* The time chart under the canvas, with its buttons. It shows itself while the time study is open,
 * and the step that is chosen in it is the one that the diagram shows. */
#pragma once

#include "eg-studies.h"

#include <adwaita.h>

#define EG_TYPE_TIME_PANEL (eg_time_panel_get_type ())
G_DECLARE_FINAL_TYPE (EgTimePanel, eg_time_panel, EG, TIME_PANEL, AdwBin)

void eg_time_panel_set_studies (EgTimePanel *self, EgStudies *studies);
