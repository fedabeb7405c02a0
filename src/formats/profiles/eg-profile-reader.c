#include "eg-profile-reader.h"

#include "eg-decode.h"
#include "eg-profile-axis.h"
#include "eg-profile-columns.h"
#include "eg-profile-downloads.h"
#include "eg-profile-merge.h"
#include "eg-profile-plain.h"

#include <glib/gi18n-lib.h>

static gboolean
find_layout (EgLayout *layout, const EgProfileNames *names)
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

/* The document's scenarios or its series, with those of the file. */
static EgProfiles *
read_table (EgLayout *layout, const EgDocument *document)
{
  g_autoptr (EgProfileNames) names = eg_profile_names_new (document->network);

  if (!find_layout (layout, names))
    return NULL;

  g_autofree guint *order = g_new0 (guint, eg_layout_count_rows (layout));
  g_autoptr (EgProfiles) table = eg_profile_axis_read (layout, document->series, order);
  if (table == NULL || !eg_profile_columns_read (layout, names, order, table))
    return NULL;

  const EgProfiles *old = eg_profiles_is_series (table) ? document->series : document->scenarios;
  return old != NULL ? eg_profiles_merge (layout->input, names, old, table)
                     : g_steal_pointer (&table);
}

EgDocument *
eg_profiles_import (const EgDocument *document,
                    const char *name,
                    GBytes *bytes,
                    GPtrArray *notes,
                    GError **error)
{
  g_autoptr (EgFileSet) files = eg_file_set_new_for_bytes (name, bytes);
  g_autoptr (EgReading) reading = eg_reading_new ();
  g_auto (EgInput) input = { .file = eg_file_set_get_chosen (files, 0),
                             .reading = reading,
                             .network = document->network };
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
