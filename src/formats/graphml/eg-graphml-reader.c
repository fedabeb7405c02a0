#include "eg-graphml-reader.h"

#include "eg-bus-parts.h"
#include "eg-graphml-drawn.h"
#include "eg-graphml-keys.h"
#include "eg-graphml-writer.h"
#include "eg-limits.h"
#include "eg-link-record.h"
#include "eg-settle.h"

#include <glib/gi18n-lib.h>
#include <string.h>

typedef struct
{
  EgInput *input;
  const EgGraphml *graphml;
  EgGraphmlKeys *keys;
  GHashTable *items_by_id; /* to the index of a node's item, plus one */
  guint *node_of_item;     /* EG_NONE for a group that is no node */
  const char **own_ids;    /* by item: what the "id" key says, or NULL */
  EgRecord record;
  guint n_groups;
  gboolean has_own_ids;
  EgNameIndex *names; /* made when a node is first added */
} Reader;

static gboolean
read_version (Reader *self)
{
  const EgValue *value = &self->record.values[EG_FIELD_VERSION];

  if (!eg_record_has (&self->record, EG_FIELD_VERSION))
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
read_graph (Reader *self)
{
  EgDocument *document = self->input->reading->document;
  const EgValue *objective = &self->record.values[EG_FIELD_OBJECTIVE];

  if (!eg_graphml_keys_read (self->keys, EG_DOMAIN_GRAPH,
                             eg_graphml_item (self->graphml, EG_DOMAIN_GRAPH, 0),
                             self->record.values, &document->foreign) ||
      !read_version (self))
    return FALSE;
  if (eg_record_has (&self->record, EG_FIELD_OBJECTIVE) &&
      !eg_objective_from_name (objective->text, &document->objective))
    eg_input_warn (self->input, objective->line,
                   _ ("the objective “%s” is unknown, and was left out"), objective->text);
  for (EgDomain domain = EG_N_GRAPH_DOMAINS; domain < EG_N_DOMAINS; domain++)
    {
      const EgValue *items = &self->record.values[eg_domains[domain].holder];

      if (!eg_word_is_absent (items->text) &&
          !eg_graphml_drawn_read (self->input, items->line, domain, items->text))
        return FALSE;
    }
  if (g_strcmp0 (self->record.values[EG_FIELD_SHARING].text, "") == 0)
    self->record.values[EG_FIELD_SHARING].text = NULL;
  return eg_record_read_fields (&self->record, EG_GRAPH_ITEM);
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

/* What the node's graphics say comes after its data. */
static gboolean
read_values (Reader *self, const EgGraphmlItem *item, guint index)
{
  EgNode *node = eg_network_node (self->input->network, index);
  const EgGraphics *graphics = item->graphics;
  EgValue *label = &self->record.values[EG_FIELD_LABEL];

  if (graphics != NULL && (label->text == NULL || *label->text == '\0'))
    *label = (EgValue){ .text = graphics->label->str, .line = item->line };
  if (graphics != NULL && graphics->placed)
    {
      node->placed = TRUE;
      node->x = graphics->x;
      node->y = graphics->y;
    }
  if (!eg_bus_parts_read_node (&self->record, index, find_kind_by_shape (self, graphics)))
    return FALSE;
  eg_graphml_keys_keep_strays (self->keys, self->record.values,
                               &eg_network_node (self->input->network, index)->foreign);
  return TRUE;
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

  if (!eg_graphml_keys_read (self->keys, EG_DOMAIN_NODE, item, self->record.values, &foreign))
    return FALSE;
  if (item->is_group && !eg_record_gives (&self->record, EG_FIELD_KIND))
    {
      self->n_groups++;
      return TRUE;
    }

  guint index = eg_input_add_node (self->input, item->line, item->id, EG_KIND_UNKNOWN);
  if (index == EG_NONE)
    return FALSE;

  EgNode *node = eg_network_node (self->input->network, index);

  node->foreign = g_steal_pointer (&foreign);
  self->node_of_item[item_index] = index;
  self->own_ids[item_index] = self->record.values[EG_FIELD_ID].text;
  self->has_own_ids |= self->own_ids[item_index] != NULL;

  /* Another tool may have added this node to a file of ours. */
  if (self->own_ids[item_index] == NULL && self->input->reading->native)
    self->own_ids[item_index] = item->id;
  return read_values (self, item, index);
}

static void
rename_in_notes (const Reader *self)
{
  const GPtrArray *notes = self->input->reading->notes;

  for (guint i = 0; i < notes->len; i++)
    {
      const EgNote *note = g_ptr_array_index (notes, i);

      for (guint n = 0; n < note->nodes->len; n++)
        {
          guint item =
              GPOINTER_TO_UINT (g_hash_table_lookup (self->items_by_id, note->nodes->pdata[n]));

          g_free (note->nodes->pdata[n]);
          note->nodes->pdata[n] = g_strdup (self->own_ids[item - 1]);
        }
    }
}

/* igraph numbers the nodes and moves their ids to a key, where we too put those that the schema
 * forbids. */
static void
restore_own_ids (Reader *self)
{
  guint n_items = self->graphml->items[EG_DOMAIN_NODE]->len;
  g_autoptr (GHashTable) seen = g_hash_table_new (g_str_hash, g_str_equal);

  if (!self->has_own_ids)
    return;
  for (guint i = 0; i < n_items; i++)
    {
      const char *id = self->own_ids[i];

      if (self->node_of_item[i] != EG_NONE &&
          (id == NULL || *id == '\0' || g_utf8_strlen (id, -1) > EG_MAX_NAME_LENGTH ||
           !g_hash_table_add (seen, (gpointer) id)))
        return;
    }
  rename_in_notes (self);
  for (guint i = 0; i < n_items; i++)
    if (self->node_of_item[i] != EG_NONE)
      {
        EgNode *node = eg_network_node (self->input->network, self->node_of_item[i]);

        eg_text_set (&node->id, self->own_ids[i]);
        if (g_strcmp0 (node->label, node->id) == 0)
          eg_text_set (&node->label, NULL);
      }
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
    eg_input_warn (self->input, edge->line,
                   _ ("an edge to the group “%s” was left out; link it to a node in the group"),
                   id);
  return TRUE;
}

static EgNameIndex *
get_names (Reader *self)
{
  if (self->names == NULL)
    {
      self->names = eg_name_index_new (self->input->network);
      for (guint i = 0; i < self->graphml->items[EG_DOMAIN_NODE]->len; i++)
        if (self->node_of_item[i] != EG_NONE)
          eg_name_index_add (self->names, self->node_of_item[i]);
    }
  return self->names;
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
      eg_note_add_node (eg_input_note (self->input, edge->line,
                                       _ ("the edge from “%s” to itself was left out"),
                                       edge->source),
                        eg_network_node (network, from)->id);
      self->input->reading->imported = TRUE;
      return TRUE;
    }

  g_autoptr (GArray) foreign = NULL;
  if (!eg_graphml_keys_read (self->keys, EG_DOMAIN_LINK, edge, self->record.values, &foreign) ||
      (eg_record_limits_link (&self->record) &&
       !eg_record_pass_through_switch (&self->record, get_names (self), &from, to)))
    return FALSE;

  EgLink *link = eg_network_link (network, eg_network_add_link (network, from, to));
  link->line = edge->line;
  link->foreign = g_steal_pointer (&foreign);
  return eg_record_read_link (&self->record, network->links->len - 1);
}

static char *
spell_edge (const EgGraphml *graphml, const EgGraphmlItem *edge, const char *from, const char *to)
{
  GString *text = g_string_new (NULL);

  g_string_printf (text, "%s\1%s", from, to);
  for (guint at = edge->first_datum; at != EG_NONE; at = eg_graphml_datum (graphml, at)->next)
    g_string_append_printf (text, "\1%u %s", eg_graphml_datum (graphml, at)->key,
                            eg_graphml_datum (graphml, at)->text);
  return g_string_free (text, FALSE);
}

/* Whether each edge stands once each way with the same data, as in a graph that was made directed.
 */
static gboolean
is_symmetric (const EgGraphml *graphml)
{
  guint n_edges = graphml->items[EG_DOMAIN_LINK]->len;
  g_autoptr (GHashTable) unpaired = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, NULL);

  if (n_edges <= 2 || n_edges < graphml->items[EG_DOMAIN_NODE]->len)
    return FALSE;
  for (guint i = 0; i < n_edges; i++)
    {
      const EgGraphmlItem *edge = eg_graphml_item (graphml, EG_DOMAIN_LINK, i);
      g_autofree char *reverse = spell_edge (graphml, edge, edge->target, edge->source);

      if (!g_hash_table_remove (unpaired, reverse) &&
          !g_hash_table_add (unpaired, spell_edge (graphml, edge, edge->source, edge->target)))
        return FALSE;
    }
  return g_hash_table_size (unpaired) == 0;
}

