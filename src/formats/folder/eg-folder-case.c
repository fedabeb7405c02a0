#include "eg-folder-case.h"

#include "eg-limits.h"
#include "eg-technology-words.h"

#include <glib/gi18n-lib.h>
#include <math.h>
#include <string.h>

EgFolderCase *
eg_folder_case_new (EgInput *input)
{
  EgFolderCase *self = g_new (EgFolderCase, 1);

  *self = (EgFolderCase){
    .input = input,
    .buses = g_array_new (FALSE, FALSE, sizeof (EgFolderBus)),
    .branches = g_array_new (FALSE, FALSE, sizeof (EgFolderBranch)),
    .elements = g_array_new (FALSE, FALSE, sizeof (EgFolderElement)),
    .text = g_string_chunk_new (4096),
    .bus_by_name = g_hash_table_new (g_str_hash, g_str_equal),
    .ids = g_hash_table_new (g_str_hash, g_str_equal),
    .names = g_hash_table_new (g_str_hash, g_str_equal),
    .opened = g_hash_table_new (NULL, NULL),
    .scenarios = g_ptr_array_new_null_terminated (0, NULL, TRUE),
  };
  return self;
}

void
eg_folder_case_free (EgFolderCase *self)
{
  g_array_unref (self->buses);
  g_array_unref (self->branches);
  g_array_unref (self->elements);
  g_string_chunk_free (self->text);
  g_hash_table_unref (self->bus_by_name);
  g_hash_table_unref (self->ids);
  g_hash_table_unref (self->names);
  g_hash_table_unref (self->opened);
  g_clear_pointer (&self->moments, eg_profiles_unref);
  g_ptr_array_unref (self->scenarios);
  g_free (self);
}

EgFolderTable *
eg_folder_case_open (EgFolderCase *self, EgNamedFile *folder, const char *stem)
{
  EgNamedFile *file = eg_folder_find_table (folder, stem);

  g_hash_table_add (self->opened, file);
  return eg_folder_table_new (self->input, file);
}

void
eg_folder_case_note_unread (EgFolderCase *self,
                            EgNamedFile *folder,
                            gboolean (*is_harmless) (const char *stem))
{
  const GPtrArray *members = folder != NULL ? eg_named_file_list (folder, NULL) : NULL;

  for (guint i = 0; members != NULL && i < members->len; i++)
    {
      EgNamedFile *member = members->pdata[i];
      const char *name = eg_named_file_get_base_name (member);
      gboolean is_table = eg_named_file_has_suffix (member, ".csv");
      g_autofree char *stem = g_strndup (name, strlen (name) - (is_table ? strlen (".csv") : 0));

      if (g_hash_table_contains (self->opened, member) || is_harmless (stem))
        continue;
      if (is_table || eg_named_file_is_folder (member))
        eg_input_warn (self->input, 0, _ ("“%s” was not read"), name);
    }
}

const char *
eg_folder_case_keep (EgFolderCase *self, const char *text)
{
  return text != NULL ? g_string_chunk_insert (self->text, text) : NULL;
}

const char *
eg_folder_case_take_name (EgFolderCase *self, EgFolderTable *table)
{
  const char *name = eg_folder_table_get_name (table);
  const char *file = eg_named_file_get_base_name (table->input.file);
  g_autofree char *joined = g_strconcat (file, "/", name, NULL);
  const char *kept = eg_folder_case_keep (self, joined);

  if (!g_hash_table_add (self->names, (gpointer) kept))
    eg_folder_table_fail (table, NULL, _ ("“%.60s” is given twice"), name);
  if (g_hash_table_size (self->names) > EG_MAX_NODES)
    eg_input_fail_with (&table->input, EG_ERROR_LIMIT, table->rows.line,
                        _ ("the network is past the limit of %d nodes"), EG_MAX_NODES);
  return kept + strlen (file) + 1;
}

