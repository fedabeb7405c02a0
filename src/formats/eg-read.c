#include "eg-read.h"

#include "eg-decode.h"
#include "eg-graphml-reader.h"
#include "eg-limits.h"

#include <glib/gi18n-lib.h>
#include <string.h>

static gboolean
read_text (EgInput *input)
{
  const char *start = input->text + strspn (input->text, " \t\r\n");

  if (*start == '\0')
    return eg_input_fail (input, 0, _ ("the file is empty"));
  return eg_graphml_read (input);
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

EgReading *
eg_read (const char *name, GBytes *bytes, GError **error)
{
  if (!eg_read_check_size (name, g_bytes_get_size (bytes), error))
    return NULL;

  g_autoptr (EgReading) reading = eg_reading_new ();
  g_auto (EgInput) input = { .name = name, .reading = reading, .network = reading->network };

  if (!eg_decode (&input, bytes) || !read_text (&input))
    {
      g_propagate_error (error, g_steal_pointer (&input.error));
      return NULL;
    }
  return g_steal_pointer (&reading);
}
