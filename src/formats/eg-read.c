#include "eg-read.h"

#include "eg-decode.h"
#include "eg-ding0-reader.h"
#include "eg-dss-master.h"
#include "eg-dss-reader.h"
#include "eg-folder-around.h"
#include "eg-graphml-reader.h"
#include "eg-holdings.h"
#include "eg-matpower-reader.h"
#include "eg-pandapower-reader.h"
#include "eg-pypsa-reader.h"
#include "eg-simbench-reader.h"
#include "eg-table-reader.h"
#include "eg-workbook.h"

#include <glib/gi18n-lib.h>
#include <string.h>

static const char *
skip_space (const char *text)
{
  return text + strspn (text, " \t\r\n");
}

static gboolean
is_xml (const char *text)
{
  return *skip_space (text) == '<';
}

static gboolean
is_json (const char *text)
{
  return *skip_space (text) == '{' || g_str_has_prefix (skip_space (text), "[{");
}

static gboolean
read_tables (EgInput *input)
{
  return eg_table_read (input, input->next);
}

typedef struct
{
  gboolean (*recognize) (const char *text);
  gboolean (*read) (EgInput *input); /* gets the first chosen file, which leads to the rest */
  guint most_chosen;                 /* files that it reads together */
} Format;

/* The first that recognizes any chosen file reads them all. The last takes whatever is left. */
static const Format formats[] = {
  { is_xml, eg_graphml_read, 1 },
  { is_json, eg_pandapower_read, 1 },
  { eg_matpower_recognize, eg_matpower_read, 1 },
  { eg_dss_recognize, eg_dss_read, 1 },
  { NULL, read_tables, 2 },
};

typedef struct
{
  gboolean (*claim) (EgNamedFile *folder); /* by its members */
  gboolean (*read) (EgInput *input);       /* whose file is the folder, and which has no text */
} FolderFormat;

/* For a folder, a zip or a workbook, and then for the folders in it. The first to claim one reads
 * it. A workbook's members are its sheets, as SHEET.csv. */
static const FolderFormat folder_formats[] = {
  { eg_simbench_claim, eg_simbench_read }, { eg_ding0_claim, eg_ding0_read },
  { eg_pypsa_claim, eg_pypsa_read },       { eg_pandapower_claim, eg_pandapower_read },
  { eg_dss_claim, eg_dss_read_folder },    { NULL, NULL },
};

#define FOLDER_TABLES EG_SIMBENCH_TABLES " " EG_DING0_TABLES " " EG_PYPSA_TABLES

static const FolderFormat *
find_folder_format (EgNamedFile *folder)
{
  for (const FolderFormat *format = folder_formats; format->claim != NULL; format++)
    if (format->claim (folder))
      return format;
  return NULL;
}

static gboolean
is_claimed (EgNamedFile *folder)
{
  return find_folder_format (folder) != NULL;
}

static const Format *
find_format (const EgInput *inputs)
{
  const Format *format = formats;

  for (; format->recognize != NULL; format++)
    for (const EgInput *input = inputs; input != NULL; input = input->next)
      if (format->recognize (input->text))
        return format;
  return format;
}

static gboolean
fail_as_unrelated (EgInput *input)
{
  return eg_input_fail_with (input, EG_ERROR_UNSUPPORTED, 0,
                             _ ("two files can be read together only if they are a table of "
                                "nodes and a table of links"));
}

static gboolean
read_files (EgInput *inputs, guint n_inputs)
{
  for (guint i = 0; i < n_inputs; i++)
    if (eg_named_file_get_bytes (inputs[i].file, &inputs[i].error) == NULL)
      return FALSE;
  for (guint i = 0; i < n_inputs; i++)
    if (!eg_decode_take (&inputs[i], eg_named_file_steal_bytes (inputs[i].file)))
      return FALSE;
  if (*skip_space (inputs->text) == '\0')
    return eg_input_fail (inputs, 0, _ ("the file is empty"));

  const Format *format = find_format (inputs);
  return n_inputs <= format->most_chosen ? format->read (inputs) : fail_as_unrelated (inputs);
}

