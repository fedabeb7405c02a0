#include "eg-item-text.h"

#include "eg-line.h"
#include "eg-number-format.h"
#include "eg-technology.h"

#include <glib/gi18n-lib.h>

#define MOST_SEARCHES 8 /* through all the nodes, before a table of names pays */

/* Whether a percentage with one decimal is exact. */
static gboolean
is_short_decimal (mpq_srcptr load)
{
  EG_RATIONAL (thousandths);

  mpq_set (thousandths, load);
  eg_rational_shift (thousandths, 3);
  return mpz_cmp_ui (mpq_denref (thousandths), 1) == 0;
}

static gboolean
may_be_shortened (const EgFlow *flow, mpq_srcptr value)
{
  return flow != NULL && flow->has_shortened && !mpz_fits_ulong_p (mpq_denref (value));
}

static char *
describe_amount (const EgFlow *flow, mpq_srcptr value, const char *unit)
{
  g_autofree char *amount = eg_format_amount (value, unit);
  g_autofree char *exact = eg_format_exact (value);

  if (mpz_cmp_ui (mpq_denref (value), 1) == 0 || may_be_shortened (flow, value))
    return g_steal_pointer (&amount);
  /* Translators: a rounded number, then the same as a fraction. */
  return g_strdup_printf (_ ("%s (exactly %s)"), amount, exact);
}

static void
append_load (GString *text, const EgNetwork *network, const EgFlow *flow, guint node)
{
  EG_RATIONAL (load);

  if (!eg_flow_get_load (flow, network, node, load))
    return;

  g_autofree char *percent = eg_format_percent (load);
  g_autofree char *exact = eg_format_exact (load);
  g_string_append_c (text, '\n');
  if (is_short_decimal (load) || may_be_shortened (flow, load))
    g_string_append_printf (text, _ ("Load %s"), percent);
  else
    g_string_append_printf (text, _ ("Load %s (exactly %s)"), percent, exact);
}

const char *
eg_item_text_get_role (const EgNetwork *network, const EgFlow *flow, guint source)
{
  const EgNode *node = eg_network_node (network, source);
  gboolean is_controlled =
      (flow != NULL ? flow->sharing : network->sharing) == EG_SHARING_CONTROLLED;

  /* At night or in a calm, nothing is broken. */
  if (eg_node_is_out (node))
    return eg_node_get_technology (node) == EG_TECHNOLOGY_SOLAR ||
                   eg_node_get_technology (node) == EG_TECHNOLOGY_WIND
               ? _ ("no output")
               : C_ ("source", "out");
  if (flow != NULL && mpq_sgn (eg_flow_get_carried (flow, network, source)) < 0)
    return eg_node_is_battery (node) ? _ ("charging") : _ ("exporting");
  if (is_controlled && eg_node_is_battery (node))
    return NULL;
  if (is_controlled && node->first)
    return _ ("runs first");
  return node->standby ? _ ("standby") : NULL;
}

static void
append_shortfall (GString *text, const EgNetwork *network, const EgFlow *flow, guint index)
{
  const EgNode *node = eg_network_node (network, index);
  gboolean is_spare = flow->sharing == EG_SHARING_CONTROLLED && node->kind == EG_KIND_SOURCE &&
                      node->first && !eg_node_is_battery (node);
  EG_RATIONAL (rest);

  if (is_spare)
    mpq_sub (rest, node->rating->value, eg_flow_get_carried (flow, network, index));
  else
    eg_flow_get_shed (flow, network, index, rest);
  if (mpq_sgn (rest) <= 0 || mpq_cmp (rest, node->rating->value) > 0)
    return;

  g_autofree char *amount = describe_amount (flow, rest, network->unit);
  g_string_append_printf (g_string_append_c (text, '\n'),
                          is_spare ? _ ("%s is spare") : _ ("%s is shed"), amount);
}

static char *
describe_node (const EgNetwork *network, const EgFlow *flow, guint node)
{
  EgKind kind = eg_network_node (network, node)->kind;
  GString *text = g_string_new (NULL);

  if (flow == NULL)
    return g_string_free (text, FALSE);

  EG_RATIONAL (size);
  mpq_abs (size, eg_flow_get_carried (flow, network, node));

  g_autofree char *amount = describe_amount (flow, size, network->unit);
  if (mpq_sgn (eg_flow_get_carried (flow, network, node)) < 0)
    g_string_append_printf (text,
                            eg_node_is_battery (eg_network_node (network, node))
                                ? _ ("Charges with %s")
                                : _ ("Takes back %s as export"),
                            amount);
  else if (flow->breach[node] == EG_BREACH_UNFED)
    g_string_append (text, _ ("Nothing supplies it"));
  else if (kind == EG_KIND_SOURCE)
    g_string_append_printf (text, _ ("Supplies %s"), amount);
  else
    g_string_append_printf (text, _ ("Receives %s"), amount);
  append_load (text, network, flow, node);
  append_shortfall (text, network, flow, node);
  return g_string_free (text, FALSE);
}

/* The arc by which power leaves a span: its line may be fed from both ends, and then there is none.
 */
