#include "eg-disk-files.h"
#include "eg-error.h"
#include "eg-families.h"
#include "eg-graphml-writer.h"
#include "eg-table-writer.h"
#include "samples.h"

#include <string.h>

#define SMALL "^s=1200 #p=2.5 s-p"

static void
test_spreadsheet (void)
{
  g_autofree char *text = eg_test_load_sample ("table", "spreadsheet.csv");
  g_autoptr (EgReading) reading = eg_test_read (text);
  g_autoptr (GBytes) saved = eg_graphml_write (reading->document, NULL);
  g_autofree char *graphml = eg_test_bytes_to_text (saved);

  eg_assert_text (eg_test_describe (reading->network),
                  "^Turbine=1200.5 oYard #Dairy=12.5 Turbine-Yard Yard-Dairy");
  eg_assert_text (eg_test_join_notes (reading),
                  "this row was taken for a remark or a sum, and left out\nthese columns are kept, "
                  "but not used: Owner");
  g_assert_cmpstr (reading->document->title, ==, "Hill farm");
  g_assert_true (reading->imported);
  eg_assert_contains (graphml, "Co-op; &quot;Ltd&quot;");
}

static void
test_spellings (void)
{
  static const char *const texts[] = {
    "id,kind,value,parent\ns,source,1200,\np,sink,2.5,s",
    "PARENT\tRating\tID\tKind\n\t1200\ts\tSOURCE\ns\t2,5\tp\tSink\n",
    ("sep=|\nName | Typ | Leistung [kW] | verbunden mit\n\ns | Erzeuger | 1 200 | -\np | "
     "Verbraucher | 2,5 | S\n"),
    ("\"id\",\"kind\",\"value\",\"parent\"\r\"s\",\"source\",\"1,200\",\"\"\r\"p\",\"sink\",\"2."
     "5\","
     "\"s\"\r"),
    "id;kind;value;parent\ns;source;1.200;\np;sink;2,5;s\n",
    "id,production,demand,parent\ns,1200,0,NaN\np,0,2.5,s\n",
    "name,type,capacity,parent\ns,pv,1.2 MW,0\nname,type,capacity,parent\np,house,2500 W,s\n",
    ",id,kind,power,unit,parent\n0,s,source,1200,kW,\n1,p,sink,0.0025,MW,s\n",
    "id,kind,value,parent,note\n,,[kW],,\ns,source,1200\n,,,,only a note\np,sink,2.5,s\n",
    "id,kind,value,parent\n-,-,kW,-\ns,source,1.2 MW\np,sink,2.5,s\n",
    "id,kind,value,parent\n,,-,\ns,source,1200\np,sink,2.5,s\n",
    "s\tsource\t1200\np\tload\t2.5\ts\n",
    "id,kind,value\ns,source,1200\np,sink,2.5\n\nSource,Target\ns,p\n",
  };

  for (guint i = 0; i < G_N_ELEMENTS (texts); i++)
    eg_assert_reads (texts[i], SMALL);
  eg_assert_reads ("id,kind,value,parent\n1,source,5,\n2,bus,,1.0\n3,sink,1,1; 2\n",
                   "^1=5 o2 #3=1 1-2 1-3 2-3");
}

static void
test_units_in_headings (void)
{
  static const char *const headings[] = {
    "Demand (MW, peak)", "Demand (MW el)",     "Demand [MWp]",     "Demand (megawatts)",
    "Peak demand in MW", "max_demand_mw",      "Demand (peak MW)", "Demand / MVA",
    "Demand (M W)",      "Demand (Mega-Watt)", "demand_m_v_a",     "Demand (2000, MW)"
  };

  for (guint i = 0; i < G_N_ELEMENTS (headings); i++)
    {
      g_autofree char *text =
          g_strdup_printf ("id;Production (kW);%s;parent\ns;1200\np;;0,0025;s\n", headings[i]);

      eg_assert_reads (text, SMALL);
    }
}

