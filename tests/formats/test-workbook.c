/* Zips, and the workbooks that are packed in them. */
#include "eg-limits.h"
#include "eg-profile-reader.h"
#include "eg-table-writer.h"
#include "folders.h"

#define XLSX "workbook/xlsx"
#define ODS "workbook/ods"
#define TABLE "id,kind,power,parent\ns,source,9,\np,sink,2,s\n"

static GBytes *
pack_sample (const char *sample, const char *old, const char *new)
{
  g_autofree char *text = eg_test_load_folder (sample, old, new);

  return eg_bundle_pack (text);
}

static void
assert_taken_is_refused (GBytes *taken, const char *message)
{
  g_autoptr (GBytes) bytes = taken;
  g_autoptr (GError) error = NULL;

  g_assert_null (eg_read_bytes ("in", bytes, &error));
  eg_assert_contains (error->message, message);
}

static void
test_xlsx (void)
{
  g_autoptr (GBytes) bytes = pack_sample (XLSX, NULL, NULL);
  g_autoptr (EgReading) reading = eg_test_read_bytes (bytes);
  g_autoptr (GPtrArray) notes = g_ptr_array_new_with_free_func (g_free);
  g_autoptr (EgDocument) timed = eg_profiles_import (reading->document, "in", bytes, notes, NULL);

  eg_assert_text (eg_test_describe (reading->network),
                  "^Grid=100 oYard, \"old\"=80 #007=20.5 Grid-Yard, \"old\" Yard, \"old\"-007");
  eg_assert_text (eg_test_list_ratings (reading, timed->series, 0), "Grid=100, 007=8.2");
  eg_assert_text (eg_profiles_name_row (timed->series, 1), "2026-01-01T01:00");
}

static void
test_ods (void)
{
  g_autoptr (EgReading) reading = eg_test_read_taken (pack_sample (ODS, NULL, NULL));

  eg_assert_text (eg_test_describe (reading->network), "^Grid=1200.5 #Old mill=20 Grid-Old mill");
}

static void
test_hidden_row (void)
{
  g_autoptr (EgReading) reading =
      eg_test_read_taken (pack_sample (XLSX, "<row r=\"5\"", "<row r=\"5\" hidden=\"1\""));

  eg_assert_text (eg_test_find_warning (reading, "hidden cells were read"), "");
  eg_assert_amount (eg_test_node (reading->network, "007")->rating, "20.5");
}

static void
test_refusals (void)
{
  static const char *const cases[][4] = {
    { XLSX, "><f>D3*800</f><v>80.000000000000014", " t=\"e\"><v>#DIV/0!", "in[Nodes]:D4: " },
    { XLSX, "<v>80.000000000000014</v>", "", "D4=(formula without a saved result)" },
    { XLSX, "<v>7</v>", "<v>700</v>", "the workbook is damaged" },
    { XLSX, "<row r=\"9\"><c r=\"B9\" s=\"1\"/>", "<row r=\"9999999\"><c><v>1</v></c>",
      "past the limit" },
    { XLSX, "Target=\"xl/workbook.xml\"/></Relationships>\n== xl/workbook.xml",
      "Target=\"xl/workbook.bin\"/></Relationships>\n== xl/workbook.bin",
      "xls and xlsb, are not read" },
    { ODS, "\"1024\"/>", "\"1024\" o:value-type=\"float\" o:value=\"1\"/>", "past the limit" },
    { ODS, "== content", "== META-INF/manifest.xml\n<m:encryption-data/>\n== content",
      "is encrypted" },
  };

  for (guint i = 0; i < G_N_ELEMENTS (cases); i++)
    assert_taken_is_refused (pack_sample (cases[i][0], cases[i][1], cases[i][2]), cases[i][3]);
}

static void
test_written_workbook_comes_back (void)
{
  g_autoptr (EgReading) first = eg_test_read ("id,label,kind,power,parent\n1e3,=A1+1,source,0.125,"
                                              "\n007,<b> & _x000D_,sink,1234567.25,1e3\n");
  g_autoptr (EgReading) again =
      eg_test_read_taken (eg_table_write (first->document, EG_CSV_WORKBOOK));

  eg_assert_text (eg_test_list_ratings (again, NULL, 0), "1e3=0.125, 007=1234567.25");
  g_assert_cmpstr (eg_test_node (again->network, "1e3")->label, ==, "=A1+1");
  g_assert_cmpstr (eg_test_node (again->network, "007")->label, ==, "<b> & _x000D_");
}

static void
test_zips (void)
{
  g_autoptr (EgReading) table = eg_test_read_taken (eg_bundle_pack (
      "== a/b/site.csv\n" TABLE "== __MACOSX/a/b/._site.csv\nx\n== a/README.txt\nOur site.\n"));
  g_autoptr (EgReading) zipped = eg_test_read_taken (pack_sample ("simbench/village", NULL, NULL));
  g_autoptr (EgReading) folder = eg_test_read_folder ("simbench/village", NULL, NULL);
  g_autofree char *expected = eg_test_describe (folder->network);

  eg_assert_text (eg_test_describe (table->network), "^s=9 #p=2 s-p");
  eg_assert_text (eg_test_describe (zipped->network), expected);
  assert_taken_is_refused (eg_bundle_pack ("== a.csv\n" TABLE "== b.csv\n" TABLE),
                           "open one by itself: a.csv, b.csv");
  assert_taken_is_refused (eg_bundle_pack ("== m.dss\nNew Circuit.c\nRedirect ../m.dss\n"),
                           "m.dss:2: ");
}

static void
test_cut_zip (void)
{
  g_autoptr (GBytes) whole = eg_bundle_pack ("== site.csv\n" TABLE);

  for (gsize size = 4; size < g_bytes_get_size (whole); size++)
    assert_taken_is_refused (g_bytes_new_from_bytes (whole, 0, size), "the archive is damaged");
}

static void
test_too_many_members (void)
{
  g_autoptr (GString) text = g_string_new (NULL);

  /* Each file brings 99 folders. */
  for (guint i = 0; i <= EG_MAX_MEMBERS / 100; i++)
    {
      g_string_append_printf (text, "== %u", i);
      for (guint depth = 0; depth < 99; depth++)
        g_string_append (text, "/a");
      g_string_append_c (text, '\n');
    }
  assert_taken_is_refused (eg_bundle_pack (text->str),
                           "past the limit of 100000 files and folders");
}

int
main (int argc, char **argv)
{
  eg_test_init (&argc, &argv);
  g_test_add_func ("/workbook/xlsx", test_xlsx);
  g_test_add_func ("/workbook/ods", test_ods);
  g_test_add_func ("/workbook/hidden-row", test_hidden_row);
  g_test_add_func ("/workbook/refusals", test_refusals);
  g_test_add_func ("/workbook/written-workbook-comes-back", test_written_workbook_comes_back);
  g_test_add_func ("/workbook/zips", test_zips);
  g_test_add_func ("/workbook/cut-zip", test_cut_zip);
  g_test_add_func ("/workbook/too-many-members", test_too_many_members);
  return g_test_run ();
}
