#include "eg-result-csv.h"

#include "eg-item-text.h"

static const char *
describe_node (const EgResult *result, guint index)
{
  static const char *const breaches[] = { [EG_BREACH_UNFED] = "not supplied",
                                          [EG_BREACH_OVERLOAD] = "overloaded",
                                          [EG_BREACH_SHED] = "shed",
                                          [EG_BREACH_BOTTLENECK] = "full" };
  EgBreach breach = result->flow != NULL ? result->flow->breach[index] : EG_BREACH_NONE;
  const EgNode *node = eg_network_node (result->network, index);

  if (breach != EG_BREACH_NONE || node->kind != EG_KIND_SOURCE)
    return breaches[breach];
  if (result->flow != NULL &&
      mpq_sgn (eg_flow_get_carried (result->flow, result->network, index)) < 0)
    return eg_node_is_battery (node) ? "charging" : "exporting";
  return eg_node_is_out (node) ? "out" : node->standby ? "standby" : NULL;
}

/* Only controlled sharing has these two columns. */
static void
end_row (EgCsvWriter *csv, const EgResult *result, mpq_srcptr shed)
{
  if (result->sharing == EG_SHARING_CONTROLLED)
    {
      eg_csv_add_rational (csv, shed);
      eg_csv_add_text (csv, eg_sharing_to_name (result->sharing));
    }
  eg_csv_end_row (csv);
}

static void
add_node (EgCsvWriter *csv, const EgResult *result, guint index)
{
  const EgNode *node = eg_network_node (result->network, index);
  const EgFlow *flow = result->flow;
  EG_RATIONAL (load);
  EG_RATIONAL (shed);
  gboolean has_load = flow != NULL && eg_flow_get_load (flow, result->network, index, load);

  eg_rational_shift (load, 2);
  eg_csv_add_text (csv, eg_kind_to_name (node->kind));
  eg_csv_add_text (csv, node->id);
  eg_csv_add_text (csv, eg_node_get_name (node));
  eg_csv_add_text (csv, NULL);
  eg_csv_add_text (csv, NULL);
  eg_csv_add_quantity (csv, node->rating);
  eg_csv_add_rational (csv,
                       flow != NULL ? eg_flow_get_carried (flow, result->network, index) : NULL);
  eg_csv_add_rational (csv, has_load ? load : NULL);
  eg_csv_add_text (csv, describe_node (result, index));
  if (flow != NULL)
    eg_flow_get_shed (flow, result->network, index, shed);
  end_row (csv, result, flow != NULL && node->kind == EG_KIND_SINK ? shed : NULL);
}

static void
add_link (EgCsvWriter *csv, const EgResult *result, guint index)
{
  const EgNetwork *network = result->network;
  guint tail, head;
  gboolean is_arc =
      eg_configuration_get_arc (result->flow->configuration, network, index, &tail, &head);
  g_autofree char *name = eg_item_text_name_link (network, result->flow, index);

  eg_csv_add_text (csv, "link");
  eg_csv_add_text (csv, NULL);
  eg_csv_add_text (csv, name);
  eg_csv_add_text (csv, eg_network_node (network, tail)->id);
  eg_csv_add_text (csv, eg_network_node (network, head)->id);
  eg_csv_add_text (csv, NULL);
  eg_csv_add_rational (csv, eg_flow_get_link_flow (result->flow, network, index));
  eg_csv_add_text (csv, NULL);
  eg_csv_add_text (csv, is_arc ? NULL : "open");
  end_row (csv, result, NULL);
}

GBytes *
eg_result_to_csv (const EgResult *result, EgCsvDialect dialect)
{
  static const char *const headings[] = { "kind", "id", "name", "from", "to" };
  const EgNetwork *network = result->network;
  EgCsvWriter csv = eg_csv_writer_start (dialect);

  for (guint i = 0; i < G_N_ELEMENTS (headings); i++)
    eg_csv_add_text (&csv, headings[i]);
  eg_csv_add_heading (&csv, "rating", network->unit);
  eg_csv_add_heading (&csv, "flow", network->unit);
  eg_csv_add_heading (&csv, "load", "%");
  eg_csv_add_text (&csv, "state");
  if (result->sharing == EG_SHARING_CONTROLLED)
    {
      eg_csv_add_heading (&csv, "shed", network->unit);
      eg_csv_add_text (&csv, "sharing");
    }
  eg_csv_end_row (&csv);

  for (EgKind kind = EG_KIND_SOURCE; kind <= EG_KIND_SINK; kind++)
    for (guint i = 0; i < network->nodes->len; i++)
      if (eg_network_node (network, i)->kind == kind)
        add_node (&csv, result, i);
  for (guint i = 0; result->flow != NULL && i < network->links->len; i++)
    add_link (&csv, result, i);
  return eg_csv_writer_finish (&csv);
}
