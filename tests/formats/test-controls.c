/* The properties of controlled sharing, and a production of 0, in every format. */
#include "eg-graphml-writer.h"
#include "eg-table-writer.h"
#include "samples.h"

#include <string.h>

#define KEY(name, type) "<key id='" name "' for='all' attr.name='" name "' attr.type='" type "'/>"
#define DEFAULT(name, type, value)                                                                 \
  "<key id='" name "' for='node' attr.name='" name "' attr.type='" type "'><default>" value        \
  "</default></key>"
#define DATA(key, value) "<data key='" key "'>" value "</data>"
#define NODE(id, kind, data) "<node id='" id "'>" DATA ("kind", kind) data "</node>"
#define GRAPH(keys, body) "<graphml>" keys "<graph>\n" body "</graph></graphml>"
#define VERSION(number) DATA ("format_version", number)

/* "roof:first=true grid:export=5" */
static char *
describe (const EgNetwork *network)
{
  g_autoptr (GString) scratch = g_string_new (NULL);
  GString *text = g_string_new (network->sharing == EG_SHARING_CONTROLLED ? "controlled" : "");

  for (guint i = 0; i < network->nodes->len; i++)
    EG_FOR_EACH_FIELD (field, EG_DOMAIN_NODE)
      {
        const EgNode *node = eg_network_node (network, i);
        const char *value = eg_field_spell (field, node, scratch);

        if (eg_field_needs_controller (field) && value != NULL)
          g_string_append_printf (text, "%s%s:%s=%s", text->len > 0 ? " " : "", node->id,
                                  eg_fields[field].name, value);
      }
  return g_string_free (text, FALSE);
}

static char *
save (const EgDocument *document)
{
  g_autoptr (GBytes) bytes = eg_graphml_write (document, NULL);

  return eg_test_bytes_to_text (bytes);
}

/* @note is part of the notes. Saving as GraphML or as a table must change nothing. */
static void
assert_controls (const char *text, const char *expected, const char *note)
{
  g_autoptr (EgReading) reading = eg_test_read (text);
  g_autofree char *notes = eg_test_join_notes (reading);
  g_autofree char *saved = save (reading->document);
  g_autoptr (EgReading) again = eg_test_read (saved);

  eg_assert_text (describe (reading->network), expected);
  eg_assert_text (describe (again->network), expected);
  eg_assert_contains (notes, note);
  for (EgCsvDialect dialect = EG_CSV_COMMAS; dialect <= EG_CSV_TABS; dialect++)
    {
      g_autoptr (GBytes) bytes = eg_table_write (reading->document, dialect);
      g_autoptr (EgReading) table = eg_test_read_bytes (bytes);

      g_assert_cmpint (table->network->sharing, ==, EG_SHARING_EQUAL);
      table->network->sharing = reading->network->sharing;
      eg_assert_text (describe (table->network), expected);
    }
}

static void
assert_saved_with (const char *text, const char *part)
{
  g_autoptr (EgReading) reading = eg_test_read (text);
  g_autofree char *saved = save (reading->document);

  eg_assert_contains (saved, part);
}

static void
test_sample (void)
{
  g_autofree char *text = eg_test_load_sample ("graphml", "version-2.graphml");

  assert_controls (
      text, "controlled roof:first=true clinic:critical=true battery:storage=40.5 grid:export=12",
      "");
}

static void
test_version (void)
{
  const char *properties =
      GRAPH ("", DATA ("sharing", "equal")
                     NODE ("s", "source",
                           DATA ("first", "true") DATA ("export", "1") DATA ("storage", "2"))
                         NODE ("p", "sink", DATA ("critical", "true") DATA ("demand", "0")));
  g_autoptr (EgReading) reading = eg_test_read (properties);
  g_autofree char *saved = save (reading->document);

  assert_controls (properties, "s:first=true s:export=1 s:storage=2 p:critical=true", "");
  eg_assert_contains (saved, "\"format_version\">1<");
  g_assert_null (strstr (saved, "sharing"));
  assert_saved_with (GRAPH ("", DATA ("sharing", "controlled")), "\"format_version\">2<");
  assert_saved_with (GRAPH ("", NODE ("s", "source", DATA ("production", "0"))),
                     "\"format_version\">2<");
}

static void
test_graphml_takes_nothing_from_a_technology (void)
{
  assert_controls (
      GRAPH ("", NODE ("a", "solar", "")
                     NODE ("b", "source", DATA ("technology", "battery") DATA ("production", "5"))
                         NODE ("c", "clinic", "")),
      "", "");
}

