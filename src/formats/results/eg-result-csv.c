#include "eg-result-csv.h"

#include "eg-item-text.h"

static const char *
describe_node (const EgResult *result, guint index)
{
  EgBreach breach = result->flow != NULL ? result->flow->breach[index] : EG_BREACH_NONE;
  const EgNode *node = eg_network_node (result->network, index);

  if (breach != EG_BREACH_NONE)
    return breach == EG_BREACH_OVERLOAD ? "overloaded" : "not supplied";
  return node->kind == EG_KIND_SOURCE && node->standby ? "standby" : NULL;
}

static void
add_node (EgCsvWriter *csv, const EgResult *result, guint index)
{
  const EgNode *node = eg_network_node (result->network, index);
  const EgFlow *flow = result->flow;
  EG_RATIONAL (load);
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
  eg_csv_end_row (csv);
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
  eg_csv_add_rational (csv, is_arc ? result->flow->share[head] : NULL);
  eg_csv_add_text (csv, NULL);
  eg_csv_add_text (csv, is_arc ? NULL : "open");
  eg_csv_end_row (csv);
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
  eg_csv_end_row (&csv);

  for (EgKind kind = EG_KIND_SOURCE; kind <= EG_KIND_SINK; kind++)
    for (guint i = 0; i < network->nodes->len; i++)
      if (eg_network_node (network, i)->kind == kind)
        add_node (&csv, result, i);
  for (guint i = 0; result->flow != NULL && i < network->links->len; i++)
    add_link (&csv, result, i);
  return eg_csv_writer_finish (&csv);
}
