#include "eg-xlsx-book.h"

#include "eg-decode.h"
#include "eg-limits.h"

#include <glib/gi18n-lib.h>
#include <string.h>

typedef struct
{
  EgXlsxBook *book;
  EgInput *input; /* of the part that is being read */
  EgNamedFile *main_part, *strings_part, *styles_part;
  GHashTable *sheet_parts; /* by the id of the relationship; NULL for a chart */
  GHashTable *codes;       /* from the number of a format to its EgCellFormat */
  EgXlsxString string;
  gboolean is_in_formats, is_in_styles;
} Reader;

guint
eg_xlsx_get_count (const EgXmlElement *element, const char *name, guint otherwise)
{
  const char *text = eg_xml_element_get (element, name);

  return text != NULL ? (guint) MIN (g_ascii_strtoull (text, NULL, 10), G_MAXINT) : otherwise;
}

gboolean
eg_xlsx_get_flag (const EgXmlElement *element, const char *name)
{
  const char *text = eg_xml_element_get (element, name);

  return g_strcmp0 (text, "1") == 0 || g_strcmp0 (text, "true") == 0;
}

void
eg_xlsx_string_step (EgXlsxString *self, const char *element, gboolean is_start)
{
  if (g_str_equal (element, "rPh"))
    self->is_in_phonetics = is_start;
  else if (g_str_equal (element, "t"))
    self->is_in_text = is_start && !self->is_in_phonetics;
}

const char *
eg_xlsx_string_finish (EgXlsxString *self)
{
  char *kept = strstr (self->text->str, "_x");

  if (kept == NULL)
    return self->text->str;
  for (const char *at = kept; *at != '\0';)
    if (at[0] == '_' && at[1] == 'x' && g_ascii_isxdigit (at[2]) && g_ascii_isxdigit (at[3]) &&
        g_ascii_isxdigit (at[4]) && g_ascii_isxdigit (at[5]) && at[6] == '_')
      {
        gunichar character = (gunichar) g_ascii_strtoull (at + 2, NULL, 16);

        kept += g_unichar_to_utf8 (
            character != 0 && g_unichar_validate (character) ? character : 0xFFFD, kept);
        at += strlen ("_x0000_");
      }
    else
      *kept++ = *at++;
  return g_string_truncate (self->text, (gsize) (kept - self->text->str))->str;
}

EgNamedFile *
eg_xlsx_find_main_part (EgNamedFile *zip)
{
  EgNamedFile *folder = eg_named_file_find_member (zip, "xl");
  EgNamedFile *part = folder != NULL ? eg_named_file_find_member (folder, "workbook.xml") : NULL;

  return part != NULL || folder == NULL ? part : eg_named_file_find_member (folder, "workbook.bin");
}

static void
read_relationship (Reader *self, const EgXmlElement *element)
{
  const char *id = eg_xml_element_get (element, "Id");
  const char *type = eg_xml_element_get (element, "Type");
  const char *target = eg_xml_element_get (element, "Target");

  if (id == NULL || type == NULL || target == NULL || strlen (target) > EG_MAX_NAME_LENGTH)
    return;

  /* The main part is one folder down from the top. */
  g_autofree char *path = g_strconcat (*target == '/' ? ".." : "", target, NULL);
  EgNamedFile *part = eg_named_file_find_relative (self->main_part, path);
  if (g_str_has_suffix (type, "/sharedStrings"))
    self->strings_part = part;
  else if (g_str_has_suffix (type, "/styles"))
    self->styles_part = part;
  else
    g_hash_table_insert (self->sheet_parts, g_strdup (id),
                         g_str_has_suffix (type, "/worksheet") ? part : NULL);
  if (self->input->error == NULL)
    eg_file_check_members (eg_named_file_get_name (self->main_part),
                           g_hash_table_size (self->sheet_parts), &self->input->error);
}

static void
read_sheet (Reader *self, const EgXmlElement *element)
{
  const char *id = eg_xml_element_get (element, "id");
  const char *name = eg_xml_element_get (element, "name");
  const char *state = eg_xml_element_get (element, "state");
  gpointer part = NULL;

  if (id == NULL || name == NULL ||
      !g_hash_table_lookup_extended (self->sheet_parts, id, NULL, &part))
    eg_input_fail (self->input, 0, _ ("the workbook is damaged"));
  else if (part != NULL && eg_input_check_name (self->input, 0, name))
    {
      EgXlsxSheet sheet = { g_string_chunk_insert (self->book->texts, name), part,
                            state != NULL && !g_str_equal (state, "visible") };

      g_array_append_val (self->book->sheets, sheet);
    }
}

