#include "eg-backbone.h"

#include "eg-topology.h"

/* A node's links that are closed or switchable, and not folded yet. */
typedef struct
{
  guint count;
  guint sum; /* of their indices by exclusive or, which is the index of the last one left */
} Links;

static guint *
new_places (gsize count)
{
  guint *places = g_new (guint, count + 1);

  for (gsize i = 0; i <= count; i++)
    places[i] = EG_NONE;
  return places;
}

static gsize
slot (guint node, gboolean is_critical)
{
  return 2 * (gsize) node + (is_critical ? 1 : 0);
}

static gboolean
may_carry (const EgLink *link)
{
  return !link->open || eg_link_is_switchable (link);
}

static Links *
count_links (const EgNetwork *network)
{
  Links *links = g_new0 (Links, network->nodes->len + 1);

  for (guint i = 0; i < network->links->len; i++)
    {
      const EgLink *link = eg_network_link (network, i);

      if (!may_carry (link))
        continue;
      links[link->from] = (Links){ links[link->from].count + 1, links[link->from].sum ^ i };
      links[link->to] = (Links){ links[link->to].count + 1, links[link->to].sum ^ i };
    }
  return links;
}

/* A source that is out needs no supply, so switching may leave it alone, unlike a sink. */
static gboolean
can_fold (const EgBackbone *self, guint index, Links links, gboolean switches)
{
  const EgNode *node = eg_network_node (self->whole, index);
  EG_RATIONAL (demand);

  if (links.count != 1 || eg_network_link (self->whole, links.sum)->open)
    return FALSE;
  if (node->kind == EG_KIND_SOURCE)
    return eg_node_is_out (node) && !switches;
  if (node->kind != EG_KIND_SWITCH || node->rating == NULL)
    return TRUE;
  eg_rational_add (demand, self->folded[slot (index, FALSE)], self->folded[slot (index, TRUE)]);
  return mpq_cmp (demand, node->rating->value) <= 0;
}

/* Folds from the leaves inwards. */
static void
fold (EgBackbone *self)
{
  const EgNetwork *whole = self->whole;
  gboolean switches = eg_network_has_switchable (whole);
  g_autofree Links *links = count_links (whole);
  g_autoptr (GArray) order = g_array_new (FALSE, FALSE, sizeof (guint));

  for (guint leaf = 0; leaf < whole->nodes->len; leaf++)
    for (guint at = leaf; can_fold (self, at, links[at], switches); at = self->anchors[at])
      {
        const EgNode *node = eg_network_node (whole, at);
        guint link = links[at].sum;
        guint above = eg_link_get_other_end (eg_network_link (whole, link), at);
        mpq_ptr own = self->folded[slot (at, node->critical)];

        if (node->kind == EG_KIND_SINK)
          eg_rational_add (own, own, node->rating->value);
        for (int tier = FALSE; tier <= TRUE; tier++)
          eg_rational_add (self->folded[slot (above, tier)], self->folded[slot (above, tier)],
                           self->folded[slot (at, tier)]);
        links[at].count = 0;
        links[above] = (Links){ links[above].count - 1, links[above].sum ^ link };
        self->branches[link] = at;
        self->anchors[at] = above;
        g_array_append_val (order, at);
      }
  for (guint i = order->len; i-- > 0;)
    {
      guint *anchor = &self->anchors[g_array_index (order, guint, i)];

      if (self->anchors[*anchor] != EG_NONE)
        *anchor = self->anchors[*anchor];
    }
}

static void
add_sink (EgBackbone *self, guint anchor, gboolean is_critical)
{
  g_autoptr (EgQuantity) demand = eg_quantity_new (0);

  mpq_set (demand->value, self->folded[slot (anchor, is_critical)]);

  guint sink = eg_network_add_node (self->network, "", EG_KIND_SINK, demand);
  guint link = eg_network_add_link (self->network, self->node_places[anchor], sink);
  eg_network_node (self->network, sink)->critical = (guint8) is_critical;
  eg_network_link (self->network, link)->fixed = TRUE;
  self->sinks[slot (anchor, is_critical)] = sink;
}

