#include "eg-profile-sheets.h"

#include "eg-decode.h"
#include "eg-profile-downloads.h"
#include "eg-profile-merge.h"
#include "eg-profile-plain.h"

#include <glib/gi18n-lib.h>

/* How much a sheet looks like profiles. */
typedef enum
{
  LIKENESS_EMPTY,
  LIKENESS_NONE,
  LIKENESS_NUMBERS, /* which a table of nodes may begin with too */
  LIKENESS_MOMENTS, /* with nothing beside them, as in a list of changes */
  LIKENESS_FULL,
} Likeness;

gboolean
eg_layout_find (EgLayout *layout, const EgProfileNames *names)
{
  if (!eg_layout_find_download (layout))
    eg_layout_find_plain (layout, names);
  else if (eg_layout_count_rows (layout) == 0)
    eg_input_fail (layout->input, layout->heading_line,
                   _ ("there are no values below the heading"));
  return layout->input->error == NULL &&
         eg_profiles_check_size (layout->input, eg_layout_count_rows (layout),
                                 layout->columns->len);
}

/* @file is loaded. */
static Likeness
weigh (EgNamedFile *file, EgNetwork *network, const EgProfileNames *names)
{
  const EgSheetFacts *facts = eg_named_file_get_sheet (file);
  g_autoptr (EgReading) unused = eg_reading_new ();
  g_auto (EgInput) input = { .file = file, .reading = unused, .network = network };
  g_auto (EgSheet) sheet = { 0 };
  g_auto (EgLayout) layout = eg_layout_start (&input, &sheet);

  if (!eg_decode (&input, eg_named_file_get_bytes (file, NULL)) || !eg_sheet_load (&sheet, &input))
    return LIKENESS_NONE;
  if (sheet.rows->len == 0)
    return LIKENESS_EMPTY;
  if (facts != NULL && facts->is_hidden)
    return LIKENESS_NONE;

  gboolean is_found = eg_layout_find (&layout, names);
  if (layout.form == NULL && !layout.names_hours &&
      (layout.rows == EG_ROWS_BARE || layout.rows == EG_ROWS_COUNTED))
    return is_found ? LIKENESS_NUMBERS : LIKENESS_NONE;
  return layout.columns->len > 0 ? LIKENESS_FULL : LIKENESS_MOMENTS;
}

static int
compare_positions (gconstpointer a, gconstpointer b)
{
  const EgSheetFacts *first = eg_named_file_get_sheet (*(EgNamedFile *const *) a);
  const EgSheetFacts *second = eg_named_file_get_sheet (*(EgNamedFile *const *) b);

  return first != NULL && second != NULL ? (int) first->position - (int) second->position : 0;
}

/* They are loaded. */
static GPtrArray *
list_tables (EgNamedFile *folder, GError **error)
{
  g_autoptr (GPtrArray) queue = g_ptr_array_new ();
  g_autoptr (GPtrArray) tables = g_ptr_array_new ();

  g_ptr_array_add (queue, folder);
  for (guint i = 0; i < queue->len; i++)
    {
      EgNamedFile *file = queue->pdata[i];

      if (eg_named_file_is_folder (file))
        {
          const GPtrArray *members = eg_named_file_list (file, error);

          if (members == NULL)
            return NULL;
          g_ptr_array_extend (queue, (GPtrArray *) members, NULL, NULL);
        }
      else if (eg_named_file_has_suffix (file, ".csv") || eg_named_file_has_suffix (file, ".tsv") ||
               eg_named_file_has_suffix (file, ".txt"))
        {
          if (eg_named_file_get_bytes (file, error) == NULL)
            return NULL;
          g_ptr_array_add (tables, file);
        }
    }
  g_ptr_array_sort (tables, compare_positions);
  return g_steal_pointer (&tables);
}

GPtrArray *
eg_profile_sheets_choose (EgNamedFile *folder, EgNetwork *network, char **others, GError **error)
{
  g_autoptr (GPtrArray) tables = list_tables (folder, error);

  if (tables == NULL)
    return NULL;

  g_autoptr (EgProfileNames) names = eg_profile_names_new (network);
  g_autofree Likeness *likenesses = g_new0 (Likeness, tables->len + 1);
  Likeness best = LIKENESS_EMPTY;
  for (guint i = 0; i < tables->len; i++)
    {
      likenesses[i] = weigh (tables->pdata[i], network, names);
      best = MAX (best, likenesses[i]);
    }
  if (best == LIKENESS_EMPTY)
    {
      eg_file_fail (error, EG_ERROR_INVALID, eg_named_file_get_name (folder),
                    _ ("no profiles were found; the first column must be “scenario” or “time”, "
                       "with a row for each"));
      return NULL;
    }

  g_autoptr (GPtrArray) rest = g_ptr_array_new ();
  GPtrArray *chosen = g_ptr_array_new ();
  for (guint i = 0; i < tables->len; i++)
    if (likenesses[i] == best && (best == LIKENESS_FULL || chosen->len == 0))
      g_ptr_array_add (chosen, tables->pdata[i]);
    else if (likenesses[i] != LIKENESS_EMPTY)
      g_ptr_array_add (rest, tables->pdata[i]);
  *others = eg_named_files_join_names (rest, folder);
  return chosen;
}
