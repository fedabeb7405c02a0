#include "eg-cli-picture.h"

#include "eg-cli-files.h"
#include "eg-cli-write.h"
#include "eg-cli.h"

#include <glib/gi18n.h>
#include <string.h>

#define MOST_LENGTH 1e7
#define MOST_DPI 1e5

static gboolean
read_number (const char *text, gsize length, double most, double *number)
{
  g_autofree char *digits = g_strstrip (g_strndup (text, length));
  g_autoptr (EgQuantity) quantity = eg_quantity_parse (digits, NULL);

  *number = quantity != NULL ? eg_rational_to_double (quantity->value) : 0;
  return *number >= 1 && *number <= most;
}

static gboolean
parse_length (const char *option, const char *value, gpointer data, GError **error)
{
  static const struct
  {
    const char *suffix;
    double millimetres;
  } units[] = { { "mm", 1 },         { "cm", 10 }, { "in", 25.4 },
                { "pt", 25.4 / 72 }, { "px", 0 },  { "", 0 } };
  EgCliPicture *self = data;
  EgLength *length =
      g_str_equal (option, "--height") ? &self->options.height : &self->options.width;
  guint unit = 0;
  double number;

  while (!g_str_has_suffix (value, units[unit].suffix))
    unit++;
  if (!read_number (value, strlen (value) - strlen (units[unit].suffix), MOST_LENGTH, &number))
    return eg_cli_refuse_option (error, option,
                                 _ ("“%s” is not a length such as 160mm, 6.5in or 1200px"), value);
  *length =
      (EgLength){ number * units[unit].millimetres, units[unit].millimetres == 0 ? number : 0 };
  return TRUE;
}

static gboolean
parse_dpi (const char *option, const char *value, gpointer data, GError **error)
{
  EgCliPicture *self = data;

  return read_number (value, strlen (value), MOST_DPI, &self->options.dpi) ||
         eg_cli_refuse_option (error, option, _ ("“%s” is not a resolution such as 300"), value);
}

GOptionGroup *
eg_cli_picture_add_options (EgCliPicture *self, GOptionContext *context)
{
  GOptionGroup *group = g_option_group_new ("picture", _ ("Picture Options:"),
                                            _ ("Show the options for pictures"), self, NULL);
  const GOptionEntry entries[] = {
    { "output", 'o', G_OPTION_FLAG_IN_MAIN, G_OPTION_ARG_FILENAME, &self->output,
      N_ ("The file to write: .svg, .pdf, .png or .tex; with export, also .html, .csv or .xlsx"),
      N_ ("FILE") },
    { "format", 0, G_OPTION_FLAG_IN_MAIN, G_OPTION_ARG_STRING, &self->format,
      N_ ("The format, if the file’s name does not say"), N_ ("NAME") },
    { "monochrome", 0, G_OPTION_FLAG_IN_MAIN, G_OPTION_ARG_NONE, &self->options.monochrome,
      N_ ("Black, white and grey, for print"), NULL },
    { "transparent", 0, G_OPTION_FLAG_IN_MAIN, G_OPTION_ARG_NONE, &self->options.transparent,
      N_ ("No ground"), NULL },
    { "width", 0, G_OPTION_FLAG_IN_MAIN, G_OPTION_ARG_CALLBACK, parse_length,
      N_ ("Such as 160mm, 6.5in or 1200px"), N_ ("LENGTH") },
    { "height", 0, G_OPTION_FLAG_IN_MAIN, G_OPTION_ARG_CALLBACK, parse_length,
      N_ ("The same for the height"), N_ ("LENGTH") },
    { "page", 0, G_OPTION_FLAG_IN_MAIN, G_OPTION_ARG_STRING, &self->page,
      N_ ("Fill a page: a4, letter or slide"), N_ ("NAME") },
    { "detail", 0, G_OPTION_FLAG_IN_MAIN, G_OPTION_ARG_STRING, &self->detail,
      N_ ("What can be read at that size (auto), or everything (full)"), N_ ("NAME") },
    { "colour", 0, G_OPTION_FLAG_IN_MAIN, G_OPTION_ARG_STRING, &self->colour,
      N_ ("Colour the links by supply or by load; or none, or auto"), N_ ("NAME") },
    { "dark", 0, G_OPTION_FLAG_IN_MAIN, G_OPTION_ARG_NONE, &self->options.dark,
      N_ ("Light ink, for a dark slide or page"), NULL },
    { "dpi", 0, G_OPTION_FLAG_IN_MAIN, G_OPTION_ARG_CALLBACK, parse_dpi,
      N_ ("A PNG’s resolution; default 192"), N_ ("DPI") },
    G_OPTION_ENTRY_NULL,
  };

  g_option_group_set_translation_domain (group, GETTEXT_PACKAGE);
  g_option_group_add_entries (group, entries);
  g_option_context_add_group (context, group);
  return group;
}

