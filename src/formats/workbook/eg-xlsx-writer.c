#include "eg-xlsx-writer.h"

#include "eg-cell-value.h"
#include "eg-file-errors.h"
#include "eg-limits.h"
#include "eg-write.h"
#include "eg-zip.h"

#include <string.h>

#define MOST_CHARACTERS 32767 /* in a cell of Excel */
#define FIRST_SAFE_DAY 61     /* Excel takes 1900 for a leap year */
#define NARROWEST 9
#define WIDEST 48

#define DECLARATION "<?xml version=\"1.0\" encoding=\"UTF-8\" standalone=\"yes\"?>\n"
#define SCHEMAS "http://schemas.openxmlformats.org/"
#define MAIN SCHEMAS "spreadsheetml/2006/main"
#define RELATIONS SCHEMAS "officeDocument/2006/relationships"
#define TYPE "application/vnd.openxmlformats-officedocument.spreadsheetml."

/* As they are listed in the part of styles. */
typedef enum
{
  STYLE_PLAIN,
  STYLE_HEADING,
  STYLE_TIME,
} Style;

static const char content_types[] = DECLARATION
    "<Types xmlns=\"" SCHEMAS "package/2006/content-types\">"
    "<Default Extension=\"rels\" "
    "ContentType=\"application/vnd.openxmlformats-package.relationships+xml\"/>"
    "<Default Extension=\"xml\" ContentType=\"application/xml\"/>"
    "<Override PartName=\"/xl/workbook.xml\" ContentType=\"" TYPE "sheet.main+xml\"/>"
    "<Override PartName=\"/xl/styles.xml\" ContentType=\"" TYPE "styles+xml\"/>"
    "<Override PartName=\"/xl/worksheets/sheet1.xml\" ContentType=\"" TYPE "worksheet+xml\"/>"
    "</Types>";

static const char package_relations[] = DECLARATION
    "<Relationships xmlns=\"" SCHEMAS "package/2006/relationships\">"
    "<Relationship Id=\"rId1\" Type=\"" RELATIONS "/officeDocument\" Target=\"xl/workbook.xml\"/>"
    "</Relationships>";

static const char workbook_relations[] = DECLARATION
    "<Relationships xmlns=\"" SCHEMAS "package/2006/relationships\">"
    "<Relationship Id=\"rId1\" Type=\"" RELATIONS "/worksheet\" Target=\"worksheets/sheet1.xml\"/>"
    "<Relationship Id=\"rId2\" Type=\"" RELATIONS "/styles\" Target=\"styles.xml\"/>"
    "</Relationships>";

static const char workbook[] = DECLARATION
    "<workbook xmlns=\"" MAIN "\" xmlns:r=\"" RELATIONS "\">"
    "<bookViews><workbookView/></bookViews>"
    "<sheets><sheet name=\"Equigrid\" sheetId=\"1\" r:id=\"rId1\"/></sheets></workbook>";

static const char styles[] = DECLARATION
    "<styleSheet xmlns=\"" MAIN "\">"
    "<numFmts count=\"1\"><numFmt numFmtId=\"164\" formatCode=\"yyyy\\-mm\\-dd\\ "
    "hh:mm\"/></numFmts>"
    "<fonts count=\"2\"><font><sz val=\"11\"/><name val=\"Calibri\"/></font>"
    "<font><b/><sz val=\"11\"/><name val=\"Calibri\"/></font></fonts>"
    "<fills count=\"2\"><fill><patternFill patternType=\"none\"/></fill>"
    "<fill><patternFill patternType=\"gray125\"/></fill></fills>"
    "<borders count=\"1\"><border><left/><right/><top/><bottom/><diagonal/></border></borders>"
    "<cellStyleXfs count=\"1\"><xf numFmtId=\"0\" fontId=\"0\"/></cellStyleXfs>"
    "<cellXfs count=\"3\"><xf numFmtId=\"0\" fontId=\"0\" xfId=\"0\"/>"
    "<xf numFmtId=\"0\" fontId=\"1\" xfId=\"0\" applyFont=\"1\"/>"
    "<xf numFmtId=\"164\" fontId=\"0\" xfId=\"0\" applyNumberFormat=\"1\"/></cellXfs>"
    "<cellStyles count=\"1\"><cellStyle name=\"Normal\" xfId=\"0\" builtinId=\"0\"/></cellStyles>"
    "</styleSheet>";

static void
begin_column (EgXlsxWriter *self, GString *rows)
{
  if (self->column++ == 0)
    g_string_append_printf (rows, "<row r=\"%u\">", self->row + 1);
}

