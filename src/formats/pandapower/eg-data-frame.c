#include "eg-data-frame.h"

#include "eg-vocabulary.h"
#include "eg-write.h"

#include <glib/gi18n-lib.h>
#include <string.h>

struct EgDataFrame
{
  EgInput *input;
  const char *name;
  JsonObject *table;
  GPtrArray *indices;
  GHashTable *columns; /* in the "split" layout: a name to its position plus one */
  JsonArray *rows;     /* likewise; NULL in the layout by columns */
};

static gboolean
holds (JsonNode *node, GType type)
{
  return node != NULL && JSON_NODE_HOLDS_VALUE (node) && json_node_get_value_type (node) == type;
}

JsonObject *
eg_data_frame_unwrap (EgInput *input, JsonNode *node)
{
  if (node != NULL && JSON_NODE_HOLDS_OBJECT (node) &&
      json_object_has_member (json_node_get_object (node), "_object"))
    node = json_object_get_member (json_node_get_object (node), "_object");

  g_autoptr (JsonNode) parsed =
      holds (node, G_TYPE_STRING) ? eg_json_parse (input, json_node_get_string (node)) : NULL;
  if (parsed != NULL)
    node = parsed;
  return node != NULL && JSON_NODE_HOLDS_OBJECT (node) ? json_node_dup_object (node) : NULL;
}

/* 7 and 7.0 are the same index. */
static char *
to_text (JsonNode *node)
{
  if (holds (node, G_TYPE_STRING))
    return g_utf8_make_valid (json_node_get_string (node), -1);
  if (!holds (node, G_TYPE_INT64) && !holds (node, G_TYPE_DOUBLE))
    return NULL;

  GString *text = g_string_new (NULL);
  eg_write_double (text, json_node_get_double (node));
  return g_string_free (text, FALSE);
}

static JsonArray *
get_array (JsonObject *object, const char *name)
{
  JsonNode *member = json_object_get_member (object, name);

  return member != NULL && JSON_NODE_HOLDS_ARRAY (member) ? json_node_get_array (member) : NULL;
}

static gboolean
read_split (EgDataFrame *self)
{
  JsonArray *columns = get_array (self->table, "columns");
  JsonArray *index = get_array (self->table, "index");

  if (columns == NULL ||
      (index != NULL && json_array_get_length (index) != json_array_get_length (self->rows)))
    return FALSE;
  for (guint i = 0; i < json_array_get_length (columns); i++)
    if (holds (json_array_get_element (columns, i), G_TYPE_STRING))
      g_hash_table_insert (self->columns, (gpointer) json_array_get_string_element (columns, i),
                           GUINT_TO_POINTER (i + 1));
  for (guint i = 0; i < json_array_get_length (self->rows); i++)
    {
      JsonNode *row = json_array_get_element (self->rows, i);
      char *text =
          index != NULL ? to_text (json_array_get_element (index, i)) : g_strdup_printf ("%u", i);

      g_ptr_array_add (self->indices, text);
      if (text == NULL || !JSON_NODE_HOLDS_ARRAY (row) ||
          json_array_get_length (json_node_get_array (row)) != json_array_get_length (columns))
        return FALSE;
    }
  return TRUE;
}

static int
compare_indices (gconstpointer a, gconstpointer b)
{
  const char *first = *(const char *const *) a, *second = *(const char *const *) b;

  return strlen (first) != strlen (second) ? (strlen (first) > strlen (second) ? 1 : -1)
                                           : strcmp (first, second);
}

static gboolean
read_by_columns (EgDataFrame *self)
{
  g_autoptr (GList) columns = json_object_get_values (self->table);
  g_autoptr (GHashTable) seen = g_hash_table_new (g_str_hash, g_str_equal);

  for (GList *column = columns; column != NULL; column = column->next)
    {
      if (!JSON_NODE_HOLDS_OBJECT (column->data))
        return FALSE;

      g_autoptr (GList) indices = json_object_get_members (json_node_get_object (column->data));
      for (GList *index = indices; index != NULL; index = index->next)
        if (g_hash_table_add (seen, index->data))
          g_ptr_array_add (self->indices, g_strdup (index->data));
    }
  g_ptr_array_sort (self->indices, compare_indices);
  return TRUE;
}

