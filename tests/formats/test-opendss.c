#include "folders.h"

#define STATION                                                                                    \
  "New Circuit.c bus1=hv basekv=11\nNew Transformer.t buses=(hv a) kvs=(11 0.4) kvas=(100 100)\n"

static EgReading *
read_after_station (const char *script)
{
  g_autofree char *text = g_strconcat (STATION, script, "\n", NULL);

  return eg_test_read (text);
}

static void
test_island (void)
{
  g_autofree char *text = eg_test_load_sample ("opendss", "island.dss");
  g_autoptr (EgReading) reading = eg_test_read (text);
  const EgNetwork *network = reading->network;
  const EgProfiles *series = reading->document->series;

  eg_assert_text (eg_test_list_ratings (reading, NULL, 0),
                  "Vsource.source=250, Load.Houses=40, Load.Dairy=20, Generator.Diesel1=60, "
                  "PVSystem.Roof=10, Storage.Shed=15");
  eg_assert_text (eg_test_list_branches (reading), "Street=69.282!, Lane=34.641!, Landing=250!");
  g_assert_cmpuint (series->step, ==, 21600);
  eg_assert_text (eg_test_list_ratings (reading, series, 1),
                  "Vsource.source=250, Load.Houses=28, Load.Dairy=20, Generator.Diesel1=60, "
                  "PVSystem.Roof=9.6, Storage.Shed=15");
  eg_assert_amount (eg_test_node (network, "Storage.Shed")->storage, "45");
  g_assert_cmpstr (eg_test_node (network, "Generator.Diesel1")->technology, ==, "diesel");
  g_assert_cmpfloat (eg_test_node (network, "Farm")->y, <, eg_test_node (network, "Quay")->y);
  eg_assert_text (eg_test_find_warning (reading, "only a set point"), "Generator.Diesel1");
}

static void
test_powers (void)
{
  static const char *const cases[][2] = {
    { "New Load.x bus1=a", "Load.x=10" },
    { "New Load.x bus1=a kW=5.320000000000012", "Load.x=5.32" },
    { "new object=LOAD.x 3 A.1.2.3 0.4 7", "Load.x=7" },
    { "New Load.x bus1 = a, kW = (8 1000 / 500 *) ! kW=9", "Load.x=4" },
    { "New Load.x bus1=a kW=5 kVA=10 pf=-0.5", "Load.x=5" },
    { "New Load.x bus1=a kVA=10 kW=3", "Load.x=3" },
    { "New Load.x bus1=a xfkVA=100 pf=0.9", "Load.x=45" },
    { "New Load.x bus1=a kWh=720", "Load.x=4" },
    { "New Load.x bus1=a\n~ kW=2\nEdit Load.X kW=3", "Load.x=3" },
    { "New Load.x bus1=a kW=2\n/* load.x.kw=5\nload.x.kw=6 */\n// load.x.kw=7", "Load.x=2" },
    { "New Load.x bus1=a kW=2 enabled=no\nNew Load.y like=x bus1=a", "Load.y=2" },
    { "New Load.x1 bus1=a\nNew Load.y bus1=a\nBatchEdit Load.^X kW=1", "Load.x1=1, Load.y=10" },
    { "New Load.x bus1=a\nNew Load.y bus1=a\nDisable Load.x", "Load.y=10" },
    { "New Load.x bus1=a\nNew Load.y bus1=a status=fixed\nSet loadmult=.5", "Load.x=5, Load.y=10" },
    { "var @p=6\nNew Load.x bus1=a kW=@p", "Load.x=6" },
    { "New LoadShape.s npts=2 mult=(3 8) useactual=yes\nNew Load.x bus1=a kW=1 yearly=s",
      "Load.x=8" },
    { "New Generator.g bus1=a kW=70\nGenerator.g.kW=12", "Generator.g=70" },
    { "New Generator.g bus1=a kW=0 kVA=30", "Generator.g=30" },
    { "New PVSystem.p bus1=a Pmpp=40 irradiance=0.5", "PVSystem.p=20" },
    { "New Storage.s bus1=a kWrated=40 kVA=30 state=charging", "Storage.s=30" },
  };

  for (guint i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autoptr (EgReading) reading = read_after_station (cases[i][0]);
      g_autofree char *expected = g_strconcat ("Vsource.source=100, ", cases[i][1], NULL);

      eg_assert_text (eg_test_list_ratings (reading, NULL, 0), expected);
    }
}