static void
test_graphml_misfits (void)
{
  static const struct
  {
    const char *name, *type, *kind, *value, *error;
  } cases[] = {
    { "first", "string", "source", "Ada",
      "in:2: node “a”, first: “Ada” is neither true nor false" },
    { "first", "int", "source", "1", NULL },
    { "first", "boolean", "sink", "true", "in:2: node “a”, first: only a source" },
    { "critical", "boolean", "switch", "true", "in:2: node “a”, critical: only a sink" },
    { "export", "double", "source", "-5", "in:2: node “a”, export: “-5” is negative" },
    { "export", "boolean", "source", "true", "in:2: node “a”, export: “true” is not a number" },
    { "storage", "string", "source", "5 kW",
      "in:2: node “a”, storage: “5 kW” cannot be converted" },
    { "storage", "double", "sink", "5", "in:2: node “a”, storage: only a source" },
    { "Storage", "double", "source", "5", NULL },
  };

  for (guint i = 0; i < G_N_ELEMENTS (cases); i++)
    for (guint version = 1; version <= 2; version++)
      {
        g_autofree char *text =
            g_strdup_printf (GRAPH ("<key id='k' for='node' attr.name='%s' attr.type='%s'/>",
                                    VERSION ("%u") NODE ("a", "%s", DATA ("k", "%s"))),
                             cases[i].name, cases[i].type, version, cases[i].kind, cases[i].value);
        g_autofree char *key =
            g_strdup_printf ("attr.name=\"%s\" attr.type=\"%s\"", cases[i].name, cases[i].type);
        g_autofree char *value = g_strdup_printf ("\"d0\">%s<", cases[i].value);

        if (version == 2 && cases[i].error != NULL)
          eg_test_assert_refused (text, cases[i].error);
        if (version == 2)
          continue;
        assert_controls (text, "", g_ascii_islower (*cases[i].name) ? "kept, but not used" : "");
        assert_saved_with (text, key);
        assert_saved_with (text, value);
      }
}

static void
test_unknown_sharing (void)
{
  const char *text = GRAPH ("", DATA ("sharing", "none"));

  assert_controls (text, "", "the key “sharing” is kept, but not used");
  assert_saved_with (text, "attr.name=\"sharing\"");
  eg_test_assert_refused (GRAPH ("", VERSION ("2") DATA ("sharing", "public")),
                          "in:2: sharing must be one of equal, controlled, not “public”");
}

static void
test_kept_data_makes_way (void)
{
  const char *mixed =
      GRAPH (KEY ("export", "double"),
             NODE ("a", "source", DATA ("export", "3")) NODE ("b", "sink", DATA ("export", "4")));
  g_autoptr (EgReading) reading =
      eg_test_read (GRAPH (KEY ("first", "boolean"),
                           DATA ("sharing", "public") NODE ("a", "sink", DATA ("first", "true"))));

  assert_controls (mixed, "a:export=3", "node “b”, export: only a source");
  assert_saved_with (mixed, "other_export");

  /* The data would now fit, but is still not ours. */
  eg_test_node (reading->network, "a")->kind = EG_KIND_SOURCE;
  g_autofree char *edited = save (reading->document);
  assert_controls (edited, "", "");

  reading->network->sharing = EG_SHARING_CONTROLLED;
  g_autofree char *controlled = save (reading->document);
  assert_controls (controlled, "controlled", "");
  eg_assert_contains (controlled, "other_sharing");
}

static void
test_leftover_of_another_kind_is_not_written (void)
{
  g_autoptr (EgReading) reading =
      eg_test_read (GRAPH ("", DATA ("sharing", "controlled") NODE ("a", "sink", "")));

  eg_test_node (reading->network, "a")->first = TRUE;
  g_autofree char *saved = save (reading->document);
  assert_controls (saved, "controlled", "");
}

static void
test_defaults_and_filled_cells (void)
{
  assert_controls (
      GRAPH (DEFAULT ("storage", "double", "0.0") DEFAULT ("first", "boolean", "true"),
             VERSION ("2") NODE ("a", "source", "")
                 NODE ("b", "sink",
                       DATA ("export", "0") DATA ("storage", "NaN") DATA ("first", "false"))),
      "a:first=true", "");
  assert_controls (GRAPH (DEFAULT ("export", "double", "-1"), NODE ("a", "source", "")), "",
                   "the key “export” is kept");
  assert_controls ("id,kind,first,export,storage,critical\na,source,1,0,0,0\nb,sink,0,0,0,1\n",
                   "a:first=true a:export=0 a:storage=0 b:critical=true", "");
}

