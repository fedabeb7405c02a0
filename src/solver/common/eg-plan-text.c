#include "eg-plan-text.h"

#include "eg-item-text.h"
#include "eg-number-format.h"
#include "eg-verdict.h"

#include <glib/gi18n-lib.h>

char *
eg_plan_text_count (guint n_operations)
{
  return g_strdup_printf (
      g_dngettext (GETTEXT_PACKAGE, "%u operation", "%u operations", n_operations), n_operations);
}

char *
eg_plan_text_name_operation (const EgNetwork *network, EgOperation operation)
{
  g_auto (EgNamer) namer = { .network = network };
  g_autofree char *name = eg_namer_tell_link (&namer, NULL, operation.link);

  /* Translators: a step of a switching plan, with the name of a link. */
  return g_strdup_printf (
      operation.opens ? C_ ("operation", "Open %s") : C_ ("operation", "Close %s"), name);
}

char *
eg_plan_text_number_operation (const EgNetwork *network, const GArray *operations, guint index)
{
  g_autofree char *name =
      eg_plan_text_name_operation (network, g_array_index (operations, EgOperation, index));

  return g_strdup_printf ("%u. %s", index + 1, name);
}

gboolean
eg_plan_text_has_gains (const EgResult *result)
{
  return result->gains != NULL && result->gains->len > 1;
}

char *
eg_plan_text_describe_gain (const EgResult *result, const EgGain *gain)
{
  EG_RATIONAL (number);

  mpq_set_d (number, gain->is_feasible ? gain->value : gain->servable);

  g_autofree char *percent = eg_format_percent (number);
  if (gain->is_feasible)
    return g_strjoin (" ",
                      eg_verdict_get_measure_title (result->objective == EG_OBJECTIVE_VALID
                                                        ? EG_OBJECTIVE_MIN_MAX
                                                        : result->objective),
                      percent, NULL);
  return gain->servable > 0 && gain->servable < 1
             ? g_strdup_printf (_ ("Serves %s of the demand"), percent)
             : g_strdup (_ ("Not all demand is met"));
}

GPtrArray *
eg_plan_text_tabulate_gains (const EgResult *result)
{
  GPtrArray *cells = g_ptr_array_new_with_free_func (g_free);

  g_ptr_array_add (cells, g_strdup (_ ("Plan")));
  g_ptr_array_add (cells, g_strdup (_ ("Best found")));
  for (guint i = 0; result->gains != NULL && i < result->gains->len; i++)
    {
      const EgGain *gain = &g_array_index (result->gains, EgGain, i);

      g_ptr_array_add (cells, eg_plan_text_count (gain->n_operations));
      g_ptr_array_add (cells, eg_plan_text_describe_gain (result, gain));
    }
  return cells;
}
