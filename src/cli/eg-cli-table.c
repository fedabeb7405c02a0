#include "eg-cli-table.h"

#include "eg-cli.h"

#define COLUMN_GAP 3

struct EgTable
{
  guint n_columns;
  guint *widths;
  GPtrArray *cells;
};

EgTable *
eg_table_new (guint n_columns)
{
  EgTable *self = g_new (EgTable, 1);

  self->n_columns = n_columns;
  self->widths = g_new0 (guint, n_columns);
  self->cells = g_ptr_array_new_with_free_func (g_free);
  return self;
}

void
eg_table_free (EgTable *self)
{
  g_free (self->widths);
  g_ptr_array_unref (self->cells);
  g_free (self);
}

static guint
measure (const char *text)
{
  guint width = 0;

  for (const char *at = text; *at != '\0'; at = g_utf8_next_char (at))
    if (!g_unichar_iszerowidth (g_utf8_get_char (at)))
      width += g_unichar_iswide (g_utf8_get_char (at)) ? 2 : 1;
  return width;
}

void
eg_table_add (EgTable *self, const char *text)
{
  char *cell = eg_cli_make_printable (text);
  guint *width = &self->widths[self->cells->len % self->n_columns];

  *width = MAX (*width, measure (cell));
  g_ptr_array_add (self->cells, cell);
}

void
eg_table_take (EgTable *self, char *text)
{
  eg_table_add (self, text);
  g_free (text);
}

void
eg_table_append_to (const EgTable *self, GString *out)
{
  guint padding = 0;

  g_string_append_c (out, '\n');
  for (guint i = 0; i < self->cells->len; i++)
    {
      const char *cell = g_ptr_array_index (self->cells, i);
      guint column = i % self->n_columns;
      guint spare = self->widths[column] - measure (cell);

      padding = column == 0 ? 0 : padding + COLUMN_GAP + spare;
      for (; *cell != '\0' && padding > 0; padding--)
        g_string_append_c (out, ' ');
      g_string_append (out, cell);
      if (column == 0)
        padding = spare;
      if (column + 1 == self->n_columns)
        g_string_append_c (out, '\n');
    }
}