static void
test_production_of_zero (void)
{
  const char *unsaid = GRAPH (DEFAULT ("production", "double", "0.0"), NODE ("a", "source", ""));
  const char *table = "id,kind,power\na,source,5\nb,source,0\n";

  eg_assert_reads (table, "^a=5 ^b=0");
  assert_controls (table, "", "1 source has a production of 0, so it is out: “b”");
  eg_assert_reads (unsaid, "^a");
  assert_controls (unsaid, "", "the default of 0 was not taken");
  eg_assert_reads (
      GRAPH (DEFAULT ("production", "double", "0"), NODE ("a", "source", DATA ("capacity", "7"))),
      "^a=7");
  assert_controls ("id,kind,production,capacity\na,source,0,7\n", "",
                   "its capacity of 7 was left out");
  eg_assert_reads ("id,technology,production\na,,5\nb,,0\nc,home,0 kW\nd,diesel,0\n",
                   "^a=5 ?b #c ^d=0");
}

static void
test_headings_and_units (void)
{
  static const char *const tables[] = {
    "name,kind,kW,Runs first,Export limit (MW),Storage "
    "(MWh),Critical\na,source,1,yes,0.5,1.5,\nb,sink,1,,,,x\n",
    "nom;type;puissance;En premier;Limite d’injection;Stockage "
    "(kW·h);Critique\na;source;1;oui;500;1 500,0;\nb;charge;1;non;;;vrai\n",
    "Name;Art;Leistung;Vorrang;Einspeisegrenze;Speicherkapazität;Kritisch\na;Quelle;1;ja;0,5 "
    "MW;1,5 MWh;-\nb;Last;1;;;;WAHR\n",
    "id,kind,power,first,export,storage,critical\n,,kW,yes/no,MW,MWh,yes/"
    "no\na,source,1,1,0.5,1.5,\nb,sink,1,,,,1\n",
    "id,kind,power,unit,first,export "
    "(kW),storage,critical\ns,switch,1,kW\na,source,1,MW,1,500,1.5,\nb,sink,1,kW,,,,1\n",
    "id,kind,kW,first,export,Storage "
    "(kW),storage_mwh,critical\na,source,1,1,500,9,1.5,\nb,sink,1,,,,,1\n",
    "id,kind,rating (hp),first,export (hp),storage "
    "(hph),critical\na,source,1,1,500,1500,\nb,sink,1,,,,1\n",
    "id,kind,kVA,first,export,storage (kWh),critical\na,source,1,1,500,1500,\nb,sink,1,,,,1\n",
    "id,kind,demand (kWh),first,export "
    "(kWh),storage,critical\na,source,,1,500,1500,\nb,sink,1,,,,1\n",
  };

  for (guint i = 0; i < G_N_ELEMENTS (tables); i++)
    assert_controls (tables[i], "a:first=true a:export=500 a:storage=1500 b:critical=true", "");
  assert_controls ("id,kind,kW,storage\na,source,1,12.125\n", "a:storage=12.125", "");
}

static void
test_other_columns_still_open (void)
{
  static const char *const cases[][2] = {
    { "id,kind,first\na,source,Y\nb,sink,Ada\n", "the column “first” was not used: “Ada”" },
    { "id,kind,storage\na,source,5\nb,sink,cellar\n", "not used: storage" },
    { "id,kind,export\na,source,-5\n", "“-5” is negative" },
    { "id,kind,critical\na,source,yes\n", "only a sink" },
    { "id,kind,kW,Storage (kW)\na,source,1,5\n", "“kW” cannot be converted to “kWh”" },
    { "id,kind,kW,Storage (m³)\na,source,1,5\n", "“m³” cannot be converted" },
    { "id,kind,kW,Storage (Ah)\na,source,1,5\n", "“Ah” cannot be converted" },
    { "id,kind,kW,Storage (kWh/yr)\na,source,1,5\n", "“kWh/yr” cannot be converted" },
    { "id,kind,kW,Export (kWh)\na,source,1,5\n", "“kWh” cannot be converted to “kW”" },
    { "id;kind;kW;storage\na;source;1;1.200\n", "“1.200” is ambiguous" },
    { "id,kind,first,first\na,source,no,yes\n", "not used: first" },
    { "id,kind,network sharing\na,source,controlled\n", "not used: network sharing" },
  };

  for (guint i = 0; i < G_N_ELEMENTS (cases); i++)
    assert_controls (cases[i][0], "", cases[i][1]);
  assert_saved_with (cases[0][0], ">Ada<");
  assert_saved_with (cases[3][0], ">yes<");
  eg_assert_reads ("id;kind;kW;export\na;source;1,200;-1.5\nb;sink;0,5;\n", "^a=1.2 #b=0.5");
}

static void
test_usual_properties_in_a_table (void)
{
  assert_controls ("id,technology,kW\na,PV,1\nb,battery,5\nc,hospital,1\nd,diesel,1\n",
                   "a:first=true b:storage=10 c:critical=true",
                   "1 solar or wind source runs first; 1 clinic is critical; a storage of 2 hours "
                   "at full production is assumed for b");
  assert_controls ("id,technology,kW,first\na,PV,1,false\nb,wind,1,\nc,clinic,1,\n",
                   "c:critical=true", "heeds: 1 clinic");
  assert_controls ("id,technology,kW,storage,critical\nb,battery,5,,\nc,clinic,1,,no\n", "", "");
}