static guint
find_outlet (const EgNetwork *network, const EgFlow *flow, EgSpan span)
{
  const guint links[] = { span.link, span.rest };
  guint tail, head;

  for (guint i = 0; flow != NULL && i < G_N_ELEMENTS (links); i++)
    if (eg_configuration_get_arc (flow->configuration, network, links[i], &tail, &head) &&
        head != span.line)
      return links[i];
  return EG_NONE;
}

static char *
describe_link (const EgNetwork *network, const EgFlow *flow, guint link)
{
  EgSpan span = eg_span_find (network, link);
  const EgLink *first = eg_network_link (network, span.link),
               *second = eg_network_link (network, span.rest);
  gboolean is_open = first->open || second->open;
  guint outlet = find_outlet (network, flow, span);

  if (flow == NULL && !is_open)
    return g_strdup ("");
  if (outlet == EG_NONE)
    return g_strdup (is_open || eg_link_is_switchable (first) || eg_link_is_switchable (second)
                         ? _ ("Open: carries nothing")
                         : _ ("Carries nothing"));

  g_autofree char *amount =
      describe_amount (flow, eg_flow_get_link_flow (flow, network, outlet), network->unit);
  GString *text = g_string_new (NULL);
  g_string_printf (text,
                   is_open ? _ ("Closed in this configuration, and carries %s") : _ ("Carries %s"),
                   amount);
  if (span.line != EG_NONE)
    append_load (text, network, flow, span.line);
  return g_string_free (text, FALSE);
}

static char *
join_names (const char *tail, const char *head, gboolean is_arc)
{
  return g_strconcat (tail, is_arc ? " → " : " – ", head, NULL);
}

static char *
join_ends (const EgNetwork *network, guint tail, guint head, gboolean is_arc)
{
  return join_names (eg_node_get_name (eg_network_node (network, tail)),
                     eg_node_get_name (eg_network_node (network, head)), is_arc);
}

static char *
name_span (const EgNetwork *network, const EgFlow *flow, guint link)
{
  EgSpan span = eg_span_find (network, link);
  guint outlet = find_outlet (network, flow, span), tail, head = span.to;

  if (outlet != EG_NONE)
    eg_configuration_get_arc (flow->configuration, network, outlet, &tail, &head);
  return join_ends (network, head == span.to ? span.from : span.to, head, outlet != EG_NONE);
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
      return name_span (document->network, flow, item.index);
    case EG_DOMAIN_AREA:
      {
        const char *name = g_array_index (document->areas, EgArea, item.index).name;

        return g_strdup (name != NULL ? name : _ ("Area"));
      }
    default:
      return g_strdup (item.domain == EG_DOMAIN_NOTE ? _ ("Note") : _ ("Site plan"));
    }
}

/* Returns whether it is an arc. */
static gboolean
find_ends (const EgNetwork *network, const EgFlow *flow, guint link, guint *tail, guint *head)
{
  *tail = eg_network_link (network, link)->from;
  *head = eg_network_link (network, link)->to;
  return flow != NULL && eg_configuration_get_arc (flow->configuration, network, link, tail, head);
}

char *
eg_item_text_name_link (const EgNetwork *network, const EgFlow *flow, guint link)
{
  guint tail, head;
  gboolean is_arc = find_ends (network, flow, link, &tail, &head);

  return join_ends (network, tail, head, is_arc);
}

static gboolean
is_shared (EgNamer *self, const char *name)
{
  guint n_nodes = self->network->nodes->len, count = 0;

  if (self->n_searches < MOST_SEARCHES)
    {
      self->n_searches++;
      for (guint i = 0; i < n_nodes && count < 2; i++)
        count += g_str_equal (eg_node_get_name (eg_network_node (self->network, i)), name);
      return count > 1;
    }
  if (self->counts == NULL)
    {
      self->counts = g_hash_table_new (g_str_hash, g_str_equal);
      for (guint i = 0; i < n_nodes; i++)
        {
          const char *key = eg_node_get_name (eg_network_node (self->network, i));

          count = GPOINTER_TO_UINT (g_hash_table_lookup (self->counts, key));
          g_hash_table_insert (self->counts, (gpointer) key, GUINT_TO_POINTER (count + 1));
        }
    }
  return GPOINTER_TO_UINT (g_hash_table_lookup (self->counts, name)) > 1;
}

const char *
eg_namer_tell_node (EgNamer *self, guint node)
{
  const EgNode *named = eg_network_node (self->network, node);

  if (named->label == NULL || g_str_equal (named->label, named->id) ||
      !is_shared (self, named->label))
    return eg_node_get_name (named);
  if (self->made == NULL)
    self->made = g_ptr_array_new_with_free_func (g_free);
  g_ptr_array_add (self->made, g_strdup_printf ("%s (%s)", named->label, named->id));
  return self->made->pdata[self->made->len - 1];
}

char *
eg_namer_tell_link (EgNamer *self, const EgFlow *flow, guint link)
{
  guint tail, head;
  gboolean is_arc = find_ends (self->network, flow, link, &tail, &head);
  const char *first = eg_namer_tell_node (self, tail);

  return join_names (first, eg_namer_tell_node (self, head), is_arc);
}

void
eg_namer_clear (EgNamer *self)
{
  g_clear_pointer (&self->counts, g_hash_table_unref);
  g_clear_pointer (&self->made, g_ptr_array_unref);
}
