/* What tables and other tools' GraphML mean, beyond their syntax. */
#include "eg-graphml-writer.h"
#include "eg-limits.h"
#include "eg-table-writer.h"
#include "folders.h"

#define NODES "id,kind,power (kW)\ns,source,100\na,switch,\nb,switch,\np,sink,60\n\n"

static void
test_ratings (void)
{
  static const char *const cases[][2] = {
    { "id,kind,power,status\ng,source,60,in service\nd,source,80,out of service\n", "g=60, d=0" },
    { "id,kind,power,in_service\ng,source,60,True\np,sink,8,False\n", "g=60, p=0" },
    { "bus,demand,generation\n1,30,120\n", "1-generation=120, 1-demand=30" },
    { "name,type,production,demand\nN,substation,500,0\nS,substation,0,100\n", "N=500, S=100" },
    { "bus_i,type,Pd,Pmax\n1,3,0,5\n2,1,3,0\n", "1=5, 2-demand=3" },
    { "id,kind,production (kW),demand (1000 W)\ng,source,100,\np,sink,,200\n", "g=100, p=200" },
    { "bus,type,P (kW),parent\n1,Slack,500,\n2,PQ,100,1\n", "1=500, 2-demand=100" },
    { "name,type,generation (kW),capacity (kW)\ng,generator,30,100\n", "g=100" },
  };

  for (guint i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autoptr (EgReading) reading = eg_test_read (cases[i][0]);

      eg_assert_text (eg_test_list_ratings (reading, NULL, 0), cases[i][1]);
    }
}

static void
test_open_switch (void)
{
  eg_assert_reads ("id,kind,power,state,parent\ns,source,9,,\nw,switch,,open,s\np,sink,1,,w\n",
                   "^s=9 ow #p=1 s-w w/p");
}

/* In each, the source can reach the sink. */
static void
test_links (void)
{
  static const char *const cases[][2] = {
    { NODES "from,to,capacity\ns,a,40\na,s,40.5\na,b,\nb,p,\n", "s–a=80.5" },
    { NODES "from,to,Line limit (MW)\ns,a,0.07\na,b,\nb,p,\n", "s–a=70" },
    { NODES "from,to,emergency rating (kW),normal rating (kW)\ns,a,90,70\na,b,,\nb,p,,\n",
      "s–a=70" },
    { NODES "from,to,Rating A (kVA),Rating B (kVA)\ns,a,70,90\na,b,,\nb,p,,\n", "s–a=70" },
    { NODES "from,to,normal state\ns,a,NC\na,b,NC\nb,p,NC\ns,p,NO\n", "" },
    { NODES "from,to,switch\ns,a,closed\na,b,closed\nb,p,closed\ns,p,open\n", "" },
    { NODES "from,to,capacity\ns,a,40\ns,a,\na,b,\nb,p,\n", "" },
    { NODES "from,to,capacity,type\ns,a,40,\ns,b,30,\na,b,,coupler\nb,p,,\n", "s–a=70" },
  };

  for (guint i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autoptr (EgReading) reading = eg_test_read (cases[i][0]);
      g_autoptr (EgResult) result = eg_test_solve (reading->network, EG_OBJECTIVE_MIN_MAX, "0");

      eg_assert_text (eg_test_list_branches (reading), cases[i][1]);
      eg_assert_rational (result->flow->max_load, "3/5");
    }
}

static void
test_doubts (void)
{
  static const char *const cases[][2] = {
    { "name,type,P (kW)\nb,bus,100\n", "on a bus, “P (kW)” was read as a capacity" },
    { "name,kind,power\na,sink,2\nSubtotal,sink,2\n", "“Subtotal” looks like a sum" },
    { "All powers in MW\nname,kind,power\na,sink,2\n", "the unit MW was taken" },
    { "name,kind,power\ns,source,5\np,sink,2\n\nfrom,to,capacity (MW)\ns,p,3\n",
      "“power” names no known unit" },
    { NODES "from,to,s_nom\ns,p,0.4\n", "“s_nom” names no known unit" },
    { "<graphml><key id='d' attr.name='demand'/><key id='l' attr.name='load'/><graph><node id='a'>"
      "<data key='d'>1</data></node><node id='b'><data key='l'>6</data></node></graph></graphml>",
      "the key “load” was taken for a result" },
  };

  for (guint i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autoptr (EgReading) reading = eg_test_read (cases[i][0]);
      g_autofree char *nodes = eg_test_find_warning (reading, cases[i][1]);

      g_assert_nonnull (nodes);
    }
}

static void
test_capacity_of_a_battery (void)
{
  g_autoptr (EgReading) reading =
      eg_test_read ("name,type,capacity (kW),capacity (MWh)\nb,battery,50,0.4\n");

  eg_assert_amount (eg_test_node (reading->network, "b")->rating, "50");
  eg_assert_amount (eg_test_node (reading->network, "b")->storage, "400");
}