void
eg_cli_picture_clear (EgCliPicture *self)
{
  g_free (self->output);
  g_free (self->format);
  g_free (self->page);
  g_free (self->detail);
  g_free (self->colour);
}

static gboolean
read_choices (EgCliPicture *self, GError **error)
{
  static const char *const pages[] = { "a4", "letter", "slide", NULL }, *const details[] = { "auto",
                                                                                             "full",
                                                                                             NULL };
  EgPictureOptions *options = &self->options;
  guint page = 0, detail = 0, colouring = 0;

  if (!eg_cli_read_choice ("--page", self->page, pages, &page, error) ||
      !eg_cli_read_choice ("--detail", self->detail, details, &detail, error) ||
      !eg_cli_read_choice ("--colour", self->colour, eg_colouring_names, &colouring, error))
    return FALSE;
  if (self->page != NULL && options->width.millimetres + options->width.pixels +
                                    options->height.millimetres + options->height.pixels >
                                0)
    return eg_cli_refuse_option (error, "--page",
                                 _ ("a page has its own size; leave out --width and --height"));
  if (options->dark && options->monochrome)
    return eg_cli_refuse_option (
        error, "--dark", _ ("--monochrome is black ink for white paper; choose one of the two"));
  options->page = self->page != NULL ? EG_PAGE_A4 + page : EG_PAGE_NONE;
  self->is_whole = detail == 1;
  self->colouring = colouring;
  return TRUE;
}

gboolean
eg_cli_picture_choose_format (EgCliPicture *self, GError **error)
{
  if (self->output == NULL)
    return eg_cli_refuse_option (error, "-o", _ ("name the file to write"));
  if (!read_choices (self, error))
    return FALSE;

  g_autofree char *asked = g_steal_pointer (&self->format);
  self->format = eg_cli_name_format (asked, self->output);
  for (self->options.format = 0; self->options.format < EG_N_PICTURE_FORMATS;
       self->options.format++)
    if (g_str_equal (self->format, eg_picture_format_get_extension (self->options.format)))
      return TRUE;
  self->options.format = EG_PICTURE_SVG;
  return eg_cli_is_table (self->format) || g_str_equal (self->format, "html") ||
         eg_cli_refuse_option (
             error, asked != NULL ? "--format" : "-o",
             _ ("“%s” names no format; use svg, pdf, png, tex, html, csv or xlsx"),
             asked != NULL ? asked : self->output);
}

EgFigureOptions
eg_cli_picture_get_figure (const EgCliPicture *self)
{
  return (EgFigureOptions){ .annotations = EG_ANNOTATE_ALL,
                            .legend = TRUE,
                            .verdict = TRUE,
                            .colouring = self->colouring,
                            .is_whole = self->is_whole,
                            .room = eg_picture_get_room (&self->options) };
}

gboolean
eg_cli_picture_write (const EgCliPicture *self, const EgScene *scene, GError **error)
{
  g_autoptr (GPtrArray) warnings = g_ptr_array_new_with_free_func (g_free);
  g_autoptr (GError) cause = NULL;
  g_autoptr (GBytes) bytes = eg_picture_write (scene, &self->options, warnings, &cause);

  if (bytes == NULL)
    return eg_cli_fail_at (error, self->output, 0, "%s", cause->message);
  for (guint i = 0; i < warnings->len; i++)
    eg_cli_note (self->output, 0, g_ptr_array_index (warnings, i));
  return eg_cli_write (self->output, bytes, error);
}
