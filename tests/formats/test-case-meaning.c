/* What pandapower and MATPOWER files mean, beyond their syntax. */
#include "folders.h"

/* Three buses of 0.4 kV and a grid of 1 MW on the first, with more @tables. Apostrophes stand for
 * quotation marks, and a list for a column. */
static char *
make_net (const char *tables)
{
  g_autofree char *whole = g_strdup_printf (
      "{'bus': {'vn_kv': [0.4, 0.4, 0.4]}, %s%s}",
      strstr (tables, "ext_grid") == NULL ? "'ext_grid': {'bus': [0], 'max_p_mw': [1]}, " : "",
      tables);
  GString *text = g_string_new (NULL);
  int row = -1;

  for (gsize i = 0; whole[i] != '\0'; i++)
    if (whole[i] == '[' || (whole[i] == ',' && row >= 0))
      g_string_append_printf (text, "%c\"%d\": ", whole[i] == '[' ? '{' : ',', ++row);
    else
      {
        g_string_append_c (text, whole[i] == '\'' ? '"' : whole[i] == ']' ? '}' : whole[i]);
        row = whole[i] == ']' ? -1 : row;
      }
  return g_string_free (text, FALSE);
}

static EgReading *
read_net (const char *tables)
{
  g_autofree char *text = make_net (tables);

  return eg_test_read (text);
}

static void
test_limits_of_sources (void)
{
  static const char *const cases[][2] = {
    { "'gen': {'bus': [0], 'p_mw': [0.05], 'max_p_mw': [0.2]}", "gen0=200" },
    { "'gen': {'bus': [0], 'p_mw': [0], 'sn_mva': [0.3]}", "gen0=300" },
    { "'gen': {'bus': [0], 'p_mw': [0.05], 'slack': [true]}", "gen0=?" },
    { "'sgen': {'bus': [0], 'p_mw': [0.04], 'scaling': [0.5]}", "sgen0=20" },
    { "'sgen': {'bus': [0], 'p_mw': [0], 'sn_mva': [0.01]}", "sgen0=10" },
    { "'storage': {'bus': [0], 'p_mw': [0], 'min_p_mw': [-0.03]}", "storage0=30" },
    { "'storage': {'bus': [0], 'p_mw': [0.04], 'scaling': [0.5]}", "storage0=20" },
  };

  for (guint i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autoptr (EgReading) reading = read_net (cases[i][0]);
      g_autofree char *expected = g_strconcat ("ext_grid0=1000, ", cases[i][1], NULL);

      eg_assert_text (eg_test_list_ratings (reading, NULL, 0), expected);
    }
}

#define LOADS "'load': {'bus': [1, 2], 'p_mw': [0.01, 0.02]}, "
#define CABLE "'line': {'name': ['a'], 'from_bus': [0], 'to_bus': [1], 'max_i_ka': [0.1]"
#define RING                                                                                       \
  "'line': {'name': ['a', 'b', 'c'], 'from_bus': [0, 1, 2], 'to_bus': [1, 2, 0], "                 \
  "'max_i_ka': [0.1, 0.1, 0.1]}"
#define PAIR(second_end)                                                                           \
  "'line': {'name': ['a', 'b'], 'from_bus': [0, 0], 'to_bus': [1, " second_end "], "               \
  "'max_i_ka': [0.1, 0.2]}"

static void
test_branches (void)
{
  static const char *const cases[][2] = {
    { LOADS CABLE ", 'parallel': [2], 'df': [0.25]}", "a=34.641" },
    { LOADS CABLE ", 'max_loading_percent': [50]}", "a=34.641" },
    { LOADS CABLE "}, 'switch': {'bus': [0], 'element': [0], 'et': ['l'], 'in_ka': [0.05]}",
      "a=34.641" },
    { LOADS "'trafo': {'hv_bus': [0], 'lv_bus': [1], 'sn_mva': [99.999]}", "" },
    { LOADS RING, "a=69.282, b=69.282, c=69.282" },
    { LOADS RING ", 'switch': {'bus': [1], 'element': [1], 'et': ['l']}",
      "a=69.282!, b=69.282, c=69.282!" },
    { LOADS PAIR ("1"), "a=207.846" },
    { LOADS PAIR ("2") ", 'switch': {'bus': [1], 'element': [2], 'et': ['b']}", "a=207.846!" },
    { LOADS PAIR ("1") ", 'switch': {'bus': [0], 'element': [1], 'et': ['l'], 'closed': [false]}",
      "a=69.282, b=138.564/" },
  };

  for (guint i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autoptr (EgReading) reading = read_net (cases[i][0]);

      eg_assert_text (eg_test_list_branches (reading), cases[i][1]);
    }
}

static void
test_grid_that_also_feeds_a_line (void)
{
  g_autoptr (EgReading) reading =
      read_net ("'ext_grid': {'bus': [0]}, " LOADS CABLE
                "}, 'trafo': {'hv_bus': [0], 'lv_bus': [2], 'sn_mva': [0.1]}");

  eg_assert_amount (eg_test_node (reading->network, "ext_grid0")->rating, "169.282");
}

