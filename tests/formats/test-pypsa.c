#include "folders.h"

#define ISLAND "pypsa/island"
#define PLANNED "pypsa/planned"

static void
test_island (void)
{
  g_autoptr (EgReading) reading = eg_test_read_folder (ISLAND, NULL, NULL);
  const EgNetwork *network = reading->network;

  eg_assert_text (eg_test_list_ratings (reading, NULL, 0),
                  "Engine=1200, solar=200, Field=100, Bank=50, Town (load)=410, Mill=70, Pier=30");
  eg_assert_text (eg_test_list_branches (reading), "Cable=1400, Kiosk=400");
  eg_assert_amount (eg_test_node (network, "Bank")->storage, "200");
  g_assert_cmpstr (reading->document->title, ==, "Island");
  g_assert_cmpstr (eg_test_node (network, "solar")->technology, ==, "solar");
  g_assert_true (eg_test_node (network, "solar")->first);
  g_assert_false (eg_test_node (network, "Engine")->first);
  g_assert_cmpfloat (eg_test_node (network, "Town")->y, <, eg_test_node (network, "Port")->y);
  g_assert_false (eg_test_node (network, "007")->placed);
  g_assert_cmpuint (eg_reading_count_warnings (reading), ==, 1);
}

static void
test_series (void)
{
  g_autoptr (EgReading) reading = eg_test_read_folder (ISLAND, NULL, NULL);
  g_autoptr (EgReading) clashing = eg_test_read_folder (ISLAND, "Field,", "Solar P_max_pu,");
  const EgProfiles *series = reading->document->series;

  eg_assert_text (eg_profiles_name_row (series, 2), "2026-06-01T12:00");
  eg_assert_text (eg_test_list_ratings (reading, series, 1),
                  "Engine=1200, solar=100, Field=100, Bank=50, Town (load)=450, Mill=20, Pier=30");
  g_assert_cmpstr (eg_test_node (clashing->network, "solar")->profile, ==, "solar p_max_pu (1)");
}

static void
test_snapshots (void)
{
  g_autoptr (EgReading) uneven = eg_test_read_folder (ISLAND, "06-01 12:00", "12-01 12:00");
  g_autoptr (EgReading) weighted = eg_test_read_folder (ISLAND, "1.0,1.0,1.0", "1.0,1.0,3.0");
  g_autoptr (EgReading) counted = eg_test_read_folder (ISLAND, "== snapshots", "== other");
  g_autoptr (GError) error = NULL;
  g_autoptr (EgReading) single =
      eg_bundle_read ("== buses.csv\nname\nA\n== generators.csv\nname,bus,p_nom\nG,A,2\n== "
                      "snapshots.csv\nname\nnow\n"
                      "== generators-p_max_pu.csv\nname,G\nnow,0.25\n",
                      NULL, &error);

  g_assert_null (uneven->document->series);
  g_assert_cmpstr (uneven->document->scenarios->names[2], ==, "2026-12-01 12:00:00");
  eg_assert_text (eg_test_find_warning (weighted, "weights"), "");
  eg_assert_text (eg_test_find_warning (counted, "read as hours"), "");
  g_assert_cmpuint (counted->document->series->n_rows, ==, 3);
  eg_assert_text (eg_test_list_ratings (single, NULL, 0), "G=500");
  g_assert_null (single->document->series);
}

static void
test_planned (void)
{
  g_autoptr (EgReading) reading = eg_test_read_folder (PLANNED, NULL, NULL);

  eg_assert_text (eg_test_list_ratings (reading, reading->document->scenarios, 0),
                  "Turbine=250, Mains=500, Pack=40, Farm=60, Farm (feed-in)=0, Heater=2");
  eg_assert_text (eg_test_list_ratings (reading, reading->document->scenarios, 1),
                  "Turbine=250, Mains=500, Pack=40, Farm=0, Farm (feed-in)=10, Heater=2");
  eg_assert_text (eg_test_list_branches (reading), "Charger=40");
  eg_assert_amount (eg_test_node (reading->network, "Mains")->export, "100");
  eg_assert_amount (eg_test_node (reading->network, "Pack")->storage, "150");
  eg_assert_text (eg_test_find_warning (reading, "“efficiency”"), "Site Cells");
  eg_assert_text (eg_test_find_warning (reading, "constraints"), "");
  eg_assert_text (eg_test_find_warning (reading, "shed load"), "");
}

static void
test_unsolved (void)
{
  g_autoptr (EgReading) reading = eg_test_read_folder (PLANNED, "p_nom_opt", "p_nom_max");

  g_assert_null (eg_test_node (reading->network, "Turbine")->rating);
  eg_assert_text (eg_test_find_warning (reading, "extendable"), "Turbine Unbuilt");
}