static gboolean
read_edges (Reader *self)
{
  gboolean is_doubled = !self->input->reading->native && is_symmetric (self->graphml);

  if (is_doubled)
    eg_input_warn (self->input, 0, _ ("each edge stands once each way, and became one link"));
  self->input->reading->imported |= is_doubled;
  for (guint i = 0; i < self->graphml->items[EG_DOMAIN_LINK]->len; i++)
    {
      const EgGraphmlItem *edge = eg_graphml_item (self->graphml, EG_DOMAIN_LINK, i);

      if (!(is_doubled && strcmp (edge->source, edge->target) > 0) && !read_edge (self, edge))
        return FALSE;
    }
  return TRUE;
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
  eg_record_finish (&self->record);
  if (self->record.took_fallback_kind)
    eg_input_warn (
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
  if (self->record.parts != NULL)
    eg_bus_parts_name (&self->record, get_names (self));

  EgSettling settling = { .inputs = { self->input, self->input, self->input },
                          .parts = self->record.parts,
                          .first_middle = self->input->network->nodes->len };
  if (!read_edges (self))
    return FALSE;
  note_assumptions (self);
  return eg_settle (settling);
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

  /* The network needs the room. */
  g_clear_pointer (&input->text, g_free);
  input->length = 0;
  if (graphml == NULL)
    return FALSE;

  g_autoptr (EgGraphmlKeys) keys = eg_graphml_keys_new (graphml, input);
  g_autoptr (GHashTable) items_by_id = g_hash_table_new (g_str_hash, g_str_equal);
  g_autofree const char **own_ids = g_new0 (const char *, graphml->items[EG_DOMAIN_NODE]->len + 1);
  g_autofree guint *node_of_item = g_new (guint, graphml->items[EG_DOMAIN_NODE]->len + 1);
  Reader self = { .input = input,
                  .graphml = graphml,
                  .keys = keys,
                  .record.input = input,
                  .record.is_strict = eg_graphml_keys_are_strict (keys),
                  .record.has_bus_types = eg_graphml_keys_have_bus_types (keys),
                  .items_by_id = items_by_id,
                  .node_of_item = node_of_item,
                  .own_ids = own_ids };

  gboolean is_read = read_items (&self);
  eg_record_clear (&self.record);
  g_clear_pointer (&self.names, eg_name_index_free);
  input->reading->imported |= !input->reading->native && has_no_kinds (input->network);
  return is_read;
}
