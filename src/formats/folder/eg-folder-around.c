#include "eg-folder-around.h"

#include "eg-folder-table.h"

#include <glib/gi18n-lib.h>
#include <string.h>

static gboolean
is_named (const EgNamedFile *file, const char *tables)
{
  const char *name = eg_named_file_get_base_name (file);

  if (!eg_named_file_has_suffix (file, ".csv"))
    return FALSE;

  g_autofree char *stem = g_strndup (name, strlen (name) - strlen (".csv"));
  return eg_words_have (tables, stem);
}

/* The empty path gives the folder its plain name, unless it is the present one. */
static EgNamedFile *
get_parent (EgNamedFile *file)
{
  return eg_named_file_get_relative (file,
                                     strchr (eg_named_file_get_name (file), '/') != NULL &&
                                             !g_str_has_prefix (eg_named_file_get_name (file), "./")
                                         ? ""
                                         : ".");
}

static gboolean
has_only_buses (EgNamedFile *file)
{
  return is_named (file, "buses Node") && eg_file_has_column (file, "v_nom vmR") &&
         !eg_file_has_column (file,
                              "kind parent demand* production* capacity* rating* power* load*");
}

EgNamedFile *
eg_folder_find_around (EgInput *inputs,
                       const char *tables,
                       gboolean (*is_claimed) (EgNamedFile *folder))
{
  g_return_val_if_fail (inputs != NULL, NULL);

  for (const EgInput *input = inputs; input != NULL; input = input->next)
    if (!is_named (input->file, tables) || get_parent (input->file) != get_parent (inputs->file))
      return NULL;
  if (is_claimed (get_parent (inputs->file)))
    return get_parent (inputs->file);
  if (inputs->next == NULL && has_only_buses (inputs->file))
    eg_input_fail_with (
        inputs, EG_ERROR_UNSUPPORTED, 0,
        _ ("this is one table of a grid; open the folder or the zip that has them all"));
  return NULL;
}
