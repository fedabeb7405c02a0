#include "eg-item-text.h"

#include "eg-number-format.h"

#include <glib/gi18n-lib.h>

/* Whether a percentage with one decimal is exact. */
static gboolean
is_short_decimal (mpq_srcptr load)
{
  EG_RATIONAL (thousandths);

  mpq_set (thousandths, load);
  eg_rational_shift (thousandths, 3);
  return mpz_cmp_ui (mpq_denref (thousandths), 1) == 0;
}

static char *
describe_amount (mpq_srcptr value, const char *unit)
{
  g_autofree char *amount = eg_format_amount (value, unit);
  g_autofree char *exact = eg_format_exact (value);

  if (mpz_cmp_ui (mpq_denref (value), 1) == 0)
    return g_steal_pointer (&amount);
  /* Translators: a rounded number, then the same as a fraction. */
  return g_strdup_printf (_ ("%s (exactly %s)"), amount, exact);
}

static char *
describe_node (const EgNetwork *network, const EgFlow *flow, guint node)
{
  EgKind kind = eg_network_node (network, node)->kind;
  GString *text = g_string_new (NULL);
  EG_RATIONAL (load);

  if (flow == NULL)
    return g_string_free (text, FALSE);

  g_autofree char *amount =
      describe_amount (eg_flow_get_carried (flow, network, node), network->unit);
  if (flow->breach[node] == EG_BREACH_UNFED)
    g_string_append (text, _ ("Nothing supplies it"));
  else if (kind == EG_KIND_SOURCE)
    g_string_append_printf (text, _ ("Supplies %s"), amount);
  else
    g_string_append_printf (text, _ ("Receives %s"), amount);
  if (eg_flow_get_load (flow, network, node, load))
    {
      g_autofree char *percent = eg_format_percent (load);
      g_autofree char *exact = eg_format_exact (load);

      g_string_append_c (text, '\n');
      if (is_short_decimal (load))
        g_string_append_printf (text, _ ("Load %s"), percent);
      else
        g_string_append_printf (text, _ ("Load %s (exactly %s)"), percent, exact);
    }
  return g_string_free (text, FALSE);
}

static char *
describe_link (const EgNetwork *network, const EgFlow *flow, guint link)
{
  mpq_srcptr carried = flow != NULL ? eg_flow_get_link_flow (flow, network, link) : NULL;

  if (carried == NULL)
    return g_strdup (
        flow != NULL || eg_network_link (network, link)->open ? _ ("Open: carries nothing") : "");

  g_autofree char *amount = describe_amount (carried, network->unit);
  return g_strdup_printf (_ ("Carries %s"), amount);
}

char *
eg_item_text_describe (const EgNetwork *network, const EgFlow *flow, EgItem item)
{
  if (item.domain == EG_DOMAIN_NODE)
    return describe_node (network, flow, item.index);
  return item.domain == EG_DOMAIN_LINK ? describe_link (network, flow, item.index) : g_strdup ("");
}

char *
eg_item_text_name (const EgDocument *document, const EgFlow *flow, EgItem item)
{
  switch (item.domain)
    {
    case EG_DOMAIN_NODE:
      return g_strdup (eg_node_get_name (eg_network_node (document->network, item.index)));
    case EG_DOMAIN_LINK:
      return eg_item_text_name_link (document->network, flow, item.index);
    case EG_DOMAIN_AREA:
      {
        const char *name = g_array_index (document->areas, EgArea, item.index).name;

        return g_strdup (name != NULL ? name : _ ("Area"));
      }
    default:
      return g_strdup (item.domain == EG_DOMAIN_NOTE ? _ ("Note") : _ ("Site plan"));
    }
}

char *
eg_item_text_name_link (const EgNetwork *network, const EgFlow *flow, guint link)
{
  guint tail = eg_network_link (network, link)->from, head = eg_network_link (network, link)->to;
  gboolean is_arc =
      flow != NULL && eg_configuration_get_arc (flow->configuration, network, link, &tail, &head);

  return g_strconcat (eg_node_get_name (eg_network_node (network, tail)), is_arc ? " → " : " – ",
                      eg_node_get_name (eg_network_node (network, head)), NULL);
}