static void
test_power_flow (void)
{
  g_autoptr (EgReading) reading =
      eg_bundle_read ("== buses.csv\nname\nA\nB\nC\n== "
                      "lines.csv\nname,bus0,bus1,active\nA-B,B,C,\nSpare,A,C,False\n"
                      "== transformers.csv\nname,bus0,bus1,type,s_nom\nT,A,B,Own,9\n"
                      "== transformer_types.csv\nname,s_nom\nOwn,0.63\n"
                      "== generators.csv\nname,bus,control,p_set\nSlack,A,Slack,0\nA-B,C,PQ,0.1\n"
                      "== loads.csv\nname,bus,p_set,sign\nL,C,300,-0.001\n",
                      NULL, NULL);

  eg_assert_text (eg_test_list_ratings (reading, NULL, 0), "Slack=?, A-B=100, L=300");
  eg_assert_text (eg_test_list_branches (reading), "T=630");
  g_assert_cmpstr (eg_test_node (reading->network, "A-B (branch)")->label, ==, "T");
  eg_assert_text (eg_test_find_warning (reading, "no maximum"), "Slack");
  eg_assert_text (eg_test_find_warning (reading, "set points"), "A-B");
  eg_assert_text (eg_test_find_warning (reading, "without a rating"), "B C A C");
}

static void
test_warnings (void)
{
  static const char *const cases[][4] = {
    { "marginal_cost", "ramp_limit_up", "“ramp_limit_up”", "Engine solar Field" },
    { "marginal_cost", "p_set", "“p_set”", "Engine" },
    { "marginal_cost", "scaling", "unknown columns were left out: scaling", "" },
    { "== generators-p.csv\n,Engine", "== storage_units-inflow.csv\n,Bank", "inflow", "Bank" },
    { "== generators-p.csv\n,Engine", "== storage_units-soc_set.csv\n,Bank", "soc_set", "Bank" },
    { "== generators-p.csv\n,Engine", "== lines-s_max_pu.csv\n,Cable", "highest", "Port Town" },
    { "== generators-p.csv", "== generators-p_min_pu.csv", "“p_min_pu”", "Engine" },
    { "== generators-p.csv", "== processes.csv", "“processes.csv”", "" },
    { ",Mill,Town", ",Mill,Twon", "“Twon”", "" },
    { "0.0,0.0,AC", "0.0,0.0,heat", "“heat”", "007" },
    { "0,0.25", "0,-0.25", "negative", "solar" },
  };

  for (guint i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autoptr (EgReading) reading = eg_test_read_folder (ISLAND, cases[i][0], cases[i][1]);

      eg_assert_text (eg_test_find_warning (reading, cases[i][2]), cases[i][3]);
    }
}

static void
test_refusals (void)
{
  static const char *const cases[][3] = {
    { "Pier,Port", "Pier,Prot", "in/loads.csv:4: column “bus”: there is no bus “Prot”" },
    { "Pier,", "Mill,", "in/loads.csv:4: “Mill” is given twice" },
    { "2,0.07,0.41\n", "", "in/loads-p_set.csv: the number of rows, 2," },
    { "1,0.02,", "1,,", "in/loads-p_set.csv:3: column “Mill”: a value is needed" },
    { "0.4 MVA 20", "Box 20", "in/transformers.csv:2: column “type”: there is no type" },
    { "2.0,0.7", "-2.0,0.7", "in/lines.csv:2: column “s_nom”: “-2.0” is negative" },
    { "name,bus0,bus1,x", "name,from,to,x", "in/lines.csv:1: the column “bus0” is missing" },
  };

  for (guint i = 0; i < G_N_ELEMENTS (cases); i++)
    eg_test_assert_folder_refused (ISLAND, cases[i][0], cases[i][1], cases[i][2]);
}

int
main (int argc, char **argv)
{
  eg_test_init (&argc, &argv);
  g_test_add_func ("/pypsa/island", test_island);
  g_test_add_func ("/pypsa/series", test_series);
  g_test_add_func ("/pypsa/snapshots", test_snapshots);
  g_test_add_func ("/pypsa/planned", test_planned);
  g_test_add_func ("/pypsa/unsolved", test_unsolved);
  g_test_add_func ("/pypsa/power-flow", test_power_flow);
  g_test_add_func ("/pypsa/warnings", test_warnings);
  g_test_add_func ("/pypsa/refusals", test_refusals);
  return g_test_run ();
}
