#include "eg-graphml-drawn.h"

#include "eg-field-reader.h"
#include "eg-json-parser.h"
#include "eg-json-writer.h"
#include "eg-limits.h"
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

/* Without these, the item would be nowhere or nothing. */
static gboolean
is_required (EgField field)
{
  return eg_fields[field].store == EG_STORE_BYTES ||
         (eg_fields[field].store == EG_STORE_NUMBER && field != EG_FIELD_PLAN_FADE &&
          field != EG_FIELD_PLAN_METRES);
}

static gboolean
read_member (EgField field, JsonNode *member, gpointer record, GError **error)
{
  g_autoptr (GString) scratch = g_string_new (NULL);
  gboolean is_absent = member == NULL || JSON_NODE_HOLDS_NULL (member);
  const char *text = is_absent ? NULL : spell_member (member, scratch);

  if (text != NULL)
    return eg_field_parse (field, text, record, error);
  if (is_absent && !is_required (field))
    return field != EG_FIELD_NOTE_TEXT || eg_field_parse (field, "", record, error);
  g_set_error (error, EG_ERROR, EG_ERROR_INVALID,
               is_absent ? _ ("%s is missing") : _ ("%s must be a single value"),
               eg_fields[field].name);
  return FALSE;
}

static gboolean
read_item (EgInput *input, guint line, EgItem item, JsonObject *object)
{
  const char *holder = eg_fields[eg_domains[item.domain].holder].name;
  gpointer record = eg_document_get_record (input->reading->document, item);
  g_autoptr (GError) error = NULL;
  guint n_known = 0;

  EG_FOR_EACH_FIELD (field, item.domain)
    {
      JsonNode *member = json_object_get_member (object, eg_fields[field].name);

      if (!read_member (field, member, record, &error))
        /* Translators: the name of a list in a file, a place in it, and what is wrong there. */
        return eg_input_fail_with (input, error->code, line, _ ("%s, item %u: %s"), holder,
                                   item.index + 1, error->message);
      n_known += member != NULL;
    }
  if (n_known < json_object_get_size (object))
    eg_input_note_once (input, line, _ ("“%s” holds something unknown, which was left out"),
                        holder);
  return TRUE;
}

static gboolean
is_array_of_objects (JsonNode *root)
{
  if (root == NULL || !JSON_NODE_HOLDS_ARRAY (root))
    return FALSE;
  for (guint i = 0; i < json_array_get_length (json_node_get_array (root)); i++)
    if (!JSON_NODE_HOLDS_OBJECT (json_array_get_element (json_node_get_array (root), i)))
      return FALSE;
  return TRUE;
}

gboolean
eg_graphml_drawn_read (EgInput *input, guint line, EgDomain domain, const char *text)
{
  const char *holder = eg_fields[eg_domains[domain].holder].name;
  guint most = domain == EG_DOMAIN_PLAN ? 1 : EG_MAX_DRAWN_ITEMS;
  g_autoptr (JsonNode) root = eg_json_try_to_parse (text);

  if (!is_array_of_objects (root))
    return eg_input_fail (input, line,
                          _ ("%s is not a JSON array of objects, or is cut short; mend it, or "
                             "remove it to open the rest"),
                          holder);

  JsonArray *items = json_node_get_array (root);
  guint n_items = json_array_get_length (items);
  if (n_items > most)
    return eg_input_fail_with (input, EG_ERROR_LIMIT, line,
                               _ ("%s has too many items: %u, where the limit is %u"), holder,
                               n_items, most);
  g_array_set_size (eg_document_get_records (input->reading->document, domain), n_items);
  for (EgItem item = { domain, 0 }; item.index < n_items; item.index++)
    if (!read_item (input, line, item, json_array_get_object_element (items, item.index)))
      return FALSE;
  return TRUE;
}
