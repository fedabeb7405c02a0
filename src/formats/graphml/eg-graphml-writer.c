#include "eg-graphml-writer.h"

#include "eg-controls.h"
#include "eg-graphml-drawn.h"
#include "eg-graphml-keys.h"
#include "eg-vocabulary.h"
#include "eg-write.h"
#include "eg-xml.h"

#include <string.h>

#define LONGEST_CHANGED_ID 200 /* characters, before any number that tells it apart */

static const char *const domain_names[] = { "graph", "node", "edge" };

typedef struct
{
  const EgDocument *document;
  const EgNetwork *network;
  const EgFlow *flow;
  guint version;
  GString *out;
  GString *scratch;
  GPtrArray *ids; /* by node, as the schema allows them */

  /* Only the keys that some item uses are declared. */
  gboolean uses[EG_N_GRAPH_FIELDS];
  gboolean has_node_flow, has_load;
  gboolean has_changed_ids;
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

/* Whether a reader of version 1 would take @text as @field of @record. */
static gboolean
would_fit (const Writer *self, EgField field, gconstpointer record, const char *text)
{
  if (field == EG_FIELD_SHARING)
    return g_strv_contains (eg_sharing_names, text);
  if (eg_word_is_absent (text))
    return TRUE;

  g_autoptr (EgQuantity) value =
      eg_control_parse (field, text, NULL, self->network, EG_DECIMAL_UNKNOWN, NULL);
  return value != NULL && eg_control_check_kind (field, record, value, NULL);
}

/* Whether the foreign key @index can keep the name of @field. An edit may have made its data fit.
 */
static gboolean
stays_foreign (const Writer *self, guint index, EgField field)
{
  const EgForeignKey *key = &g_array_index (self->document->foreign_keys, EgForeignKey, index);

  if (self->version > 1 || self->uses[field])
    return FALSE;
  if (!eg_graphml_key_suits (field, key->type, key->fallback, self->network))
    return TRUE;
  for (EgItem item = { key->domain, 0 };
       item.index < eg_document_count (self->document, item.domain); item.index++)
    {
      gconstpointer record = eg_document_get_record (self->document, item);
      const GArray *values = item.domain == EG_DOMAIN_GRAPH ? self->document->foreign
                                                            : ((const EgNode *) record)->foreign;

      for (guint i = 0; values != NULL && i < values->len; i++)
        if (g_array_index (values, EgForeignValue, i).key == index &&
            would_fit (self, field, record, g_array_index (values, EgForeignValue, i).text))
          return FALSE;
    }
  return key->fallback == NULL;
}

/* Never one that would be read back as a field of ours. */
static char *
name_foreign_key (const Writer *self, guint index)
{
  const EgForeignKey *key = &g_array_index (self->document->foreign_keys, EgForeignKey, index);
  g_autofree char *name = make_token (key->name);
  EgMeaning meaning = eg_word_to_meaning (name, key->domain);
  gboolean is_ours = meaning.field != EG_FIELD_NONE && meaning.rank == 0 &&
                     eg_fields[meaning.field].since <= self->version &&
                     (!eg_graphml_is_word (meaning.field) || self->uses[meaning.field]) &&
                     meaning.field != EG_FIELD_PARENT && meaning.field != EG_FIELD_FROM &&
                     meaning.field != EG_FIELD_TO && meaning.field != EG_FIELD_CLOSED;

  if (eg_graphml_is_of_sharing (meaning.field))
    is_ours = g_str_equal (name, eg_fields[meaning.field].name) &&
              !stays_foreign (self, index, meaning.field);
  is_ours |=
      key->domain != EG_DOMAIN_GRAPH && (g_str_equal (name, "load") || g_str_equal (name, "flow"));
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

      const char *id = eg_network_node (network, i)->id;
      g_autofree char *start =
          g_utf8_substring (id, 0, MIN (g_utf8_strlen (id, -1), LONGEST_CHANGED_ID));
      char *token = make_token (start);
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
write_text (Writer *self, const char *key, const char *text)
{
  g_string_append (self->out, "<data key=\"");
  g_string_append (self->out, key);
  g_string_append (self->out, "\">");
  eg_write_xml_text (self->out, text);
  g_string_append (self->out, "</data>");
}

static const char *
spell_number (Writer *self, double number)
{
  eg_write_double (g_string_truncate (self->scratch, 0), number);
  return self->scratch->str;
}

/* Nothing if @text is NULL. */
static void
write_value (Writer *self, EgField field, const char *text)
{
  if (text == NULL)
    return;
  self->uses[field] = TRUE;
  write_text (self, eg_fields[field].name, text);
}

static gboolean
is_written (const Writer *self, EgField field, gconstpointer record)
{
  if (field == EG_FIELD_SHARING)
    return self->network->sharing != EG_SHARING_EQUAL;
  return eg_field_is_plain (field) &&
         (!eg_field_needs_controller (field) || eg_field_applies (field, record));
}

static void
write_fields (Writer *self, EgDomain domain, gconstpointer record)
{
  EG_FOR_EACH_FIELD (field, domain)
    if (is_written (self, field, record))
      write_value (self,
                   field == EG_FIELD_RATING ? eg_kind_to_field (((const EgNode *) record)->kind)
                                            : field,
                   eg_field_spell (field, record, self->scratch));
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
  EgDocument written = *self->document;

  if (*written.title == '\0')
    written.title = NULL;
  g_string_append (self->out, "  <graph id=\"network\" edgedefault=\"undirected\">\n    ");
  write_value (self, EG_FIELD_VERSION, spell_number (self, self->version));
  write_fields (self, EG_DOMAIN_GRAPH, &written);
  for (EgDomain domain = EG_N_GRAPH_DOMAINS; domain < EG_N_DOMAINS; domain++)
    {
      g_autofree char *items = eg_graphml_drawn_write (self->document, domain);

      write_value (self, eg_domains[domain].holder, items);
    }
  write_foreign (self, written.foreign);
  g_string_append_c (self->out, '\n');
}

static void
write_node_results (Writer *self, guint node)
{
  mpq_srcptr carried = eg_flow_get_carried (self->flow, self->network, node);
  EG_RATIONAL (load);

  self->has_node_flow = TRUE;
  write_text (self, "node_flow", spell_number (self, eg_rational_to_double (carried)));
  if (!eg_flow_get_load (self->flow, self->network, node, load))
    return;
  self->has_load = TRUE;
  write_text (self, "load", spell_number (self, eg_rational_to_double (load)));
}

static void
write_node (Writer *self, guint index)
{
  EgNode written = *eg_network_node (self->network, index);
  const char *id = g_ptr_array_index (self->ids, index);
  const char *name = eg_node_get_name (&written);

  /* The id is an attribute. If any had to be changed, a key keeps them all, as igraph's does, and
   * the label keeps the name for other tools. */
  if (!self->has_changed_ids)
    written.id = NULL;
  written.label = g_str_equal (name, id) ? NULL : (char *) name;
  g_string_append_printf (self->out, "    <node id=\"%s\">", id);
  write_fields (self, EG_DOMAIN_NODE, &written);
  if (self->flow != NULL)
    write_node_results (self, index);
  write_foreign (self, written.foreign);
  g_string_append (self->out, "</node>\n");
}

static void
write_link (Writer *self, guint index)
{
  EgLink written = *eg_network_link (self->network, index);
  const char *from = g_ptr_array_index (self->ids, written.from);

  if (self->flow != NULL)
    {
      written.direction = self->flow->configuration->directions[index];
      written.open = written.direction == EG_DIRECTION_NONE;
    }
  if (written.open)
    written.direction = EG_DIRECTION_NONE;
  g_string_append_printf (self->out, "    <edge source=\"%s\" target=\"%s\">", from,
                          (const char *) g_ptr_array_index (self->ids, written.to));

  gsize content = self->out->len;
  write_fields (self, EG_DOMAIN_LINK, &written);
  if (written.direction != EG_DIRECTION_NONE || written.bends != NULL || written.right_angles)
    write_value (self, EG_FIELD_DIRECTION_FROM, eg_network_node (self->network, written.from)->id);
  if (written.direction != EG_DIRECTION_NONE && self->flow != NULL)
    write_value (self, EG_FIELD_RESULT,
                 spell_number (self, eg_rational_to_double (eg_flow_get_link_flow (
                                         self->flow, self->network, index))));
  write_foreign (self, written.foreign);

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

static const char *
name_type (EgField field)
{
  if (field == EG_FIELD_VERSION)
    return "int";
  if (eg_field_is_amount (field) || eg_fields[field].store == EG_STORE_NUMBER ||
      field == EG_FIELD_RESULT)
    return "double";
  return eg_fields[field].store == EG_STORE_FLAG ? "boolean" : "string";
}

static void
write_keys (const Writer *self, GString *head, EgDomain domain)
{
  EG_FOR_EACH_FIELD (field, domain)
    if (self->uses[field])
      write_key (head, eg_fields[field].name, domain, eg_fields[field].name, name_type (field),
                 NULL);
}

static void
write_head (const Writer *self, GString *head)
{
  const GArray *foreign_keys = self->document->foreign_keys;

  g_string_append (head, "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<graphml "
                         "xmlns=\"http://graphml.graphdrawing.org/xmlns\">\n");
  write_keys (self, head, EG_DOMAIN_GRAPH);
  write_keys (self, head, EG_DOMAIN_NODE);
  if (self->has_node_flow)
    write_key (head, "node_flow", EG_DOMAIN_NODE, "flow", "double", NULL);
  if (self->has_load)
    write_key (head, "load", EG_DOMAIN_NODE, "load", "double", NULL);
  write_keys (self, head, EG_DOMAIN_LINK);

  for (guint i = 0; i < foreign_keys->len; i++)
    {
      const EgForeignKey *key = &g_array_index (foreign_keys, EgForeignKey, i);
      g_autofree char *id = g_strdup_printf ("d%u", i);
      g_autofree char *name = name_foreign_key (self, i);

      write_key (head, id, key->domain, name, key->type, key->fallback);
    }
}

/* Release 1 would solve a controlled network by equal split, and refuses a source that is out. */
static gboolean
needs_version_2 (const EgNetwork *network)
{
  for (guint i = 0; i < network->nodes->len; i++)
    if (eg_node_is_out (eg_network_node (network, i)))
      return TRUE;
  return network->sharing != EG_SHARING_EQUAL;
}

static guint
choose_version (const EgDocument *document)
{
  guint version = needs_version_2 (document->network) ? 2 : 1;

  for (EgDomain domain = EG_N_GRAPH_DOMAINS; domain < EG_N_DOMAINS; domain++)
    if (eg_document_count (document, domain) > 0)
      version = MAX (version, eg_fields[eg_domains[domain].holder].since);
  for (EgField field = 0; field < EG_N_GRAPH_FIELDS; field++)
    if (eg_fields[field].since > version && eg_document_uses_field (document, field))
      version = eg_fields[field].since;
  return version;
}

GBytes *
eg_graphml_write (const EgDocument *document, const EgFlow *flow)
{
  const EgNetwork *network = document->network;
  g_autoptr (GString) scratch = g_string_new (NULL);
  g_autoptr (GPtrArray) ids = choose_ids (network);
  g_autoptr (GString) head = g_string_new (NULL);
  Writer self = { .document = document,
                  .network = network,
                  .version = choose_version (document),
                  .scratch = scratch,
                  .flow = flow,
                  .out = g_string_new (NULL),
                  .ids = ids };

  for (guint i = 0; i < network->nodes->len; i++)
    self.has_changed_ids |= !g_str_equal (ids->pdata[i], eg_network_node (network, i)->id);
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