static void
test_grid_behind_a_reserve_transformer (void)
{
  g_autoptr (EgReading) reading =
      read_net ("'ext_grid': {'bus': [0]}, " LOADS
                "'trafo': {'hv_bus': [0, 0], 'lv_bus': [1, 1], 'sn_mva': [0.4, 0.25]}, "
                "'switch': {'bus': [0], 'element': [1], 'et': ['t'], 'closed': [false]}");

  eg_assert_amount (eg_test_node (reading->network, "ext_grid0")->rating, "400");
}

static void
test_spare_bus (void)
{
  g_autoptr (EgReading) reading = read_net ("'load': {'bus': [1], 'p_mw': [0.01]}, " CABLE "}");
  g_autofree char *notes = eg_test_join_notes (reading);
  g_autoptr (EgResult) result = eg_test_solve (reading->network, EG_OBJECTIVE_MIN_MAX, "0");

  eg_assert_contains (notes, "1 spare bus, cut off and with no demand, was left out: bus2");
  eg_assert_rational (result->flow->max_load, "1/100");
}

static void
test_unknown_tables_and_columns (void)
{
  g_autoptr (EgReading) reading = read_net (
      "'load': {'bus': [0], 'p_mw': [0.01], 'growth_factor': [2]}, 'heat_pump': {'bus': [0]}");
  g_autofree char *without_demand = make_net ("'heat_pump': {'bus': [0]}");

  eg_assert_text (eg_test_find_warning (reading, "left out: growth_factor"), "load0");
  eg_assert_text (eg_test_find_warning (reading, "“heat_pump” was left out"), "");
  eg_test_assert_refused (without_demand, "it may be in the table “heat_pump”");
}

static void
test_short_segments (void)
{
  g_autoptr (EgReading) reading = eg_test_read (
      "New Circuit.c bus1=a\nNew Line.1 a b\nNew Line.2 b c\nNew Line.3 c d\nNew Line.4 d e\n"
      "SetBusXY a 1 1\nSetBusXY b 1.001 1\nSetBusXY c 1.002 1\nSetBusXY d 1.003 1\nSetBusXY e 5000 "
      "1\n");

  g_assert_cmpfloat (
      eg_test_node (reading->network, "e")->x - eg_test_node (reading->network, "a")->x, <, 10000);
}

#define CASE(most, more)                                                                           \
  "function mpc = c\nmpc.bus = [1 3 0; 2 1 0.5];\nmpc.gen = [1 0.1 0 0 0 1 100 1 " most " 0];\n"   \
  "mpc.branch = [1 2 0 0 0 3 2 0 0 0 1];\n" more

static void
test_matpower (void)
{
  g_autoptr (EgReading) slack = eg_test_read (CASE ("0", "mpc.heat = [2 7];\n"));
  g_autoptr (EgReading) phases =
      eg_test_read (CASE ("5", "mpc.bus3p = [1 1 0.4 1 1 1 0 0 0];\nmpc.buslink = [1 2 1 1];\n"
                               "mpc.load3p = [1 1 1 10 20 30 1 1 1];\n"));

  eg_assert_text (eg_test_list_ratings (slack, NULL, 0), "load2=500, gen1=?");
  eg_assert_text (eg_test_list_branches (slack), "bus1-bus2=2000");
  eg_assert_text (eg_test_find_warning (slack, "heat” was left out"), "");
  eg_assert_text (eg_test_list_ratings (phases, NULL, 0), "load2=500, gen1=5000, load3p1=60");
}

static void
test_limits_hold (void)
{
  g_autofree char *letters = g_strnfill (1000001, 'x');
  g_autofree char *digits = g_strnfill (101, '1');
  g_autofree char *table =
      g_strdup_printf ("'load': {'bus': [0], 'p_mw': [1], 'zone': ['%s']}", letters);
  g_autofree char *net = make_net (table);
  g_autofree char *script = g_strdup_printf (CASE ("0.%s", ""), digits);

  eg_test_assert_refused (net, "past the limit");
  eg_test_assert_refused (script, "100");
}

int
main (int argc, char **argv)
{
  eg_test_init (&argc, &argv);
  g_test_add_func ("/case-meaning/limits-of-sources", test_limits_of_sources);
  g_test_add_func ("/case-meaning/branches", test_branches);
  g_test_add_func ("/case-meaning/grid-that-also-feeds-a-line", test_grid_that_also_feeds_a_line);
  g_test_add_func ("/case-meaning/spare-bus", test_spare_bus);
  g_test_add_func ("/case-meaning/unknown-tables-and-columns", test_unknown_tables_and_columns);
  g_test_add_func ("/case-meaning/short-segments", test_short_segments);
  g_test_add_func ("/case-meaning/matpower", test_matpower);
  g_test_add_func ("/case-meaning/limits-hold", test_limits_hold);
  g_test_add_func ("/case-meaning/grid-behind-a-reserve-transformer",
                   test_grid_behind_a_reserve_transformer);
  return g_test_run ();
}
