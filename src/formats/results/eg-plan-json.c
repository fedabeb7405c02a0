#include "eg-plan-json.h"

#include "eg-premises.h"

void
eg_plan_json_add_operations (EgJsonWriter *json, const EgNetwork *network, const GArray *operations)
{
  eg_json_begin_array (json, "operations", EG_JSON_LINES);
  for (guint i = 0; i < operations->len; i++)
    {
      EgOperation operation = g_array_index (operations, EgOperation, i);
      const EgLink *link = eg_network_link (network, operation.link);

      eg_json_begin_object (json, NULL, EG_JSON_ONE_LINE);
      eg_json_add_string (json, "action", operation.opens ? "open" : "close");
      eg_json_add_string (json, "from", eg_network_node (network, link->from)->id);
      eg_json_add_string (json, "to", eg_network_node (network, link->to)->id);
      eg_json_end (json);
    }
  eg_json_end (json);
}

static void
add_number_or_null (EgJsonWriter *json, const char *name, gboolean is_known, double number)
{
  if (is_known)
    eg_json_add_double (json, name, number);
  else
    eg_json_add_string (json, name, NULL);
}

static void
add_gains (EgJsonWriter *json, const GArray *gains)
{
  eg_json_begin_array (json, "gains", EG_JSON_LINES);
  for (guint i = 0; gains != NULL && i < gains->len; i++)
    {
      const EgGain *gain = &g_array_index (gains, EgGain, i);

      eg_json_begin_object (json, NULL, EG_JSON_ONE_LINE);
      eg_json_add_double (json, "operations", gain->n_operations);
      eg_json_add_flag (json, "feasible", gain->is_feasible);
      add_number_or_null (json, "value", gain->is_feasible, gain->value);
      eg_json_add_double (json, "servable", gain->servable);
      eg_json_end (json);
    }
  eg_json_end (json);
}

void
eg_plan_json_add (EgJsonWriter *json, const EgResult *result)
{
  g_autoptr (GArray) operations = eg_operations_list (result);
  EgPremises premises = eg_premises_find (result);

  eg_plan_json_add_operations (json, result->network, operations);
  if (premises.n_free == 0)
    return;
  eg_json_begin_object (json, "switching", EG_JSON_ONE_LINE);
  eg_json_add_flag (json, "complete",
                    !result->is_heuristic && result->is_shortest && result->stop == EG_STOP_NONE);
  eg_json_add_double (json, "switchable", premises.n_free);
  eg_json_add_double (json, "held", premises.n_held);
  add_number_or_null (json, "max_operations", result->rules.limits_operations,
                      result->rules.max_operations);
  eg_json_add_flag (json, "grids_apart",
                    result->rules.keeps_grids_apart && premises.joined_grids[0] == EG_NONE);
  eg_json_end (json);
  add_gains (json, result->gains);
}
