#include "eg-error.h"

GQuark
eg_error_quark (void)
{
  return g_quark_from_static_string ("eg-error-quark");
}

char *
eg_sentence_from_message (const char *message)
{
  GString *sentence = g_string_new (NULL);

  if (*message != '\0')
    g_string_append (
        g_string_append_unichar (sentence, g_unichar_totitle (g_utf8_get_char (message))),
        g_utf8_next_char (message));
  return g_string_free (sentence, FALSE);
}

char *
eg_locate_message (const char *name, guint line, const char *message)
{
  if (line == 0)
    return g_strdup_printf ("%s: %s", name, message);
  return g_strdup_printf ("%s:%u: %s", name, line, message);
}
