#include "eg-rule-rows.h"

#include "eg-entry.h"
#include "eg-error.h"
#include "eg-premises.h"

#include <glib/gi18n.h>

static const EgNetwork *
get_network (EgAnswers *answers)
{
  return eg_editor_get_network (eg_answers_get_editor (answers));
}

static void
fill_limit (EgAnswers *answers, EgEntry *entry)
{
  EgSwitchingRules rules = eg_answers_get_rules (answers);
  g_autofree char *text =
      rules.limits_operations ? g_strdup_printf ("%u", rules.max_operations) : g_strdup ("");

  eg_entry_update (entry, text, _ ("unlimited"));
  gtk_widget_set_visible (GTK_WIDGET (entry), eg_network_has_switchable (get_network (answers)));
}

static gboolean
apply_limit (EgEntry *entry, const char *typed, GError **error, EgAnswers *answers)
{
  g_autofree char *text = g_strstrip (g_strdup (typed));
  EgSwitchingRules rules = eg_answers_get_rules (answers);
  guint64 count = 0;

  rules.limits_operations = *text != '\0' && !g_str_equal (text, _ ("unlimited"));
  if (rules.limits_operations && !g_ascii_string_to_unsigned (text, 10, 0, G_MAXINT, &count, NULL))
    {
      g_set_error (error, EG_ERROR, EG_ERROR_INVALID, _ ("“%s” is not a whole number from 0 up"),
                   text);
      return FALSE;
    }
  rules.max_operations = (guint) count;
  eg_answers_set_rules (answers, rules);
  fill_limit (answers, entry);
  return TRUE;
}

static void
fill_grids (EgAnswers *answers, GtkCheckButton *button)
{
  gtk_check_button_set_active (button, eg_answers_get_rules (answers).keeps_grids_apart);
  gtk_widget_set_visible (GTK_WIDGET (button),
                          eg_network_has_switchable (get_network (answers)) &&
                              eg_premises_count_grids (get_network (answers)) > 1);
}

static void
on_grids_toggled (GtkCheckButton *button, EgAnswers *answers)
{
  EgSwitchingRules rules = eg_answers_get_rules (answers);

  rules.keeps_grids_apart = gtk_check_button_get_active (button);
  eg_answers_set_rules (answers, rules);
}

void
eg_rule_rows_add (EgFieldGrid *grid, EgAnswers *answers)
{
  EgEntry *limit =
      g_object_new (EG_TYPE_ENTRY, "tooltip-text",
                    _ ("The most links that a switching plan may open and close"), NULL);
  GtkCheckButton *grids =
      g_object_new (GTK_TYPE_CHECK_BUTTON, "label", _ ("Keep grids apart"), "tooltip-text",
                    _ ("Never join two grid connections in one tree"), NULL);

  eg_entry_set_label (limit, _ ("Operations"));
  eg_field_grid_add_row (grid, _ ("Operations"), GTK_WIDGET (limit));
  eg_field_grid_add_row (grid, "", GTK_WIDGET (grids));
  fill_limit (answers, limit);
  fill_grids (answers, grids);
  g_signal_connect_object (limit, "apply", G_CALLBACK (apply_limit), answers, 0);
  g_signal_connect_object (grids, "toggled", G_CALLBACK (on_grids_toggled), answers, 0);
  g_signal_connect_object (answers, "changed", G_CALLBACK (fill_limit), limit, 0);
  g_signal_connect_object (answers, "changed", G_CALLBACK (fill_grids), grids, 0);
}
