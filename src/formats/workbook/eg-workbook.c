#include "eg-workbook.h"

#include "eg-decode.h"
#include "eg-limits.h"
#include "eg-ods-reader.h"
#include "eg-xlsx-sheet.h"
#include "eg-zip.h"

#include <errno.h>
#include <glib/gi18n-lib.h>
#include <string.h>

#define ODS_TYPE "application/vnd.oasis.opendocument.spreadsheet"

typedef struct
{
  EgSheetFacts facts;
  char *location;    /* SHEET.csv */
  EgNamedFile *part; /* in an xlsx file, whose sheets are read when they are asked for */
  GBytes *csv;       /* NULL until then */
} Sheet;

typedef struct
{
  GPtrArray *sheets;
  GHashTable *by_location;
  EgXlsxBook *xlsx; /* or NULL */
  guint64 cost;
} Workbook;

static void
sheet_free (gpointer data)
{
  g_autofree Sheet *sheet = data;

  g_free (sheet->facts.name);
  g_ptr_array_unref (sheet->facts.warnings);
  g_free (sheet->location);
  g_clear_pointer (&sheet->csv, g_bytes_unref);
}

static void
workbook_free (gpointer data)
{
  g_autofree Workbook *self = data;

  g_hash_table_unref (self->by_location);
  g_ptr_array_unref (self->sheets);
  g_clear_pointer (&self->xlsx, eg_xlsx_book_free);
}

/* No spreadsheet gives two sheets one name, but if a file does, neither is lost. */
static Sheet *
add_sheet (Workbook *self, const char *name, gboolean is_hidden)
{
  Sheet *sheet = g_new0 (Sheet, 1);
  g_autofree char *plain = g_strconcat (name, ".csv", NULL);

  sheet->facts = (EgSheetFacts){ .name = g_strdup (name),
                                 .warnings = g_ptr_array_new_with_free_func (g_free),
                                 .position = self->sheets->len,
                                 .is_hidden = is_hidden };
  sheet->location = g_hash_table_contains (self->by_location, plain)
                        ? g_strdup_printf ("%s\n%u.csv", name, self->sheets->len)
                        : g_steal_pointer (&plain);
  g_ptr_array_add (self->sheets, sheet);
  g_hash_table_insert (self->by_location, sheet->location, sheet);
  return sheet;
}

static void
add_ods_sheet (const char *name, gboolean is_hidden, EgCellGrid *grid, gpointer data)
{
  Workbook *self = data;

  /* One too many is enough for the listing to fail. */
  if (self->sheets->len <= EG_MAX_MEMBERS)
    {
      Sheet *sheet = add_sheet (self, name, is_hidden);

      sheet->csv = eg_cell_grid_to_csv (grid, &sheet->facts);
    }
}

static GBytes *
load (const char *location, const char *name, gpointer data, GError **error)
{
  Workbook *self = data;
  Sheet *sheet = g_hash_table_lookup (self->by_location, location);

  if (sheet == NULL)
    {
      eg_file_fail_to_read (error, name, ENOENT);
      return NULL;
    }
  if (sheet->csv != NULL)
    return g_bytes_ref (sheet->csv);

  g_autoptr (EgReading) unused = eg_reading_new ();
  g_auto (EgInput) input = { 0 };
  g_autoptr (EgCellGrid) grid = eg_cell_grid_new (&input, &self->cost);
  if (eg_decode_open (&input, &(EgInput){ .reading = unused }, sheet->part) &&
      eg_xlsx_sheet_read (&input, self->xlsx, grid))
    sheet->csv = eg_cell_grid_to_csv (grid, &sheet->facts);
  if (sheet->csv != NULL)
    return g_bytes_ref (sheet->csv);
  g_propagate_error (error, g_steal_pointer (&input.error));
  return NULL;
}

static char *
locate (const char *location, const char *relative, gpointer data)
{
  return g_strdup (g_str_equal (relative, ".") ? "" : relative);
}

static gboolean
is_folder (const char *location, gpointer data)
{
  return *location == '\0';
}

static gboolean
list (const char *location, EgNamedFile *folder, gpointer data, GError **error)
{
  const Workbook *self = data;

  for (guint i = 0; i < self->sheets->len; i++)
    {
      const Sheet *sheet = self->sheets->pdata[i];

      if (!eg_named_file_add_member (folder, sheet->location, sheet->location, error))
        return FALSE;
    }
  return TRUE;
}

static const EgSheetFacts *
get_sheet (const char *location, gpointer data)
{
  const Sheet *sheet = g_hash_table_lookup (((const Workbook *) data)->by_location, location);

  return sheet != NULL ? &sheet->facts : NULL;
}