static void
test_assumptions_are_noted (void)
{
  static const char *const cases[][2] = {
    { "id,kind,Demand (kWh/yr),Power,parent\ns,source,,1200\np,sink,3500,2.5,s",
      "not used: Demand (kWh/yr)" },
    { "id,kind,Demand (kW/m²),Power,parent\ns,source,,1200\np,sink,3,2.5,s",
      "not used: Demand (kW/m²)" },
    { "id,kind,Demand (kW·h),Load (kilowatt hours),Power,parent\ns,source,,,1200\np,sink,9,9,2.5,s",
      "not used: Demand (kW·h), Load (kilowatt hours)" },
    { "id,kind,Power (100 W),parent\ns,source,1200\np,sink,2.5,s",
      "“Power (100 W)” names no known unit" },
    { "id,kind,Power (hp),parent\ns,source,1200\np,sink,2.5,s",
      "“Power (hp)” names no known unit" },
    { "id,kind,Power,parent\ns,source,1.2 MVA\np,sink,2.5,s",
      "volt-amperes were counted as watts" },
    { "id,kind,Power,parent\ns,Substation,1200\np,Loads,2.5,s",
      "“Substation” was read as “source”" },
    { "Bus,kind,kW,parent\ns,Diesel generator,1200\np,sink,2.5,s",
      "“Diesel generator” was read as “source”" },
    { "id,kind,Power,parent\ns,source,1200\np,sink,2.5,s\n,,,\nFrom a survey,,,\n",
      "taken for a remark" },
    { "id,kind,Power\ns,source,1200\np,sink,2.5\n\nCables\nName,bus0,bus1,Rating (A)\nL,s,p,63",
      "not used: Rating (A)" },
  };

  for (guint i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autoptr (EgReading) reading = eg_test_read (cases[i][0]);
      g_autofree char *notes = eg_test_join_notes (reading);

      eg_assert_text (eg_test_describe (reading->network), SMALL);
      eg_assert_contains (notes, cases[i][1]);
    }
}

static void
test_link_states (void)
{
  static const char *const cases[][3] = { { "État", "fermé", "ouvert" },
                                          { "Schaltzustand", "geschlossen", "offen" },
                                          { "Switch state", "NC", "NO" },
                                          { "Active", "1", "0" },
                                          { "Open", "FALSO", "VERDADERO" } };

  for (guint i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autofree char *text =
          g_strdup_printf ("id,kind\na,bus\nb,bus\nc,bus\n\nfrom,to,%s\na,b,%s\nb,c,%s\n",
                           cases[i][0], cases[i][1], cases[i][2]);

      eg_assert_reads (text, "oa ob oc a-b b/c");
    }
}

static void
test_encodings (void)
{
  static const char *const encodings[] = { "UTF-8", "UTF-16", "UTF-16BE", "UTF-32",
                                           "WINDOWS-1252" };

  for (guint i = 0; i < G_N_ELEMENTS (encodings); i++)
    {
      gsize size;
      char *encoded =
          g_convert ("Nom;Type;Puissance;Relié à\nÉolienne;source;5;\nCafé;charge;1;éolienne\n", -1,
                     encodings[i], "UTF-8", NULL, &size, NULL);
      g_autoptr (GBytes) bytes = g_bytes_new_take (encoded, size);
      g_autoptr (EgReading) reading = eg_test_read_bytes (bytes);

      eg_assert_text (eg_test_describe (reading->network), "^Éolienne=5 #Café=1 Éolienne-Café");
    }
}

static void
test_refusals (void)
{
  static const char *const cases[][2] = {
    { "id,kind,value\ns,source,\"1,200\"\n", "in:2: node “s”, production: “1,200” is ambiguous" },
    { "id;kind;value\ns;source;1.200\n", "in:2: “1.200” is ambiguous" },
    { "id,kind,value\ns,source,12,5\n", "in:2: this row has 4 cells, but the header has 3" },
    { "id,kind,value\n\"s,source,1\np,sink,1\n", "in:2: a quotation mark opens here" },
    { "id,kind,value\ns,source,1\ns,sink,1\n", "in:3: the id “s” is already used on line 2" },
    { "id,kind,parent\ns,source,q\n", "in:2: this row leads to “q”" },
    { "id,kind,value,value\ns,source,1,2\n", "in:1: two columns give the rating" },
    { "id,kind,value\n,source,1\n", "in:2: this row has no id" },
    { "id,kind\ns,teapot\n", "not “teapot”" },
    { "id,kind,value,unit\ns,source,1,kW\np,sink,1,kWh\n", "in:3: kWh cannot be converted" },
    { "id;kind;value;x;y\ns;source;2.000;48.1015;7.8012\n", "in:2: “2.000” is ambiguous" },
    { "id,kind\ns,battery charger\n", "not “battery charger”" },
    { "from,to\na,b\n", "this is a table of links" },
    { "Dear all,\nhello\n", "no header of a table was found" },
    { "PK\3\4", "the archive is damaged" },
  };

  for (guint i = 0; i < G_N_ELEMENTS (cases); i++)
    eg_test_assert_refused (cases[i][0], cases[i][1]);
}

