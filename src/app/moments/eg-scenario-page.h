/* The sidebar's page of scenarios: how each fares and the chosen one's factors, or the way in. */
#pragma once

#include "eg-studies.h"

#include <gtk/gtk.h>

#define EG_TYPE_SCENARIO_PAGE (eg_scenario_page_get_type ())
G_DECLARE_FINAL_TYPE (EgScenarioPage, eg_scenario_page, EG, SCENARIO_PAGE, GtkBox)

void eg_scenario_page_set_studies (EgScenarioPage *self, EgStudies *studies);
