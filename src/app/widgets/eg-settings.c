#include "eg-settings.h"

#include "eg-config.h"
#include "eg-install.h"

#define MOST_RECENT_FILES 8

/* The schema beside the program comes first, so that it runs from any prefix and from its build
 * folder. */
static GSettingsSchema *
find_schema (void)
{
  g_autofree char *folder = eg_install_find_data ("glib-2.0/schemas", "data");
  GSettingsSchemaSource *system = g_settings_schema_source_get_default ();
  g_autoptr (GSettingsSchemaSource) own =
      g_settings_schema_source_new_from_directory (folder, system, TRUE, NULL);

  return own != NULL || system != NULL
             ? g_settings_schema_source_lookup (own != NULL ? own : system, EG_APP_ID, TRUE)
             : NULL;
}

GSettings *
eg_settings_get (void)
{
  static GSettings *settings;

  if (settings == NULL)
    {
      g_autoptr (GSettingsSchema) schema = find_schema ();

      settings =
          schema != NULL ? g_settings_new_full (schema, NULL, NULL) : g_settings_new (EG_APP_ID);
    }
  return settings;
}

void
eg_settings_note_recent (GFile *file, gboolean is_there)
{
  g_auto (GStrv) old = g_settings_get_strv (eg_settings_get (), "recent-files");
  g_autofree char *uri = g_file_get_uri (file);
  const char *uris[MOST_RECENT_FILES + 1] = { is_there ? uri : NULL };
  guint n_uris = is_there ? 1 : 0;

  for (GStrv at = old; *at != NULL && n_uris < MOST_RECENT_FILES; at++)
    if (!g_str_equal (*at, uri))
      uris[n_uris++] = *at;
  g_settings_set_strv (eg_settings_get (), "recent-files", uris);
}