static void
read_format (Reader *self, const EgXmlElement *element)
{
  guint number = eg_xlsx_get_count (element, "numFmtId", 0);
  const char *code = eg_xml_element_get (element, "formatCode");
  const EgCellFormat *known = g_hash_table_lookup (self->codes, GUINT_TO_POINTER (number));
  EgCellFormat format = code != NULL    ? eg_cell_format_from_code (code)
                        : known != NULL ? *known
                                        : eg_cell_format_from_number (number);

  if (self->is_in_styles)
    g_array_append_val (self->book->formats, format);
  else
    g_hash_table_insert (self->codes, GUINT_TO_POINTER (number),
                         g_memdup2 (&format, sizeof format));
}

/* The four parts have no element in common that matters, so one handler serves them all. */
static void
on_start (gpointer data, const EgXmlElement *element)
{
  Reader *self = data;
  const char *name = element->name;

  eg_xlsx_string_step (&self->string, name, TRUE);
  if (g_str_equal (name, "si"))
    g_string_truncate (self->string.text, 0);
  else if (g_str_equal (name, "Relationship"))
    read_relationship (self, element);
  else if (g_str_equal (name, "sheet"))
    read_sheet (self, element);
  else if (g_str_equal (name, "workbookPr"))
    self->book->counts_from_1904 |= eg_xlsx_get_flag (element, "date1904");
  else if (g_str_equal (name, "calcPr"))
    self->book->needs_computing = eg_xlsx_get_flag (element, "fullCalcOnLoad");
  else if (g_str_equal (name, "numFmts"))
    self->is_in_formats = TRUE;
  else if (g_str_equal (name, "cellXfs"))
    self->is_in_styles = TRUE;
  else if ((self->is_in_formats && g_str_equal (name, "numFmt")) ||
           (self->is_in_styles && g_str_equal (name, "xf")))
    read_format (self, element);
}

static void
on_text (gpointer data, const char *text, gsize length)
{
  Reader *self = data;

  if (self->string.is_in_text)
    g_string_append_len (self->string.text, text, (gssize) length);
}

static void
on_end (gpointer data, const char *name)
{
  Reader *self = data;

  eg_xlsx_string_step (&self->string, name, FALSE);
  if (g_str_equal (name, "si"))
    g_ptr_array_add (
        self->book->strings,
        g_string_chunk_insert (self->book->texts, eg_xlsx_string_finish (&self->string)));
  else if (g_str_equal (name, "numFmts") || g_str_equal (name, "cellXfs"))
    self->is_in_formats = self->is_in_styles = FALSE;
}

/* A @part that is NULL is one that the workbook does without. */
static gboolean
read_part (Reader *self, EgNamedFile *part, GError **error)
{
  static const EgXmlHandler handler = { on_start, on_text, on_end };
  g_autoptr (EgReading) unused = eg_reading_new ();
  g_auto (EgInput) input = { 0 };

  self->input = &input;

  gboolean is_read =
      part == NULL || (eg_decode_open (&input, &(EgInput){ .reading = unused }, part) &&
                       eg_xml_parse (&input, &handler, self));
  self->input = NULL;
  if (!is_read)
    g_propagate_error (error, g_steal_pointer (&input.error));
  return is_read;
}

EgXlsxBook *
eg_xlsx_book_read (EgNamedFile *main_part, GError **error)
{
  g_autoptr (EgXlsxBook) book = g_new0 (EgXlsxBook, 1);
  g_autoptr (GHashTable) parts = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, NULL);
  g_autoptr (GHashTable) codes = g_hash_table_new_full (NULL, NULL, NULL, g_free);
  g_autoptr (GString) text = g_string_new (NULL);
  Reader self = {
    .book = book, .main_part = main_part, .sheet_parts = parts, .codes = codes, .string.text = text
  };

  book->sheets = g_array_new (FALSE, FALSE, sizeof (EgXlsxSheet));
  book->strings = g_ptr_array_new ();
  book->texts = g_string_chunk_new (1 << 16);
  book->formats = g_array_new (FALSE, FALSE, sizeof (EgCellFormat));
  if (!read_part (&self, eg_named_file_find_relative (main_part, "_rels/workbook.xml.rels"),
                  error) ||
      !read_part (&self, main_part, error) || !read_part (&self, self.styles_part, error) ||
      !read_part (&self, self.strings_part, error))
    return NULL;
  return g_steal_pointer (&book);
}

void
eg_xlsx_book_free (EgXlsxBook *self)
{
  g_array_unref (self->sheets);
  g_ptr_array_unref (self->strings);
  g_string_chunk_free (self->texts);
  g_array_unref (self->formats);
  g_free (self);
}