static void
test_branches (void)
{
  static const char *const cases[][2] = {
    { "New Line.l a b", "t=100" },
    { "New Line.l a b normamps=100", "l=69.282, t=100" },
    { "New Line.l a.1 b.1 phases=1 normamps=100", "l=23.094, t=100" },
    { "New WireData.w normamps=50\nNew LineGeometry.g nconds=3 nphases=3 cond=1 wire=w\n"
      "New Line.l a b geometry=g",
      "l=34.641, t=100" },
    { "New Line.l a b normamps=100\nNew Line.m b a normamps=50", "l=103.923, t=100" },
    { "New Line.l a b normamps=100\nOpen Line.l 1 2", "l=46.188, t=100" },
    { "New Transformer.u phases=1 windings=3 buses=(a.1 b.1.0 b.0.2) kvs=(.23 .12 .12) "
      "kvas=(25 25 25)",
      "t=100, u=25" },
    { "New Transformer.u wdg=1 bus=a kv=.4 kva=30 wdg=2 bus=b kv=.2", "t=100, u=30" },
  };

  for (guint i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autofree char *script = g_strconcat (cases[i][0], "\nNew Load.x bus1=b", NULL);
      g_autoptr (EgReading) reading = read_after_station (script);

      eg_assert_text (eg_test_list_branches (reading), cases[i][1]);
    }
}

static void
test_ways_to_open (void)
{
  static const char *const cases[][2] = {
    { "", " b-c" },
    { "Open Line.tie 2", " b/c" },
    { "Open Line.tie 2\nClose Line.tie 2", " b-c" },
    { "Line.tie.enabled=n", " b/c" },
    { "New SwtControl.s Line.tie 1 state=open", " b/c" },
    { "New Recloser.r monitoredobj=Line.tie action=open", " b/c" },
    { "Line.tie.bus2=c_OPEN", " b/c" },
  };

  for (guint i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autofree char *script = g_strconcat (
          "New Line.l a b\nNew Line.m a c\nNew Line.tie b c switch=yes\n", cases[i][0], NULL);
      g_autoptr (EgReading) reading = read_after_station (script);
      g_autofree char *described = eg_test_describe (reading->network);

      eg_assert_contains (described, cases[i][1]);
    }
}

static void
test_what_is_named (void)
{
  static const char *const cases[][2] = {
    { "DOScmd touch x", "Line 3: “DOScmd” is not understood" },
    { "New UPFC.u bus1=a", "“UPFC” is not understood" },
    { "Set genmult=2", "“Set.genmult” is not understood" },
    { "New Load.x bus1=a wattage=3", "“Load.wattage” is not understood" },
    { "New Load.x kW=3", "“Load.x” lacks a bus" },
    { "New Line.l a b\nNew Load.x bus1=b", "1 branch states no rating" },
    { "BusCoords gone.csv", "the coordinates were left out" },
    { "New LoadShape.s csvfile=gone.csv\nNew Load.x bus1=a daily=s", "a load shape was left out" },
  };

  for (guint i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autoptr (EgReading) reading = read_after_station (cases[i][0]);
      g_auto (GStrv) notes = eg_reading_list_notes (reading);
      g_autofree char *joined = g_strjoinv ("\n", notes);

      eg_assert_contains (joined, cases[i][1]);
    }
}

