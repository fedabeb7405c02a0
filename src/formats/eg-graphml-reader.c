#include "eg-graphml-reader.h"

#include "eg-graphml-keys.h"
#include "eg-graphml-writer.h"
#include "eg-limits.h"

#include <glib/gi18n-lib.h>

typedef struct
{
  EgInput *input;
  const EgGraphml *graphml;
  EgGraphmlKeys *keys;
  GHashTable *items_by_id; /* to the index of a node's item, plus one */
  guint *node_of_item;     /* EG_NONE for a group that is no node */
  GPtrArray *own_ids;      /* by node: what its "id" key says */
  EgGraphmlValue values[EG_N_FIELDS];
  guint n_groups;
  guint n_kinds_from_shapes;
  guint n_kinds_from_ratings;
} Reader;

static gboolean
is_present (const Reader *self, EgField field)
{
  return !eg_word_is_absent (self->values[field].text);
}

static gboolean
read_version (Reader *self)
{
  const EgGraphmlValue *value = &self->values[EG_FIELD_VERSION];

  if (!is_present (self, EG_FIELD_VERSION))
    return TRUE;

  g_autoptr (EgQuantity) version = eg_quantity_parse (value->text, NULL);
  if (version == NULL || mpq_cmp_ui (version->value, 1, 1) < 0)
    return eg_input_fail (self->input, value->line,
                          _ ("format_version must be a number from 1, not “%s”"), value->text);
  if (mpq_cmp_ui (version->value, EG_GRAPHML_VERSION, 1) > 0)
    return eg_input_fail_with (self->input, EG_ERROR_UNSUPPORTED, value->line,
                               _ ("the file has format version %s, but this Equigrid reads up to "
                                  "version %d; open it with a newer one"),
                               value->text, EG_GRAPHML_VERSION);
  return TRUE;
}

static gboolean
read_name (Reader *self, EgField field, char **name)
{
  const EgGraphmlValue *value = &self->values[field];

  if (value->text == NULL)
    return TRUE;
  eg_text_set (name, value->text);
  return eg_input_check_name (self->input, value->line, value->text);
}

static gboolean
read_graph (Reader *self)
{
  EgNetwork *network = self->input->network;
  const EgGraphmlValue *objective = &self->values[EG_FIELD_OBJECTIVE];

  if (!eg_graphml_keys_read (self->keys, EG_DOMAIN_GRAPH,
                             eg_graphml_item (self->graphml, EG_DOMAIN_GRAPH, 0), self->values,
                             &network->foreign) ||
      !read_version (self))
    return FALSE;
  if (is_present (self, EG_FIELD_OBJECTIVE) &&
      !eg_objective_from_name (objective->text, &network->objective))
    eg_input_note (self->input, objective->line,
                   _ ("the objective “%s” is unknown, and was left out"), objective->text);
  return read_name (self, EG_FIELD_TITLE, &network->title) &&
         read_name (self, EG_FIELD_UNIT, &network->unit);
}

static gboolean
is_given (const Reader *self, EgField field)
{
  return is_present (self, field) && !self->values[field].is_default;
}

/* The kind whose rating alone is given. */
static EgKind
find_kind_by_rating (const Reader *self)
{
  EgKind found = EG_KIND_UNKNOWN;

  for (EgKind kind = EG_KIND_SOURCE; kind <= EG_KIND_SINK; kind++)
    if (is_given (self, eg_kind_to_field (kind)))
      {
        if (found != EG_KIND_UNKNOWN)
          return EG_KIND_UNKNOWN;
        found = kind;
      }
  return found;
}

static EgKind
find_kind_by_shape (const Reader *self, const EgGraphics *graphics)
{
  if (graphics == NULL)
    return EG_KIND_UNKNOWN;
  if (graphics->shape != EG_KIND_UNKNOWN || graphics->style_reference == NULL)
    return graphics->shape;
  return GPOINTER_TO_UINT (
      g_hash_table_lookup (self->graphml->shared_shapes, graphics->style_reference));
}

static gboolean
read_kind (Reader *self, const EgGraphmlItem *item, EgNode *node)
{
  const EgGraphmlValue *value = &self->values[EG_FIELD_KIND];

  if (is_present (self, EG_FIELD_KIND))
    {
      node->kind = eg_word_to_kind (value->text);
      return node->kind != EG_KIND_UNKNOWN ||
             eg_input_fail (self->input, value->line,
                            _ ("node “%s”: the kind must be source, switch or sink, not “%s”"),
                            node->id, value->text);
    }

  node->kind = find_kind_by_rating (self);
  self->n_kinds_from_ratings += node->kind != EG_KIND_UNKNOWN;
  if (node->kind == EG_KIND_UNKNOWN)
    {
      node->kind = find_kind_by_shape (self, item->graphics);
      self->n_kinds_from_shapes += node->kind != EG_KIND_UNKNOWN;
    }
  return TRUE;
}

static gboolean
is_zero (const char *text)
{
  g_autoptr (EgQuantity) number = eg_quantity_parse (text, NULL);

  return number != NULL && mpq_sgn (number->value) == 0;
}

