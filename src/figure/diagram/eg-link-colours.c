#include "eg-link-colours.h"

#include "eg-topology.h"

#include <glib/gi18n-lib.h>

/* A source that gives less of the whole gets no colour of its own. */
#define LEAST_SUPPLY 0.02

#define N_SUPPLIES (EG_N_SUPPLIER_INKS + 1)

const char *const eg_colouring_names[] = { "auto", "none", "supply", "load", NULL };

/* What passes a node, by where it comes from. The last is from all the smaller sources. */
typedef struct
{
  double from[N_SUPPLIES];
} Mix;

/* Fills @suppliers with the sources that give most, and returns how many there are. */
static guint
choose_suppliers (const EgNetwork *network, const EgFlow *flow, guint *suppliers)
{
  g_autofree double *outputs = g_new0 (double, network->nodes->len + 1);
  double total = 0;

  for (guint i = 0; i < network->nodes->len; i++)
    if (eg_network_node (network, i)->kind == EG_KIND_SOURCE)
      total += outputs[i] = MAX (0, eg_rational_estimate (eg_flow_get_carried (flow, network, i)));
  for (guint count = 0; count < EG_N_SUPPLIER_INKS; count++)
    {
      guint largest = 0;

      for (guint i = 0; i < network->nodes->len; i++)
        largest = outputs[i] > outputs[largest] ? i : largest;
      if (outputs[largest] <= LEAST_SUPPLY * total)
        return count;
      suppliers[count] = largest;
      outputs[largest] = 0;
    }
  return EG_N_SUPPLIER_INKS;
}

static Mix *
start_mixes (const EgNetwork *network,
             const EgFlow *flow,
             const guint *suppliers,
             guint n_suppliers)
{
  Mix *mixes = g_new0 (Mix, network->nodes->len + 1);

  for (guint i = 0; i < network->nodes->len; i++)
    {
      guint supply = 0;

      if (eg_network_node (network, i)->kind != EG_KIND_SOURCE)
        continue;
      while (supply < n_suppliers && suppliers[supply] != i)
        supply++;
      mixes[i].from[supply < n_suppliers ? supply : EG_N_SUPPLIER_INKS] =
          MAX (0, eg_rational_estimate (eg_flow_get_carried (flow, network, i)));
    }
  return mixes;
}

/* Passes @amount of @tail's mix on to @head, and returns its largest part. */
static guint
pass_on (const Mix *tail, Mix *head, double amount)
{
  guint largest = 0;
  double total = 0;

  for (guint i = 0; i < N_SUPPLIES; i++)
    {
      total += tail->from[i];
      largest = tail->from[i] > tail->from[largest] ? i : largest;
    }
  for (guint i = 0; i < N_SUPPLIES && total > 0; i++)
    head->from[i] += amount * tail->from[i] / total;
  return largest;
}

static void
set_ink (EgLinkColours *self, guint link, EgInk ink, const char *title)
{
  self->inks[link] = ink;
  if (self->titles[ink] != NULL)
    return;
  self->titles[ink] = g_strdup (title);
  self->n_inks += ink != EG_INK_UNRANKED;
}

/* In a tree, following every arc towards the root and then every arc away from it reaches each node
 * only after all that feeds it. */
