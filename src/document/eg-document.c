#include "eg-document.h"

EgDocument *
eg_document_new (void)
{
  g_autoptr (EgNetwork) network = eg_network_new ();

  return eg_document_new_for_network (network);
}

EgDocument *
eg_document_new_for_network (EgNetwork *network)
{
  EgDocument *self = g_atomic_rc_box_new0 (EgDocument);

  self->network = eg_network_ref (network);
  self->foreign_keys = eg_foreign_keys_new ();
  eg_text_set (&self->title, "");
  return self;
}

EgDocument *
eg_document_copy_with_network (const EgDocument *self, EgNetwork *network)
{
  EgDocument *copy = g_atomic_rc_box_new (EgDocument);

  *copy = *self;
  copy->network = eg_network_ref (network);
  g_array_ref (copy->foreign_keys);
  eg_fields_acquire (EG_DOMAIN_GRAPH, copy);
  return copy;
}

EgDocument *
eg_document_copy_properties (const EgDocument *self)
{
  g_autoptr (EgNetwork) network = eg_network_copy_properties (self->network);

  return eg_document_copy_with_network (self, network);
}

EgDocument *
eg_document_copy (const EgDocument *self)
{
  g_autoptr (EgNetwork) network = eg_network_copy (self->network);

  return eg_document_copy_with_network (self, network);
}

EgDocument *
eg_document_ref (EgDocument *self)
{
  return g_atomic_rc_box_acquire (self);
}

static void
document_clear (gpointer data)
{
  EgDocument *self = data;

  eg_fields_release (EG_DOMAIN_GRAPH, self);
  g_array_unref (self->foreign_keys);
  eg_network_unref (self->network);
}

void
eg_document_unref (EgDocument *self)
{
  g_atomic_rc_box_release_full (self, document_clear);
}

GArray *
eg_document_get_records (const EgDocument *self, EgDomain domain)
{
  return domain == EG_DOMAIN_NODE ? self->network->nodes : self->network->links;
}

guint
eg_document_count (const EgDocument *self, EgDomain domain)
{
  return domain == EG_DOMAIN_GRAPH ? 1 : eg_document_get_records (self, domain)->len;
}

gpointer
eg_document_get_record (const EgDocument *self, EgItem item)
{
  g_return_val_if_fail (item.index < eg_document_count (self, item.domain), NULL);

  if (item.domain == EG_DOMAIN_GRAPH)
    return (gpointer) self;
  return eg_records_get (item.domain, eg_document_get_records (self, item.domain), item.index);
}

static EgImpact
compare_records (EgDomain domain, const GArray *a, const GArray *b)
{
  EgImpact most = eg_domains[domain].impact;
  EgImpact worst = a->len != b->len ? most : EG_IMPACT_NONE;

  for (guint i = 0; i < a->len && worst < most; i++)
    {
      EgImpact impact =
          eg_fields_compare (domain, eg_records_get (domain, a, i), eg_records_get (domain, b, i));

      worst = MAX (worst, impact);
    }
  return worst;
}

EgImpact
eg_document_compare (const EgDocument *a, const EgDocument *b)
{
  EgImpact worst = eg_fields_compare (EG_DOMAIN_GRAPH, a, b);

  for (EgDomain domain = EG_FIRST_DRAWN_DOMAIN; domain < EG_N_DOMAINS; domain++)
    {
      EgImpact impact = compare_records (domain, eg_document_get_records (a, domain),
                                         eg_document_get_records (b, domain));

      worst = MAX (worst, impact);
    }
  return worst;
}

EgBox
eg_document_get_item_bounds (const EgDocument *self, EgItem item)
{
  const EgNetwork *network = self->network;

  if (item.domain == EG_DOMAIN_NODE)
    return eg_box_around (eg_network_locate (network, item.index), 0, 0);

  const EgLink *link = eg_network_link (network, item.index);
  return eg_box_between (eg_network_locate (network, link->from),
                         eg_network_locate (network, link->to));
}

void
eg_document_move_item (EgDocument *self, EgItem item, EgPoint offset)
{
  if (item.domain == EG_DOMAIN_NODE)
    eg_node_set_position (eg_network_node (self->network, item.index),
                          eg_point_step (eg_network_locate (self->network, item.index), offset, 1));
}
