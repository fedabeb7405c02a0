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
  EG_RATIONAL (zero);

  g_autoptr (EgTopology) topology = eg_topology_new (operated, NULL);
  push (stack, (EgNeighbour){ sink, EG_NONE }, eg_network_node (network, sink)->rating->value);
  while (stack->len > 0)
    {
      Visit at = g_array_index (stack, Visit, stack->len - 1);
      guint node = at.step.node;
      guint tail, head;

      g_array_set_size (stack, stack->len - 1);
      if (mpq_sgn (flow->total[node]) > 0)
        {
          mpq_mul (at.amount, at.amount, flow->share[node]);
          mpq_div (at.amount, at.amount, flow->total[node]);
        }
      visit (node, at.step.link,
             eg_network_node (network, node)->kind == EG_KIND_SOURCE ? at.amount : zero, user_data);
      for (guint i = topology->first_neighbour[node]; i < topology->first_neighbour[node + 1]; i++)
        if (eg_configuration_get_arc (flow->configuration, network, topology->neighbours[i].link,
                                      &tail, &head) &&
            head == node)
          push (stack, topology->neighbours[i], at.amount);
      mpq_clear (at.amount);
    }
}
