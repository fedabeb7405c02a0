#include "eg-settings.h"

#include "eg-config.h"
#include "eg-install.h"

#define G_SETTINGS_ENABLE_BACKEND
#include <gio/gsettingsbackend.h>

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

static void
store (GSettings *settings, const char *key, GSettings *stored)
{
  g_autoptr (GVariant) value = g_settings_get_value (settings, key);

  if (g_settings_is_writable (stored, key))
    g_settings_set_value (stored, key, value);
}

/* A backend that cannot store a value takes it back, so the values in use are kept in memory. */
static GSettings *
load (void)
{
  g_autoptr (GSettingsSchema) schema = find_schema ();
  GSettingsBackend *memory = g_memory_settings_backend_new ();

  if (schema == NULL)
    g_error ("The settings schema %s is not installed", EG_APP_ID);

  g_auto (GStrv) keys = g_settings_schema_list_keys (schema);
  GSettings *stored = g_settings_new_full (schema, NULL, NULL);
  GSettings *settings = g_settings_new_full (schema, memory, NULL);
  g_object_unref (memory);
  for (GStrv key = keys; *key != NULL; key++)
    {
      g_autoptr (GVariant) value = g_settings_get_value (stored, *key);

      g_settings_set_value (settings, *key, value);
    }
  g_signal_connect (settings, "changed", G_CALLBACK (store), stored);
  return settings;
}

GSettings *
eg_settings_get (void)
{
  static GSettings *settings;

  if (settings == NULL)
    settings = load ();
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

EgColouring
eg_settings_get_colouring (void)
{
  g_autofree char *name = g_settings_get_string (eg_settings_get (), "link-colours");
  EgColouring colouring = EG_COLOURING_LOAD;

  while (colouring > EG_COLOURING_NONE && !g_str_equal (name, eg_colouring_names[colouring]))
    colouring--;
  return colouring;
}
