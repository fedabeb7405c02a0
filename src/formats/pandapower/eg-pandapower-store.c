#include "eg-pandapower-store.h"

#include "eg-data-frame-layouts.h"
#include "eg-json-parser.h"
#include "eg-json-walk.h"
#include "eg-limits.h"

#include <glib/gi18n-lib.h>
#include <string.h>

struct EgPandaStore
{
  EgInput *input;
  GPtrArray *names;
  GHashTable *places; /* a name to its value in the JSON, or to its sheet */
  GHashTable *frames; /* that have been read */
  GString *room;      /* for a network that is spelled in a string */
  char *title;
};

/* Takes @name. */
static gboolean
add_table (EgPandaStore *self, char *name, gconstpointer place)
{
  g_ptr_array_add (self->names, name);
  g_hash_table_insert (self->places, name, (gpointer) place);
  return eg_input_check_name (self->input, 0, name) &&
         (self->names->len <= EG_MAX_FIELDS ||
          eg_input_fail_with (self->input, EG_ERROR_LIMIT, 0,
                              _ ("the file is past the limit of %d keys"), EG_MAX_FIELDS));
}

static gboolean
list_profiles (EgPandaStore *self, const char *profiles)
{
  g_autoptr (GString) key = g_string_new (NULL);

  for (EgJsonWalk member = { .container = profiles }; eg_json_walk_next (&member);)
    if (eg_json_read (member.key, key) &&
        !add_table (self, g_strconcat (key->str, "_profiles", NULL), member.value))
      return FALSE;
  return TRUE;
}

static gboolean
is_dictionary (const char *value)
{
  return *value == '{' && eg_json_find_member (value, "_object") == NULL;
}

static gboolean
list_members (EgPandaStore *self)
{
  EgInput *input = self->input;
  g_autoptr (GString) key = g_string_new (NULL);

  if (!eg_json_check (input, input->text))
    return FALSE;

  EgJsonWalk member = { .container = eg_data_frame_unwrap (input, eg_json_find_root (input->text),
                                                           self->room) };
  while (input->error == NULL && eg_json_walk_next (&member) && eg_json_read (member.key, key))
    if (g_str_equal (key->str, "profiles") && is_dictionary (member.value))
      list_profiles (self, member.value);
    else if (!g_str_equal (key->str, "name"))
      add_table (self, g_strdup (key->str), member.value);
    else if (*member.value == '"' && self->title == NULL && eg_json_read (member.value, key))
      self->title = g_strdup (key->str);
  return input->error == NULL &&
         (g_hash_table_contains (self->places, "bus") ||
          eg_input_fail (input, 0,
                         _ ("this JSON is not a pandapower network: it has no table of buses")));
}

static gboolean
list_sheets (EgPandaStore *self)
{
  const GPtrArray *members = eg_named_file_list (self->input->file, &self->input->error);

  for (guint i = 0; members != NULL && i < members->len; i++)
    {
      const char *name = eg_named_file_get_base_name (members->pdata[i]);

      if (eg_named_file_has_suffix (members->pdata[i], ".csv") &&
          !add_table (self, g_ascii_strdown (name, (gssize) (strlen (name) - strlen (".csv"))),
                      members->pdata[i]))
        return FALSE;
    }

  const EgDataFrame *parameters = eg_panda_store_try (self, "parameters", FALSE);
  if (parameters != NULL && eg_data_frame_get_length (parameters) > 0)
    self->title = g_strdup (eg_data_frame_get (parameters, 0, "name"));
  return members != NULL;
}

EgPandaStore *
eg_panda_store_new (EgInput *input)
{
  g_autoptr (EgPandaStore) self = g_new0 (EgPandaStore, 1);

  self->input = input;
  self->names = g_ptr_array_new_with_free_func (g_free);
  self->places = g_hash_table_new (g_str_hash, g_str_equal);
  self->frames =
      g_hash_table_new_full (g_str_hash, g_str_equal, NULL, (GDestroyNotify) eg_data_frame_free);
  self->room = g_string_new (NULL);
  return (input->text != NULL ? list_members (self) : list_sheets (self)) ? g_steal_pointer (&self)
                                                                          : NULL;
}

void
eg_panda_store_free (EgPandaStore *self)
{
  g_hash_table_unref (self->frames);
  g_hash_table_unref (self->places);
  g_ptr_array_unref (self->names);
  g_string_free (self->room, TRUE);
  g_free (self->title);
  g_free (self);
}

const GPtrArray *
eg_panda_store_list (const EgPandaStore *self)
{
  return self->names;
}

const char *
eg_panda_store_get_title (const EgPandaStore *self)
{
  return self->title;
}

const EgDataFrame *
eg_panda_store_get (EgPandaStore *self, const char *name)
{
  EgDataFrame *frame = g_hash_table_lookup (self->frames, name);
  gpointer place = g_hash_table_lookup (self->places, name);

  if (frame != NULL)
    return frame;
  frame = eg_data_frame_new (self->input, name);
  g_hash_table_insert (self->frames, frame->name, frame);
  if (place != NULL && self->input->error == NULL &&
      !(self->input->text != NULL ? eg_data_frame_read_json (frame, place)
                                  : eg_data_frame_read_sheet (frame, place)))
    g_ptr_array_set_size (frame->indices, 0);
  return frame;
}

const EgDataFrame *
eg_panda_store_try (EgPandaStore *self, const char *name, gboolean is_wanted)
{
  const char *value = self->input->text != NULL ? g_hash_table_lookup (self->places, name) : NULL;

  if (self->input->error != NULL)
    return NULL;

  /* A mere parameter of the network is no table. */
  if (value != NULL && *value != '{' && *value != '[')
    g_hash_table_remove (self->places, name);

  const EgDataFrame *frame = eg_panda_store_get (self, name);
  if (self->input->error == NULL)
    return frame;
  if (!is_wanted || self->input->error->code != EG_ERROR_LIMIT)
    g_clear_error (&self->input->error);
  g_hash_table_remove (self->frames, name);
  return NULL;
}