static void
add_link (EgNetwork *network, const EgLink *model, const guint *places)
{
  EgLink *link = eg_network_link (
      network, eg_network_add_link (network, places[model->from], places[model->to]));

  link->open = model->open;
  link->switchable = (guint8) eg_link_is_switchable (model);
  link->fixed = model->fixed;
}

static gboolean
is_ordinary (const EgNode *node)
{
  return eg_node_is_live_source (node) && !node->first && !node->standby &&
         !eg_node_is_battery (node);
}

static void
build_network (EgBackbone *self)
{
  const EgNetwork *whole = self->whole;

  for (guint i = 0; i < whole->nodes->len; i++)
    if (self->anchors[i] == EG_NONE)
      {
        self->node_places[i] = self->network->nodes->len;
        self->n_ordinary += is_ordinary (eg_network_node (whole, i));
        eg_records_append (EG_DOMAIN_NODE, self->network->nodes, eg_network_node (whole, i), 1);
      }
  for (guint i = 0; i < whole->links->len; i++)
    if (self->branches[i] == EG_NONE && may_carry (eg_network_link (whole, i)))
      {
        self->link_places[i] = self->network->links->len;
        self->origins[self->link_places[i]] = i;
        add_link (self->network, eg_network_link (whole, i), self->node_places);
      }
  for (guint i = 0; i < whole->nodes->len; i++)
    {
      guint anchor = self->anchors[i];

      if (anchor == EG_NONE || self->sinks[slot (anchor, FALSE)] != EG_NONE)
        continue;
      add_sink (self, anchor, FALSE);
      if (mpq_sgn (self->folded[slot (anchor, TRUE)]) > 0)
        add_sink (self, anchor, TRUE);
    }
}

EgBackbone *
eg_backbone_new (const EgNetwork *whole)
{
  gsize n_nodes = whole->nodes->len, n_links = whole->links->len;
  EgBackbone *self = g_new (EgBackbone, 1);

  *self = (EgBackbone){ .whole = whole,
                        .network = eg_network_copy_properties (whole),
                        .node_places = new_places (n_nodes),
                        .link_places = new_places (n_links),
                        .origins = new_places (n_links + n_nodes),
                        .branches = new_places (n_links),
                        .anchors = new_places (n_nodes),
                        .sinks = new_places (2 * n_nodes),
                        .folded = eg_rationals_new (2 * n_nodes) };
  fold (self);
  build_network (self);
  return self;
}

void
eg_backbone_free (EgBackbone *self)
{
  eg_rationals_free (self->folded, 2 * (gsize) self->whole->nodes->len);
  eg_network_unref (self->network);
  g_free (self->node_places);
  g_free (self->link_places);
  g_free (self->origins);
  g_free (self->branches);
  g_free (self->anchors);
  g_free (self->sinks);
  g_free (self);
}

void
eg_backbone_locate (const EgBackbone *self, EgLoss loss, guint ends[2])
{
  if (loss.link == EG_NONE)
    ends[0] = ends[1] = self->node_places[loss.node];
  else if (eg_backbone_is_folded (self, loss))
    ends[0] = ends[1] = self->node_places[self->anchors[self->branches[loss.link]]];
  else
    {
      ends[0] = self->node_places[eg_network_link (self->whole, loss.link)->from];
      ends[1] = self->node_places[eg_network_link (self->whole, loss.link)->to];
    }
}

gboolean
eg_backbone_has_ordinary (const EgBackbone *self, EgLoss loss)
{
  return self->n_ordinary > 1 ||
         (self->n_ordinary == 1 &&
          (loss.node == EG_NONE || !is_ordinary (eg_network_node (self->whole, loss.node))));
}

static void
join_links_in_series (const EgBackbone *self, guint *groups)
{
  const EgNetwork *network = self->network;
  g_autofree Links *links = count_links (network);

  for (guint i = 0; i < network->links->len; i++)
    {
      const EgLink *link = eg_network_link (network, i);
      const guint ends[] = { link->from, link->to };

      for (guint end = 0; end < 2 && !link->open && self->origins[i] != EG_NONE; end++)
        {
          guint other = links[ends[end]].sum ^ i;

          if (links[ends[end]].count == 2 && self->origins[other] != EG_NONE &&
              eg_network_node (network, ends[end])->kind == EG_KIND_SWITCH &&
              !eg_network_link (network, other)->open)
            eg_groups_join (groups, self->origins[i], self->origins[other]);
        }
    }
}