static void
colour_by_supply (EgLinkColours *self, const EgNetwork *network, const EgFlow *flow)
{
  g_autoptr (EgNetwork) operated = eg_configuration_operate (flow->configuration, network);
  g_autoptr (EgTopology) tree = eg_topology_new (operated, NULL);
  g_autoptr (GPtrArray) titles = g_ptr_array_new_with_free_func (g_free);
  guint suppliers[EG_N_SUPPLIER_INKS];
  guint n_suppliers = choose_suppliers (network, flow, suppliers);
  g_autofree Mix *mixes = start_mixes (network, flow, suppliers, n_suppliers);

  for (guint i = 0; i < n_suppliers; i++)
    /* Translators: in a legend, the colour of links that get most from this source. */
    g_ptr_array_add (titles,
                     g_strdup_printf (_ ("Mostly from %s"),
                                      eg_node_get_name (eg_network_node (network, suppliers[i]))));
  for (guint i = 0; i < 2 * tree->n_nodes; i++)
    {
      gboolean is_inward = i < tree->n_nodes;
      guint node = tree->order[is_inward ? tree->n_nodes - 1 - i : i - tree->n_nodes];
      guint link = tree->parent[node].link, tail, head;

      if (link == EG_NONE ||
          !eg_configuration_get_arc (flow->configuration, network, link, &tail, &head) ||
          (tail == node) != is_inward)
        continue;

      double amount = eg_rational_estimate (eg_flow_get_link_flow (flow, network, link));
      guint supply = pass_on (&mixes[tail], &mixes[head], amount);
      if (amount > 0 && supply < n_suppliers)
        set_ink (self, link, EG_INK_FIRST_SUPPLIER + supply, titles->pdata[supply]);
      else if (amount > 0)
        set_ink (self, link, EG_INK_UNRANKED, _ ("Mostly from other sources"));
    }
}

/* A link is as full as its line, or else as the fuller of the switches at its ends. */
static gboolean
find_load (const EgNetwork *network, const EgFlow *flow, const EgSpan *span, mpq_ptr most)
{
  const guint ends[] = { span->from, span->to };
  gboolean has_limit = FALSE;
  EG_RATIONAL (load);

  if (span->line != EG_NONE)
    return eg_flow_get_load (flow, network, span->line, most);
  mpq_set_ui (most, 0, 1);
  for (guint i = 0; i < G_N_ELEMENTS (ends); i++)
    if (eg_network_node (network, ends[i])->kind == EG_KIND_SWITCH &&
        eg_flow_get_load (flow, network, ends[i], load) && mpq_cmp (load, most) >= 0)
      {
        mpq_swap (most, load);
        has_limit = TRUE;
      }
  return has_limit;
}

static void
colour_by_load (EgLinkColours *self,
                const EgNetwork *network,
                const EgSpan *spans,
                const EgFlow *flow)
{
  EG_RATIONAL (load);

  for (guint i = 0; i < network->links->len; i++)
    {
      mpq_srcptr amount = eg_flow_get_link_flow (flow, network, i);

      if (amount == NULL || mpq_sgn (amount) == 0)
        continue;
      if (!find_load (network, flow, &spans[i], load))
        set_ink (self, i, EG_INK_UNRANKED, _ ("No limit"));
      else if (mpq_cmp_ui (load, 1, 2) < 0)
        set_ink (self, i, EG_INK_LIGHTLY_LOADED, _ ("Under half full"));
      else if (mpq_cmp_ui (load, 4, 5) < 0)
        set_ink (self, i, EG_INK_HALF_LOADED, _ ("Half to four fifths full"));
      else if (mpq_cmp_ui (load, 1, 1) <= 0)
        set_ink (self, i, EG_INK_HEAVILY_LOADED, _ ("Four fifths full or more"));
      else
        set_ink (self, i, EG_INK_FAULT, _ ("Overloaded"));
    }
}

EgLinkColours *
eg_link_colours_new (const EgNetwork *network,
                     const EgSpan *spans,
                     const EgFlow *flow,
                     EgColouring colouring)
{
  EgLinkColours *self = g_new0 (EgLinkColours, 1);

  self->colouring = colouring;
  self->inks = g_new0 (guint8, network->links->len + 1);
  if (colouring == EG_COLOURING_SUPPLY)
    colour_by_supply (self, network, flow);
  else
    colour_by_load (self, network, spans, flow);
  return self;
}

void
eg_link_colours_free (EgLinkColours *self)
{
  for (EgInk ink = 0; ink < EG_N_INKS; ink++)
    g_free (self->titles[ink]);
  g_free (self->inks);
  g_free (self);
}
