#include "eg-result-json.h"

#include "eg-json-writer.h"

static const char *
id_of (const EgResult *result, guint node)
{
  return eg_network_node (result->network, node)->id;
}

static void
add_sources (EgJsonWriter *json, const EgResult *result)
{
  EG_RATIONAL (load);

  eg_json_begin_array (json, "sources", EG_JSON_LINES);
  for (guint node = 0; result->flow != NULL && node < result->network->nodes->len; node++)
    {
      if (eg_network_node (result->network, node)->kind != EG_KIND_SOURCE)
        continue;
      eg_flow_get_load (result->flow, result->network, node, load);
      eg_json_begin_object (json, NULL, EG_JSON_ONE_LINE);
      eg_json_add_string (json, "id", id_of (result, node));
      eg_json_add_rational (json, "output", result->flow->share[node]);
      eg_json_add_rational (json, "load", load);
      eg_json_end (json);
    }
  eg_json_end (json);
}

static void
add_links (EgJsonWriter *json, const EgResult *result, const char *name, gboolean open)
{
  eg_json_begin_array (json, name, EG_JSON_LINES);
  for (guint i = 0; i < result->network->links->len; i++)
    {
      const EgLink *link = eg_network_link (result->network, i);
      guint tail = link->from;
      guint head = link->to;

      if (link->open != open ||
          (!open &&
           (result->flow == NULL || !eg_configuration_get_arc (result->flow->configuration,
                                                               result->network, i, &tail, &head))))
        continue;
      eg_json_begin_object (json, NULL, EG_JSON_ONE_LINE);
      eg_json_add_string (json, "from", id_of (result, tail));
      eg_json_add_string (json, "to", id_of (result, head));
      if (!open)
        eg_json_add_rational (json, "flow", result->flow->share[head]);
      eg_json_end (json);
    }
  eg_json_end (json);
}

static void
add_problems (EgJsonWriter *json, const EgResult *result)
{
  eg_json_begin_array (json, "problems", EG_JSON_LINES);
  for (guint i = 0; i < result->problems->len; i++)
    {
      const EgProblem *problem = g_ptr_array_index (result->problems, i);

      eg_json_begin_object (json, NULL, EG_JSON_ONE_LINE);
      eg_json_begin_array (json, "nodes", EG_JSON_ONE_LINE);
      for (guint j = 0; j < problem->nodes->len; j++)
        eg_json_add_string (json, NULL, id_of (result, g_array_index (problem->nodes, guint, j)));
      eg_json_end (json);
      eg_json_add_string (json, "message", problem->message);
      eg_json_end (json);
    }
  eg_json_end (json);
}

GBytes *
eg_result_to_json (const EgResult *result)
{
  EgJsonWriter json = eg_json_writer_start ();
  const EgFlow *flow = result->flow;

  eg_json_begin_object (&json, NULL, EG_JSON_LINES);
  eg_json_add_string (&json, "status", eg_status_to_name (result->status));
  eg_json_add_string (&json, "objective", eg_objective_to_name (result->objective));
  eg_json_add_fraction (&json, "value", eg_result_get_value (result));
  eg_json_add_fraction (&json, "bound", result->has_bound ? result->bound : NULL);
  eg_json_add_rational (&json, "min_load", flow != NULL ? flow->min_load : NULL);
  eg_json_add_rational (&json, "max_load", flow != NULL ? flow->max_load : NULL);
  eg_json_add_rational (&json, "reserve", flow != NULL ? flow->reserve : NULL);
  if (result->has_servable)
    eg_json_add_rational (&json, "servable", result->servable);
  add_sources (&json, result);
  add_links (&json, result, "arcs", FALSE);
  add_links (&json, result, "opened", TRUE);
  eg_json_begin_array (&json, "set_aside", EG_JSON_ONE_LINE);
  eg_json_end (&json);
  add_problems (&json, result);
  eg_json_add_double (&json, "seconds", result->seconds);
  eg_json_end (&json);
  return eg_json_writer_finish (&json);
}
