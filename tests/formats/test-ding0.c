#include "folders.h"

#define RING "ding0/ring"

static void
test_ring (void)
{
  g_autoptr (EgReading) reading = eg_test_read_folder (RING, NULL, NULL);
  const EgNetwork *network = reading->network;

  eg_assert_text (eg_test_list_ratings (reading, NULL, 0),
                  "Grid=40000, Roof=20, Mast=2000, Digester=300, Bank=100, House=4, Bakery=30, "
                  "Mall=400");
  eg_assert_text (eg_test_list_branches (reading), "L1=6000!, L2=3000!, L3=3000/, T1=250!");
  eg_assert_amount (eg_test_node (network, "Grid")->export, "40000");
  eg_assert_amount (eg_test_node (network, "Bank")->storage, "300");
  g_assert_cmpuint (eg_network_find_node (network, "virtual_West"), ==, EG_NONE);
  g_assert_cmpstr (eg_test_node (network, "East-West")->label, ==, "L3");
  g_assert_cmpstr (eg_test_node (network, "House")->technology, ==, "home");
  g_assert_cmpstr (eg_test_node (network, "Mall")->technology, ==, "shop");
  g_assert_true (eg_test_node (network, "Digester")->first);
  g_assert_false (eg_test_node (network, "Street")->placed);
}

static void
test_worst_cases (void)
{
  g_autoptr (EgReading) reading = eg_test_read_folder (RING, NULL, NULL);
  const EgProfiles *cases = reading->document->scenarios;

  eg_assert_text (eg_test_list_ratings (reading, cases, eg_profiles_find_row (cases, "Load case")),
                  "Grid=40000, Roof=0, Mast=0, Digester=0, Bank=0, House=4, Bakery=30, Mall=400");
  eg_assert_text (
      eg_test_list_ratings (reading, cases, eg_profiles_find_row (cases, "Feed-in case")),
      "Grid=40000, Roof=17, Mast=2000, Digester=300, Bank=100, House=0.4, Bakery=3, "
      "Mall=60");
  eg_assert_text (eg_test_find_warning (reading, "eDisGo charges"), "Bank");
}

static void
test_switches (void)
{
  g_autoptr (EgReading) closed = eg_test_read_folder (RING, "L3,East,virtual_West", "L3,East,West");
  g_autoptr (EgReading) loaded = eg_test_read_folder (RING, "Mall,West", "Mall,virtual_West");
  const EgNetwork *network = loaded->network;
  guint tie = eg_network_find_link (network, eg_network_find_node (network, "West"),
                                    eg_network_find_node (network, "virtual_West"));

  eg_assert_text (eg_test_list_branches (closed), "L1=6000!, L2=3000!, L3=3000, T1=250!");
  g_assert_cmpuint (eg_network_find_node (closed->network, "virtual_West"), ==, EG_NONE);
  g_assert_cmpuint (tie, !=, EG_NONE);
  g_assert_true (eg_network_link (network, tie)->open);
  eg_test_assert_folder_refused (RING, "virtual_West,L3", "virtual_West,L1",
                                 "in/switches.csv:2: column “branch”: no line “L1” ends");
}

static void
test_feeds (void)
{
  g_autoptr (EgReading) listed =
      eg_test_read_folder (RING, "East,20,", "Primary,110,,,1,,\nEast,20,");
  g_autoptr (EgReading) lacking = eg_test_read_folder (RING, "== transformers_hvmv", "== other");

  eg_assert_amount (eg_test_node (listed->network, "Primary-Station")->rating, "40000");
  eg_assert_amount (eg_test_node (listed->network, "Grid")->rating, "40000");
  eg_assert_text (eg_test_find_warning (lacking, "no maximum"), "Slack");
}

static void
test_saved_by_edisgo (void)
{
  g_autoptr (EgReading) reading = eg_test_read_folder ("ding0/saved", NULL, NULL);

  eg_assert_text (eg_test_list_ratings (reading, reading->document->scenarios, 0),
                  "Grid=10000, Works=500, Pump=80, Depot=10");
  eg_assert_text (eg_test_list_ratings (reading, reading->document->scenarios, 1),
                  "Grid=10000, Works=75, Pump=0, Depot=0");
  eg_assert_text (eg_test_list_ratings (reading, reading->document->series, 1),
                  "Grid=10000, Works=250, Pump=80, Depot=11");
  eg_assert_text (eg_test_find_warning (reading, "“electromobility” was not read"), "");
}

static void
test_empty_file (void)
{
  g_autoptr (EgReading) reading =
      eg_test_read_folder (RING, "== loads.csv\n", "== loads.csv\n== notes.txt\n");

  eg_assert_text (eg_test_find_warning (reading, "the file is empty"), "");
}

int
main (int argc, char **argv)
{
  eg_test_init (&argc, &argv);
  g_test_add_func ("/ding0/ring", test_ring);
  g_test_add_func ("/ding0/worst-cases", test_worst_cases);
  g_test_add_func ("/ding0/switches", test_switches);
  g_test_add_func ("/ding0/feeds", test_feeds);
  g_test_add_func ("/ding0/saved-by-edisgo", test_saved_by_edisgo);
  g_test_add_func ("/ding0/empty-file", test_empty_file);
  return g_test_run ();
}
