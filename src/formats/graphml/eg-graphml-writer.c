#include "eg-graphml-writer.h"

#include "eg-vocabulary.h"
#include "eg-write.h"
#include "eg-xml.h"

#include <string.h>

static const char *const domain_names[] = { "graph", "node", "edge" };

/* Only the keys that some item uses are declared. */
static const struct
{
  const char *id;
  EgDomain domain;
  const char *name;
  const char *type;
} keys[] = {
  { "format_version", EG_DOMAIN_GRAPH, "format_version", "int" },
  { "title", EG_DOMAIN_GRAPH, "title", "string" },
  { "unit", EG_DOMAIN_GRAPH, "unit", "string" },
  { "objective", EG_DOMAIN_GRAPH, "objective", "string" },
  { "label", EG_DOMAIN_NODE, "label", "string" },
  { "kind", EG_DOMAIN_NODE, "kind", "string" },
  { "production", EG_DOMAIN_NODE, "production", "double" },
  { "capacity", EG_DOMAIN_NODE, "capacity", "double" },
  { "demand", EG_DOMAIN_NODE, "demand", "double" },
  { "rating", EG_DOMAIN_NODE, "rating", "double" },
  { "standby", EG_DOMAIN_NODE, "standby", "boolean" },
  { "x", EG_DOMAIN_NODE, "x", "double" },
  { "y", EG_DOMAIN_NODE, "y", "double" },
  { "node_flow", EG_DOMAIN_NODE, "flow", "double" },
  { "load", EG_DOMAIN_NODE, "load", "double" },
  { "open", EG_DOMAIN_LINK, "open", "boolean" },
  { "switchable", EG_DOMAIN_LINK, "switchable", "boolean" },
  { "direction", EG_DOMAIN_LINK, "direction", "string" },
  { "direction_from", EG_DOMAIN_LINK, "direction_from", "string" },
  { "flow", EG_DOMAIN_LINK, "flow", "double" },
};

typedef struct
{
  const EgNetwork *network;
  const EgFlow *flow;
  GString *out;
  GPtrArray *ids; /* by node, as the schema allows them */
  gboolean used[G_N_ELEMENTS (keys)];
} Writer;

/* @text with an underscore for each character that the schema forbids in an id or a name. */
static char *
make_token (const char *text)
{
  GString *token = g_string_new (NULL);

  for (const char *at = text; *at != '\0'; at = g_utf8_next_char (at))
    {
      char character[8] = "";

      g_unichar_to_utf8 (g_utf8_get_char (at), character);
      g_string_append (token, eg_xml_is_token (character) ? character : "_");
    }
  return g_string_free (token, FALSE);
}

/* Never one that would be read back as a field of ours. */
static char *
name_foreign_key (const EgForeignKey *key)
{
  g_autofree char *name = make_token (key->name);
  EgMeaning meaning = eg_word_to_meaning (name, key->domain);
  gboolean is_ours = meaning.field != EG_FIELD_NONE && meaning.rank == 0 &&
                     meaning.field != EG_FIELD_PARENT && meaning.field != EG_FIELD_FROM &&
                     meaning.field != EG_FIELD_TO && meaning.field != EG_FIELD_CLOSED;

  return g_strconcat (is_ours || *name == '\0' ? "other_" : "", name, NULL);
}

static GPtrArray *
choose_ids (const EgNetwork *network)
{
  GPtrArray *ids = g_ptr_array_new_full (network->nodes->len, g_free);
  g_autoptr (GHashTable) taken = g_hash_table_new (g_str_hash, g_str_equal);

  for (guint i = 0; i < network->nodes->len; i++)
    {
      const char *id = eg_network_node (network, i)->id;

      g_ptr_array_add (ids, eg_xml_is_token (id) ? g_strdup (id) : NULL);
      if (ids->pdata[i] != NULL)
        g_hash_table_add (taken, ids->pdata[i]);
    }

  for (guint i = 0; i < network->nodes->len; i++)
    {
      if (ids->pdata[i] != NULL)
        continue;

      char *token = make_token (eg_network_node (network, i)->id);
      while (g_hash_table_contains (taken, token))
        {
          g_autofree char *clash = token;
          token = g_strdup_printf ("%s_%u", clash, i + 1);
        }
      ids->pdata[i] = token;
      g_hash_table_add (taken, token);
    }
  return ids;
}

static void
open_data (Writer *self, const char *key)
{
  for (guint i = 0; i < G_N_ELEMENTS (keys); i++)
    if (!self->used[i] && g_str_equal (keys[i].id, key))
      self->used[i] = TRUE;
  g_string_append (self->out, "<data key=\"");
  g_string_append (self->out, key);
  g_string_append (self->out, "\">");
}

static void
write_text (Writer *self, const char *key, const char *text)
{
  open_data (self, key);
  eg_write_xml_text (self->out, text);
  g_string_append (self->out, "</data>");
}

static void
write_number (Writer *self, const char *key, double number)
{
  open_data (self, key);
  eg_write_double (self->out, number);
  g_string_append (self->out, "</data>");
}

static void
write_foreign (Writer *self, const GArray *values)
{
  for (guint i = 0; values != NULL && i < values->len; i++)
    {
      const EgForeignValue *value = &g_array_index (values, EgForeignValue, i);
      g_autofree char *key = g_strdup_printf ("d%u", value->key);

      write_text (self, key, value->text);
    }
}

