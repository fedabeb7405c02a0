/* The factors of one scenario, to edit, remove and add to. */
#pragma once

#include "eg-editor.h"
#include "eg-headings.h"

#include <gtk/gtk.h>

#define EG_TYPE_FACTOR_LIST (eg_factor_list_get_type ())
G_DECLARE_FINAL_TYPE (EgFactorList, eg_factor_list, EG, FACTOR_LIST, GtkBox)

/* @scenario is a row of the scenarios in @editor, which outlives the list; or EG_NONE. */
void eg_factor_list_show (EgFactorList *self,
                          EgEditor *editor,
                          guint scenario,
                          const EgHeadings *headings);