static gboolean
contributes (const EgNamedFile *place, const EgHoldings *held)
{
  return held->links != NULL && (eg_named_file_is_within (held->network, place) ||
                                 eg_named_file_is_within (held->links, place));
}

/* Puts the files of the network in the place of the @n_inputs chosen ones, and reads them. */
static gboolean
read_holdings (EgInput *inputs, guint n_inputs)
{
  EgNamedFile *places[] = { inputs[0].file, inputs[1].file };
  EgReading *reading = inputs->reading;
  g_auto (EgHoldings) held = { 0 };

  if (n_inputs > G_N_ELEMENTS (places))
    return fail_as_unrelated (inputs);
  if (!eg_holdings_find (&held, places, n_inputs, is_claimed, &inputs->error))
    return FALSE;
  if (n_inputs > 1 && !(contributes (places[0], &held) && contributes (places[1], &held)))
    return fail_as_unrelated (inputs);
  if (held.other_tables != NULL)
    eg_input_warn (inputs, 0, _ ("these tables were not read: %s"), held.other_tables);
  if (held.other_sheets != NULL)
    eg_input_note (inputs, 0, _ ("these sheets were not read: %s"), held.other_sheets);

  inputs[0].file = held.network;
  inputs[0].next = held.links != NULL ? &inputs[1] : NULL;
  inputs[1].file = held.links;
  g_free (reading->file);
  reading->file = g_strdup (eg_named_file_get_name (held.network));
  reading->imported = TRUE;
  return eg_named_file_is_folder (held.network) ? find_folder_format (held.network)->read (inputs)
                                                : read_files (inputs, 1 + (held.links != NULL));
}

/* There is room for two inputs at least. On failure, one of them has the error. */
static gboolean
read_inputs (EgInput *inputs, guint n_inputs)
{
  EgNamedFile *around = eg_folder_find_around (inputs, FOLDER_TABLES, is_claimed);
  gboolean has_folder = FALSE;

  if (inputs->error != NULL)
    return FALSE;
  if (around != NULL)
    {
      inputs->file = around;
      return read_holdings (inputs, 1);
    }
  for (EgInput *input = inputs; input != NULL; input = input->next)
    {
      if (!eg_named_file_is_folder (input->file))
        input->file = eg_workbook_or_zip_mount (input->file, &input->error);
      if (input->file == NULL)
        return FALSE;
      has_folder |= eg_named_file_is_folder (input->file);
    }
  return has_folder ? read_holdings (inputs, n_inputs) : read_files (inputs, n_inputs);
}

EgReading *
eg_read (EgFileSet *files, GError **error)
{
  guint n_inputs = eg_file_set_get_n_chosen (files);

  g_return_val_if_fail (n_inputs > 0, NULL);

  g_autoptr (EgReading) reading = eg_reading_new ();
  guint n_slots = MAX (n_inputs, 2);
  g_autofree EgInput *inputs = g_new (EgInput, n_slots);
  for (guint i = 0; i < n_slots; i++)
    inputs[i] = (EgInput){ .file = i < n_inputs ? eg_file_set_get_chosen (files, i) : NULL,
                           .next = i + 1 < n_inputs ? &inputs[i + 1] : NULL,
                           .reading = reading,
                           .network = reading->network };

  reading->file = g_strdup (eg_named_file_get_name (inputs->file));

  gboolean is_read = read_inputs (inputs, n_inputs);
  for (guint i = 0; !is_read && i < n_slots; i++)
    if (inputs[i].error != NULL)
      {
        g_propagate_error (error, g_steal_pointer (&inputs[i].error));
        break;
      }
  for (guint i = 0; i < n_slots; i++)
    eg_input_clear (&inputs[i]);
  reading->n_files = eg_file_set_get_n_loaded (files);
  return is_read ? g_steal_pointer (&reading) : NULL;
}

EgReading *
eg_read_bytes (const char *name, GBytes *bytes, GError **error)
{
  g_autoptr (EgFileSet) files = eg_file_set_new_for_bytes (name, bytes);

  return eg_read (files, error);
}