static void
write_graph_data (Writer *self)
{
  const EgNetwork *network = self->network;

  g_string_append (self->out, "  <graph id=\"network\" edgedefault=\"undirected\">\n    ");
  write_number (self, "format_version", EG_GRAPHML_VERSION);
  if (*network->title != '\0')
    write_text (self, "title", network->title);
  write_text (self, "unit", network->unit);
  write_text (self, "objective", eg_objective_to_name (network->objective));
  write_foreign (self, network->foreign);
  g_string_append_c (self->out, '\n');
}

static void
write_node (Writer *self, guint index)
{
  const EgNode *node = eg_network_node (self->network, index);
  const char *id = g_ptr_array_index (self->ids, index);
  EG_RATIONAL (load);

  g_string_append_printf (self->out, "    <node id=\"%s\">", id);
  if (!g_str_equal (eg_node_get_name (node), id))
    write_text (self, "label", eg_node_get_name (node));
  if (node->kind != EG_KIND_UNKNOWN)
    write_text (self, "kind", eg_kind_to_name (node->kind));
  if (node->rating != NULL)
    {
      g_autofree char *rating = eg_quantity_to_string (node->rating);
      write_text (self,
                  node->kind != EG_KIND_UNKNOWN ? eg_kind_get_rating_name (node->kind) : "rating",
                  rating);
    }
  if (node->standby)
    write_text (self, "standby", "true");
  if (node->placed)
    {
      write_number (self, "x", node->x);
      write_number (self, "y", node->y);
    }
  if (self->flow != NULL)
    write_number (self, "node_flow",
                  eg_rational_to_double (eg_flow_get_carried (self->flow, self->network, index)));
  if (self->flow != NULL && eg_flow_get_load (self->flow, self->network, index, load))
    write_number (self, "load", eg_rational_to_double (load));
  write_foreign (self, node->foreign);
  g_string_append (self->out, "</node>\n");
}

static void
write_link (Writer *self, guint index)
{
  const EgLink *link = eg_network_link (self->network, index);
  const char *from = g_ptr_array_index (self->ids, link->from);
  EgDirection direction =
      self->flow != NULL ? self->flow->configuration->directions[index] : link->direction;
  gboolean is_open = self->flow != NULL ? direction == EG_DIRECTION_NONE : link->open;

  g_string_append_printf (self->out, "    <edge source=\"%s\" target=\"%s\">", from,
                          (const char *) g_ptr_array_index (self->ids, link->to));
  gsize content = self->out->len;

  if (is_open)
    write_text (self, "open", "true");
  if (link->switchable)
    write_text (self, "switchable", "true");
  if (direction != EG_DIRECTION_NONE && !is_open)
    {
      write_text (self, "direction", direction == EG_DIRECTION_FORWARD ? "forward" : "backward");
      write_text (self, "direction_from", from);
      if (self->flow != NULL)
        write_number (
            self, "flow",
            eg_rational_to_double (eg_flow_get_link_flow (self->flow, self->network, index)));
    }
  write_foreign (self, link->foreign);

  if (self->out->len == content)
    g_string_insert_c (self->out, (gssize) content - 1, '/');
  else
    g_string_append (self->out, "</edge>");
  g_string_append_c (self->out, '\n');
}

static void
write_key (GString *out,
           const char *id,
           EgDomain domain,
           const char *name,
           const char *type,
           const char *fallback)
{
  g_string_append_printf (out, "  <key id=\"%s\" for=\"%s\" attr.name=\"%s\" attr.type=\"%s\"", id,
                          domain_names[domain], name, type);
  if (fallback == NULL)
    {
      g_string_append (out, "/>\n");
      return;
    }
  g_string_append (out, "><default>");
  eg_write_xml_text (out, fallback);
  g_string_append (out, "</default></key>\n");
}

static void
write_head (const Writer *self, GString *head)
{
  const GArray *foreign_keys = self->network->foreign_keys;

  g_string_append (head, "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<graphml "
                         "xmlns=\"http://graphml.graphdrawing.org/xmlns\">\n");
  for (guint i = 0; i < G_N_ELEMENTS (keys); i++)
    if (self->used[i])
      write_key (head, keys[i].id, keys[i].domain, keys[i].name, keys[i].type, NULL);

  for (guint i = 0; i < foreign_keys->len; i++)
    {
      const EgForeignKey *key = &g_array_index (foreign_keys, EgForeignKey, i);
      g_autofree char *id = g_strdup_printf ("d%u", i);
      g_autofree char *name = name_foreign_key (key);

      write_key (head, id, key->domain, name, key->type, key->fallback);
    }
}

GBytes *
eg_graphml_write (const EgNetwork *network, const EgFlow *flow)
{
  g_autoptr (GPtrArray) ids = choose_ids (network);
  g_autoptr (GString) head = g_string_new (NULL);
  Writer self = { .network = network, .flow = flow, .out = g_string_new (NULL), .ids = ids };

  write_graph_data (&self);
  for (guint i = 0; i < network->nodes->len; i++)
    write_node (&self, i);
  for (guint i = 0; i < network->links->len; i++)
    write_link (&self, i);
  g_string_append (self.out, "  </graph>\n</graphml>\n");

  write_head (&self, head);
  g_string_prepend_len (self.out, head->str, (gssize) head->len);
  return g_string_free_to_bytes (self.out);
}