static void
test_error_cells (void)
{
  static const char *const errors[] = { "#N/A", "#REF!", "#DIV/0!", "#NV", "Err:502" };

  for (guint i = 0; i < G_N_ELEMENTS (errors); i++)
    {
      g_autofree char *text =
          g_strdup_printf ("id,kind,power\ns,source,9\nw,switch,%s\n", errors[i]);

      eg_test_assert_refused (text, "in:3: the cell in column 3 holds the error");
    }
}

static void
test_ids_come_back (void)
{
  static const char *const ids[] = { "TX 01/A", "#7 (old)", "Müller & Co", "a_x0020_b" };
  g_autoptr (GString) text = g_string_new ("id,kind,power\n");

  for (guint i = 0; i < G_N_ELEMENTS (ids); i++)
    g_string_append_printf (text, "%s,sink,1\n", ids[i]);

  g_autoptr (EgReading) first = eg_test_read (text->str);
  g_autoptr (EgReading) again = eg_test_read_taken (eg_graphml_write (first->document, NULL));
  for (guint i = 0; i < G_N_ELEMENTS (ids); i++)
    g_assert_cmpstr (eg_network_node (again->network, i)->id, ==, ids[i]);
}

static void
test_units_come_back (void)
{
  static const char *const units[] = { "%", "mW", "MW", "kW (peak)", "m³/h", "kVA" };

  for (guint i = 0; i < G_N_ELEMENTS (units); i++)
    {
      g_autoptr (EgReading) first =
          eg_test_read ("id,kind,power,parent\ns,source,9,\np,sink,2,s\n");

      eg_text_set (&first->network->unit, units[i]);

      g_autoptr (EgReading) again =
          eg_test_read_taken (eg_table_write (first->document, EG_CSV_COMMAS));
      g_assert_cmpstr (again->network->unit, ==, units[i]);
      eg_assert_text (eg_test_list_ratings (again, NULL, 0), "s=9, p=2");
    }
}

static void
test_north_is_up (void)
{
  static const char *const maps[] = {
    "id,kind,power,parent,x,y\ns,source,9,,500100,5400000\nn,sink,1,s,500100,5400300\n",
    "id,kind,power,parent,lat,lon\ns,source,9,,-33.91,18.4\nn,sink,1,s,-33.9,18.4\n",
    "id,kind,power,parent,easting,northing\ns,source,9,,10,20\nn,sink,1,s,10,90\n",
  };

  for (guint i = 0; i < G_N_ELEMENTS (maps); i++)
    {
      g_autoptr (EgReading) first = eg_test_read (maps[i]);
      g_autoptr (EgReading) again =
          eg_test_read_taken (eg_table_write (first->document, EG_CSV_COMMAS));

      g_assert_cmpfloat (eg_test_node (first->network, "n")->y, <,
                         eg_test_node (first->network, "s")->y);
      g_assert_cmpfloat (eg_test_node (again->network, "n")->y, <,
                         eg_test_node (again->network, "s")->y);
    }
}

static void
test_widest_table_comes_back (void)
{
  g_autoptr (GString) text = g_string_new ("id,kind,power");

  for (guint i = 3; i < EG_MAX_FIELDS; i++)
    g_string_append_printf (text, ",extra%u", i);
  g_string_append (text, "\ns,source,9");
  for (guint i = 3; i < EG_MAX_FIELDS; i++)
    g_string_append (text, ",x");

  g_autoptr (EgReading) first = eg_test_read (text->str);
  g_autoptr (EgReading) saved = eg_test_read_taken (eg_graphml_write (first->document, NULL));
  g_autoptr (EgReading) table =
      eg_test_read_taken (eg_table_write (saved->document, EG_CSV_COMMAS));
  g_assert_cmpuint (eg_test_node (saved->network, "s")->foreign->len, ==, EG_MAX_FIELDS - 3);
  g_assert_cmpuint (eg_test_node (table->network, "s")->foreign->len, ==, EG_MAX_FIELDS - 3);
}

int
main (int argc, char **argv)
{
  eg_test_init (&argc, &argv);
  g_test_add_func ("/record-meaning/ratings", test_ratings);
  g_test_add_func ("/record-meaning/open-switch", test_open_switch);
  g_test_add_func ("/record-meaning/links", test_links);
  g_test_add_func ("/record-meaning/error-cells", test_error_cells);
  g_test_add_func ("/record-meaning/ids-come-back", test_ids_come_back);
  g_test_add_func ("/record-meaning/units-come-back", test_units_come_back);
  g_test_add_func ("/record-meaning/north-is-up", test_north_is_up);
  g_test_add_func ("/record-meaning/widest-table-comes-back", test_widest_table_comes_back);
  g_test_add_func ("/record-meaning/doubts", test_doubts);
  g_test_add_func ("/record-meaning/capacity-of-a-battery", test_capacity_of_a_battery);
  return g_test_run ();
}
