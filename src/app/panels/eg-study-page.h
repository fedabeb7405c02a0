/* The open study in the sidebar. Choosing a row or a point shows it on the canvas. */
#pragma once

#include "eg-studies.h"

#include <gtk/gtk.h>

#define EG_TYPE_STUDY_PAGE (eg_study_page_get_type ())
G_DECLARE_FINAL_TYPE (EgStudyPage, eg_study_page, EG, STUDY_PAGE, GtkBox)

void eg_study_page_set_studies (EgStudyPage *self, EgStudies *studies);
