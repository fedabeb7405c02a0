#include "eg-result-json.h"

#include "eg-advice-json.h"
#include "eg-json-writer.h"
#include "eg-plan-json.h"

#define PREFETCHED_LINKS 64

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
      eg_json_add_rational (json, "output",
                            eg_flow_get_carried (result->flow, result->network, node));
      eg_json_add_rational (json, "load", load);
      eg_json_end (json);
    }
  eg_json_end (json);
}

static void
add_shed (EgJsonWriter *json, const EgResult *result)
{
  EG_RATIONAL (shed);

  eg_json_add_rational (json, "spare", result->flow != NULL ? result->flow->spare : NULL);
  eg_json_begin_array (json, "shed", EG_JSON_LINES);
  for (guint node = 0; result->flow != NULL && node < result->network->nodes->len; node++)
    if (result->flow->breach[node] == EG_BREACH_SHED)
      {
        eg_flow_get_shed (result->flow, result->network, node, shed);
        eg_json_begin_object (json, NULL, EG_JSON_ONE_LINE);
        eg_json_add_string (json, "id", id_of (result, node));
        eg_json_add_rational (json, "demand", shed);
        eg_json_end (json);
      }
  eg_json_end (json);
}

static void
add_link (EgJsonWriter *json, const EgNetwork *network, guint from, guint to, mpq_srcptr flow)
{
  eg_json_begin_object (json, NULL, EG_JSON_ONE_LINE);
  eg_json_add_string (json, "from", eg_network_node (network, from)->id);
  eg_json_add_string (json, "to", eg_network_node (network, to)->id);
  if (flow != NULL)
    eg_json_add_rational (json, "flow", flow);
  eg_json_end (json);
}

/* Links come in any order, so in a large network each of their ids and flows is a wait for memory.
 * Asking for those of many links at once lets the waits overlap. */
static void
prefetch_arcs (const EgResult *result, guint first)
{
  const EgNetwork *network = result->network;
  guint n_links = MIN (PREFETCHED_LINKS, network->links->len - first);
  mpq_srcptr flows[PREFETCHED_LINKS];

  for (guint i = 0; i < n_links; i++)
    {
      flows[i] = eg_flow_get_link_flow (result->flow, network, first + i);
      __builtin_prefetch (flows[i]);
      __builtin_prefetch (eg_network_node (network, eg_network_link (network, first + i)->from));
      __builtin_prefetch (eg_network_node (network, eg_network_link (network, first + i)->to));
    }
  for (guint i = 0; i < n_links; i++)
    if (flows[i] != NULL)
      {
        __builtin_prefetch (id_of (result, eg_network_link (network, first + i)->from));
        __builtin_prefetch (id_of (result, eg_network_link (network, first + i)->to));
        __builtin_prefetch (mpz_limbs_read (mpq_numref (flows[i])));
        __builtin_prefetch (mpz_limbs_read (mpq_denref (flows[i])));
      }
}

static void
add_links (EgJsonWriter *json, const EgResult *result, const char *name, gboolean open)
{
  eg_json_begin_array (json, name, EG_JSON_LINES);
  for (guint i = 0; i < result->network->links->len; i++)
    {
      const EgLink *link = eg_network_link (result->network, i);
      guint tail = link->from, head = link->to;
      gboolean is_arc =
          result->flow != NULL &&
          eg_configuration_get_arc (result->flow->configuration, result->network, i, &tail, &head);

      if (!open && result->flow != NULL && i % PREFETCHED_LINKS == 0)
        prefetch_arcs (result, i);
      if (open ? !is_arc && (result->flow != NULL || link->open) : is_arc)
        add_link (json, result->network, tail, head,
                  is_arc ? eg_flow_get_link_flow (result->flow, result->network, i) : NULL);
    }
  eg_json_end (json);
}

