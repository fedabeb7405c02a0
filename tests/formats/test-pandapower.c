#include "samples.h"

#define HAMLET                                                                                     \
  "oHV oCafé obus4 obus5 ^ext_grid0=500 ^PV=30 #load0=60 ^load1=10 #asymmetric_load0=6 "          \
  "obus3-bus4=69.282 obus7-bus3=500 HV-ext_grid0 bus4-PV bus4-load0 bus5-load1 "                   \
  "bus5-asymmetric_load0 bus4-bus5 Café-bus3-bus4 bus3-bus4-bus4 Café/bus5 HV-bus7-bus3 "        \
  "bus7-bus3-Café"

static void
test_new_layout (void)
{
  g_autofree char *text = eg_test_load_sample ("pandapower", "new.json");
  g_autoptr (EgReading) reading = eg_test_read (text);
  g_autofree char *notes = eg_test_join_notes (reading);

  eg_assert_text (eg_test_describe (reading->network), HAMLET);
  eg_assert_contains (notes, "took the rating of its transformers");
  g_assert_cmpstr (reading->document->title, ==, "Hamlet");
  g_assert_cmpfloat (eg_test_node (reading->network, "bus4")->y, <,
                     eg_test_node (reading->network, "bus3")->y);
  g_assert_false (eg_test_node (reading->network, "bus5")->placed);
}

static void
test_net_in_a_string (void)
{
  g_autofree char *text = eg_test_load_sample ("pandapower", "new.json");
  g_autoptr (JsonObject) outer = eg_test_parse_json (text);
  g_autofree char *inner = json_to_string (json_object_get_member (outer, "_object"), FALSE);
  g_autoptr (JsonNode) root = json_node_init_object (json_node_alloc (), outer);

  json_object_set_string_member (outer, "_object", inner);

  g_autofree char *wrapped = json_to_string (root, FALSE);
  eg_assert_reads (wrapped, HAMLET);
}

static void
test_old_layout (void)
{
  g_autofree char *text = eg_test_load_sample ("pandapower", "old.json");

  eg_assert_reads (text,
                   "oa ob ^ext_grid0=900 ^sgen0=20 #load0=50 a-ext_grid0 b-sgen0 b-load0 a-b");
}

static void
test_nothing_is_invented (void)
{
  eg_assert_reads ("{\"bus\": {\"vn_kv\": {\"0\": 1}}, \"ext_grid\": {\"bus\": {\"0\": 0}}}",
                   "obus0 ^ext_grid0 bus0-ext_grid0");
}

static void
test_three_windings (void)
{
  eg_assert_reads (
      "{\"bus\": {\"vn_kv\": {\"0\": 1, \"1\": 1, \"2\": 1}}, \"switch\": {\"bus\": {\"0\": 2}, "
      "\"element\": {\"0\": 4}, \"et\": {\"0\": \"t3\"}, \"closed\": {\"0\": false}},"
      "\"trafo3w\": {\"hv_bus\": {\"4\": 0}, \"mv_bus\": {\"4\": 1}, \"lv_bus\": {\"4\": 2}}}",
      "obus0 obus1 obus2 otrafo3w4 bus0-trafo3w4 trafo3w4-bus1 trafo3w4/bus2");
}

static void
test_rarer_elements (void)
{
  static const char *const cases[][2] = {
    { "\"ward\": {\"bus\": {\"0\": 0}, \"ps_mw\": {\"0\": 0.1}, \"pz_mw\": {\"0\": 0.02}}",
      "#ward0=120 bus0-ward0" },
    { "\"motor\": {\"bus\": {\"0\": 0}, \"pn_mech_mw\": {\"0\": 0.1}, \"loading_percent\": {\"0\": "
      "40}, \"efficiency_percent\": {\"0\": 80}}",
      "#motor0=50 bus0-motor0" },
    { "\"storage\": {\"bus\": {\"0\": 0}, \"p_mw\": {\"0\": -0.03}}",
      "^storage0=30 bus0-storage0" },
    { "\"gen\": {\"bus\": {\"0\": 0}, \"p_mw\": {\"0\": 0}, \"max_p_mw\": {\"0\": 2}}",
      "^gen0=2000 bus0-gen0" },
  };

  for (guint i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autofree char *text =
          g_strdup_printf ("{\"bus\": {\"vn_kv\": {\"0\": 1}}, %s}", cases[i][0]);
      g_autoptr (GString) expected = g_string_new ("obus0 ");

      g_string_append (expected, cases[i][1]);
      eg_assert_reads (text, expected->str);
    }
}

static void
test_refusals (void)
{
  static const char *const cases[][3] = {
    { "\"0\": 10.0", "\"0\": 11", "table “load”, row 0, column “bus”: there is no bus “11”" },
    { "\"0\": 50", "\"0\": \"much\"", "column “p_kw”: this is not a number" },
    { "\"0\": 50", "\"0\": null", "this is not a number" },
    { "\"line\": {", "\"line\": 4, \"x\": {", "the table “line” is not laid out" },
    { "\"sgen\"", "\n\n\"sgen\" 4", "in:3: the JSON is broken" },
    { "\"line\": {", "\"line\": {{}", "in:1: the JSON is broken" },
    { "\"bus\": {\"name\"", "\"nodes\": {\"name\"", "not a pandapower network" },
  };
  g_autofree char *brackets = g_strnfill (100000, '[');
  g_autofree char *deep = g_strconcat ("{\"a\": ", brackets, NULL);

  for (guint i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autofree char *text =
          eg_test_alter_sample ("pandapower", "old.json", cases[i][0], cases[i][1]);

      eg_test_assert_refused (text, cases[i][2]);
    }
  eg_test_assert_refused (deep, "past the limit of 100 levels");
}

int
main (int argc, char **argv)
{
  eg_test_init (&argc, &argv);
  g_test_add_func ("/pandapower/new-layout", test_new_layout);
  g_test_add_func ("/pandapower/net-in-a-string", test_net_in_a_string);
  g_test_add_func ("/pandapower/old-layout", test_old_layout);
  g_test_add_func ("/pandapower/nothing-is-invented", test_nothing_is_invented);
  g_test_add_func ("/pandapower/three-windings", test_three_windings);
  g_test_add_func ("/pandapower/rarer-elements", test_rarer_elements);
  g_test_add_func ("/pandapower/refusals", test_refusals);
  return g_test_run ();
}
