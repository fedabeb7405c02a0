#include "eg-pages.h"

#include "eg-page-setup.h"

#include <glib/gi18n-lib.h>
#include <locale.h>
#include <string.h>

#define MARGIN (20 * EG_PIXELS_PER_MILLIMETRE)
#define BODY_SIZE 13.5
#define CELL_SIZE 12.5
#define CELL_PADDING 5.0
#define COLUMN_GAP 22.0
#define LEADING (EG_LINE_HEIGHT * 1.12)

EgPaper
eg_paper_get_default (void)
{
  static const char *const letter_countries[] = { "_US", "_CA", "_MX", "_CL", "_CO", "_CR", "_GT",
                                                  "_NI", "_PA", "_PH", "_PR", "_SV", "_VE" };
  const char *locale = setlocale (LC_PAPER, NULL);

  for (guint i = 0; locale != NULL && i < G_N_ELEMENTS (letter_countries); i++)
    if (strstr (locale, letter_countries[i]) != NULL)
      return EG_PAPER_LETTER;
  return EG_PAPER_A4;
}

gboolean
eg_paper_from_name (const char *name, EgPaper *paper)
{
  *paper = g_ascii_strcasecmp (name, "letter") == 0 ? EG_PAPER_LETTER : EG_PAPER_A4;
  return *paper == EG_PAPER_LETTER || g_ascii_strcasecmp (name, "a4") == 0;
}

EgBox
eg_paper_get_box (EgPaper paper)
{
  if (paper == EG_PAPER_LETTER)
    return (EgBox){ 0, 0, 8.5 * EG_PIXELS_PER_INCH, 11 * EG_PIXELS_PER_INCH };
  return (EgBox){ 0, 0, 210 * EG_PIXELS_PER_MILLIMETRE, 297 * EG_PIXELS_PER_MILLIMETRE };
}

static void
turn_page (EgPages *self)
{
  self->page = eg_scene_new ();
  self->y = self->body.top;
  g_ptr_array_add (self->pages, self->page);
}

EgPages
eg_pages_start (EgPaper paper)
{
  EgPages self = { .paper = paper,
                   .pages = g_ptr_array_new_with_free_func ((GDestroyNotify) eg_scene_free),
                   .body = eg_box_grow (eg_paper_get_box (paper), -MARGIN) };

  turn_page (&self);
  return self;
}

GPtrArray *
eg_pages_finish (EgPages *self, const char *footer)
{
  const EgFont font = EG_FONT (10.5, FALSE);
  g_autofree char *shortened = eg_text_shorten (footer, font, eg_box_width (self->body) * 0.75);

  for (guint i = 0; i < self->pages->len; i++)
    {
      EgBox body = self->body;
      double y = body.bottom + MARGIN / 3;
      g_autofree char *number = g_strdup_printf (_ ("Page %u of %u"), i + 1, self->pages->len);

      eg_scene_add_text (self->pages->pdata[i], (EgPoint){ body.left, y }, EG_ALIGN_LEFT, shortened,
                         font, EG_INK_SOFT_TEXT);
      eg_scene_add_text (self->pages->pdata[i], (EgPoint){ body.right, y }, EG_ALIGN_RIGHT, number,
                         font, EG_INK_SOFT_TEXT);
    }
  return g_steal_pointer (&self->pages);
}

void
eg_pages_reserve (EgPages *self, double height)
{
  if (self->y > self->body.top && self->y + height > self->body.bottom)
    turn_page (self);
}

static void
add_lines (EgPages *self, const char *bullet, const char *text, EgFont font, EgInk ink)
{
  double indent = *bullet != '\0' ? font.size * 1.2 : 0;
  g_auto (GStrv) lines = eg_text_wrap (text, font, eg_box_width (self->body) - indent);

  if (*text == '\0')
    return;
  eg_pages_reserve (self, MIN (g_strv_length (lines), 4) * font.size * LEADING);
  eg_scene_add_text (self->page, (EgPoint){ self->body.left, self->y }, EG_ALIGN_LEFT, bullet, font,
                     ink);
  for (GStrv line = lines; *line != NULL; line++)
    {
      eg_pages_reserve (self, font.size * LEADING);
      eg_scene_add_text (self->page, (EgPoint){ self->body.left + indent, self->y }, EG_ALIGN_LEFT,
                         *line, font, ink);
      self->y += font.size * LEADING;
    }
  self->y += font.size * 0.4;
}

