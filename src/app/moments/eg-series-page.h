/* The sidebar's page of the time study: its totals, or the ways to get a series. */
#pragma once

#include "eg-studies.h"

#include <gtk/gtk.h>

#define EG_TYPE_SERIES_PAGE (eg_series_page_get_type ())
G_DECLARE_FINAL_TYPE (EgSeriesPage, eg_series_page, EG, SERIES_PAGE, GtkBox)

void eg_series_page_set_studies (EgSeriesPage *self, EgStudies *studies);
