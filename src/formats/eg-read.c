#include "eg-read.h"

#include "eg-decode.h"
#include "eg-graphml-reader.h"
#include "eg-limits.h"
#include "eg-matpower-reader.h"
#include "eg-pandapower-reader.h"
#include "eg-table-reader.h"

#include <glib/gi18n-lib.h>
#include <string.h>

static const char *
skip_space (const char *text)
{
  return text + strspn (text, " \t\r\n");
}

static gboolean
is_xml (const char *text)
{
  return *skip_space (text) == '<';
}

static gboolean
is_json (const char *text)
{
  return *skip_space (text) == '{' || g_str_has_prefix (skip_space (text), "[{");
}

/* Text that none of these recognizes is taken for a table. */
static const struct
{
  gboolean (*recognize) (const char *text);
  gboolean (*read) (EgInput *input);
} formats[] = {
  { is_xml, eg_graphml_read },
  { is_json, eg_pandapower_read },
  { eg_matpower_recognize, eg_matpower_read },
};

/* @links may be NULL. */
static gboolean
read_text (EgInput *input, EgInput *links)
{
  if (*skip_space (input->text) == '\0')
    return eg_input_fail (input, 0, _ ("the file is empty"));
  for (guint i = 0; i < G_N_ELEMENTS (formats); i++)
    if (formats[i].recognize (input->text) || (links != NULL && formats[i].recognize (links->text)))
      return links == NULL ? formats[i].read (input)
                           : eg_input_fail_with (input, EG_ERROR_UNSUPPORTED, 0,
                                                 _ ("two files can be read together only if they "
                                                    "are a table of nodes and a table of links"));
  return eg_table_read (input, links);
}

gboolean
eg_read_check_size (const char *name, guint64 size, GError **error)
{
  if (size <= EG_MAX_FILE_SIZE)
    return TRUE;

  g_autofree char *message =
      g_strdup_printf (_ ("the file is past the limit of %d MiB"), EG_MAX_FILE_MEGABYTES);
  g_autofree char *located = eg_locate_message (name, 0, message);
  g_set_error_literal (error, EG_ERROR, EG_ERROR_LIMIT, located);
  return FALSE;
}

static gboolean
decode (EgInput *input, GBytes *bytes)
{
  return eg_read_check_size (input->name, g_bytes_get_size (bytes), &input->error) &&
         eg_decode (input, bytes);
}

EgReading *
eg_read_tables (const char *name,
                GBytes *bytes,
                const char *links_name,
                GBytes *links,
                GError **error)
{
  g_autoptr (EgReading) reading = eg_reading_new ();
  g_auto (EgInput) input = { .name = name, .reading = reading, .network = reading->network };
  g_auto (EgInput) second = { .name = links_name, .reading = reading, .network = reading->network };

  if (decode (&input, bytes) && (links == NULL || decode (&second, links)) &&
      read_text (&input, links != NULL ? &second : NULL))
    return g_steal_pointer (&reading);

  EgInput *failed = input.error != NULL ? &input : &second;
  g_propagate_error (error, g_steal_pointer (&failed->error));
  return NULL;
}

EgReading *
eg_read (const char *name, GBytes *bytes, GError **error)
{
  return eg_read_tables (name, bytes, NULL, NULL, error);
}
