#include "eg-document.h"

#include "eg-technology.h"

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
  self->notes = eg_records_new (EG_DOMAIN_NOTE);
  self->areas = eg_records_new (EG_DOMAIN_AREA);
  self->plans = eg_records_new (EG_DOMAIN_PLAN);
  eg_text_set (&self->title, "");
  return self;
}

static EgDocument *
copy_properties_around (const EgDocument *self, EgNetwork *network)
{
  EgDocument *copy = g_atomic_rc_box_new (EgDocument);

  *copy = *self;
  copy->network = eg_network_ref (network);
  copy->notes = eg_records_new (EG_DOMAIN_NOTE);
  copy->areas = eg_records_new (EG_DOMAIN_AREA);
  copy->plans = eg_records_new (EG_DOMAIN_PLAN);
  g_array_ref (copy->foreign_keys);
  eg_fields_acquire (EG_DOMAIN_GRAPH, copy);
  return copy;
}

EgDocument *
eg_document_copy_with_network (const EgDocument *self, EgNetwork *network)
{
  EgDocument *copy = copy_properties_around (self, network);

  for (EgDomain domain = EG_N_GRAPH_DOMAINS; domain < EG_N_DOMAINS; domain++)
    {
      const GArray *records = eg_document_get_records (self, domain);

      eg_records_append (domain, eg_document_get_records (copy, domain), records->data,
                         records->len);
    }
  return copy;
}

EgDocument *
eg_document_copy_properties (const EgDocument *self)
{
  g_autoptr (EgNetwork) network = eg_network_copy_properties (self->network);

  return copy_properties_around (self, network);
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
  g_array_unref (self->notes);
  g_array_unref (self->areas);
  g_array_unref (self->plans);
}

void
eg_document_unref (EgDocument *self)
{
  g_atomic_rc_box_release_full (self, document_clear);
}

