#include "eg-dss-map.h"

#include "eg-dss-number.h"

#include <glib/gi18n-lib.h>
#include <math.h>
#include <string.h>

/* A spreadsheet that separates by semicolons or tabs may write decimal commas. */
static char *
copy_row (const char *line)
{
  char *row = g_strstrip (g_strndup (line, strcspn (line, "\n")));
  gboolean has_tabs_only = strchr (row, '\t') != NULL && row[strcspn (row, ",\t")] == '\t' &&
                           strchr (row, '.') == NULL && strstr (row, ",\t") == NULL;

  if (strchr (row, ';') != NULL || has_tabs_only)
    g_strdelimit (g_strdelimit (row, ",", '.'), ";", ',');
  return row;
}

static gboolean
read_row (EgDssModel *model, EgDssPlace place, const char *line, gboolean is_north_first)
{
  g_autofree char *row = copy_row (line);
  g_auto (EgDssLexer) lexer = eg_dss_lexer_start (row);
  EgDssWord word;
  double pair[2];

  if (!eg_dss_lexer_next (&lexer, &word))
    return TRUE;

  g_autofree char *name = g_strdup (word.value);
  for (guint i = 0; i < 2; i++)
    if (!eg_dss_lexer_next (&lexer, &word) || !eg_dss_parse_number (&word, &pair[i]))
      return TRUE;

  EgDssBus *bus = eg_dss_model_ensure_bus (model, place, name);
  if (bus == NULL)
    return FALSE;
  bus->east = pair[is_north_first ? 1 : 0];
  bus->north = pair[is_north_first ? 0 : 1];
  return TRUE;
}

gboolean
eg_dss_map_read (EgDssModel *model, EgDssPlace place, const char *path, gboolean is_north_first)
{
  g_autoptr (GError) error = NULL;
  EgNamedFile *file = eg_dss_files_find (model->files, place, path, &error);

  if (file == NULL)
    {
      eg_input_note (EG_DSS_AT (place), _ ("the coordinates were left out: %s"), error->message);
      return TRUE;
    }

  EgDssPlace row = { eg_dss_files_decode (model->files, file), file, 1 };
  if (row.input == NULL || !eg_dss_files_spend (model->files, place, row.input->length))
    return FALSE;

  g_auto (EgDssLexer) lines = eg_dss_lexer_start (row.input->text);
  for (; read_row (model, row, lines.at, is_north_first); row.line++)
    if (!eg_dss_lexer_next_line (&lines))
      return TRUE;
  return FALSE;
}

static gboolean
is_at_origin (const EgDssBus *bus)
{
  return bus->east == 0 && bus->north == 0;
}

/* Far from all the other buses, 0, 0 stands for a place that is not known. */
static gboolean
is_origin_remote (const GPtrArray *buses)
{
  double west = INFINITY, east = -INFINITY, south = INFINITY, north = -INFINITY;

  for (guint i = 0; i < buses->len; i++)
    {
      const EgDssBus *bus = buses->pdata[i];

      if (bus->node == EG_NONE || is_at_origin (bus))
        continue;
      west = fmin (west, bus->east);
      east = fmax (east, bus->east);
      south = fmin (south, bus->north);
      north = fmax (north, bus->north);
    }
  return fmax (fmax (west, -east), fmax (south, -north)) > 3 * fmax (east - west, north - south);
}

void
eg_dss_map_place (const EgDssModel *model, EgCaseBuilder *builder)
{
  gboolean is_remote = is_origin_remote (model->buses);

  for (guint i = 0; i < model->buses->len; i++)
    {
      const EgDssBus *bus = model->buses->pdata[i];

      if (!is_remote || !is_at_origin (bus))
        eg_case_builder_place (builder, bus->node, bus->east, bus->north);
    }
}
