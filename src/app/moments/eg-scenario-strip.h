/* Under the canvas: a toggle for each scenario, marked if it fails. Hidden while there are none. */
#pragma once

#include "eg-studies.h"

#include <gtk/gtk.h>

#define EG_TYPE_SCENARIO_STRIP (eg_scenario_strip_get_type ())
G_DECLARE_FINAL_TYPE (EgScenarioStrip, eg_scenario_strip, EG, SCENARIO_STRIP, GtkBox)

void eg_scenario_strip_set_studies (EgScenarioStrip *self, EgStudies *studies);
