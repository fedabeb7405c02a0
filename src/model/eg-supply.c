#include "eg-supply.h"

#include "eg-topology.h"

typedef struct
{
  EgNeighbour step;
  mpq_t amount;
} Visit;

static void
push (GArray *stack, EgNeighbour step, mpq_srcptr amount)
{
  Visit visit = { .step = step };

  mpq_init (visit.amount);
  mpq_set (visit.amount, amount);
  g_array_append_val (stack, visit);
}

void
eg_supply_trace (const EgNetwork *network,
                 const EgFlow *flow,
                 guint sink,
                 EgSupplyFunc visit,
                 gpointer user_data)
{
  g_autoptr (EgNetwork) operated = eg_configuration_operate (flow->configuration, network);
  g_autoptr (GArray) stack = g_array_new (FALSE, FALSE, sizeof (Visit));
  EG_RATIONAL (part);

  g_autoptr (EgTopology) topology = eg_topology_new (operated, NULL);
  eg_flow_get_shed (flow, network, sink, part);
  mpq_sub (part, eg_network_node (network, sink)->rating->value, part);
  push (stack, (EgNeighbour){ sink, EG_NONE }, part);
  while (stack->len > 0)
    {
      Visit at = g_array_index (stack, Visit, stack->len - 1);
      guint node = at.step.node;
      guint tail, head;

      g_array_set_size (stack, stack->len - 1);
      if (mpq_sgn (flow->total[node]) > 0)
        mpq_div (at.amount, at.amount, flow->total[node]);
      mpq_set_ui (part, 0, 1);
      if (eg_network_node (network, node)->kind == EG_KIND_SOURCE &&
          mpq_sgn (eg_flow_get_carried (flow, network, node)) > 0)
        mpq_mul (part, at.amount, eg_flow_get_carried (flow, network, node));
      visit (node, at.step.link, part, user_data);
      for (guint i = topology->first_neighbour[node]; i < topology->first_neighbour[node + 1]; i++)
        if (eg_configuration_get_arc (flow->configuration, network, topology->neighbours[i].link,
                                      &tail, &head) &&
            head == node)
          {
            mpq_srcptr carried =
                eg_flow_get_link_flow (flow, network, topology->neighbours[i].link);

            mpq_mul (part, at.amount, carried);
            if (mpq_sgn (carried) > 0 || flow->sharing == EG_SHARING_EQUAL)
              push (stack, topology->neighbours[i], part);
          }
      mpq_clear (at.amount);
    }
}
