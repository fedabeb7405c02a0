/* Imports say what things are as far as their files do, and no further. */
#include "eg-graphml-writer.h"
#include "samples.h"

#define CASE(buses, generators, branches)                                                          \
  "function mpc = c\nmpc.bus = [" buses "];\nmpc.gen = [" generators "];\nmpc.branch = [" branches \
  "];\n"
#define BUS(number, type, kilovolts) #number " " #type " 0 0 0 0 1 1 0 " #kilovolts ";"
#define GENERATOR(bus) #bus " 0 0 0 0 1 100 1 5 0;"
#define BRANCH(to, ratio) "1 " #to " 0 0 0 9 0 0 " #ratio " 0 1;"
#define GENERATORS                                                                                 \
  CASE (BUS (1, 3, 11) BUS (2, 2, 11), GENERATOR (1) GENERATOR (2) GENERATOR (2), "")

/* By node, with "-" for none. */
static void
assert_technologies (const char *text, const char *expected)
{
  g_autoptr (EgReading) reading = eg_test_read (text);
  g_autoptr (GString) found = g_string_new (NULL);

  for (guint i = 0; i < reading->network->nodes->len; i++)
    {
      const char *technology = eg_network_node (reading->network, i)->technology;

      g_string_append_printf (found, "%s%s", i > 0 ? " " : "",
                              technology != NULL ? technology : "-");
    }
  g_assert_cmpstr (found->str, ==, expected);
}

static void
test_column (void)
{
  assert_technologies (
      "id,kind,Technology\na,source,PV\nb,source,Photovoltaic\nc,source,genset\nd,sink,Houses\ne,"
      "sink,hospital\nf,sink,Kiln\ng,sink,PV\nh,sink,n/a\ni,source,Solar thermal\n",
      "solar solar diesel home clinic Kiln PV - Solar thermal");
  assert_technologies (
      "nom;type;Filière\na;source;Éolienne\nb;charge;École\nc;source;groupe électrogène\n",
      "wind school diesel");
  assert_technologies ("Name;Art;Energieträger\na;Quelle;Wasserkraft\nb;Last;Ladesäule\n",
                       "hydro charger");
}

static void
test_other_columns_are_kept (void)
{
  g_autofree char *essay = g_strnfill (1001, 'x');
  g_autofree char *wordy = g_strconcat ("id,kind,technology\na,source,", essay, NULL);
  const char *const cases[][3] = {
    { "id,kind,Fuel (l/h)\na,source,3.5\nb,sink,-\n", "- -", "not used: Fuel (l/h)" },
    { "id,kind,Tech (now),Tech (2030)\na,source,diesel,PV\n", "diesel", "not used: Tech (2030)" },
    { wordy, "-", "not used: technology" },
  };

  for (guint i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autoptr (EgReading) reading = eg_test_read (cases[i][0]);
      g_autofree char *notes = eg_test_join_notes (reading);

      assert_technologies (cases[i][0], cases[i][1]);
      eg_assert_contains (notes, cases[i][2]);
    }
}

static void
test_kind_gives_both (void)
{
  const char *table =
      "id,type,kW\na,solar,1\nb,Wind "
      "farm,1\nc,hospital,1\nd,generator,1\ne,trafo,1\nf,load,1\ng,solar + battery,1\n";

  eg_assert_reads (table, "^a=1 ^b=1 #c=1 ^d=1 oe=1 #f=1 ^g=1");
  assert_technologies (table, "solar wind clinic - transformer - -");
  assert_technologies ("id,type,technology\na,solar,wind\n", "wind");
  assert_technologies ("id,kind,type\na,source,PV\nb,sink,B7\n", "solar -");
}

static void
test_technology_gives_a_missing_kind (void)
{
  eg_assert_reads ("id,technology,kW\na,PV,5\nb,school,2\nc,kiln,1\n", "^a=5 #b=2 ?c=1");
  eg_assert_reads ("id,technology,demand\na,battery,5\n", "#a=5");
}

static void
test_capacity_of_a_link_is_a_line (void)
{
  assert_technologies ("id,kind\na,source\nb,sink\n\nfrom,to,capacity\na,b,4\n", "- - line");
}

static void
test_matpower_branches (void)
{
  assert_technologies (CASE (BUS (1, 1, 11) BUS (2, 1, 11) BUS (3, 1, 0.4) BUS (4, 1, 11)
                                 BUS (5, 1, 0),
                             "", BRANCH (2, 0) BRANCH (3, 0) BRANCH (4, 0.98) BRANCH (5, 0)),
                       "bus bus bus bus bus line transformer transformer line");
  assert_technologies (
      CASE (BUS (1, 1, 11) BUS (2, 1, 11), "", BRANCH (2, 0)) "mpc.branch(:, 9) = f(1);",
      "bus bus -");
  assert_technologies (CASE (BUS (1, 1, 11) BUS (2, 1, 11), "", BRANCH (2, 0) BRANCH (2, 1.1)),
                       "bus bus -");
}

