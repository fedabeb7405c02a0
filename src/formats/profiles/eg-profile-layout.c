#include "eg-profile-layout.h"

#include <math.h>

static void
column_clear (gpointer data)
{
  EgLayoutColumn *column = data;

  g_free (column->heading);
  g_free (column->unit);
}

EgLayout
eg_layout_start (EgInput *input, const EgSheet *sheet)
{
  EgLayout self = { .input = input,
                    .sheet = sheet,
                    .keys = { EG_NONE, EG_NONE, EG_NONE },
                    .local_time = EG_NONE,
                    .longitude = NAN,
                    .columns = g_array_new (FALSE, FALSE, sizeof (EgLayoutColumn)) };

  g_array_set_clear_func (self.columns, column_clear);
  return self;
}

void
eg_layout_clear (EgLayout *self)
{
  g_array_unref (self->columns);
  g_clear_pointer (&self->size, eg_quantity_unref);
}

void
eg_layout_set_heading (EgLayout *self, guint row)
{
  self->heading_line = eg_sheet_row (self->sheet, row)->line;
  self->first = row + 1;
  self->end = self->sheet->rows->len;
}

void
eg_layout_add_column (EgLayout *self, guint at, const char *heading, const char *unit)
{
  EgLayoutColumn column = { at, g_strdup (heading), g_strdup (unit) };

  g_array_append_val (self->columns, column);
}
