#include "eg-graphml-writer.h"
#include "eg-profile-reader.h"
#include "samples.h"

#include <string.h>

#define NETWORK                                                                                    \
  "id,name,kind,rating,technology,profile\nroof,,source,9,solar,\nm,Old mill,sink,6,,\n"           \
  "h1,,sink,1,home,Flats\nh2,,sink,3,home,Flats\n"

typedef struct
{
  EgDocument *document;
  char *said; /* the last import's notes, or its error */
} Site;

static void
site_clear (Site *self)
{
  eg_document_unref (self->document);
  g_free (self->said);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (Site, site_clear)

static Site
start_site (const char *network)
{
  g_autoptr (EgReading) reading = eg_test_read (network);

  return (Site){ eg_document_ref (reading->document), NULL };
}

static gboolean
import (Site *self, const char *name, const char *text)
{
  g_autoptr (GBytes) bytes = g_bytes_new (text, strlen (text));
  g_autoptr (GPtrArray) notes = g_ptr_array_new_with_free_func (g_free);
  g_autoptr (GError) error = NULL;
  EgDocument *document = eg_profiles_import (self->document, name, bytes, notes, &error);

  g_ptr_array_add (notes, NULL);
  g_free (self->said);
  self->said =
      document != NULL ? g_strjoinv ("\n", (GStrv) notes->pdata) : g_strdup (error->message);
  if (document == NULL)
    return FALSE;
  eg_document_unref (self->document);
  self->document = document;
  return TRUE;
}

static void
add (Site *self, const char *name, const char *text)
{
  if (!import (self, name, text))
    g_assert_cmpstr (self->said, ==, NULL);
}

/* The first moment and the step, then up to four values of each column from @first on. */
static char *
describe (const EgProfiles *table, guint first)
{
  g_autofree char *name = eg_profiles_name_row (table, first);
  GString *text = g_string_new (name);
  EG_RATIONAL (value);

  g_string_append_printf (text, " %ux%u", table->n_rows, table->step / 60);
  for (guint i = 0; i < table->columns->len; i++)
    {
      const EgProfile *column = eg_profiles_column (table, i);

      g_string_append_printf (text, "; %s%s", column->heading, column->is_amount ? "=" : "*");
      for (guint row = first; row < MIN (table->n_rows, first + 4); row++)
        if (eg_profile_get (column, row, value))
          g_string_append_printf (text, " %g", eg_rational_to_double (value));
        else
          g_string_append (text, " -");
    }
  return g_string_free (text, FALSE);
}

static void
assert_read (const char *name, const char *text, const char *expected, const char *note)
{
  g_auto (Site) site = start_site (NETWORK);

  add (&site, name, text);
  eg_assert_text (
      describe (site.document->series != NULL ? site.document->series : site.document->scenarios,
                0),
      expected);
  eg_assert_contains (site.said, note);
  g_assert_null (strstr (site.said, "ecret"));
}

static void
test_samples (void)
{
  static const char *const cases[][3] = {
    { "scenarios.csv", "Noon 3x0; solar* 0.9 0 0.25; sinks* 0.4 1 1.5; m= 2.5 - 1200.5", "" },
    { "series.csv", "2026-06-21T22:00 4x60; solar* 0.25 0 0 0.125; m= 2.5 1200.5 3 4", "" },
    { "pvwatts.csv", "2025-01-01T11:00 3x60; solar* 0.25 0.75 0", "1 negative value" },
    { "pvgis.csv", "2023-06-01T11:00 2x60; solar* 0.75 0.85025", "UTC+2" },
    { "ninja.csv", "2019-03-31T01:00 3x60; solar* 0 0.125 0.5", "UTC+1" },
    { "green-button.csv", "2025-01-02T00:00 2x15; sinks* 0.3 0.6", "Green Button: the energy" },
    { "utility-api.csv", "2025-11-01T23:00 4x60; sinks* 0.1 0.2 0.3 0", "the clocks change" },
  };

  for (guint i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autofree char *text = eg_test_load_sample ("profiles", cases[i][0]);

      assert_read (i < 5 ? "in" : "secret.csv", text, cases[i][1], cases[i][2]);
    }
}

static void
test_spellings (void)
{
  static const char *const cases[][3] = {
    { "Scenario\tSolar\tOLD MILL [MW]\nA\t90%\t0,5\n", "A 1x0; Solar* 0.9; m= 500", "" },
    { "scenario,Roof (%),h1_w\nA,50,500\n", "A 1x0; roof* 0.5; h1= 0.5", "" },
    { "scenario,Old mill （k W）\nFe\u0302te,2\n", "Fête 1x0; m= 2", "" },
    { "scenario,flats (kW)\nA,2\n", "A 1x0; flats= 2", "each gets the whole amount" },
    { "scenario,barn,remark\nA,2,cold\n", "A 1x0; barn* 2", "in:1: “barn” matches no node" },
    { "scenario,m\nA,40\n", "A 1x0; m* 40", "multiplies the rating by up to 40" },
    { "Zeit;m (kWh)\n01.02.2026 00:00;1,5\n01.02.2026 00:30;1.000\n",
      "2026-02-01T00:00 2x30; m= 3 2000", "mean power" },
    { "date,time,m\n1/2/26,11:00 PM,1\n2/2/26,12:00 AM,2\n", "2026-02-01T23:00 2x60; m* 1 2",
      "day before the month" },
    { "time,m\n2026-03-29 01:00,1\n2026-03-29 03:00,2\n2026-03-29 04:00,0\n",
      "2026-03-29T01:00 3x60; m* 1 2 0", "clocks change" },
    { "time,m\n2026-10-25T02:00+02:00,1\n2026-10-25T02:00+01:00,2\n",
      "2026-10-25T01:00 2x60; m* 1 2", "UTC+1" },
    { "time,m\n2026-01-01T00:00Z,1\n2026-01-01T01:00Z,2\n", "2026-01-01T00:00 2x60; m* 1 2",
      "in UTC" },
    { "time,m\n2026-01-01 23:00,1\n2026-01-01 24:00,2\n", "2026-01-01T22:00 2x60; m* 1 2",
      "end of its step" },
    { "time,m\n2024-02-28 23:00,1\n2024-03-01 00:00,2\n2024-03-01 01:00,0\n",
      "2023-02-28T23:00 3x60; m* 1 2 0", "29 February" },
    { "hour,m,h1\n1,5,1\n2,6,2\n", "2025-01-01T00:00 2x60; m= 5 6; h1= 1 2", "read as kW" },
    { "Hour,Electric Load (kW)\n1,5\n2,10\n", "2025-01-01T00:00 2x60; sinks* 0.5 1", "spread" },
    { "2026-01-01,0:00,5\n2026-01-01,0:10,10\n", "2026-01-01T00:00 2x10; sinks* 0.5 1", "kW" },
  };

  for (guint i = 0; i < G_N_ELEMENTS (cases); i++)
    assert_read ("in", cases[i][0], cases[i][1], cases[i][2]);
}

static void
test_refusals (void)
{
  static const char *const cases[][2] = {
    { "", "in: no profiles were found" },
    { "time,m\n0:00,1\n1:00,1\n3:00,1\n", "in:4: there is a gap from 2025-01-01 02:00 until" },
    { "time,m\n0:00,1\n1:00,1\n1:00,2\n", "in:4: 2025-01-01 01:00 is given twice" },
    { "time,m\n0:00,1\n1:00,1\n2:25,2\n", "in:4: 2025-01-01 02:25 is out of step" },
    { "time,m,h1\n0:00,1,1\n1:00,,1\n", "in:3: “m” has no value here" },
    { "time,m\n0:00,1\n1:00,1,5\n", "in:3: this row has more cells" },
    { "time,m\n1/2/2026 0:00,1\n1/2/2026 1:00,1\n", "may start with the day or with the month" },
    { "time,m\n2026-02-30,1\n", "is not a time" },
    { "time,m\n46023,1\n46023.5,1\n", "is not a time" },
    { "time,G(i)\n20230101:0009,0\n", "no column “P”" },
    { "TYPE,DATE,USAGE,UNITS\nGas,1/2/25,3,therms\n", "no usage in kWh" },
    { "Name,A Secret\n2026-01-01,1\n2026-01-02,1\n", "in:1: this line names no node" },
    { "1\n2\n3\n", "their number, 3," },
    { "scenario,m\nA,1\nA,2\n", "in:3: the scenario “A” is given twice" },
    { "scenario,m,Old mill\nA,1,2\n", "two columns" },
    { "scenario,m\nA,-1\n", "negative" },
    { "scenario;m (W)\nA;1.200\n", "may be a decimal sign" },
    { "scenario,m\nA,4 kW\n", "put the unit in the heading" },
    { "scenario,m\nA,1e20\n", "past the limit" },
    { "scenario,m (kWh)\nA,1\n", "kWh cannot be converted" },
  };

  for (guint i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_auto (Site) site = start_site (NETWORK);

      g_assert_false (import (&site, "in", cases[i][0]));
      eg_assert_contains (site.said, cases[i][1]);
    }
}

/* Each row has its own number, from 10, and then @tail. */
static char *
make_list (guint n_rows, const char *tail)
{
  GString *text = g_string_new (NULL);

  for (guint row = 0; row < n_rows; row++)
    g_string_append_printf (text, "%u%s\n", row + 10, tail);
  return g_string_free (text, FALSE);
}

static void
test_lists (void)
{
  g_autofree char *quarters = make_list (35040, ""), *leap = make_list (8784, ",5");
  g_auto (Site) site = start_site ("id,kind,rating\ns,source,1\np,sink,1\n");

  assert_read ("loads/Old mill.dmd", quarters, "2025-01-01T00:00 35040x15; m= 10 11 12 13",
               "named after");
  assert_read ("flats.csv", leap, "2024-01-01T00:00 8784x60; flats= 10.5 11.5 12.5 13.5", "2024");
  add (&site, "in", quarters);
  eg_assert_text (describe (site.document->series, 0), "2025-01-01T00:00 35040x15; p= 10 11 12 13");
}

static void
test_year_in_utc (void)
{
  g_autoptr (GString) text =
      g_string_new ("Longitude (decimal degrees):\t30\n(kWp):\t0.001\ntime,P\n");

  for (guint hour = 0; hour < 8760; hour++)
    {
      g_autoptr (GDateTime) time =
          g_date_time_new_from_unix_utc (1672531200 + (gint64) hour * 3600);
      g_autofree char *stamp = g_date_time_format (time, "%Y%m%d:%H10");

      g_string_append_printf (text, "%s,%u\n", stamp, hour);
    }
  assert_read ("in", text->str, "2023-01-01T00:00 8760x60; solar* 8758 8759 0 1", "other end");
}

static void
test_merge_series (void)
{
  g_autofree char *year = make_list (8760, "");
  g_auto (Site) site = start_site (NETWORK);

  add (&site, "m.csv", year);
  add (&site, "in", "time,solar\n0:00,0\n12:00,1\n");
  eg_assert_text (describe (site.document->series, 34),
                  "2025-01-02T10:00 8760x60; m= 44 45 46 47; solar* 0 0 1 1");

  add (&site, "in", "time,h1\n2028-02-28 23:30,1\n2028-02-29 00:00,2\n2028-02-29 00:30,0\n");
  eg_assert_text (describe (site.document->series, 0),
                  "2028-02-28T23:30 3x30; m= 1425 1402 1402; solar* 1 0 0; h1* 1 2 0");
  eg_assert_contains (site.said, "the day before was repeated");

  add (&site, "in", "time,Old mill\n2020-02-29 00:00,1\n2020-02-29 01:00,2\n");
  eg_assert_text (describe (site.document->series, 0),
                  "2028-02-29T00:00 2x30; solar* 0 0; h1* 2 0; m* 1 1");
  eg_assert_contains (site.said, "“m” replaces");
  eg_assert_contains (site.said, "from 2020 to 2028");
  g_assert_false (import (&site, "in", "time,h2\n2028-06-01 00:00,1\n"));
}

static void
test_merge_scenarios (void)
{
  g_auto (Site) site = start_site (NETWORK);

  add (&site, "in", "scenario,solar,m\nA,1,1\nB,0,2\n");
  add (&site, "in", "scenario,SOLAR,m (kW)\nB,,7\nC,0.25,\n");
  eg_assert_text (describe (site.document->scenarios, 0),
                  "A 3x0; solar* 1 0 0.25; m* 1 - -; m= - 7 -");
}

/* libxml2 refuses a text of more than 10 MB, unless it is read in pieces. */
static void
test_long_series_is_saved (void)
{
  g_auto (Site) site = start_site (NETWORK);
  EgProfiles *series = site.document->series = eg_profiles_new_series (0, 60, 700000);
  EgProfile *column = eg_profiles_add_column (series, "m", TRUE);

  for (guint row = 0; row < series->n_rows; row++)
    column->cells[row] = EG_PROFILE_CELL_LIMIT - 1 - row;

  g_autoptr (GBytes) saved = eg_graphml_write (site.document, NULL);
  g_autoptr (EgReading) again = eg_test_read_bytes (saved);
  g_assert_true (eg_profiles_equal (again->document->series, series));
}

static void
test_damaged_tables (void)
{
  static const char *const cases[][3] = {
    { "90 0", "90", "series_table is damaged or past a limit in its line 6" },
    { "scenario&#10;factor 1 solar&#10;amount 0 grid&#10;&#10;Sunny%20noon 9 -&#10;Islanded 0 0",
      "time 0 60&#10;factor 0 solar&#10;&#10;1", "scenario_table must start with “scenario”" },
  };

  for (guint i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autofree char *text =
          eg_test_alter_sample ("graphml", "version-2.graphml", cases[i][0], cases[i][1]);
      g_autoptr (GBytes) bytes = g_bytes_new (text, strlen (text));
      g_autoptr (GError) error = NULL;

      g_assert_null (eg_read_bytes ("in", bytes, &error));
      eg_assert_contains (error->message, cases[i][2]);
    }
}

static void
test_foreign_profile_key (void)
{
  g_auto (Site) site =
      start_site ("<graphml><key id='a' for='node' attr.name='profile' attr.type='double'/>"
                  "<graph><node id='n'><data key='a'>1.5</data></node></graph></graphml>");
  g_autoptr (GBytes) saved = eg_graphml_write (site.document, NULL);
  g_autofree char *text = eg_test_bytes_to_text (saved);

  g_assert_null (eg_test_node (site.document->network, "n")->profile);
  eg_assert_contains (text, "attr.name=\"profile\" attr.type=\"double\"");
}

int
main (int argc, char **argv)
{
  eg_test_init (&argc, &argv);
  g_test_add_func ("/profiles/samples", test_samples);
  g_test_add_func ("/profiles/spellings", test_spellings);
  g_test_add_func ("/profiles/refusals", test_refusals);
  g_test_add_func ("/profiles/lists", test_lists);
  g_test_add_func ("/profiles/year-in-utc", test_year_in_utc);
  g_test_add_func ("/profiles/merge-series", test_merge_series);
  g_test_add_func ("/profiles/merge-scenarios", test_merge_scenarios);
  g_test_add_func ("/profiles/long-series-is-saved", test_long_series_is_saved);
  g_test_add_func ("/profiles/damaged-tables", test_damaged_tables);
  g_test_add_func ("/profiles/foreign-profile-key", test_foreign_profile_key);
  return g_test_run ();
}
