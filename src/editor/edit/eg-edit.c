#include "eg-edit.h"

#include "eg-amount.h"
#include "eg-spot.h"
#include "eg-topology.h"

#include <string.h>

#define FIRST_PRODUCTION 100
#define FIRST_DEMAND 10

/* The ids or the names in use, and for each stem the last number that was tried after it. */
typedef struct
{
  GHashTable *taken;
  GHashTable *counters;
} Names;

static Names
names_new (const EgNetwork *network, gboolean of_ids)
{
  Names self = { g_hash_table_new (g_str_hash, g_str_equal),
                 g_hash_table_new_full (g_str_hash, g_str_equal, g_free, NULL) };

  for (guint i = 0; i < network->nodes->len; i++)
    g_hash_table_add (self.taken, of_ids
                                      ? eg_network_node (network, i)->id
                                      : (char *) eg_node_get_name (eg_network_node (network, i)));
  return self;
}

static void
names_clear (Names *self)
{
  g_hash_table_unref (self->taken);
  g_hash_table_unref (self->counters);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (Names, names_clear)

/* Sets @field to @wanted, or if that is taken to the same with another number at its end. */
static void
names_claim (Names *self, char **field, const char *wanted, const char *separator)
{
  g_autofree char *name = g_strdup (wanted);
  gsize length = strlen (name);

  while (length > 0 && g_ascii_isdigit (name[length - 1]))
    length--;

  char *stem =
      name[length] != '\0' ? g_strndup (name, length) : g_strconcat (name, separator, NULL);
  guint number = MAX (1, GPOINTER_TO_UINT (g_hash_table_lookup (self->counters, stem)));
  while (g_hash_table_contains (self->taken, name))
    {
      g_free (name);
      name = g_strdup_printf ("%s%u", stem, ++number);
    }
  g_hash_table_insert (self->counters, stem, GUINT_TO_POINTER (number));
  eg_text_set (field, name);
  g_hash_table_add (self->taken, *field);
}

static EgQuantity *
suggest_rating (const EgNetwork *network, EgKind kind, EgTechnology technology)
{
  EgQuantity *last = NULL;

  if (kind == EG_KIND_SWITCH)
    return NULL;
  for (guint i = network->nodes->len; i-- > 0;)
    {
      const EgNode *node = eg_network_node (network, i);

      if (node->kind != kind || node->rating == NULL)
        continue;
      if (eg_node_get_technology (node) == technology)
        return eg_quantity_ref (node->rating);
      last = last != NULL ? last : node->rating;
    }
  return last != NULL ? eg_quantity_ref (last)
                      : eg_quantity_new (kind == EG_KIND_SOURCE ? FIRST_PRODUCTION : FIRST_DEMAND);
}

guint
eg_edit_add_node (EgNetwork *network, EgKind kind, EgTechnology technology, EgPoint position)
{
  gboolean is_plain = technology == EG_TECHNOLOGY_NONE;
  g_auto (Names) ids = names_new (network, TRUE);
  g_auto (Names) names = names_new (network, FALSE);
  g_autofree char *id = g_strconcat (
      is_plain ? eg_kind_to_name (kind) : eg_technology_to_name (technology), "1", NULL);
  g_autofree char *name = is_plain ? g_strconcat (eg_kind_get_title (kind), " 1", NULL)
                                   : g_strdup (eg_technology_get_title (technology));
  g_autoptr (EgQuantity) rating = suggest_rating (network, kind, technology);
  guint index = eg_network_add_node (network, id, kind, rating);
  EgNode *node = eg_network_node (network, index);

  names_claim (&ids, &node->id, id, "");
  names_claim (&names, &node->label, name, " ");
  eg_text_set (&node->technology, eg_technology_to_name (technology));
  eg_node_add_usual_properties (node);
  eg_node_set_position (node, position);
  return index;
}

guint
eg_edit_link (EgNetwork *network, guint a, guint b)
{
  g_autofree EgSpan *spans = eg_spans_new (network);
  guint link = eg_network_find_link (network, a, b);

  g_return_val_if_fail (a != b, EG_NONE);

  for (guint i = 0; link == EG_NONE && i < network->links->len; i++)
    if (MIN (spans[i].from, spans[i].to) == MIN (a, b) &&
        MAX (spans[i].from, spans[i].to) == MAX (a, b))
      link = i;
  return link != EG_NONE ? link : eg_network_add_link (network, a, b);
}

void
eg_edit_split_link (EgNetwork *network, guint link, guint node)
{
  EgSpan span = eg_span_find (network, link);
  g_autoptr (GArray) stops = eg_points_new ();

  /* The half that is split takes all the bends. */
  if (link != span.link)
    span = (EgSpan){ span.to, span.from, span.rest, span.link, span.line };
  eg_span_list_stops (&span, network, stops);

  guint leg = eg_route_find_nearest_leg (stops, eg_network_locate (network, node));
  g_autoptr (GArray) later_stops = g_array_remove_range (g_array_copy (stops), 0, leg);
  eg_span_set_stops (&span, network, g_array_set_size (stops, leg + 2));

  EgLink whole = *eg_network_link (network, link);
  gboolean is_forward = whole.from == span.from;
  EgSpan added = { node, eg_link_get_other_end (&whole, span.from), .line = EG_NONE };
  added.link = added.rest =
      eg_network_add_link (network, is_forward ? node : added.to, is_forward ? added.to : node);
  *(is_forward ? &eg_network_link (network, link)->to : &eg_network_link (network, link)->from) =
      node;
  eg_network_link (network, added.link)->direction = whole.direction;
  eg_network_link (network, added.link)->fixed = whole.fixed;
  eg_network_link (network, added.link)->right_angles = whole.right_angles;
  eg_span_set_stops (&added, network, later_stops);
  if (span.line != EG_NONE)
    eg_edit_centre_line (network, eg_span_find (network, added.link));
}

void
eg_edit_centre_line (EgNetwork *network, EgSpan span)
{
  if (span.line != EG_NONE)
    eg_node_set_position (eg_network_node (network, span.line),
                          eg_span_get_middle (&span, network));
}

void
eg_edit_centre_lines (EgNetwork *network, const EgSelection *moved)
{
  g_autofree EgSpan *spans = eg_spans_new (network);

  for (guint i = 0; i < network->links->len; i++)
    if (spans[i].line != EG_NONE && (eg_selection_contains (moved, eg_link_item (i)) ||
                                     eg_selection_contains (moved, eg_node_item (spans[i].from)) ||
                                     eg_selection_contains (moved, eg_node_item (spans[i].to))))
      eg_edit_centre_line (network, spans[i]);
}

void
eg_edit_set_link_capacity (EgNetwork *network, guint link, EgQuantity *capacity)
{
  EgSpan span = eg_span_find (network, link);

  if (span.line == EG_NONE && capacity == NULL)
    return;
  if (span.line == EG_NONE)
    {
      span.line = eg_edit_add_node (network, EG_KIND_SWITCH, EG_TECHNOLOGY_LINE,
                                    eg_span_get_middle (&span, network));
      eg_edit_split_link (network, link, span.line);
    }
  eg_node_set_rating (eg_network_node (network, span.line), capacity);
}

/* Prim's algorithm, in which nodes that are connected already cost nothing to reach. */
void
eg_edit_link_all (EgNetwork *network, const GArray *nodes)
{
  const guint *members = (const guint *) (gpointer) nodes->data;

  if (nodes->len == 2)
    eg_edit_link (network, members[0], members[1]);
  if (nodes->len <= 2)
    return;

  g_autoptr (EgTopology) topology = eg_topology_new (network, NULL);
  g_autofree double *cost = g_new0 (double, nodes->len);
  g_autofree guint *nearest = g_new0 (guint, nodes->len);
  for (guint i = 0; i < nodes->len; i++)
    cost[i] = INFINITY;
  for (guint joined = 0, next; joined != EG_NONE; joined = next)
    {
      guint node = members[joined];

      if (joined > 0 && topology->island[node] != topology->island[nearest[joined]])
        eg_edit_link (network, nearest[joined], node);
      cost[joined] = NAN;
      next = EG_NONE;
      for (guint i = 0; i < nodes->len; i++)
        {
          double distance = topology->island[members[i]] == topology->island[node]
                                ? -1
                                : eg_point_distance (eg_network_locate (network, node),
                                                     eg_network_locate (network, members[i]));

          if (distance < cost[i])
            {
              cost[i] = distance;
              nearest[i] = node;
            }
          if (!isnan (cost[i]) && (next == EG_NONE || cost[i] < cost[next]))
            next = i;
        }
    }
}

void
eg_edit_move (EgDocument *document, const EgSelection *group, EgPoint offset)
{
  for (guint i = 0; i < eg_selection_get_size (group); i++)
    eg_document_move_item (document, eg_selection_get_item (group, i), offset);
}

/* Gives each node that @record refers to its new index. Returns FALSE if one has none. */
static gboolean
renumber (EgDomain domain, gpointer record, const guint *new_nodes)
{
  gboolean is_whole = TRUE;

  EG_FOR_EACH_FIELD (field, domain)
    if (eg_fields[field].store == EG_STORE_NODE)
      {
        guint *node = eg_field_locate (field, record);

        *node = new_nodes[*node];
        is_whole = is_whole && *node != EG_NONE;
      }
  return is_whole;
}

/* Adds a copy of @item, and returns its index; or EG_NONE if it refers to a node that is not there.
 */
static guint
copy_item (EgDocument *document, const EgDocument *source, EgItem item, guint *new_nodes)
{
  GArray *records = eg_document_get_records (document, item.domain);
  guint index = records->len;

  eg_records_append (item.domain, records, eg_document_get_record (source, item), 1);
  if (item.domain == EG_DOMAIN_NODE)
    new_nodes[item.index] = index;
  if (renumber (item.domain, eg_records_get (item.domain, records, index), new_nodes))
    return index;
  g_array_set_size (records, index);
  return EG_NONE;
}

static guint *
new_numbering (const EgDocument *source)
{
  gsize size = (source->network->nodes->len + 1) * sizeof (guint);

  return memset (g_malloc (size), 0xff, size);
}

static EgDocument *
copy_some (const EgDocument *document, const EgSelection *selection, gboolean keep_selected)
{
  EgDocument *copy = eg_document_copy_properties (document);
  g_autofree guint *new_nodes = new_numbering (document);

  EG_FOR_EACH_ITEM (item, document)
    if (eg_selection_contains (selection, item) == keep_selected ||
        (keep_selected && item.domain == EG_DOMAIN_LINK))
      copy_item (copy, document, item, new_nodes);
  return copy;
}

EgDocument *
eg_edit_copy_without (const EgDocument *document, const EgSelection *selection)
{
  return copy_some (document, selection, FALSE);
}

EgDocument *
eg_edit_copy_part (const EgDocument *document, const EgSelection *selection)
{
  return copy_some (document, selection, TRUE);
}

/* Makes @record, a copy of one of @part's, mean the same in @document. Other tools' data comes
 * along under the keys that both have. */
static void
adapt_record (const EgDocument *document,
              const EgDocument *part,
              EgDomain domain,
              gpointer record,
              int exponent)
{
  EG_FOR_EACH_FIELD (field, domain)
    {
      gpointer *member = eg_field_locate (field, record);

      if (eg_fields[field].store == EG_STORE_QUANTITY && *member != NULL)
        {
          g_autoptr (EgQuantity) converted = eg_quantity_shift (*member, exponent, NULL);

          eg_field_set_quantity (field, record, converted);
        }
      else if (eg_fields[field].store == EG_STORE_FOREIGN && *member != NULL)
        {
          g_autoptr (GArray) old = *member;

          *member = eg_foreign_values_translate (old, part->foreign_keys, document->foreign_keys);
        }
    }
}

EgSelection *
eg_edit_merge (EgDocument *document, const EgDocument *part, EgPoint offset)
{
  g_auto (Names) ids = names_new (document->network, TRUE);
  g_auto (Names) names = names_new (document->network, FALSE);
  g_autofree guint *new_nodes = new_numbering (part);
  EgSelection *added = eg_selection_new ();
  int exponent = 0;

  if (!eg_unit_convert (part->network->unit, document->network->unit, &exponent))
    exponent = 0;
  if (part->plans->len > 0)
    g_array_set_size (document->plans, 0);
  EG_FOR_EACH_ITEM (old, part)
    {
      EgItem item = { old.domain, copy_item (document, part, old, new_nodes) };
      gpointer record = eg_document_get_record (document, item);

      adapt_record (document, part, item.domain, record, exponent);
      eg_document_move_item (document, item, offset);
      eg_selection_set (added, item, TRUE);
      if (item.domain != EG_DOMAIN_NODE)
        continue;

      EgNode *node = record;
      node->line = 0;
      names_claim (&ids, &node->id, node->id, "_");
      if (node->label != NULL)
        names_claim (&names, &node->label, node->label, " ");
    }
  return added;
}

EgBox
eg_edit_surround (EgBox contents)
{
  return eg_box_between (
      eg_spot_snap ((EgPoint){ contents.left - 4 * EG_GRID, contents.top - 5 * EG_GRID }),
      eg_spot_snap ((EgPoint){ contents.right + 4 * EG_GRID, contents.bottom + 4 * EG_GRID }));
}

void
eg_edit_lay_out (EgDocument *document)
{
  g_autoptr (EgNetwork) before = eg_network_copy (document->network);

  eg_layout_arrange (document->network);
  for (guint i = 0; i < document->areas->len; i++)
    {
      EgExtent *extent = &eg_document_area (document, i)->extent;
      EgBox contents = EG_BOX_EMPTY;

      for (guint node = 0; node < before->nodes->len; node++)
        if (eg_box_holds (eg_extent_get_box (extent), eg_network_locate (before, node)))
          contents =
              eg_box_join (contents, eg_document_get_item_bounds (document, eg_node_item (node)));
      if (!eg_box_is_empty (contents))
        eg_extent_set (extent, eg_edit_surround (contents));
    }
}
