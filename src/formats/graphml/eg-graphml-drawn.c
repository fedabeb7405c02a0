#include "eg-graphml-drawn.h"

#include "eg-field-reader.h"
#include "eg-json-parser.h"
#include "eg-json-writer.h"
#include "eg-write.h"

#include <glib/gi18n-lib.h>

static void
write_item (EgJsonWriter *json, EgDomain domain, gconstpointer record)
{
  g_autoptr (GString) scratch = g_string_new (NULL);

  eg_json_begin_object (json, NULL, EG_JSON_ONE_LINE);
  EG_FOR_EACH_FIELD (field, domain)
    {
      const char *name = eg_fields[field].name, *text = eg_field_spell (field, record, scratch);

      if (eg_fields[field].store == EG_STORE_NUMBER)
        eg_json_add_double (json, name, *(const double *) eg_field_locate (field, record));
      else if (text != NULL && eg_fields[field].store == EG_STORE_FLAG)
        eg_json_add_flag (json, name, TRUE);
      else if (text != NULL)
        eg_json_add_string (json, name, text);
    }
  eg_json_end (json);
}

char *
eg_graphml_drawn_write (const EgDocument *document, EgDomain domain)
{
  if (eg_document_count (document, domain) == 0)
    return NULL;

  EgJsonWriter json = eg_json_writer_start ();
  eg_json_begin_array (&json, NULL, EG_JSON_LINES);
  for (EgItem item = { domain, 0 }; item.index < eg_document_count (document, domain); item.index++)
    write_item (&json, domain, eg_document_get_record (document, item));
  eg_json_end (&json);

  g_autoptr (GBytes) bytes = eg_json_writer_finish (&json);
  return g_strchomp (g_strndup (g_bytes_get_data (bytes, NULL), g_bytes_get_size (bytes)));
}

static gboolean
fail_as_damaged (EgInput *input, guint line, EgDomain domain)
{
  return eg_input_fail (input, line, _ ("the value of “%s” is damaged; remove it to open the rest"),
                        eg_fields[eg_domains[domain].holder].name);
}

/* NULL for an array, an object or null. */
static const char *
spell_member (JsonNode *member, GString *scratch)
{
  if (!JSON_NODE_HOLDS_VALUE (member))
    return NULL;
  if (json_node_get_value_type (member) == G_TYPE_STRING)
    return json_node_get_string (member);
  if (json_node_get_value_type (member) == G_TYPE_BOOLEAN)
    return json_node_get_boolean (member) ? "true" : "false";
  eg_write_double (g_string_truncate (scratch, 0), json_node_get_double (member));
  return scratch->str;
}

/* One that is left at zero would be out of its range, or missing. */
static gboolean
is_required (EgField field)
{
  return eg_fields[field].least > 0 || eg_fields[field].store == EG_STORE_BYTES;
}

static gboolean
read_item (EgInput *input, guint line, EgDomain domain, JsonObject *object, gpointer record)
{
  g_autoptr (GString) scratch = g_string_new (NULL);
  guint n_known = 0;

  EG_FOR_EACH_FIELD (field, domain)
    {
      JsonNode *member = json_object_get_member (object, eg_fields[field].name);
      const char *text = member != NULL ? spell_member (member, scratch) : NULL;

      if (text == NULL && (member != NULL || is_required (field)))
        return fail_as_damaged (input, line, domain);
      if (text != NULL && !eg_field_read (input, line, field, text, record))
        return FALSE;
      n_known += member != NULL;
    }
  if (n_known < json_object_get_size (object))
    eg_input_note_once (input, line, _ ("“%s” holds something unknown, which was left out"),
                        eg_fields[eg_domains[domain].holder].name);
  return TRUE;
}

gboolean
eg_graphml_drawn_read (EgInput *input, guint line, EgDomain domain, const char *text)
{
  GArray *records = eg_document_get_records (input->reading->document, domain);
  g_autoptr (JsonNode) root = eg_json_try_to_parse (text);
  JsonArray *items =
      root != NULL && JSON_NODE_HOLDS_ARRAY (root) ? json_node_get_array (root) : NULL;

  if (items == NULL || (domain == EG_DOMAIN_PLAN && json_array_get_length (items) > 1))
    return fail_as_damaged (input, line, domain);
  g_array_set_size (records, json_array_get_length (items));
  for (guint i = 0; i < records->len; i++)
    {
      JsonNode *item = json_array_get_element (items, i);

      if (!JSON_NODE_HOLDS_OBJECT (item))
        return fail_as_damaged (input, line, domain);
      if (!read_item (input, line, domain, json_node_get_object (item),
                      eg_records_get (domain, records, i)))
        return FALSE;
    }
  return TRUE;
}