static gboolean
read_rating (Reader *self, guint index)
{
  const EgNode *node = eg_network_node (self->input->network, index);
  EgField own = eg_kind_to_field (node->kind);

  if (!is_given (self, own) && is_present (self, EG_FIELD_RATING))
    own = EG_FIELD_RATING;

  /* Tools that fill every cell write zeros for the ratings that a kind does not have. */
  for (EgField other = EG_FIELD_PRODUCTION; other <= EG_FIELD_RATING; other++)
    if (other != own && is_given (self, other) && !is_zero (self->values[other].text) &&
        !eg_word_is_unlimited (self->values[other].text))
      {
        eg_input_note (self->input, self->values[other].line,
                       _ ("node “%s”: its %s of %s was left out, since its kind has none; draw it "
                          "as a node of its own"),
                       node->id, eg_field_to_name (other), self->values[other].text);
        self->input->reading->imported = TRUE;
      }

  const EgGraphmlValue *value = &self->values[own];
  return eg_input_set_rating (self->input, value->line, index, value->text,
                              value->unit != NULL ? value->unit : self->input->network->unit,
                              EG_DECIMAL_UNKNOWN);
}

static gboolean
read_appearance (Reader *self, const EgGraphmlItem *item, guint index)
{
  EgNode *node = eg_network_node (self->input->network, index);
  const EgGraphics *graphics = item->graphics;
  EgGraphmlValue *label = &self->values[EG_FIELD_LABEL];

  if (label->text == NULL || *label->text == '\0')
    *label = (EgGraphmlValue){ .text = graphics != NULL && graphics->label->len > 0
                                           ? graphics->label->str
                                           : NULL,
                               .line = item->line };
  if (graphics != NULL && graphics->placed)
    {
      node->placed = TRUE;
      node->x = graphics->x;
      node->y = graphics->y;
    }
  return read_name (self, EG_FIELD_LABEL, &node->label) &&
         eg_input_set_position (self->input, self->values[EG_FIELD_X].line, index,
                                self->values[EG_FIELD_X].text, self->values[EG_FIELD_Y].text,
                                EG_DECIMAL_UNKNOWN);
}

static gboolean
read_node (Reader *self, guint item_index)
{
  const EgGraphmlItem *item = eg_graphml_item (self->graphml, EG_DOMAIN_NODE, item_index);
  guint twin = GPOINTER_TO_UINT (g_hash_table_lookup (self->items_by_id, item->id));
  g_autoptr (GArray) foreign = NULL;

  if (twin > 0)
    return eg_input_fail (self->input, item->line,
                          _ ("the id “%s” is already used on line %u; give each node its own"),
                          item->id,
                          eg_graphml_item (self->graphml, EG_DOMAIN_NODE, twin - 1)->line);
  g_hash_table_insert (self->items_by_id, (gpointer) item->id, GUINT_TO_POINTER (item_index + 1));
  self->node_of_item[item_index] = EG_NONE;

  if (!eg_graphml_keys_read (self->keys, EG_DOMAIN_NODE, item, self->values, &foreign))
    return FALSE;
  if (item->is_group && !is_given (self, EG_FIELD_KIND))
    {
      self->n_groups++;
      return TRUE;
    }

  guint index = eg_input_add_node (self->input, item->line, item->id, EG_KIND_UNKNOWN);
  if (index == EG_NONE)
    return FALSE;

  EgNode *node = eg_network_node (self->input->network, index);
  const EgGraphmlValue *standby = &self->values[EG_FIELD_STANDBY];
  node->foreign = g_steal_pointer (&foreign);
  self->node_of_item[item_index] = index;
  g_ptr_array_add (self->own_ids, (gpointer) self->values[EG_FIELD_ID].text);
  return read_kind (self, item, node) && read_rating (self, index) &&
         read_appearance (self, item, index) &&
         eg_input_read_flag (self->input, standby->line, "standby", standby->text, &node->standby);
}

/* igraph numbers the nodes, and moves their ids to a key. */
static void
restore_own_ids (Reader *self)
{
  g_autoptr (GHashTable) seen = g_hash_table_new (g_str_hash, g_str_equal);

  for (guint i = 0; i < self->own_ids->len; i++)
    {
      char *id = g_ptr_array_index (self->own_ids, i);

      if (id == NULL || *id == '\0' || g_utf8_strlen (id, -1) > EG_MAX_NAME_LENGTH ||
          !g_hash_table_add (seen, id))
        return;
    }
  for (guint i = 0; i < self->own_ids->len; i++)
    eg_text_set (&eg_network_node (self->input->network, i)->id,
                 g_ptr_array_index (self->own_ids, i));
}

/* Sets @node to EG_NONE if @id names a group. */
static gboolean
find_end (Reader *self, const EgGraphmlItem *edge, const char *id, guint *node)
{
  guint item = GPOINTER_TO_UINT (g_hash_table_lookup (self->items_by_id, id));

  if (item == 0)
    return eg_input_fail (
        self->input, edge->line,
        _ ("this edge leads to “%s”, but no node has that id; add the node or correct the id"), id);
  *node = self->node_of_item[item - 1];
  if (*node == EG_NONE)
    eg_input_note (self->input, edge->line,
                   _ ("an edge to the group “%s” was left out; link it to a node in the group"),
                   id);
  return TRUE;
}