static gboolean
holds (GBytes *bytes, const char *wanted, gsize length)
{
  gsize size = 0;
  const char *data = bytes != NULL ? g_bytes_get_data (bytes, &size) : NULL;

  for (gsize i = 0; i + length <= size; i++)
    if (data[i] == *wanted && memcmp (data + i, wanted, length) == 0)
      return TRUE;
  return FALSE;
}

/* @file may be NULL. */
static gboolean
mentions (EgNamedFile *file, const char *wanted)
{
  return file != NULL && holds (eg_named_file_get_bytes (file, NULL), wanted, strlen (wanted));
}

static gboolean
fail_as_binary (const char *name, GError **error)
{
  return eg_file_fail (error, EG_ERROR_UNSUPPORTED, name,
                       _ ("workbooks in Excel’s binary formats, xls and xlsb, are not read; save "
                          "it as xlsx or ods"));
}

static gboolean
read_ods (Workbook *self, EgNamedFile *zip, EgNamedFile *type, GError **error)
{
  g_autoptr (EgReading) unused = eg_reading_new ();
  g_auto (EgInput) input = { 0 };

  if (mentions (eg_named_file_get_relative (type, "META-INF/manifest.xml"), ":encryption-data"))
    return eg_file_fail_as_encrypted (error, eg_named_file_get_name (zip));
  if (eg_decode_open (&input, &(EgInput){ .reading = unused },
                      eg_named_file_get_relative (type, "content.xml")) &&
      eg_ods_read (&input, add_ods_sheet, self))
    return TRUE;
  g_propagate_error (error, g_steal_pointer (&input.error));
  return FALSE;
}

static gboolean
read_xlsx (Workbook *self, EgNamedFile *zip, EgNamedFile *main_part, GError **error)
{
  if (eg_named_file_has_suffix (main_part, ".bin"))
    return fail_as_binary (eg_named_file_get_name (zip), error);
  self->xlsx = eg_xlsx_book_read (main_part, error);
  if (self->xlsx == NULL ||
      !eg_file_check_members (eg_named_file_get_name (zip), self->xlsx->sheets->len, error))
    return FALSE;
  for (guint i = 0; i < self->xlsx->sheets->len; i++)
    {
      const EgXlsxSheet *sheet = &g_array_index (self->xlsx->sheets, EgXlsxSheet, i);

      add_sheet (self, sheet->name, sheet->is_hidden)->part = sheet->part;
    }
  return TRUE;
}

/* Old workbooks and encrypted new ones are both Compound Files, which name their streams in
 * UTF-16. */
static gboolean
refuse_compound_file (const char *name, GBytes *bytes, GError **error)
{
  static const char encrypted[] = "E\0n\0c\0r\0y\0p\0t\0e\0d\0P\0a\0c\0k\0a\0g\0e";

  if (g_bytes_get_size (bytes) < 4 ||
      memcmp (g_bytes_get_data (bytes, NULL), "\xD0\xCF\x11\xE0", 4) != 0)
    return TRUE;
  return holds (bytes, encrypted, sizeof encrypted) ? eg_file_fail_as_encrypted (error, name)
                                                    : fail_as_binary (name, error);
}

EgNamedFile *
eg_workbook_or_zip_mount (EgNamedFile *file, GError **error)
{
  static const EgFileProvider provider = { .locate = locate,
                                           .load = load,
                                           .is_folder = is_folder,
                                           .list = list,
                                           .get_sheet = get_sheet,
                                           .free_data = workbook_free };
  GBytes *bytes = eg_named_file_get_bytes (file, error);

  if (bytes == NULL || !refuse_compound_file (eg_named_file_get_name (file), bytes, error))
    return NULL;
  if (!eg_zip_recognize (bytes))
    return file;

  EgNamedFile *zip = eg_zip_mount (file, error);
  if (zip == NULL)
    return NULL;

  EgNamedFile *main_part = eg_xlsx_find_main_part (zip);
  EgNamedFile *type = eg_named_file_find_member (zip, "mimetype");
  if (main_part == NULL && !mentions (type, ODS_TYPE))
    return zip;

  Workbook *self = g_new0 (Workbook, 1);
  self->sheets = g_ptr_array_new_with_free_func (sheet_free);
  self->by_location = g_hash_table_new (g_str_hash, g_str_equal);

  EgNamedFile *folder = eg_named_file_mount (file, &provider, self);
  gboolean is_read = main_part != NULL ? read_xlsx (self, zip, main_part, error)
                                       : read_ods (self, zip, type, error);
  return is_read ? folder : NULL;
}
