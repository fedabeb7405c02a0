#include "eg-profile-reader.h"

#include "eg-decode.h"
#include "eg-profile-axis.h"
#include "eg-profile-columns.h"
#include "eg-profile-merge.h"
#include "eg-profile-sheets.h"
#include "eg-workbook.h"

#include <glib/gi18n-lib.h>

/* The document's scenarios or its series, with those of the file. */
static EgProfiles *
read_table (EgLayout *layout, const EgDocument *document)
{
  g_autoptr (EgProfileNames) names = eg_profile_names_new (document->network);

  if (!eg_layout_find (layout, names))
    return NULL;

  g_autofree guint *order = g_new0 (guint, eg_layout_count_rows (layout));
  g_autoptr (EgProfiles) table = eg_profile_axis_read (layout, document->series, order);
  if (table == NULL || !eg_profile_columns_read (layout, names, order, table))
    return NULL;

  const EgProfiles *old = eg_profiles_is_series (table) ? document->series : document->scenarios;
  return old != NULL ? eg_profiles_merge (layout->input, names, old, table)
                     : g_steal_pointer (&table);
}

/* @file is loaded. */
static EgDocument *
import_file (const EgDocument *document, EgNamedFile *file, GPtrArray *notes, GError **error)
{
  const char *name = eg_named_file_get_name (file);
  GBytes *bytes = eg_named_file_get_bytes (file, NULL);
  g_autoptr (EgReading) reading = eg_reading_new ();
  g_auto (EgInput) input = { .file = file, .reading = reading, .network = document->network };
  g_auto (EgSheet) sheet = { 0 };
  g_auto (EgLayout) layout = eg_layout_start (&input, &sheet);
  EgProfiles *table = eg_decode (&input, bytes) && eg_sheet_load (&sheet, &input)
                          ? read_table (&layout, document)
                          : NULL;

  if (table == NULL)
    {
      g_propagate_error (error, g_steal_pointer (&input.error));
      return NULL;
    }
  for (guint i = 0; i < reading->notes->len; i++)
    {
      const EgNote *note = g_ptr_array_index (reading->notes, i);

      g_ptr_array_add (notes, eg_locate_message (layout.is_private ? layout.form : name, note->line,
                                                 note->message));
    }

  EgDocument *copy = eg_document_copy (document);
  EgField field = eg_profiles_is_series (table) ? EG_FIELD_SERIES : EG_FIELD_SCENARIOS;
  eg_field_unset (field, copy);
  *(EgProfiles **) eg_field_locate (field, copy) = table;
  return copy;
}

static EgDocument *
import_sheets (const EgDocument *document, EgNamedFile *folder, GPtrArray *notes, GError **error)
{
  g_autofree char *others = NULL;
  g_autoptr (GPtrArray) sheets =
      eg_profile_sheets_choose (folder, document->network, &others, error);
  g_autoptr (GPtrArray) gathered = g_ptr_array_new_with_free_func (g_free);
  EgDocument *merged = NULL;

  if (sheets == NULL)
    return NULL;
  for (guint i = 0; i < sheets->len; i++)
    {
      g_autoptr (EgDocument) before = merged;

      merged = import_file (before != NULL ? before : document, sheets->pdata[i], gathered, error);
      if (merged == NULL)
        return NULL;
    }
  g_ptr_array_extend_and_steal (notes, g_steal_pointer (&gathered));
  if (others != NULL)
    {
      g_autofree char *message = g_strdup_printf (_ ("these sheets were not read: %s"), others);

      g_ptr_array_add (notes, eg_locate_message (eg_named_file_get_name (folder), 0, message));
    }
  return merged;
}

EgDocument *
eg_profiles_import (const EgDocument *document,
                    const char *name,
                    GBytes *bytes,
                    GPtrArray *notes,
                    GError **error)
{
  g_autoptr (EgFileSet) files = eg_file_set_new_for_bytes (name, bytes);
  EgNamedFile *file = eg_workbook_or_zip_mount (eg_file_set_get_chosen (files, 0), error);

  if (file == NULL)
    return NULL;
  return eg_named_file_is_folder (file) ? import_sheets (document, file, notes, error)
                                        : import_file (document, file, notes, error);
}