static void
test_matpower_generators (void)
{
  assert_technologies (GENERATORS, "bus bus grid - -");
  assert_technologies (GENERATORS "mpc.genfuel = {'ng'; 'coal'; 'other'};", "bus bus gas coal -");
  assert_technologies (GENERATORS "mpc.gentype = {'UN'; 'PV'; 'W2'};", "bus bus grid solar wind");
  assert_technologies (GENERATORS "mpc.genfuel = {'ng'; 'ng'};", "bus bus grid - -");
  assert_technologies (GENERATORS "mpc.genfuel = {'ng'; 'ng'; 'ng'}; mpc.genfuel{2} = 'wind';",
                       "bus bus grid - -");
}

static void
test_pandapower (void)
{
  g_autofree char *hamlet = eg_test_load_sample ("pandapower", "new.json");

  assert_technologies (hamlet, "bus bus bus bus grid - - - - line transformer");
  assert_technologies ("{\"bus\": {\"vn_kv\": {\"0\": 1}},"
                       "\"sgen\": {\"bus\": {\"0\": 0, \"1\": 0, \"2\": 0}, \"p_mw\": {\"0\": 1, "
                       "\"1\": 1, \"2\": 1},"
                       "\"type\": {\"0\": \"PV\", \"1\": \"WP\", \"2\": \"CHP\"}},"
                       "\"storage\": {\"bus\": {\"0\": 0}, \"p_mw\": {\"0\": -1}},"
                       "\"load\": {\"bus\": {\"0\": 0, \"1\": 0}, \"p_mw\": {\"0\": 1, \"1\": 1},"
                       "\"type\": {\"0\": \"wye\", \"1\": \"residential\"}}}",
                       "bus solar wind CHP battery - home");
}

static char *
make_graphml (const char *name, const char *type, const char *value)
{
  return g_strdup_printf (
      "<graphml><key id='t' for='node' attr.name='%s' attr.type='%s'/><graph><node id='a'><data "
      "key='t'>%s</data></node></graph></graphml>",
      name, type, value);
}

static void
test_graphml_keeps_other_data (void)
{
  g_autofree char *essay = g_strnfill (1001, 'x');
  const char *const cases[][4] = {
    { "technology", "string", "PV", "PV" }, { "technology", "string", "none", "none" },
    { "technology", "int", "7", "-" },      { "technology", "string", essay, "-" },
    { "fuel", "string", "diesel", "-" },
  };

  for (guint i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autofree char *text = make_graphml (cases[i][0], cases[i][1], cases[i][2]);
      g_autoptr (EgReading) reading = eg_test_read (text);
      g_autoptr (GBytes) bytes = eg_graphml_write (reading->document, NULL);
      g_autofree char *saved = eg_test_bytes_to_text (bytes);
      g_autofree char *key =
          g_strdup_printf ("attr.name=\"%s\" attr.type=\"%s\"", cases[i][0], cases[i][1]);

      assert_technologies (text, cases[i][3]);
      assert_technologies (saved, cases[i][3]);
      eg_assert_contains (saved, key);
      eg_assert_contains (saved, cases[i][2]);
    }
}

static void
test_graphml_with_two_keys (void)
{
  const char *text = "<graphml><graph><node id='a'><data key='technology'>PV</data>"
                     "<data key='Technology'>mono</data></node></graph></graphml>";
  g_autoptr (EgReading) reading = eg_test_read (text);
  g_autoptr (GBytes) bytes = eg_graphml_write (reading->document, NULL);
  g_autofree char *saved = eg_test_bytes_to_text (bytes);

  assert_technologies (saved, "PV");
  eg_assert_contains (saved, "other_Technology");
  eg_assert_contains (saved, ">mono<");
}

int
main (int argc, char **argv)
{
  eg_test_init (&argc, &argv);
  g_test_add_func ("/technology/column", test_column);
  g_test_add_func ("/technology/other-columns-are-kept", test_other_columns_are_kept);
  g_test_add_func ("/technology/kind-gives-both", test_kind_gives_both);
  g_test_add_func ("/technology/technology-gives-a-missing-kind",
                   test_technology_gives_a_missing_kind);
  g_test_add_func ("/technology/capacity-of-a-link-is-a-line", test_capacity_of_a_link_is_a_line);
  g_test_add_func ("/technology/matpower-branches", test_matpower_branches);
  g_test_add_func ("/technology/matpower-generators", test_matpower_generators);
  g_test_add_func ("/technology/pandapower", test_pandapower);
  g_test_add_func ("/technology/graphml-keeps-other-data", test_graphml_keeps_other_data);
  g_test_add_func ("/technology/graphml-with-two-keys", test_graphml_with_two_keys);
  return g_test_run ();
}
