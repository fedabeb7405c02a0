#include "eg-typesetter.h"

#include <math.h>
#include <pango/pangocairo.h>
#include <string.h>

#define SEAM "\u200b" /* a space of no width */
#define REFERENCE_SIZE 16.0
#define MOST_CACHED_LINES 8000
#define LONGEST_UNIT 3
#define LONGEST_TAIL 6

typedef struct
{
  PangoContext *context;
  PangoFontDescription *fonts[2]; /* regular, then bold */
  GHashTable *lines[2];           /* text to PangoLayout */
} Typesetter;

static void
typesetter_free (gpointer data)
{
  Typesetter *self = data;

  for (guint bold = 0; bold < 2; bold++)
    {
      g_hash_table_unref (self->lines[bold]);
      pango_font_description_free (self->fonts[bold]);
    }
  g_object_unref (self->context);
  g_free (self);
}

static Typesetter *
typesetter_new (void)
{
  Typesetter *self = g_new0 (Typesetter, 1);
  g_autoptr (PangoFontMap) fonts = pango_cairo_font_map_new ();
  cairo_font_options_t *options = cairo_font_options_create ();

  self->context = pango_font_map_create_context (fonts);
  cairo_font_options_set_hint_metrics (options, CAIRO_HINT_METRICS_OFF);
  cairo_font_options_set_hint_style (options, CAIRO_HINT_STYLE_NONE);
  cairo_font_options_set_antialias (options, CAIRO_ANTIALIAS_GRAY);
  pango_cairo_context_set_font_options (self->context, options);
  cairo_font_options_destroy (options);
  pango_context_set_round_glyph_positions (self->context, FALSE);

  for (guint bold = 0; bold < 2; bold++)
    {
      self->fonts[bold] = pango_font_description_new ();
      pango_font_description_set_family (self->fonts[bold], EG_FONT_FAMILIES);
      pango_font_description_set_absolute_size (self->fonts[bold], REFERENCE_SIZE * PANGO_SCALE);
      pango_font_description_set_weight (self->fonts[bold],
                                         bold ? PANGO_WEIGHT_BOLD : PANGO_WEIGHT_NORMAL);
      self->lines[bold] = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, g_object_unref);
    }
  return self;
}

static Typesetter *
get_typesetter (void)
{
  static GPrivate own = G_PRIVATE_INIT (typesetter_free);

  if (g_private_get (&own) == NULL)
    g_private_set (&own, typesetter_new ());
  return g_private_get (&own);
}

static PangoLayout *
layout_new (const char *text, EgFont font)
{
  Typesetter *self = get_typesetter ();
  PangoLayout *layout = pango_layout_new (self->context);
  g_autoptr (PangoAttrList) attributes = pango_attr_list_new ();

  /* A ligature would come out of a PDF as another character. */
  pango_attr_list_insert (attributes, pango_attr_font_features_new ("liga=0"));
  pango_layout_set_attributes (layout, attributes);
  pango_layout_set_font_description (layout, self->fonts[font.bold != FALSE]);
  pango_layout_set_text (layout, text, -1);
  return layout;
}

static PangoLayout *
get_line (const char *line, EgFont font)
{
  GHashTable *lines = get_typesetter ()->lines[font.bold != FALSE];
  PangoLayout *layout = g_hash_table_lookup (lines, line);

  if (layout == NULL)
    {
      if (g_hash_table_size (lines) >= MOST_CACHED_LINES)
        g_hash_table_remove_all (lines);
      layout = layout_new (line, font);
      g_hash_table_insert (lines, g_strdup (line), layout);
    }
  return layout;
}

double
eg_text_measure (const char *line, EgFont font)
{
  int width;

  pango_layout_get_size (get_line (line, font), &width, NULL);
  return pango_units_to_double (width) * font.size * (1 + font.slack) / REFERENCE_SIZE;
}

void
eg_text_draw (cairo_t *cr, const char *line, EgFont font)
{
  cairo_save (cr);
  cairo_scale (cr, font.size / REFERENCE_SIZE, font.size / REFERENCE_SIZE);
  cairo_move_to (cr, 0, 0);
  pango_cairo_show_layout_line (cr, pango_layout_get_line_readonly (get_line (line, font), 0));
  cairo_restore (cr);
  cairo_new_path (cr);
}

static char *
blank_controls (const char *text, gboolean keep_line_ends)
{
  GString *plain = g_string_new (NULL);

  for (const char *at = text; *at != '\0'; at = g_utf8_next_char (at))
    {
      gunichar character = g_utf8_get_char (at);

      if (character == '\n' || character == 0x2028 || character == 0x2029)
        g_string_append_c (plain, keep_line_ends ? '\n' : ' ');
      else
        g_string_append_unichar (plain, g_unichar_iscntrl (character) ? ' ' : character);
    }
  return g_string_free (plain, FALSE);
}