static void
test_two_files (void)
{
  const char *node_text = "id,kind,value\ns,source,9\np,sink,1\nq,sink,1\n";
  const char *link_text = "From;To;Status;Capacity (MW)\ns;p;closed;0,5\np;q;open;\n";
  g_autofree char *nodes = eg_test_write_file ("nodes", node_text);
  g_autofree char *links = eg_test_write_file ("links", link_text);
  g_autoptr (EgFileSet) links_first = eg_disk_files_new ((const char *[]){ links, nodes, NULL });
  g_autoptr (EgFileSet) nodes_twice = eg_disk_files_new ((const char *[]){ nodes, nodes, NULL });
  g_autoptr (EgReading) alone = eg_test_read (node_text);
  g_autoptr (EgReading) swapped = eg_read (links_first, NULL);
  g_autoptr (GError) error = NULL;

  g_assert_true (alone->lacks_links);
  eg_assert_text (eg_test_describe (swapped->network), "^s=9 #p=1 #q=1 os–p=500 s-s–p s–p-p p/q");
  g_assert_null (eg_read (nodes_twice, &error));
  g_assert_error (error, EG_ERROR, EG_ERROR_UNSUPPORTED);
}

static void
assert_same (const EgNetwork *a, const EgNetwork *b)
{
  g_assert_cmpstr (a->unit, ==, b->unit);
  g_assert_cmpuint (a->nodes->len, ==, b->nodes->len);
  g_assert_cmpuint (a->links->len, ==, b->links->len);
  for (guint i = 0; i < a->nodes->len; i++)
    {
      const EgNode *first = eg_network_node (a, i), *second = eg_network_node (b, i);

      g_assert_cmpstr (eg_node_get_name (first), ==, eg_node_get_name (second));
      g_assert_true (first->kind == second->kind && first->standby == second->standby &&
                     first->x == second->x && eg_quantity_equal (first->rating, second->rating));
    }
  for (guint i = 0; i < a->links->len; i++)
    {
      const EgLink *first = eg_network_link (a, i),
                   *second = eg_network_link (b, eg_network_find_link (b, first->from, first->to));

      g_assert_true (first->open == second->open && first->switchable == second->switchable);
      g_assert_cmpint (first->direction, ==,
                       second->direction == EG_DIRECTION_NONE || first->from == second->from
                           ? second->direction
                           : 3 - second->direction);
    }
}

static void
test_round_trip (void)
{
  static const char *const labels[] = { "=1+1", "'-x",   "a,b;\"c\"", "two\nlines",
                                        "# 7",  "Total", "1.200" };

  for (guint seed = 0; seed < 30; seed++)
    {
      g_autoptr (EgNetwork) network = eg_family_planted (seed % EG_N_FAMILIES, 20, seed);
      g_autoptr (EgDocument) document = eg_document_new_for_network (network);
      g_autoptr (EgQuantity) doubtful = eg_quantity_parse ("1.125", NULL);

      for (guint i = 0; i < G_N_ELEMENTS (labels); i++)
        eg_text_set (&eg_network_node (network, i)->label, labels[i]);
      for (guint i = 0; seed >= 15 && i < network->nodes->len; i++)
        eg_node_set_rating (eg_network_node (network, i), doubtful);
      eg_text_set (&document->title, "R&D, north");
      eg_text_set (&network->unit, seed % 2 == 0 ? "MW" : "homes");
      eg_network_link (network, 3)->open = eg_network_link (network, 4)->switchable =
          eg_network_node (network, 0)->standby = TRUE;
      eg_layout_arrange (network);

      g_autoptr (GBytes) table = eg_table_write (document, seed % 3);
      g_autoptr (EgReading) reading = eg_test_read_bytes (table);
      assert_same (network, reading->network);
      g_assert_cmpstr (reading->document->title, ==, document->title);
    }
}

int
main (int argc, char **argv)
{
  eg_test_init (&argc, &argv);
  g_test_add_func ("/table/spreadsheet", test_spreadsheet);
  g_test_add_func ("/table/spellings", test_spellings);
  g_test_add_func ("/table/units-in-headings", test_units_in_headings);
  g_test_add_func ("/table/assumptions-are-noted", test_assumptions_are_noted);
  g_test_add_func ("/table/link-states", test_link_states);
  g_test_add_func ("/table/encodings", test_encodings);
  g_test_add_func ("/table/refusals", test_refusals);
  g_test_add_func ("/table/two-files", test_two_files);
  g_test_add_func ("/table/round-trip", test_round_trip);
  return g_test_run ();
}