static void
add_link_list (EgJsonWriter *json, const char *name, const EgNetwork *network, const GArray *links)
{
  eg_json_begin_array (json, name, EG_JSON_ONE_LINE);
  for (guint i = 0; i < links->len; i++)
    {
      const EgLink *link = eg_network_link (network, g_array_index (links, guint, i));

      add_link (json, network, link->from, link->to, NULL);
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

static void
add_members (EgJsonWriter *json, const EgResult *result)
{
  g_autoptr (GArray) to_open = eg_result_list_switched (result, TRUE);
  g_autoptr (GArray) to_close = eg_result_list_switched (result, FALSE);
  const EgFlow *flow = result->flow;

  eg_json_add_string (json, "status", eg_status_to_name (result->status));
  eg_json_add_string (json, "sharing", eg_sharing_to_name (result->sharing));
  eg_json_add_string (json, "objective", eg_objective_to_name (result->objective));
  eg_json_add_fraction (json, "value", eg_result_get_value (result));
  eg_json_add_fraction (json, "bound", result->has_bound ? result->bound : NULL);
  eg_json_add_rational (json, "min_load", flow != NULL ? flow->min_load : NULL);
  eg_json_add_rational (json, "max_load", flow != NULL ? flow->max_load : NULL);
  eg_json_add_rational (json, "reserve", flow != NULL ? flow->reserve : NULL);
  if (result->sharing == EG_SHARING_CONTROLLED)
    add_shed (json, result);
  else if (result->has_servable)
    eg_json_add_rational (json, "servable", result->servable);
  add_sources (json, result);
  add_links (json, result, "arcs", FALSE);
  add_links (json, result, "opened", TRUE);
  add_link_list (json, "to_open", result->network, to_open);
  add_link_list (json, "to_close", result->network, to_close);
  eg_plan_json_add (json, result);
  eg_json_begin_array (json, "set_aside", EG_JSON_ONE_LINE);
  for (guint i = 0; result->set_aside != NULL && i < result->set_aside->len; i++)
    eg_json_add_string (json, NULL, id_of (result, g_array_index (result->set_aside, guint, i)));
  eg_json_end (json);
  add_problems (json, result);
  eg_json_add_double (json, "seconds", result->seconds);
}

static void
add_result (EgJsonWriter *json, const char *name, const char *scenario, const EgResult *result)
{
  eg_json_begin_object (json, name, EG_JSON_LINES);
  if (scenario != NULL)
    eg_json_add_string (json, "scenario", scenario);
  add_members (json, result);
  eg_json_end (json);
}

GBytes *
eg_result_to_json (const EgResult *result, const EgAdvice *advice)
{
  EgJsonWriter json = eg_json_writer_start ();

  eg_json_begin_object (&json, NULL, EG_JSON_LINES);
  add_members (&json, result);
  if (advice != NULL)
    eg_advice_json_add (&json, advice);
  eg_json_end (&json);
  return eg_json_writer_finish (&json);
}

static void
add_switched (EgJsonWriter *json,
              const EgNetwork *network,
              const GArray *operations,
              gboolean opens)
{
  g_autoptr (GArray) links = g_array_new (FALSE, FALSE, sizeof (guint));

  for (guint i = 0; i < operations->len; i++)
    if (g_array_index (operations, EgOperation, i).opens == opens)
      g_array_append_val (links, g_array_index (operations, EgOperation, i).link);
  add_link_list (json, opens ? "to_open" : "to_close", network, links);
}

static void
add_outage (EgJsonWriter *json, const EgNetwork *network, const EgOutage *outage)
{
  const EgLink *link = outage->link != EG_NONE ? eg_network_link (network, outage->link) : NULL;
  g_autofree char *lost = link != NULL
                              ? g_strconcat (eg_network_node (network, link->from)->id, "--",
                                             eg_network_node (network, link->to)->id, NULL)
                              : g_strdup (eg_network_node (network, outage->node)->id);

  eg_json_begin_object (json, NULL, EG_JSON_ONE_LINE);
  eg_json_add_string (json, "lost", lost);
  eg_json_add_string (json, "status", eg_status_to_name (outage->status));
  eg_json_add_rational (json, "unserved", outage->unserved);
  eg_json_add_rational (json, "max_load", outage->has_loads ? outage->max_load : NULL);
  eg_json_add_rational (json, "min_load", outage->has_loads ? outage->min_load : NULL);
  eg_json_add_rational (json, "servable", outage->servable);
  eg_json_add_rational (json, "shortfall", outage->shortfall);
  eg_json_add_flag (json, "proven", outage->is_proven);
  eg_json_add_rational (json, "shortfall_bound", outage->least_shortfall);
  eg_json_add_rational (json, "bound",
                        outage->has_bound && outage->status >= EG_STATUS_FEASIBLE ? outage->bound
                                                                                  : NULL);
  add_switched (json, network, outage->operations, TRUE);
  add_switched (json, network, outage->operations, FALSE);
  eg_plan_json_add_operations (json, network, outage->operations);
  eg_json_end (json);
}

GBytes *
eg_study_to_json (const EgStudy *study)
{
  static const char *const names[EG_STUDY_TIME] = { "results", "points", "outages", "results" };

  g_return_val_if_fail (study->kind != EG_STUDY_TIME, NULL);

  g_autoptr (GArray) differences = eg_study_list_differences (study);
  EgJsonWriter json = eg_json_writer_start ();
  guint n_listed = study->results->len;

  /* Scripts know a comparison's results by their places and objectives, so this one stands apart.
   */
  gboolean has_controlled = study->kind == EG_STUDY_COMPARE && n_listed > 0 &&
                            eg_study_result (study, n_listed - 1)->sharing == EG_SHARING_CONTROLLED;
  n_listed -= has_controlled ? 1 : 0;
  eg_json_begin_object (&json, NULL, EG_JSON_LINES);
  eg_json_begin_array (&json, names[study->kind], EG_JSON_LINES);
  for (guint i = 0; study->kind == EG_STUDY_OUTAGES && i < study->outages->len; i++)
    add_outage (&json, study->network, eg_study_outage (study, i));
  for (guint i = 0; study->kind != EG_STUDY_OUTAGES && i < n_listed; i++)
    if (study->kind != EG_STUDY_TRADEOFF || eg_result_is_feasible (eg_study_result (study, i)))
      add_result (&json, NULL, study->profiles != NULL ? study->profiles->names[i] : NULL,
                  eg_study_result (study, i));
  eg_json_end (&json);
  if (has_controlled)
    add_result (&json, "controlled", NULL, eg_study_result (study, n_listed));
  if (study->kind == EG_STUDY_COMPARE)
    add_link_list (&json, "differing", study->network, differences);
  if (study->kind == EG_STUDY_OUTAGES)
    {
      eg_json_add_rational (&json, "headroom", study->has_headroom ? study->headroom : NULL);
      eg_json_add_flag (&json, "headroom_exact", study->has_headroom && study->is_headroom_exact);
      eg_json_add_double (&json, "saved_by_ties", study->ties.n_saved);
    }
  if (study->kind == EG_STUDY_TRADEOFF)
    eg_json_add_rational (&json, "max_load_bound",
                          mpq_sgn (study->least_peak) > 0 ? study->least_peak : NULL);
  else
    {
      eg_json_add_double (&json, "planned", study->n_planned);
      eg_json_add_double (&json, "undone", study->n_planned - study->n_done);
    }
  if (study->kind == EG_STUDY_TRADEOFF && study->stop != EG_STOP_NONE)
    eg_json_add_rational (&json, "undone_below", study->ceiling);
  eg_json_add_flag (&json, "proven", study->is_proven);
  eg_json_add_flag (&json, "complete", study->stop == EG_STOP_NONE);
  eg_json_add_double (&json, "seconds", study->seconds);
  eg_json_end (&json);
  return eg_json_writer_finish (&json);
}