GArray *
eg_document_get_records (const EgDocument *self, EgDomain domain)
{
  switch (domain)
    {
    case EG_DOMAIN_NODE:
      return self->network->nodes;
    case EG_DOMAIN_LINK:
      return self->network->links;
    case EG_DOMAIN_NOTE:
      return self->notes;
    case EG_DOMAIN_AREA:
      return self->areas;
    case EG_DOMAIN_PLAN:
      return self->plans;
    default:
      g_return_val_if_reached (NULL);
    }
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

gboolean
eg_document_uses_field (const EgDocument *self, EgField field)
{
  g_autoptr (GString) scratch = g_string_new (NULL);

  for (EgItem item = { eg_field_get_domain (field), 0 };
       item.index < eg_document_count (self, item.domain); item.index++)
    {
      const char *text = eg_field_spell (field, eg_document_get_record (self, item), scratch);

      if (text != NULL && *text != '\0')
        return TRUE;
    }
  return FALSE;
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

/* A node finds its profile by any of these. */
static gboolean
is_called_otherwise (const EgNetwork *a, const EgNetwork *b)
{
  static const EgField fields[] = { EG_FIELD_ID, EG_FIELD_LABEL, EG_FIELD_PROFILE,
                                    EG_FIELD_TECHNOLOGY };

  for (guint i = 0; i < a->nodes->len; i++)
    for (guint k = 0; k < G_N_ELEMENTS (fields); k++)
      if (!eg_field_equal (fields[k], eg_network_node (a, i), eg_network_node (b, i)))
        return TRUE;
  return FALSE;
}

/* A switching plan may have to keep grid connections apart. */
static gboolean
has_other_grids (const EgNetwork *a, const EgNetwork *b)
{
  for (guint i = 0; i < a->nodes->len; i++)
    if (eg_node_is_grid (eg_network_node (a, i)) != eg_node_is_grid (eg_network_node (b, i)))
      return TRUE;
  return FALSE;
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

  if (worst > EG_IMPACT_NONE && worst < EG_IMPACT_MODEL && eg_document_has_profiles (b) &&
      is_called_otherwise (a->network, b->network))
    return EG_IMPACT_MODEL;
  if (worst > EG_IMPACT_NONE && worst < EG_IMPACT_MODEL && eg_network_has_switchable (b->network) &&
      has_other_grids (a->network, b->network))
    return EG_IMPACT_MODEL;

  /* Under equal split only the comparison shows it, as it does the saved configuration. */
  if (worst == EG_IMPACT_CONTROL)
    return b->network->sharing == EG_SHARING_CONTROLLED ? EG_IMPACT_MODEL : EG_IMPACT_DIRECTIONS;
  return worst;
}

EgExtent *
eg_document_get_extent (const EgDocument *self, EgItem item)
{
  if (item.domain == EG_DOMAIN_AREA)
    return &eg_document_area (self, item.index)->extent;
  return item.domain == EG_DOMAIN_PLAN ? &eg_document_get_plan (self)->extent : NULL;
}

void
eg_area_sum_demand (const EgArea *self, const EgNetwork *network, mpq_ptr sum)
{
  mpq_set_ui (sum, 0, 1);
  for (guint i = 0; i < network->nodes->len; i++)
    {
      const EgNode *node = eg_network_node (network, i);

      if (node->kind == EG_KIND_SINK && node->rating != NULL &&
          eg_box_holds (eg_extent_get_box (&self->extent), eg_node_get_position (node)))
        mpq_add (sum, sum, node->rating->value);
    }
}

void
eg_extent_set (EgExtent *self, EgBox box)
{
  EgPoint corner = eg_point_confine ((EgPoint){ box.left, box.top });
  EgPoint size = eg_point_confine ((EgPoint){ eg_box_width (box), eg_box_height (box) });

  *self = (EgExtent){ corner.x, corner.y, fmax (size.x, 1), fmax (size.y, 1) };
}

static EgBox
get_link_bounds (const EgNetwork *network, const EgLink *link)
{
  EgBox bounds = eg_box_between (eg_network_locate (network, link->from),
                                 eg_network_locate (network, link->to));

  for (guint i = 0; link->bends != NULL && i < link->bends->len; i++)
    bounds = eg_box_join (bounds, eg_box_around (g_array_index (link->bends, EgPoint, i), 0, 0));
  return bounds;
}

EgBox
eg_document_get_item_bounds (const EgDocument *self, EgItem item)
{
  switch (item.domain)
    {
    case EG_DOMAIN_NODE:
      return eg_box_around (eg_network_locate (self->network, item.index), 0, 0);
    case EG_DOMAIN_LINK:
      return get_link_bounds (self->network, eg_network_link (self->network, item.index));
    case EG_DOMAIN_NOTE:
      return eg_box_around (eg_text_note_get_position (eg_document_note (self, item.index)), 0, 0);
    default:
      return eg_extent_get_box (eg_document_get_extent (self, item));
    }
}

static void
move_point (double *x, double *y, EgPoint offset)
{
  EgPoint moved = eg_point_confine ((EgPoint){ *x + offset.x, *y + offset.y });

  *x = moved.x;
  *y = moved.y;
}

static void
move_bends (EgLink *link, EgPoint offset)
{
  if (link->bends == NULL)
    return;
  eg_field_set_points (EG_FIELD_BENDS, link, &g_array_index (link->bends, EgPoint, 0),
                       link->bends->len);
  for (guint i = 0; i < link->bends->len; i++)
    move_point (&g_array_index (link->bends, EgPoint, i).x,
                &g_array_index (link->bends, EgPoint, i).y, offset);
}

void
eg_document_move_item (EgDocument *self, EgItem item, EgPoint offset)
{
  gpointer record = eg_document_get_record (self, item);
  EgExtent *extent = eg_document_get_extent (self, item);

  if (extent != NULL)
    move_point (&extent->x, &extent->y, offset);
  else if (item.domain == EG_DOMAIN_NOTE)
    move_point (&((EgTextNote *) record)->x, &((EgTextNote *) record)->y, offset);
  else if (item.domain == EG_DOMAIN_LINK)
    move_bends (record, offset);
  else
    eg_node_set_position (record, eg_point_step (eg_node_get_position (record), offset, 1));
}

char *
eg_document_make_heading (const EgDocument *self, const char *subject)
{
  return g_strconcat (self->title, *self->title != '\0' && subject != NULL ? " – " : "", subject,
                      NULL);
}
