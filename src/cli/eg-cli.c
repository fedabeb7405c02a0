#include "eg-cli.h"

#include <glib/gi18n.h>
#include <stdio.h>
#include <string.h>

gboolean
eg_cli_parse (GOptionContext *context,
              GStrv *arguments,
              const GOptionEntry *entries,
              guint n_operands,
              GError **error)
{
  g_option_context_add_main_entries (context, entries, GETTEXT_PACKAGE);
  if (!g_option_context_parse_strv (context, arguments, error))
    return FALSE;

  /* GOption leaves "--" in place if a name that starts with a dash follows it. */
  GStrv at = *arguments;
  while (*at != NULL && !g_str_equal (*at, "--"))
    at++;
  for (g_free (*at); *at != NULL; at++)
    at[0] = at[1];

  guint n_given = g_strv_length (*arguments) - 1;
  if (n_given < n_operands)
    g_set_error_literal (error, G_OPTION_ERROR, G_OPTION_ERROR_FAILED,
                         _ ("an argument is missing"));
  else if (n_given > n_operands)
    g_set_error (error, G_OPTION_ERROR, G_OPTION_ERROR_FAILED, _ ("“%s” is one argument too many"),
                 (*arguments)[n_operands + 1]);
  return n_given == n_operands;
}

char *
eg_cli_make_printable (const char *text)
{
  g_autofree char *valid = g_utf8_make_valid (text, -1);
  GString *printable = g_string_new (NULL);

  for (const char *at = valid; *at != '\0'; at = g_utf8_next_char (at))
    g_string_append_unichar (printable,
                             g_unichar_iscntrl (g_utf8_get_char (at)) ? ' ' : g_utf8_get_char (at));
  return g_string_free (printable, FALSE);
}

void
eg_cli_warn (const char *message)
{
  g_autofree char *printable = eg_cli_make_printable (message);

  (void) fprintf (stderr, "%s\n", printable);
}

EgExit
eg_cli_fail (const GError *error)
{
  if (error->domain != G_OPTION_ERROR)
    {
      eg_cli_warn (error->message);
      return EG_EXIT_BAD_INPUT;
    }

  g_autofree char *message = g_strdup_printf (_ ("%s: %s; see “%s --help”"), g_get_prgname (),
                                              error->message, g_get_prgname ());
  eg_cli_warn (message);
  return EG_EXIT_BAD_INPUT;
}

gboolean
eg_cli_refuse_option (GError **error, const char *option, const char *format, ...)
{
  va_list arguments;

  va_start (arguments, format);
  g_autofree char *message = g_strdup_vprintf (format, arguments);
  va_end (arguments);

  g_set_error (error, G_OPTION_ERROR, G_OPTION_ERROR_BAD_VALUE, "%s: %s", option, message);
  return FALSE;
}

gboolean
eg_cli_read_choices (const char *option,
                     const char *list,
                     const char *const *names,
                     guint *chosen,
                     GError **error)
{
  g_auto (GStrv) words = g_strsplit (list, ",", -1);
  g_autofree char *all = g_strjoinv (", ", (GStrv) names);

  *chosen = 0;
  for (GStrv word = words; *word != NULL; word++)
    {
      guint before = *chosen;

      g_strstrip (*word);
      for (guint i = 0; names[i] != NULL; i++)
        if (g_str_equal (*word, names[i]) || g_str_equal (*word, "all"))
          *chosen |= 1U << i;
      if (*chosen == before && !g_strv_contains (names, *word) && !g_str_equal (*word, "none") &&
          !g_str_equal (*word, "all"))
        return eg_cli_refuse_option (error, option, _ ("“%s” is not one of %s"), *word, all);
    }
  return TRUE;
}

gboolean
eg_cli_read_choice (const char *option,
                    const char *word,
                    const char *const *names,
                    guint *chosen,
                    GError **error)
{
  g_autofree char *all = g_strjoinv (", ", (GStrv) names);

  for (guint i = 0; word != NULL && names[i] != NULL; i++)
    if (g_ascii_strcasecmp (word, names[i]) == 0)
      {
        *chosen = i;
        return TRUE;
      }
  return word == NULL ||
         eg_cli_refuse_option (error, option, _ ("“%s” is not one of %s"), word, all);
}

char *
eg_cli_name_format (const char *asked, const char *output)
{
  const char *dot = strrchr (output, '.');

  return g_ascii_strdown (asked != NULL ? asked : dot != NULL ? dot + 1 : "", -1);
}