/* Leaves the start tag open. */
static void
begin_cell (EgXlsxWriter *self, GString *rows, Style style, gsize width)
{
  if (self->column < EG_XLSX_FITTED_COLUMNS)
    self->widths[self->column] = (guint8) CLAMP (width, self->widths[self->column], WIDEST);
  begin_column (self, rows);
  self->is_too_large |= self->row >= EG_MAX_SHEET_ROWS || self->column > EG_MAX_SHEET_COLUMNS ||
                        width > MOST_CHARACTERS;

  g_autofree char *place = eg_name_cell (self->row + 1, self->column);
  g_string_append_printf (rows, "<c r=\"%s\"", place);
  if (style != STYLE_PLAIN)
    g_string_append_printf (rows, " s=\"%d\"", (int) style);
}

void
eg_xlsx_add_text (EgXlsxWriter *self, GString *rows, const char *text)
{
  if (text == NULL || *text == '\0')
    {
      begin_column (self, rows);
      return;
    }

  /* "_x0041_" would be read as an escape, unless its first character is one. */
  g_autoptr (GString) escaped = g_string_new (NULL);
  for (const char *at = text; *at != '\0'; at++)
    if (at[0] == '_' && at[1] == 'x' && g_ascii_isxdigit (at[2]))
      g_string_append (escaped, "_x005F_");
    else
      g_string_append_c (escaped, *at);
  begin_cell (self, rows, self->row == 0 ? STYLE_HEADING : STYLE_PLAIN,
              (gsize) g_utf8_strlen (text, -1));
  g_string_append (rows, " t=\"inlineStr\"><is><t xml:space=\"preserve\">");
  eg_write_xml_text (rows, escaped->str);
  g_string_append (rows, "</t></is></c>");
}

void
eg_xlsx_add_number (EgXlsxWriter *self, GString *rows, const char *digits)
{
  if (*digits == '\0' || digits[strspn (digits, G_CSET_DIGITS "+-.eE")] != '\0')
    {
      eg_xlsx_add_text (self, rows, digits);
      return;
    }
  begin_cell (self, rows, STYLE_PLAIN, NARROWEST);
  g_string_append_printf (rows, "><v>%s</v></c>", digits);
}

void
eg_xlsx_add_time (EgXlsxWriter *self, GString *rows, const char *time)
{
  gboolean has_seconds = strchr (time, ':') != strrchr (time, ':');
  g_autofree char *full = g_strconcat (time, has_seconds ? "" : ":00", NULL);
  EgCellFormat format;
  double days = 0;

  if (!eg_cell_read_date (full, &days, &format) || days < FIRST_SAFE_DAY)
    {
      eg_xlsx_add_text (self, rows, time);
      return;
    }
  begin_cell (self, rows, STYLE_TIME, strlen (time));
  g_string_append (rows, "><v>");
  eg_write_double (rows, days);
  g_string_append (rows, "</v></c>");
}

void
eg_xlsx_end_row (EgXlsxWriter *self, GString *rows)
{
  if (self->column > 0)
    g_string_append (rows, "</row>\n");
  self->row++;
  self->column = 0;
}

GBytes *
eg_xlsx_finish (const EgXlsxWriter *self, GString *rows)
{
  g_autoptr (GString) sheet = rows;
  g_autoptr (GString) head = g_string_new (
      DECLARATION
      "<worksheet xmlns=\"" MAIN "\"><sheetViews><sheetView workbookViewId=\"0\">"
      "<pane ySplit=\"1\" topLeftCell=\"A2\" activePane=\"bottomLeft\" state=\"frozen\"/>"
      "</sheetView></sheetViews><cols>");

  for (guint i = 0; i < EG_XLSX_FITTED_COLUMNS; i++)
    if (i == 0 || self->widths[i] > 0)
      g_string_append_printf (head, "<col min=\"%u\" max=\"%u\" width=\"%d\" customWidth=\"1\"/>",
                              i + 1, i + 1, MAX (self->widths[i], NARROWEST) + 2);
  g_string_prepend (sheet, g_string_append (head, "</cols><sheetData>\n")->str);
  g_string_append (sheet, "</sheetData></worksheet>\n");
  if (self->is_too_large || sheet->len > EG_MAX_FILE_SIZE)
    return NULL;

  const char *const parts[][2] = {
    { "[Content_Types].xml", content_types },
    { "_rels/.rels", package_relations },
    { "xl/workbook.xml", workbook },
    { "xl/_rels/workbook.xml.rels", workbook_relations },
    { "xl/styles.xml", styles },
    { "xl/worksheets/sheet1.xml", sheet->str },
  };
  return eg_zip_pack (parts, G_N_ELEMENTS (parts));
}