static gboolean
read_link_state (Reader *self, EgLink *link)
{
  const EgGraphmlValue *values = self->values;
  const char *start = values[EG_FIELD_DIRECTION_FROM].text;
  gboolean closed = TRUE;

  if (!eg_input_read_flag (self->input, values[EG_FIELD_OPEN].line, "open",
                           values[EG_FIELD_OPEN].text, &link->open) ||
      !eg_input_read_flag (self->input, values[EG_FIELD_SWITCHABLE].line, "switchable",
                           values[EG_FIELD_SWITCHABLE].text, &link->switchable) ||
      !eg_input_read_direction (self->input, values[EG_FIELD_DIRECTION].line,
                                values[EG_FIELD_DIRECTION].text, &link->direction))
    return FALSE;
  if (is_present (self, EG_FIELD_CLOSED) &&
      eg_word_to_closed (values[EG_FIELD_CLOSED].text, &closed))
    link->open |= !closed;

  /* Tools that treat edges as undirected may swap their ends, and leave "forward" as it was. */
  if (start != NULL && g_str_equal (start, eg_network_node (self->input->network, link->to)->id))
    {
      guint first = link->to;

      link->to = link->from;
      link->from = first;
    }
  return TRUE;
}

static gboolean
read_edge (Reader *self, const EgGraphmlItem *edge)
{
  EgNetwork *network = self->input->network;
  guint from = EG_NONE;
  guint to = EG_NONE;

  if (!find_end (self, edge, edge->source, &from) || !find_end (self, edge, edge->target, &to))
    return FALSE;
  if (from == EG_NONE || to == EG_NONE)
    return TRUE;
  if (from == to)
    {
      eg_input_note (self->input, edge->line, _ ("the edge from “%s” to itself was left out"),
                     edge->source);
      self->input->reading->imported = TRUE;
      return TRUE;
    }

  EgLink *link = eg_network_link (network, eg_network_add_link (network, from, to));
  link->line = edge->line;
  return eg_graphml_keys_read (self->keys, EG_DOMAIN_LINK, edge, self->values, &link->foreign) &&
         read_link_state (self, link);
}

static void
note_assumptions (Reader *self)
{
  EgInput *input = self->input;

  if (self->n_groups > 0)
    eg_input_note (input, 0,
                   g_dngettext (GETTEXT_PACKAGE, "%u group was dissolved, and its nodes were kept",
                                "%u groups were dissolved, and their nodes were kept",
                                self->n_groups),
                   self->n_groups);
  if (self->n_kinds_from_ratings > 0)
    eg_input_note (input, 0,
                   _ ("nodes without a kind took it from their production, capacity or demand"));
  if (self->n_kinds_from_shapes > 0)
    eg_input_note (
        input, 0,
        _ ("triangles were read as sources, ellipses as switches and rectangles as sinks"));
  if (self->graphml->has_graphics)
    eg_input_note (input, 0,
                   _ ("labels and positions were taken from yEd’s graphics; colours, sizes and "
                      "bends were left out"));
  input->reading->imported |= self->n_groups > 0 || self->graphml->has_graphics;
}

static gboolean
read_items (Reader *self)
{
  if (!read_graph (self))
    return FALSE;
  for (guint i = 0; i < self->graphml->items[EG_DOMAIN_NODE]->len; i++)
    if (!read_node (self, i))
      return FALSE;
  restore_own_ids (self);
  for (guint i = 0; i < self->graphml->items[EG_DOMAIN_LINK]->len; i++)
    if (!read_edge (self, eg_graphml_item (self->graphml, EG_DOMAIN_LINK, i)))
      return FALSE;
  note_assumptions (self);
  return TRUE;
}

/* Another tool's drawing, with nothing electrical in it. */
static gboolean
has_no_kinds (const EgNetwork *network)
{
  for (guint i = 0; i < network->nodes->len; i++)
    if (eg_network_node (network, i)->kind != EG_KIND_UNKNOWN)
      return FALSE;
  return network->nodes->len > 0;
}

gboolean
eg_graphml_read (EgInput *input)
{
  g_autoptr (EgGraphml) graphml = eg_graphml_parse (input);

  if (graphml == NULL)
    return FALSE;

  g_autoptr (EgGraphmlKeys) keys = eg_graphml_keys_new (graphml, input);
  g_autoptr (GHashTable) items_by_id = g_hash_table_new (g_str_hash, g_str_equal);
  g_autoptr (GPtrArray) own_ids = g_ptr_array_new ();
  g_autofree guint *node_of_item = g_new (guint, graphml->items[EG_DOMAIN_NODE]->len + 1);
  Reader self = { .input = input,
                  .graphml = graphml,
                  .keys = keys,
                  .items_by_id = items_by_id,
                  .node_of_item = node_of_item,
                  .own_ids = own_ids };

  if (!read_items (&self))
    return FALSE;
  input->reading->imported |= !input->reading->native && has_no_kinds (input->network);
  return TRUE;
}
