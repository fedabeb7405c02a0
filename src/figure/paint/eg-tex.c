#include "eg-tex.h"

#include <string.h>

const char eg_tex_char_definition[] =
    "% pdflatex shows a character that it lacks by its number; xelatex and lualatex try the font.\n"
    "\\providecommand\\egchar[1]{\\ifdefined\\Umathchar\\symbol{\"#1}\\else{\\tiny[U+#1]}\\fi}\n";

static const struct
{
  gunichar character;
  const char *command;
} commands[] = {
  { '\\', "\\textbackslash{}" },
  { '~', "\\textasciitilde{}" },
  { '^', "\\textasciicircum{}" },
  { '<', "\\textless{}" },
  { '>', "\\textgreater{}" },
  { '|', "\\textbar{}" },
  { '"', "\\textquotedbl{}" },
  { '\'', "\\textquotesingle{}" },
  { '`', "\\textasciigrave{}" },
  { 0xA0, "~" },
  { 0xAD, "\\-" },
  { 0x202F, "\\," },
  { 0x2009, "\\," },
  { 0x2212, "$-$" },
  { 0x2264, "$\\leq$" },
  { 0x2265, "$\\geq$" },
  { 0x2248, "$\\approx$" },
  { 0x3BC, "\\textmu{}" },
  { 0x3A9, "\\textohm{}" },
  { 0x394, "$\\Delta$" },
  { 0x3B1, "$\\alpha$" },
  { 0x3B2, "$\\beta$" },
  { 0x3B3, "$\\gamma$" },
  { 0x3B4, "$\\delta$" },
};

/* What LaTeX reads from UTF-8 with the T1 and TS1 encodings alone. */
static gboolean
is_known_to_latex (gunichar character)
{
  if (character <= 0x17E)
    return g_utf8_strchr ("ĦħĸĿŀŉŦŧ", -1, character) == NULL;
  return g_utf8_strchr ("ȘșȚț–—‘’‚“”„†‡•…‰‹›€™←→↑↓№", -1, character) != NULL;
}

static const char *
find_command (gunichar character)
{
  for (guint i = 0; i < G_N_ELEMENTS (commands); i++)
    if (commands[i].character == character)
      return commands[i].command;
  return NULL;
}

gboolean
eg_tex_write_text (GString *out, const char *text)
{
  g_autofree char *composed = g_utf8_normalize (text, -1, G_NORMALIZE_NFC);
  gboolean is_whole = TRUE;

  for (const char *at = composed; *at != '\0'; at = g_utf8_next_char (at))
    {
      gunichar character = g_utf8_get_char (at);

      if (find_command (character) != NULL)
        g_string_append (out, find_command (character));
      else if (strchr ("#$%&_{}", *at) != NULL)
        g_string_append_printf (out, "\\%c", *at);
      else if (strchr ("-, ", *at) != NULL && at[1] == *at)
        g_string_append_printf (out, "%c{}", *at); /* TeX would merge the pair into one */
      else if (g_unichar_iscntrl (character))
        g_string_append_c (out, ' ');
      else if (is_known_to_latex (character))
        g_string_append_unichar (out, character);
      else
        {
          g_string_append_printf (out, "\\egchar{%04X}", character);
          is_whole = FALSE;
        }
    }
  return is_whole;
}