EgDataFrame *
eg_data_frame_new (EgInput *input, JsonObject *net, const char *name)
{
  g_autoptr (EgDataFrame) self = g_new0 (EgDataFrame, 1);
  JsonNode *member = json_object_get_member (net, name);

  self->input = input;
  self->name = name;
  self->indices = g_ptr_array_new_with_free_func (g_free);
  self->columns = g_hash_table_new (g_str_hash, g_str_equal);
  self->table = member == NULL || JSON_NODE_HOLDS_NULL (member)
                    ? json_object_new ()
                    : eg_data_frame_unwrap (input, member);
  self->rows = self->table != NULL ? get_array (self->table, "data") : NULL;
  if (self->table != NULL && (self->rows != NULL ? read_split (self) : read_by_columns (self)))
    return g_steal_pointer (&self);
  eg_input_fail (input, 0, _ ("the table “%s” is not laid out as pandapower writes it"), name);
  return NULL;
}

void
eg_data_frame_free (EgDataFrame *self)
{
  g_clear_pointer (&self->table, json_object_unref);
  g_ptr_array_unref (self->indices);
  g_hash_table_unref (self->columns);
  g_free (self);
}

guint
eg_data_frame_get_length (const EgDataFrame *self)
{
  return self->indices->len;
}

gboolean
eg_data_frame_has_column (const EgDataFrame *self, const char *column)
{
  return self->rows != NULL ? g_hash_table_contains (self->columns, column)
                            : json_object_has_member (self->table, column);
}

const char *
eg_data_frame_get_index (const EgDataFrame *self, guint row)
{
  return g_ptr_array_index (self->indices, row);
}

JsonNode *
eg_data_frame_get (const EgDataFrame *self, guint row, const char *column)
{
  if (!eg_data_frame_has_column (self, column))
    return NULL;

  JsonNode *cell =
      self->rows != NULL
          ? json_array_get_element (json_array_get_array_element (self->rows, row),
                                    GPOINTER_TO_UINT (g_hash_table_lookup (self->columns, column)) -
                                        1)
          : json_object_get_member (json_object_get_object_member (self->table, column),
                                    eg_data_frame_get_index (self, row));
  return cell != NULL && !JSON_NODE_HOLDS_NULL (cell) ? cell : NULL;
}

char *
eg_data_frame_get_text (const EgDataFrame *self, guint row, const char *column)
{
  return to_text (eg_data_frame_get (self, row, column));
}

gboolean
eg_data_frame_fail (const EgDataFrame *self, guint row, const char *column, const char *cause)
{
  return eg_input_fail (self->input, 0, _ ("table “%s”, row %s, column “%s”: %s"), self->name,
                        eg_data_frame_get_index (self, row), column, cause);
}

double
eg_data_frame_get_number (const EgDataFrame *self, guint row, const char *column, double fallback)
{
  JsonNode *cell = eg_data_frame_get (self, row, column);
  g_autofree char *text = holds (cell, G_TYPE_STRING) ? to_text (cell) : NULL;
  char *end = NULL;

  if (holds (cell, G_TYPE_DOUBLE) || holds (cell, G_TYPE_INT64))
    return json_node_get_double (cell);
  if (cell == NULL || (text != NULL && eg_word_is_absent (text)))
    return fallback;

  double number = text != NULL ? g_ascii_strtod (text, &end) : 0;
  if (end == NULL || *end != '\0')
    eg_data_frame_fail (self, row, column, _ ("this is not a number"));
  return number;
}

gboolean
eg_data_frame_get_flag (const EgDataFrame *self, guint row, const char *column, gboolean fallback)
{
  JsonNode *cell = eg_data_frame_get (self, row, column);
  g_autofree char *text = to_text (cell);
  gboolean flag = fallback;

  if (holds (cell, G_TYPE_BOOLEAN))
    return json_node_get_boolean (cell);
  if (cell != NULL && (text == NULL || !eg_word_to_flag (text, &flag)))
    eg_data_frame_fail (self, row, column, _ ("this is neither true nor false"));
  return flag;
}
