#include "eg-write.h"

#include <math.h>

void
eg_write_double (GString *out, double value)
{
  static const char *const formats[] = { "%.15g", "%.16g", "%.17g" };
  char text[G_ASCII_DTOSTR_BUF_SIZE];

  if (fabs (value) < 1e15 && value == floor (value))
    {
      g_snprintf (text, sizeof text, "%" G_GINT64_FORMAT, (gint64) value);
      g_string_append (out, text);
      return;
    }
  for (guint i = 0; i < G_N_ELEMENTS (formats); i++)
    if (g_ascii_strtod (g_ascii_formatd (text, sizeof text, formats[i], value), NULL) == value)
      break;
  g_string_append (out, text);
}

void
eg_write_xml_text (GString *out, const char *text)
{
  for (const char *at = text; *at != '\0'; at = g_utf8_next_char (at))
    {
      gunichar character = g_utf8_get_char (at);

      if (character == '&')
        g_string_append (out, "&amp;");
      else if (character == '<')
        g_string_append (out, "&lt;");
      else if (character == '>')
        g_string_append (out, "&gt;");
      else if (character == '"')
        g_string_append (out, "&quot;");
      else if (character == '\t' || character == '\n' || character == '\r')
        g_string_append_printf (out, "&#%u;", character);
      else if (character < ' ' || character == 0xFFFE || character == 0xFFFF)
        g_string_append (out, "\uFFFD");
      else
        g_string_append_unichar (out, character);
    }
}
