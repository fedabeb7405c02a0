#include "eg-foreign.h"

static void
key_clear (gpointer data)
{
  EgForeignKey *key = data;

  eg_text_set (&key->name, NULL);
  eg_text_set (&key->type, NULL);
  eg_text_set (&key->fallback, NULL);
}

GArray *
eg_foreign_keys_new (void)
{
  GArray *keys = g_array_new (FALSE, TRUE, sizeof (EgForeignKey));

  g_array_set_clear_func (keys, key_clear);
  return keys;
}

static guint
find_key (const GArray *keys, EgDomain domain, const char *name)
{
  for (guint i = 0; i < keys->len; i++)
    {
      const EgForeignKey *key = &g_array_index (keys, EgForeignKey, i);

      if (key->domain == domain && g_str_equal (key->name, name))
        return i;
    }
  return EG_NONE;
}

guint
eg_foreign_keys_ensure (GArray *keys, EgDomain domain, const char *name, const char *type)
{
  EgForeignKey key = { .domain = domain };
  guint known = find_key (keys, domain, name);

  if (known != EG_NONE)
    return known;
  eg_text_set (&key.name, name);
  eg_text_set (&key.type, type);
  g_array_append_val (keys, key);
  return keys->len - 1;
}

static void
value_clear (gpointer data)
{
  EgForeignValue *value = data;

  eg_text_set (&value->text, NULL);
}

void
eg_foreign_values_add (GArray **values, guint key, const char *text)
{
  EgForeignValue value = { key, g_ref_string_new (text) };

  if (*values == NULL)
    {
      *values = g_array_new (FALSE, TRUE, sizeof (EgForeignValue));
      g_array_set_clear_func (*values, value_clear);
    }
  g_array_append_val (*values, value);
}

GArray *
eg_foreign_values_translate (const GArray *values, const GArray *old_keys, const GArray *new_keys)
{
  GArray *translated = NULL;

  for (guint i = 0; values != NULL && i < values->len; i++)
    {
      const EgForeignValue *value = &g_array_index (values, EgForeignValue, i);
      const EgForeignKey *old = &g_array_index (old_keys, EgForeignKey, value->key);
      guint key = find_key (new_keys, old->domain, old->name);

      if (key != EG_NONE &&
          g_strcmp0 (g_array_index (new_keys, EgForeignKey, key).type, old->type) == 0)
        eg_foreign_values_add (&translated, key, value->text);
    }
  return translated;
}
