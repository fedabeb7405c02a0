#include "folders.h"

#define VILLAGE "simbench/village"

static void
test_village (void)
{
  g_autoptr (EgReading) reading = eg_test_read_folder (VILLAGE, NULL, NULL);
  const EgNetwork *network = reading->network;

  eg_assert_text (eg_test_list_ratings (reading, NULL, 0),
                  "Grid=160, Roof=10, Mast=30, Roofs=8, Bank=5, House=4, Hamlet=20");
  eg_assert_text (eg_test_list_branches (reading), "L1=69.282, L2=34.641!, L3=69.282/, T1=160!");
  eg_assert_amount (eg_test_node (network, "Grid")->export, "160");
  eg_assert_amount (eg_test_node (network, "Bank")->storage, "12");
  g_assert_cmpuint (network->nodes->len, ==, 4 + 7 + 4);
  g_assert_cmpstr (eg_test_node (network, "North-South")->label, ==, "L3");
  g_assert_cmpstr (eg_test_node (network, "Mast")->technology, ==, "wind");
  g_assert_cmpstr (eg_test_node (network, "House")->technology, ==, "home");
  g_assert_true (eg_test_node (network, "Roofs")->first);
  g_assert_cmpfloat (eg_test_node (network, "North")->y, <, eg_test_node (network, "South")->y);
}

static void
test_study_cases (void)
{
  g_autoptr (EgReading) reading = eg_test_read_folder (VILLAGE, NULL, NULL);
  const EgProfiles *cases = reading->document->scenarios;

  g_assert_cmpuint (cases->n_rows, ==, 2);
  eg_assert_text (eg_test_list_ratings (reading, cases, eg_profiles_find_row (cases, "hL")),
                  "Grid=160, Roof=0, Mast=0, Roofs=0, Bank=5, House=4, Hamlet=20");
  eg_assert_text (eg_test_list_ratings (reading, cases, eg_profiles_find_row (cases, "lPV")),
                  "Grid=160, Roof=9.5, Mast=25.5, Roofs=8, Bank=5, House=0.4, Hamlet=2");
}

/* A power plant keeps its rating, even if it has the technology of a renewable source. */
static void
test_plant_in_study_cases (void)
{
  g_autoptr (EgReading) reading =
      eg_test_read_folder (VILLAGE, "== RES.csv",
                           "== PowerPlant.csv\nid;node;type;pPP\nPark;Yard;wind;0.05\n== RES.csv");

  eg_assert_text (eg_test_list_ratings (reading, reading->document->scenarios, 0),
                  "Grid=160, Park=50, Roof=0, Mast=0, Roofs=0, Bank=5, House=4, Hamlet=20");
}

static void
test_year (void)
{
  g_autoptr (EgReading) reading = eg_test_read_folder (VILLAGE, NULL, NULL);
  g_autoptr (EgReading) lacking = eg_test_read_folder (VILLAGE, "PV;PV1", "PV;PV2");
  const EgProfiles *year = reading->document->series;

  eg_assert_text (eg_profiles_name_row (year, 2), "2016-03-27T02:00");
  eg_assert_text (eg_test_list_ratings (reading, year, 1),
                  "Grid=160, Roof=0, Mast=0, Roofs=4, Bank=5, House=2, Hamlet=8");
  eg_assert_text (eg_test_list_ratings (reading, year, 2),
                  "Grid=160, Roof=1, Mast=21, Roofs=6, Bank=5, House=0.5, Hamlet=6");
  eg_assert_text (eg_test_find_warning (reading, "negative"), "Mast");
  eg_assert_text (eg_test_find_warning (lacking, "“PV2” is missing"), "Roof");
}

static void
test_grid_that_feeds_more (void)
{
  g_autoptr (EgReading) loaded = eg_test_read_folder (VILLAGE, "Hamlet;South", "Hamlet;MV");
  g_autoptr (EgReading) lined = eg_test_read_folder (VILLAGE, "L2;Yard", "L2;MV");

  g_assert_null (eg_test_node (loaded->network, "Grid")->rating);
  g_assert_null (eg_test_node (lined->network, "Grid")->rating);
}

static void
test_transmission (void)
{
  g_autoptr (EgReading) reading = eg_test_read_folder ("simbench/transmission", NULL, NULL);

  eg_assert_text (eg_test_list_ratings (reading, NULL, 0),
                  "Grid=?, Rest=8000, Plant=40000, Coil=20");
  eg_assert_text (eg_test_list_ratings (reading, reading->document->series, 0),
                  "Grid=?, Rest=8000, Plant=30000, Coil=20");
  eg_assert_text (eg_test_list_branches (reading),
                  "DC=50000, Star=300000, Star=200000, Star=100000");
}

static void
test_refusals (void)
{
  static const char *const cases[][3] = {
    { "South;Cable  A", "South;Cable A", "in/Line.csv:3: column “type”: there is no type" },
    { "LS;0", "LS;2", "in/Switch.csv:4: column “cond”: “2” is neither true nor false" },
    { "H0-A;0.004", "H0-A;NULL", "in/Load.csv:2: column “pLoad”: a value is needed" },
    { "27.03.2016 03:00;0.1", "27.03.2016 02:15;0.1", "in/RESProfile.csv:4: “27.03.2016 02:15”" },
    { "27.03.2016 03:00;-0.3;0.125;0.3;0.1\n", "", "in/LoadProfile.csv: the number of rows, 2," },
    { "lPV;7", "hL;7", "in/StudyCases.csv:4: “hL” is given twice" },
  };

  for (guint i = 0; i < G_N_ELEMENTS (cases); i++)
    eg_test_assert_folder_refused (VILLAGE, cases[i][0], cases[i][1], cases[i][2]);
}

int
main (int argc, char **argv)
{
  eg_test_init (&argc, &argv);
  g_test_add_func ("/simbench/village", test_village);
  g_test_add_func ("/simbench/study-cases", test_study_cases);
  g_test_add_func ("/simbench/plant-in-study-cases", test_plant_in_study_cases);
  g_test_add_func ("/simbench/year", test_year);
  g_test_add_func ("/simbench/grid-that-feeds-more", test_grid_that_feeds_more);
  g_test_add_func ("/simbench/transmission", test_transmission);
  g_test_add_func ("/simbench/refusals", test_refusals);
  return g_test_run ();
}
