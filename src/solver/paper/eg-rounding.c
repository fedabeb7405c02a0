#include "eg-rounding.h"

void
eg_rounding_get_grain (mpq_ptr grain, mpq_srcptr error, guint n_nodes)
{
  unsigned long factor = (unsigned long) n_nodes * n_nodes + 1;

  eg_rational_divide (grain, error, factor);
  eg_rational_divide (grain, grain, factor);
}

static void
shift (mpq_ptr value, long bits)
{
  if (bits >= 0)
    mpq_mul_2exp (value, value, bits);
  else
    mpq_div_2exp (value, value, -bits);
}

/* a(f): down to a multiple of 2^i @grain, where 2^i is the highest power of 2 up to @flow. A @grain
 * of 0 rounds nothing. */
static void
round_flow (mpq_ptr flow, mpq_srcptr grain)
{
  if (mpq_sgn (flow) == 0 || mpq_sgn (grain) == 0)
    return;

  long exponent =
      (long) mpz_sizeinbase (mpq_numref (flow), 2) - (long) mpz_sizeinbase (mpq_denref (flow), 2);
  shift (flow, -exponent);
  if (mpq_cmp_ui (flow, 1, 1) < 0)
    {
      shift (flow, 1);
      exponent--;
    }
  mpq_div (flow, flow, grain);
  mpz_fdiv_q (mpq_numref (flow), mpq_numref (flow), mpq_denref (flow));
  mpz_set_ui (mpq_denref (flow), 1);
  mpq_mul (flow, flow, grain);
  shift (flow, exponent);
}

void
eg_rounding_add (mpq_ptr sum, mpq_srcptr term, guint ways, mpq_srcptr grain)
{
  EG_RATIONAL (part);

  /* As in the paper's recurrence, where an arc that enters adds no term. */
  if (mpq_sgn (term) == 0)
    return;
  eg_rational_divide (part, term, ways);
  mpq_add (sum, sum, part);
  round_flow (sum, grain);
}

static int
compare_indices (gconstpointer a, gconstpointer b)
{
  return (*(const guint *) a > *(const guint *) b) - (*(const guint *) a < *(const guint *) b);
}

/* Returns FALSE if the flow into one of its successors is not known yet. */
static gboolean
settle (const EgNetwork *network,
        const EgConfiguration *configuration,
        mpq_srcptr grain,
        guint index,
        const guint8 *is_known,
        mpq_t *flows)
{
  const EgNode *node = eg_network_node (network, index);
  g_autoptr (GArray) successors = g_array_new (FALSE, FALSE, sizeof (guint));
  guint ways = node->kind == EG_KIND_SOURCE;
  guint tail, head;

  for (guint link = 0; link < network->links->len; link++)
    if (eg_configuration_get_arc (configuration, network, link, &tail, &head))
      {
        if (tail == index && !is_known[head])
          return FALSE;
        if (tail == index)
          g_array_append_val (successors, head);
        ways += head == index;
      }
  g_array_sort (successors, compare_indices);
  if (node->kind == EG_KIND_SINK && ways > 0)
    eg_rounding_add (flows[index], node->rating->value, ways, grain);
  for (guint i = 0; i < successors->len && ways > 0; i++)
    eg_rounding_add (flows[index], flows[g_array_index (successors, guint, i)], ways, grain);
  return TRUE;
}

mpq_t *
eg_rounding_compute_flows (const EgNetwork *network,
                           const EgConfiguration *configuration,
                           mpq_srcptr grain)
{
  mpq_t *flows = eg_rationals_new (network->nodes->len);
  g_autofree guint8 *is_known = g_new0 (guint8, network->nodes->len + 1);

  for (gboolean goes_on = TRUE; goes_on;)
    {
      goes_on = FALSE;
      for (guint i = 0; i < network->nodes->len; i++)
        if (!is_known[i] && settle (network, configuration, grain, i, is_known, flows))
          goes_on = is_known[i] = TRUE;
    }
  return flows;
}

void
eg_rounding_compute_loads (const EgNetwork *network,
                           const EgConfiguration *configuration,
                           mpq_srcptr grain,
                           mpq_ptr lowest,
                           mpq_ptr highest)
{
  mpq_t *flows = eg_rounding_compute_flows (network, configuration, grain);
  gboolean has_lowest = FALSE;

  mpq_set_ui (lowest, 0, 1);
  mpq_set_ui (highest, 0, 1);
  for (guint i = 0; i < network->nodes->len; i++)
    {
      const EgNode *node = eg_network_node (network, i);

      if (node->kind != EG_KIND_SOURCE)
        continue;
      mpq_div (flows[i], flows[i], node->rating->value);
      eg_rational_raise (highest, flows[i]);
      if (!node->standby && (!has_lowest || mpq_cmp (flows[i], lowest) < 0))
        mpq_set (lowest, flows[i]);
      has_lowest |= !node->standby;
    }
  eg_rationals_free (flows, network->nodes->len);
}
