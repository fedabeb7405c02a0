#include "eg-simbench-reader.h"

#include "eg-folder-build.h"
#include "eg-simbench-elements.h"
#include "eg-simbench-grid.h"

#include <glib/gi18n-lib.h>

#define N_LEVELS 4
#define N_FACTORS 4

gboolean
eg_simbench_claim (EgNamedFile *folder)
{
  return eg_folder_has_column (folder, "Node", "vmR coordID");
}

/* SimBench's number, from 1 for extra high to 7 for low, of the lowest voltage that more than two
 * nodes have. */
static guint
find_voltage_level (const EgFolderCase *folder)
{
  guint counts[N_LEVELS] = { 0 }, level = N_LEVELS - 1;

  for (guint i = 0; i < folder->buses->len; i++)
    {
      double voltage = eg_folder_case_bus (folder, i)->voltage;

      counts[(voltage <= 145) + (voltage <= 60) + (voltage <= 1)]++;
    }
  while (level > 0 && counts[level] <= 2)
    level--;
  return 2 * level + 1;
}

static void
read_study_cases (EgFolderCase *folder, double factors[N_FACTORS][EG_MOST_SCENARIOS])
{
  static const char *const columns[N_FACTORS] = { "pload", "Wind_p", "PV_p", "RES_p" };
  g_autoptr (EgFolderTable) table = eg_folder_case_open (folder, folder->input->file, "StudyCases");
  guint level = find_voltage_level (folder), n_others = 0;

  for (guint i = 0; i < table->headings->len; i++)
    if (eg_words_have ("Study*", table->headings->pdata[i]))
      table->name_column = i;
  while (eg_folder_table_next (table))
    if (eg_folder_table_get_number (table, "voltLvl", level) != level)
      n_others++;
    else if (folder->scenarios->len == EG_MOST_SCENARIOS)
      eg_input_fail_with (&table->input, EG_ERROR_LIMIT, table->rows.line,
                          _ ("the scenarios are past the limit of %d"), EG_MOST_SCENARIOS);
    else
      {
        for (guint i = 0; i < N_FACTORS; i++)
          {
            eg_folder_table_require_number (table, columns[i]);
            factors[i][folder->scenarios->len] = eg_folder_table_get_limit (table, columns[i], 1);
          }
        g_ptr_array_add (folder->scenarios, (gpointer) eg_folder_case_take_name (folder, table));
      }
  if (n_others > 0)
    eg_input_note (&table->input, 0, _ ("only the study cases of voltage level %u were read"),
                   level);
  if (folder->scenarios->len > 0)
    eg_folder_table_note_unknown (table, "qload Slack_vm");
}

static gboolean
is_harmless (const char *stem)
{
  return eg_words_have ("NodePFResult Measurement Substation StorageProfile", stem);
}

gboolean
eg_simbench_read (EgInput *input)
{
  g_autoptr (EgFolderCase) folder = eg_folder_case_new (input);
  double factors[N_FACTORS][EG_MOST_SCENARIOS] = { 0 };

  eg_simbench_read_grid (folder);
  read_study_cases (folder, factors);
  eg_simbench_read_elements (folder,
                             &(EgStudyFactors){ factors[0], factors[1], factors[2], factors[3] });
  eg_folder_case_note_unread (folder, input->file, is_harmless);
  return eg_folder_case_build (folder);
}