void
eg_pages_add_text (EgPages *self, const char *text, EgFont font, EgInk ink)
{
  add_lines (self, "", text, font, ink);
}

void
eg_pages_add_paragraph (EgPages *self, const char *text)
{
  add_lines (self, "", text, EG_FONT (BODY_SIZE, FALSE), EG_INK_TEXT);
}

void
eg_pages_add_bullet (EgPages *self, const char *text)
{
  add_lines (self, "•", text, EG_FONT (BODY_SIZE, FALSE), EG_INK_TEXT);
}

void
eg_pages_add_heading (EgPages *self, const char *text, double following)
{
  self->y += self->y > self->body.top ? 18 : 0;
  eg_pages_reserve (self, 32 + following);
  add_lines (self, "", text, EG_FONT (17, TRUE), EG_INK_TEXT);
}

void
eg_pages_add_scene (EgPages *self, const EgScene *scene)
{
  EgBox ink = scene->bounds;

  if (eg_box_is_empty (ink))
    return;
  eg_pages_reserve (self, eg_box_height (ink));
  eg_scene_add_scene (
      self->page, scene, 1,
      (EgPoint){ eg_box_centre (self->body).x - eg_box_centre (ink).x, self->y - ink.top });
  self->y += eg_box_height (ink) + 12;
}

typedef struct
{
  const GPtrArray *cells;
  guint n_columns;
  double *widths;
} Table;

static GStrv
wrap_cell (const Table *table, guint row, guint column)
{
  return eg_text_wrap (g_ptr_array_index (table->cells, row * table->n_columns + column),
                       EG_FONT (CELL_SIZE, row == 0), table->widths[column]);
}

static double
measure_row (const Table *table, guint row)
{
  guint n_lines = 1;

  for (guint column = 0; column < table->n_columns; column++)
    {
      g_auto (GStrv) lines = wrap_cell (table, row, column);

      n_lines = MAX (n_lines, g_strv_length (lines));
    }
  return n_lines * CELL_SIZE * EG_LINE_HEIGHT + 2 * CELL_PADDING;
}

static void
add_row (EgPages *self, const Table *table, guint row)
{
  double x = self->body.left;

  for (guint column = 0; column < table->n_columns; column++)
    {
      g_auto (GStrv) lines = wrap_cell (table, row, column);

      for (guint i = 0; lines[i] != NULL; i++)
        eg_scene_add_text (self->page,
                           (EgPoint){ column == 0 ? x : x + table->widths[column],
                                      self->y + CELL_PADDING + i * CELL_SIZE * EG_LINE_HEIGHT },
                           column == 0 ? EG_ALIGN_LEFT : EG_ALIGN_RIGHT, lines[i],
                           EG_FONT (CELL_SIZE, row == 0), EG_INK_TEXT);
      x += table->widths[column] + COLUMN_GAP;
    }
  self->y += measure_row (table, row);
  eg_scene_add_line (self->page,
                     (EgSegment){ { self->body.left, self->y }, { self->body.right, self->y } },
                     (EgPen){ .stroke = row == 0 ? EG_INK_LINE : EG_INK_TRACK, .width = 0.8 });
}

void
eg_pages_add_table (EgPages *self, const GPtrArray *cells, guint n_columns)
{
  g_autofree double *widths = g_new0 (double, n_columns);
  double widest = eg_box_width (self->body) * 0.72 / (n_columns - 1) - COLUMN_GAP;
  Table table = { cells, n_columns, widths };

  for (guint i = 0; i < cells->len; i++)
    widths[i % n_columns] = fmax (
        widths[i % n_columns],
        fmin (widest, eg_text_measure (cells->pdata[i], EG_FONT (CELL_SIZE, i < n_columns)) + 1));
  widths[0] = eg_box_width (self->body);
  for (guint column = 1; column < n_columns; column++)
    widths[0] -= widths[column] + COLUMN_GAP;

  for (guint row = 1; row < cells->len / n_columns; row++)
    {
      const EgScene *page = self->page;

      eg_pages_reserve (self, measure_row (&table, row) + (row == 1 ? measure_row (&table, 0) : 0));
      if (row == 1 || self->page != page)
        add_row (self, &table, 0);
      add_row (self, &table, row);
    }
  self->y += 10;
}
