/* What the sheets of an xlsx file share: their list, the strings and the number formats. */
#pragma once

#include "eg-cell-value.h"
#include "eg-xml.h"

typedef struct
{
  char *name;
  EgNamedFile *part;
  gboolean is_hidden;
} EgXlsxSheet;

typedef struct
{
  GArray *sheets; /* of EgXlsxSheet, without those that are charts */
  GPtrArray *strings;
  GStringChunk *texts;
  GArray *formats; /* of EgCellFormat, by style */
  gboolean counts_from_1904;
  gboolean needs_computing; /* the program that wrote it does not compute formulas */
} EgXlsxBook;

/* The part of @zip that lists the sheets, or NULL if it is no xlsx file. */
EgNamedFile *eg_xlsx_find_main_part (EgNamedFile *zip);

EgXlsxBook *eg_xlsx_book_read (EgNamedFile *main_part, GError **error);
void eg_xlsx_book_free (EgXlsxBook *self);

/* Gathers the text of a string from its runs, without its phonetic spelling. */
typedef struct
{
  GString *text;
  gboolean is_in_text, is_in_phonetics;
} EgXlsxString;

void eg_xlsx_string_step (EgXlsxString *self, const char *element, gboolean is_start);

/* The text so far, with escapes such as "_x000D_" undone. */
const char *eg_xlsx_string_finish (EgXlsxString *self);

/* An attribute that is a whole number, or @otherwise. */
guint eg_xlsx_get_count (const EgXmlElement *element, const char *name, guint otherwise);
gboolean eg_xlsx_get_flag (const EgXmlElement *element, const char *name);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (EgXlsxBook, eg_xlsx_book_free)
