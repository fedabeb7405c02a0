#include "eg-edit.h"

#include "eg-amount.h"
#include "eg-topology.h"

#include <string.h>

#define FIRST_PRODUCTION 100
#define FIRST_DEMAND 10
#define ELBOW_ROOM 70.0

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
suggest_rating (const EgNetwork *network, EgKind kind)
{
  if (kind == EG_KIND_SWITCH)
    return NULL;
  for (guint i = network->nodes->len; i-- > 0;)
    if (eg_network_node (network, i)->kind == kind && eg_network_node (network, i)->rating != NULL)
      return eg_quantity_ref (eg_network_node (network, i)->rating);
  return eg_quantity_new (kind == EG_KIND_SOURCE ? FIRST_PRODUCTION : FIRST_DEMAND);
}

guint
eg_edit_add_node (EgNetwork *network, EgKind kind, EgPoint position)
{
  g_auto (Names) ids = names_new (network, TRUE);
  g_auto (Names) names = names_new (network, FALSE);
  g_autofree char *id = g_strconcat (eg_kind_to_name (kind), "1", NULL);
  g_autofree char *name = g_strconcat (eg_kind_get_title (kind), " 1", NULL);
  g_autoptr (EgQuantity) rating = suggest_rating (network, kind);
  guint index = eg_network_add_node (network, id, kind, rating);
  EgNode *node = eg_network_node (network, index);

  names_claim (&ids, &node->id, id, "");
  names_claim (&names, &node->label, name, " ");
  eg_node_set_position (node, position);
  return index;
}

guint
eg_edit_link (EgNetwork *network, guint a, guint b)
{
  guint link = eg_network_find_link (network, a, b);

  g_return_val_if_fail (a != b, EG_NONE);

  return link != EG_NONE ? link : eg_network_add_link (network, a, b);
}

void
eg_edit_split_link (EgNetwork *network, guint link, guint node)
{
  EgLink whole = *eg_network_link (network, link);
  guint rest = eg_network_add_link (network, node, whole.to);

  eg_network_link (network, link)->to = node;
  eg_network_link (network, rest)->direction = whole.direction;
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

static EgNetwork *
copy_some (const EgNetwork *network, const EgSelection *selection, gboolean keep_selected)
{
  EgNetwork *copy = eg_network_copy_properties (network);
  g_autofree guint8 *is_selected = eg_selection_to_mask (selection, network);
  g_autofree guint *new_index = g_new0 (guint, network->nodes->len + 1);

  for (guint i = 0; i < network->nodes->len; i++)
    {
      new_index[i] = is_selected[i] == keep_selected ? copy->nodes->len : EG_NONE;
      if (new_index[i] != EG_NONE)
        {
          EgNode node = eg_node_copy (eg_network_node (network, i));
          g_array_append_val (copy->nodes, node);
        }
    }
  for (guint i = 0; i < network->links->len; i++)
    {
      const EgLink *old = eg_network_link (network, i);

      if (new_index[old->from] == EG_NONE || new_index[old->to] == EG_NONE ||
          (!keep_selected && eg_indices_contain (selection->links, i)))
        continue;

      EgLink link = eg_link_copy (old);
      link.from = new_index[old->from];
      link.to = new_index[old->to];
      g_array_append_val (copy->links, link);
    }
  return copy;
}

EgNetwork *
eg_edit_copy_without (const EgNetwork *network, const EgSelection *selection)
{
  return copy_some (network, selection, FALSE);
}

EgNetwork *
eg_edit_copy_part (const EgNetwork *network, const EgSelection *selection)
{
  return copy_some (network, selection, TRUE);
}

/* Other tools' data comes along under the keys that both networks have. */
static GArray *
translate_foreign (const EgNetwork *network, const EgNetwork *part, const GArray *values)
{
  GArray *translated = NULL;

  for (guint i = 0; values != NULL && i < values->len; i++)
    {
      const EgForeignValue *value = &g_array_index (values, EgForeignValue, i);
      const EgForeignKey *theirs = &g_array_index (part->foreign_keys, EgForeignKey, value->key);

      for (guint key = 0; key < network->foreign_keys->len; key++)
        {
          const EgForeignKey *ours = &g_array_index (network->foreign_keys, EgForeignKey, key);

          if (ours->domain == theirs->domain && g_str_equal (ours->name, theirs->name) &&
              g_strcmp0 (ours->type, theirs->type) == 0)
            eg_foreign_values_add (&translated, key, value->text);
        }
    }
  return translated;
}

EgSelection *
eg_edit_merge (EgNetwork *network, const EgNetwork *part, EgPoint offset)
{
  g_auto (Names) ids = names_new (network, TRUE);
  g_auto (Names) names = names_new (network, FALSE);
  EgSelection *added = eg_selection_new ();
  guint first = network->nodes->len;
  int exponent = 0;

  if (!eg_unit_convert (part->unit, network->unit, &exponent))
    exponent = 0;
  for (guint i = 0; i < part->nodes->len; i++)
    {
      const EgNode *old = eg_network_node (part, i);
      g_autoptr (EgQuantity) rating =
          old->rating != NULL ? eg_quantity_shift (old->rating, exponent, NULL) : NULL;
      guint index = eg_network_add_node (network, old->id, old->kind, rating);
      EgNode *node = eg_network_node (network, index);

      names_claim (&ids, &node->id, old->id, "_");
      if (old->label != NULL)
        names_claim (&names, &node->label, old->label, " ");
      node->standby = old->standby;
      node->foreign = translate_foreign (network, part, old->foreign);
      eg_node_set_position (node, eg_point_step (eg_node_get_position (old), offset, 1));
      g_array_append_val (added->nodes, index);
    }
  for (guint i = 0; i < part->links->len; i++)
    {
      EgLink link = *eg_network_link (part, i);

      link.from += first;
      link.to += first;
      link.foreign = translate_foreign (network, part, link.foreign);
      g_array_append_val (added->links, network->links->len);
      g_array_append_val (network->links, link);
    }
  return added;
}

EgPoint
eg_edit_snap (EgPoint point)
{
  return (EgPoint){ round (point.x / EG_GRID) * EG_GRID, round (point.y / EG_GRID) * EG_GRID };
}

static gboolean
is_free (const EgNetwork *network, EgPoint spot)
{
  for (guint i = 0; i < network->nodes->len; i++)
    if (eg_point_distance (spot, eg_network_locate (network, i)) < ELBOW_ROOM)
      return FALSE;
  return TRUE;
}

EgPoint
eg_edit_find_free_spot (const EgNetwork *network, EgPoint near)
{
  static const EgPoint ways[] = { { 1, 0 }, { 0, 1 },  { 0, -1 }, { -1, 0 },
                                  { 1, 1 }, { 1, -1 }, { -1, 1 }, { -1, -1 },
                                  { 2, 1 }, { 2, -1 }, { -2, 1 }, { -2, -1 },
                                  { 1, 2 }, { -1, 2 }, { 1, -2 }, { -1, -2 } };
  EgPoint spot = eg_edit_snap (near);

  for (guint i = 0; i < 8 * G_N_ELEMENTS (ways) && !is_free (network, spot); i++)
    {
      gsize ring = 1 + 2 * (i / G_N_ELEMENTS (ways));

      spot = eg_edit_snap (
          eg_point_step (near, ways[i % G_N_ELEMENTS (ways)], EG_LINK_LENGTH * (double) ring));
    }
  return spot;
}