/* Whether @text starts with a number's last digit, a space and a unit. */
static gboolean
meets_unit (const char *text)
{
  return g_ascii_isdigit (text[0]) && text[1] == ' ' && text[2] != '\0' &&
         strchr ("%kMGWVA", text[2]) != NULL && strcspn (text + 2, " .,;:)\n") <= LONGEST_UNIT;
}

PangoAttrList *
eg_text_keep_units (const char *text)
{
  PangoAttrList *attributes = pango_attr_list_new ();

  for (guint i = 0; text[i] != '\0'; i++)
    if (meets_unit (text + i))
      {
        PangoAttribute *unbroken = pango_attr_allow_breaks_new (FALSE);

        unbroken->start_index = i;
        unbroken->end_index = i + 3;
        pango_attr_list_insert (attributes, unbroken);
      }
  return attributes;
}

char *
eg_text_glue_units (const char *text)
{
  GString *glued = g_string_new (NULL);

  for (const char *at = text; *at != '\0'; at++)
    if (at > text && meets_unit (at - 1))
      g_string_append (glued, "\u00a0");
    else
      g_string_append_c (glued, *at);
  return g_string_free (glued, FALSE);
}

/* A word that is too long for a line, such as "LVStation_6_transformer", may break at its seams. */
static char *
mark_seams (const char *text, EgFont font, double width)
{
  GString *marked = g_string_new (NULL);

  for (const char *at = text; *at != '\0';)
    {
      g_autofree char *word = g_strndup (at, MAX (strcspn (at, " \n"), 1));
      gboolean is_long = strlen (word) > 1 && eg_text_measure (word, font) > width;

      for (const char *letter = word; *letter != '\0'; letter++, at++)
        {
          if (is_long && letter > word &&
              (letter[-1] == '_' || (g_ascii_islower (letter[-1]) && g_ascii_isupper (*letter) &&
                                     g_ascii_islower (letter[1]))))
            g_string_append (marked, SEAM);
          g_string_append_c (marked, *letter);
        }
    }
  return g_string_free (marked, FALSE);
}

GStrv
eg_text_wrap (const char *text, EgFont font, double width)
{
  g_autoptr (GStrvBuilder) lines = g_strv_builder_new ();
  g_autofree char *plain = blank_controls (text, TRUE);

  if (strchr (plain, '\n') == NULL && eg_text_measure (plain, font) <= width)
    {
      g_strv_builder_add (lines, plain);
      return g_strv_builder_end (lines);
    }

  g_autofree char *marked = mark_seams (plain, font, width);
  g_autoptr (PangoLayout) layout = layout_new (marked, font);
  g_autoptr (PangoAttrList) units = eg_text_keep_units (marked);
  pango_layout_set_wrap (layout, PANGO_WRAP_WORD_CHAR);
  pango_attr_list_splice (pango_layout_get_attributes (layout), units, 0, 0);
  pango_layout_set_width (
      layout, pango_units_from_double (width * REFERENCE_SIZE / font.size / (1 + font.slack)));
  for (GSList *at = pango_layout_get_lines_readonly (layout); at != NULL; at = at->next)
    {
      const PangoLayoutLine *line = at->data;
      g_autoptr (GString) part = g_string_new_len (marked + line->start_index, line->length);

      g_string_replace (part, SEAM, "", 0);
      g_strv_builder_add (lines, g_strchomp (part->str));
    }
  return g_strv_builder_end (lines);
}

/* The last word if it is short, or else the digits at the end; perhaps nothing. */
static const char *
find_tail (const char *text)
{
  const char *end = text + strlen (text), *space = strrchr (text, ' '), *tail = end;

  if (space != NULL && g_utf8_strlen (space + 1, -1) <= LONGEST_TAIL)
    return space;
  while (tail > text && end - tail < LONGEST_TAIL && g_ascii_isdigit (tail[-1]))
    tail--;
  return tail;
}

char *
eg_text_shorten (const char *text, EgFont font, double width)
{
  g_autofree char *plain = blank_controls (text, FALSE);

  if (eg_text_measure (plain, font) <= width)
    return g_steal_pointer (&plain);

  const char *tail = find_tail (plain);
  g_autofree char *head = g_strndup (plain, tail - plain);
  g_autoptr (PangoLayout) layout = layout_new (head, font);
  double room = fmax (font.size, width - font.size - eg_text_measure (tail, font));

  pango_layout_set_wrap (layout, PANGO_WRAP_CHAR);
  pango_layout_set_width (
      layout, pango_units_from_double (room * REFERENCE_SIZE / font.size / (1 + font.slack)));
  head[pango_layout_get_line_readonly (layout, 0)->length] = '\0';
  return g_strconcat (g_strchomp (head), "…", tail, NULL);
}

gboolean
eg_text_is_right_to_left (const char *line)
{
  return pango_layout_get_direction (get_line (line, (EgFont){ 0 }), 0) == PANGO_DIRECTION_RTL;
}