guint *
eg_backbone_find_twins (const EgBackbone *self)
{
  g_autoptr (GHashTable) seen = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, NULL);
  guint *twins = eg_groups_new (self->whole->links->len);

  join_links_in_series (self, twins);
  for (guint i = 0; i < self->whole->links->len; i++)
    {
      guint branch = self->branches[i];

      twins[i] = eg_groups_find (twins, i);
      if (branch == EG_NONE)
        continue;

      g_autofree char *ordinary = eg_rational_to_fraction (self->folded[slot (branch, FALSE)]);
      g_autofree char *critical = eg_rational_to_fraction (self->folded[slot (branch, TRUE)]);
      char *key = g_strdup_printf ("%u %s %s", self->anchors[branch], ordinary, critical);
      const guint *first = g_hash_table_lookup (seen, key);
      if (first != NULL)
        twins[i] = *first;
      g_hash_table_insert (seen, key, &twins[i]);
    }
  return twins;
}

static guint
find_place (const GArray *indices, guint index)
{
  guint place = 0;

  while (g_array_index (indices, guint, place) != index)
    place++;
  return place;
}

void
eg_backbone_damage (const EgBackbone *self, EgLoss loss, EgPiece *piece)
{
  if (!eg_backbone_is_folded (self, loss))
    {
      if (loss.link != EG_NONE)
        loss.link = find_place (piece->links, self->link_places[loss.link]);
      else
        loss.node = find_place (piece->nodes, self->node_places[loss.node]);
      eg_loss_apply (loss, piece->network);
      return;
    }

  guint branch = self->branches[loss.link], anchor = self->anchors[branch];
  for (int tier = FALSE; tier <= TRUE; tier++)
    if (mpq_sgn (self->folded[slot (branch, tier)]) > 0)
      {
        g_autoptr (EgQuantity) left = eg_quantity_new (0);
        guint sink = find_place (piece->nodes, self->sinks[slot (anchor, tier)]);

        mpq_sub (left->value, self->folded[slot (anchor, tier)], self->folded[slot (branch, tier)]);
        eg_node_set_rating (eg_network_node (piece->network, sink), left);
      }
}

void
eg_backbone_cut_off (const EgBackbone *self, EgLoss loss, EgOutage *outage)
{
  for (int tier = FALSE; tier <= TRUE && eg_backbone_is_folded (self, loss); tier++)
    eg_outage_cut_off (outage, self->folded[slot (self->branches[loss.link], tier)], tier);
}

EgPiece *
eg_piece_new (const EgNetwork *network, GArray *nodes, GArray *links)
{
  g_autofree guint *places = g_new (guint, network->nodes->len + 1);
  EgPiece *self = g_new (EgPiece, 1);

  *self = (EgPiece){ eg_network_copy_properties (network), nodes, links };
  for (guint i = 0; i < nodes->len; i++)
    {
      places[g_array_index (nodes, guint, i)] = i;
      eg_records_append (EG_DOMAIN_NODE, self->network->nodes,
                         eg_network_node (network, g_array_index (nodes, guint, i)), 1);
    }
  for (guint i = 0; i < links->len; i++)
    add_link (self->network, eg_network_link (network, g_array_index (links, guint, i)), places);
  return self;
}

static GArray *
count_up (guint count)
{
  GArray *indices = g_array_sized_new (FALSE, FALSE, sizeof (guint), count);

  for (guint i = 0; i < count; i++)
    g_array_append_val (indices, i);
  return indices;
}

EgPiece *
eg_piece_new_whole (const EgNetwork *network)
{
  EgPiece *self = g_new (EgPiece, 1);

  *self = (EgPiece){ eg_network_copy (network), count_up (network->nodes->len),
                     count_up (network->links->len) };
  return self;
}

void
eg_piece_free (EgPiece *self)
{
  eg_network_unref (self->network);
  g_array_unref (self->nodes);
  g_array_unref (self->links);
  g_free (self);
}
