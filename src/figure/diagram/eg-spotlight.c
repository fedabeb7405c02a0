#include "eg-spotlight.h"

#include "eg-number-format.h"
#include "eg-supply.h"

#include <glib/gi18n-lib.h>

#define MOST_SUPPLIERS_NAMED 4

typedef struct
{
  double size;
  char *text;
} Supplier;

typedef struct
{
  EgDiagram *diagram;
  GArray *suppliers;
} Spotlight;

static void
supplier_clear (gpointer data)
{
  g_free (((Supplier *) data)->text);
}

static int
compare_suppliers (gconstpointer a, gconstpointer b)
{
  double difference = ((const Supplier *) b)->size - ((const Supplier *) a)->size;

  return (difference > 0) - (difference < 0);
}

static void
light_up (guint node, guint link, mpq_srcptr supplied, gpointer user_data)
{
  Spotlight *self = user_data;
  const EgNetwork *network = self->diagram->network;

  self->diagram->node_marks[node].tone = EG_TONE_PLAIN;
  if (link != EG_NONE)
    self->diagram->link_marks[link].tone = EG_TONE_PLAIN;
  if (mpq_sgn (supplied) == 0)
    return;

  g_autofree char *amount = eg_format_amount (supplied, network->unit);
  g_autofree char *words = g_strdup_printf (_ ("gives %s"), amount);
  /* Translators: an amount of power, then the name of a source. */
  Supplier supplier = { eg_rational_estimate (supplied),
                        g_strdup_printf (_ ("%s from %s"), amount,
                                         eg_node_get_name (eg_network_node (network, node))) };
  self->diagram->node_marks[node] = eg_diagram_make_mark (self->diagram, EG_TONE_PLAIN, words);
  g_array_append_val (self->suppliers, supplier);
}

static char *
sum_up (const Spotlight *self, guint sink)
{
  const char *name = eg_node_get_name (eg_network_node (self->diagram->network, sink));
  guint n_more = self->suppliers->len - MIN (self->suppliers->len, MOST_SUPPLIERS_NAMED);
  g_autoptr (GString) list = g_string_new (NULL);

  if (self->suppliers->len == 0)
    return g_strdup_printf (_ ("%s receives nothing"), name);
  g_array_sort (self->suppliers, compare_suppliers);
  for (guint i = 0; i < self->suppliers->len - n_more; i++)
    g_string_append_printf (list, "%s%s", i > 0 ? ", " : "",
                            g_array_index (self->suppliers, Supplier, i).text);
  if (n_more > 0)
    g_string_append_printf (list,
                            g_dngettext (GETTEXT_PACKAGE, ", and the rest from %u more source",
                                         ", and the rest from %u more sources", n_more),
                            n_more);
  return g_strdup_printf (_ ("%s receives %s"), name, list->str);
}

EgDiagram *
eg_spotlight_supply (const EgDiagram *diagram, guint sink, char **summary)
{
  g_autoptr (GArray) suppliers = g_array_new (FALSE, FALSE, sizeof (Supplier));
  Spotlight self = { eg_diagram_new (diagram->document, diagram->flow, NULL), suppliers };

  g_array_set_clear_func (suppliers, supplier_clear);
  for (guint i = 0; i < diagram->network->nodes->len; i++)
    self.diagram->node_marks[i].tone = EG_TONE_FADED;
  for (guint i = 0; i < diagram->network->links->len; i++)
    self.diagram->link_marks[i].tone = EG_TONE_FADED;
  eg_supply_trace (diagram->network, diagram->flow, sink, light_up, &self);
  *summary = sum_up (&self, sink);
  return self.diagram;
}