static void
test_matpower (void)
{
  assert_controls ("function mpc = c\nmpc.bus = [1 3 0 0 0 0 1 1 0 11];\nmpc.gen = [1 0 0 0 0 1 "
                   "100 1 5 0; 1 0 0 0 0 1 100 1 1 0; 1 0 0 0 0 1 100 1 0 0];\n"
                   "mpc.branch = [];\nmpc.genfuel = {'wind'; 'ess'; 'solar'};\n",
                   "gen1:first=true gen2:storage=2000", "is assumed for gen2");
}

static void
test_pandapower (void)
{
  const char *text = "{\"bus\": {\"vn_kv\": {\"0\": 1}},"
                     "\"gen\": {\"bus\": {\"0\": 0, \"1\": 0}, \"p_mw\": {\"0\": 1, \"1\": 1}, "
                     "\"type\": {\"0\": \"WP\"}},"
                     "\"sgen\": {\"bus\": {\"0\": 0, \"1\": 0, \"2\": 0}, \"p_mw\": {\"0\": 1, "
                     "\"1\": 0, \"2\": -1}, \"type\": {\"0\": \"CHP\"}},"
                     "\"storage\": {\"bus\": {\"0\": 0, \"1\": 0, \"2\": 0}, \"p_mw\": {\"0\": -1, "
                     "\"1\": -1, \"2\": 1},"
                     "\"max_e_mwh\": {\"0\": 0.35, \"1\": null, \"2\": 4}}}";

  assert_controls (text,
                   "gen0:first=true sgen0:first=true storage0:storage=350 storage1:storage=2000",
                   "is assumed for storage1");
  assert_controls (text,
                   "gen0:first=true sgen0:first=true storage0:storage=350 storage1:storage=2000",
                   "static generators run first");
}

#define PAIR NODE ("s", "source", "") NODE ("p", "sink", "")
#define EDGE(data) "<edge source='s' target='p'>" data "</edge>"

static void
test_fixed_links (void)
{
  static const struct
  {
    const char *text;
    guint n_fixed;
  } cases[] = {
    { GRAPH (KEY ("fixed", "boolean"), PAIR EDGE (DATA ("fixed", "true"))), 1 },
    { GRAPH (KEY ("fixed", "string"), PAIR EDGE (DATA ("fixed", "in 1987"))), 0 },
    { GRAPH (KEY ("fixed", "boolean"), PAIR EDGE (DATA ("fixed", "true") DATA ("capacity", "5"))),
      2 },
    { "id,kind,rating\ns,source,5\np,sink,1\n\nfrom,to,No switch,capacity\ns,p,yes,4\n", 2 },
  };

  for (guint i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autoptr (EgReading) reading = eg_test_read (cases[i].text);
      g_autofree char *saved = save (reading->document);
      g_autoptr (EgReading) again = eg_test_read (saved);
      guint n_fixed = 0;

      for (guint link = 0; link < again->network->links->len; link++)
        n_fixed += eg_network_link (again->network, link)->fixed;
      g_assert_cmpuint (n_fixed, ==, cases[i].n_fixed);
      eg_assert_contains (saved, n_fixed > 0 ? "\"format_version\">2<" : "in 1987");
    }
}

int
main (int argc, char **argv)
{
  eg_test_init (&argc, &argv);
  g_test_add_func ("/controls/sample", test_sample);
  g_test_add_func ("/controls/version", test_version);
  g_test_add_func ("/controls/graphml-takes-nothing-from-a-technology",
                   test_graphml_takes_nothing_from_a_technology);
  g_test_add_func ("/controls/graphml-misfits", test_graphml_misfits);
  g_test_add_func ("/controls/unknown-sharing", test_unknown_sharing);
  g_test_add_func ("/controls/kept-data-makes-way", test_kept_data_makes_way);
  g_test_add_func ("/controls/leftover-of-another-kind-is-not-written",
                   test_leftover_of_another_kind_is_not_written);
  g_test_add_func ("/controls/defaults-and-filled-cells", test_defaults_and_filled_cells);
  g_test_add_func ("/controls/production-of-zero", test_production_of_zero);
  g_test_add_func ("/controls/headings-and-units", test_headings_and_units);
  g_test_add_func ("/controls/other-columns-still-open", test_other_columns_still_open);
  g_test_add_func ("/controls/usual-properties-in-a-table", test_usual_properties_in_a_table);
  g_test_add_func ("/controls/matpower", test_matpower);
  g_test_add_func ("/controls/pandapower", test_pandapower);
  g_test_add_func ("/controls/fixed-links", test_fixed_links);
  return g_test_run ();
}