const char *
eg_folder_case_take_id (EgFolderCase *self, const char *name, const char *word)
{
  g_autofree char *id = g_hash_table_contains (self->ids, name)
                            ? g_strdup_printf ("%s (%s)", name, word)
                            : g_strdup (name);

  for (guint n = g_hash_table_size (self->ids); g_hash_table_contains (self->ids, id); n++)
    {
      g_free (id);
      id = g_strdup_printf ("%s (%s %u)", name, word, n);
    }

  const char *kept = eg_folder_case_keep (self, id);
  g_hash_table_add (self->ids, (gpointer) kept);
  return kept;
}

guint
eg_folder_case_add_bus (EgFolderCase *self, const char *name, double voltage)
{
  EgFolderBus bus = {
    eg_folder_case_take_id (self, name, "bus"), voltage, NAN, NAN, EG_NONE, FALSE
  };

  g_array_append_val (self->buses, bus);
  g_hash_table_insert (self->bus_by_name, (gpointer) bus.id, GUINT_TO_POINTER (self->buses->len));
  return self->buses->len - 1;
}

guint
eg_folder_case_look_up_bus (const EgFolderCase *self, const char *name)
{
  guint found = GPOINTER_TO_UINT (g_hash_table_lookup (self->bus_by_name, name));

  /* pandas writes a column of whole numbers so, if it has a gap. */
  if (found == 0 && g_str_has_suffix (name, ".0"))
    {
      g_autofree char *whole = g_strndup (name, strlen (name) - 2);

      found = GPOINTER_TO_UINT (g_hash_table_lookup (self->bus_by_name, whole));
    }
  return found - 1;
}

guint
eg_folder_case_find_bus (EgFolderCase *self, EgFolderTable *table, const char *column)
{
  const char *name = eg_folder_table_require_text (table, column);
  guint bus = eg_folder_case_look_up_bus (self, name);

  if (bus == EG_NONE)
    eg_folder_table_fail (table, column, _ ("there is no bus “%s”"), name);
  return bus;
}

EgFolderBranch *
eg_folder_case_add_branch (EgFolderCase *self,
                           const char *name,
                           guint from,
                           guint to,
                           EgTechnology technology,
                           double rating)
{
  EgFolderBranch branch = { name, rating, from, to, technology, FALSE, FALSE, FALSE };

  g_array_append_val (self->branches, branch);
  return eg_folder_case_branch (self, self->branches->len - 1);
}

EgFolderElement *
eg_folder_case_add_element (EgFolderCase *self,
                            const char *id,
                            guint bus,
                            EgRole role,
                            double power)
{
  EgFolderElement element = {
    .id = id,
    .technology = role == EG_ROLE_GRID ? eg_technology_to_name (EG_TECHNOLOGY_GRID) : NULL,
    .power = power,
    .storage = NAN,
    .export = NAN,
    .bus = bus,
    .column = EG_NONE,
    .role = role,
  };

  g_array_append_val (self->elements, element);
  return eg_folder_case_element (self, self->elements->len - 1);
}

void
eg_folder_case_set_technology (EgFolderCase *self, EgFolderElement *element, const char *phrase)
{
  EgTechnology technology = eg_phrase_to_technology (
      phrase, element->role == EG_ROLE_LOAD ? EG_KIND_SINK : EG_KIND_SOURCE);

  if (phrase != NULL)
    element->technology = technology != EG_TECHNOLOGY_NONE ? eg_technology_to_name (technology)
                                                           : eg_folder_case_keep (self, phrase);
}

void
eg_folder_case_add_to_note (const EgFolderCase *self, const EgFolderBranch *branch, EgNote *note)
{
  if (branch->from == EG_NONE || branch->to == EG_NONE)
    return;
  eg_note_add_node (note, eg_folder_case_bus (self, branch->from)->id);
  eg_note_add_node (note, eg_folder_case_bus (self, branch->to)->id);
}