static void
test_redirects (void)
{
  static const char model[] =
      "== model/Master.dss\n" STATION "Redirect ..\\Common\\LOADS\nCompile sub/more.dss\n"
      "Redirect last.txt\nLatLongCoords ../places.csv\n"
      "== common/loads.dss\nNew LoadShape.s npts=2 minterval=30 mult=(file=day.csv)\n"
      "New Load.x bus1=a kW=8 yearly=s\n"
      "== common/day.csv\n0.25\n1\n"
      "== model/sub/more.dss\nNew Load.y bus1=a kW=2\n"
      "== model/sub/last.txt\nLoad.y.kW=3\n"
      "== model/places.csv\nhv,46.1,-119\na,46.2,-119\n";
  g_autoptr (GBytes) zip = eg_bundle_pack (model);
  g_autoptr (EgReading) reading = eg_test_read_bytes (zip);

  eg_assert_text (eg_test_list_ratings (reading, reading->document->series, 0),
                  "Vsource.source=100, Load.x=2, Load.y=3");
  g_assert_cmpfloat (eg_test_node (reading->network, "a")->y, <,
                     eg_test_node (reading->network, "hv")->y);
}

static void
test_refusals (void)
{
  static const char *const cases[][2] = {
    { "Redirect gone.dss\n", "in/a.dss:3: in/gone.dss: missing" },
    { "Redirect b\n== b.dss\n\nRedirect a.dss\n", "in/b.dss:2: the redirects go in a circle" },
    { "New Load.x bus1=a kW=much\n", "in/a.dss:3: “much” is not a number" },
    { "New Load.x bus1=a kW=1,5\n", "in/a.dss:3: a comma ends the value of “kw”" },
    { "New Transformer.u windings=99999\n", "in/a.dss:3: a transformer has from 2" },
    { "New LoadShape.s csvfile=gone useactual=y\nNew Load.x bus1=a daily=s\n",
      "in/a.dss:3: in/gone" },
    { "Clear\n", "the script ends without a circuit" },
  };

  for (guint i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autofree char *model = g_strconcat ("== a.dss\n" STATION, cases[i][0], NULL);
      g_autoptr (GError) error = NULL;

      g_assert_null (eg_bundle_read (model, "a.dss", &error));
      eg_assert_contains (error->message, cases[i][1]);
    }
}

/* Each file redirects twice to the next, so following them all would never end. */
static void
test_doubling_redirects (void)
{
  g_autoptr (GString) model = g_string_new ("== 0.dss\n" STATION);
  g_autoptr (GError) error = NULL;

  for (guint i = 1; i < 60; i++)
    g_string_append_printf (model, "Redirect %u.dss\nRedirect %u.dss\n== %u.dss\n", i, i, i);
  g_assert_null (eg_bundle_read (model->str, "0.dss", &error));
  eg_assert_contains (error->message, "repeats itself past the limit");
}

static void
test_several_masters (void)
{
  g_autoptr (GError) error = NULL;

  g_assert_null (eg_bundle_read ("== a.dss\n" STATION "== b.dss\n" STATION, NULL, &error));
  eg_assert_contains (error->message, "could be the master; open one of them: a.dss, b.dss");
}

int
main (int argc, char **argv)
{
  eg_test_init (&argc, &argv);
  g_test_add_func ("/opendss/island", test_island);
  g_test_add_func ("/opendss/powers", test_powers);
  g_test_add_func ("/opendss/branches", test_branches);
  g_test_add_func ("/opendss/ways-to-open", test_ways_to_open);
  g_test_add_func ("/opendss/what-is-named", test_what_is_named);
  g_test_add_func ("/opendss/redirects", test_redirects);
  g_test_add_func ("/opendss/refusals", test_refusals);
  g_test_add_func ("/opendss/doubling-redirects", test_doubling_redirects);
  g_test_add_func ("/opendss/several-masters", test_several_masters);
  return g_test_run ();
}
