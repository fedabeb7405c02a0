/* The inspector and the table: in the real program, in a window of this process, and as bare text.
 */
#include "../editor/editor-test.h"
#include "eg-inspector.h"
#include "eg-node-sheet.h"
#include "eg-node-table.h"
#include "eg-properties.h"
#include "eg-study-text.h"
#include "eg-window-driver.h"
#include "eg-window-probe.h"

static void
test_undo_in_the_inspector_and_discard (void)
{
  g_autofree char *path = eg_test_save_network ("a.graphml", "^s=5 #p=1 s-p");
  g_autoptr (GSubprocess) app = eg_drive_launch (path, "^a.graphml");

  eg_drive ("key ctrl+f sleep 0.3\ntype p\nkey Return alt+Return sleep 0.3 key Tab\ntype 3\nkey "
            "Return\n");
  eg_drive_await_network ("ctrl+s", path, "^s=5 #p=3 s>p");
  eg_drive ("key ctrl+z\n");
  eg_drive_await_network ("ctrl+s", path, "^s=5 #p=1 s>p");
  eg_drive ("sleep 0.5 key ctrl+y sleep 0.3 key ctrl+w sleep 1 key alt+d\n");
  g_assert_true (g_subprocess_wait_check (app, NULL, NULL));
  eg_drive_await_network (NULL, path, "^s=5 #p=1 s>p");
}

#define ARCS " s>p s>q s>r"

/* With the cursor in the first cell. */
static GSubprocess *
open_table (char **path)
{
  *path = eg_test_save_network ("a.graphml", "^s=500 #p=1 #q=2 #r=3 s-p s-q s-r");

  GSubprocess *app = eg_drive_launch (*path, "^a.graphml");
  eg_drive ("key ctrl+t\n");
  eg_drive_await_network ("ctrl+s", *path, "^s=500 #p=1 #q=2 #r=3" ARCS);
  eg_drive ("sleep 0.5 mousemove 80 700 click 1 key ctrl+Home\n");
  return app;
}

static void
test_table_keeps_its_column (void)
{
  g_autofree char *path = NULL;
  GSubprocess *app = open_table (&path);

  eg_drive ("key Down Tab Tab 7 Return Down\ntype 140\nkey Return\n");
  eg_drive_await_network ("ctrl+s", path, "^s=500 #p=7 #q=2 #r=140" ARCS);

  /* In place, given up, left by an arrow, and saved while it is being typed. */
  eg_drive (
      "key shift+Return F2 Left 1 Up 9 Escape Home\ntype 'Mill 4 kW'\nkey Right Right Up 6 0 0\n");
  eg_drive_await_network ("ctrl+s", path, "^s=600 #Mill=4 #q=12 #r=140 s>Mill s>q s>r");
  eg_drive_quit (app);
}

static void
test_table_keys_do_no_harm (void)
{
  g_autofree char *path = NULL;
  GSubprocess *app = open_table (&path);

  eg_drive ("key Down End Left l r o 2 4 space Delete BackSpace F2 ctrl+d ctrl+x ctrl+l Insert\n"
            "key Home Right Delete Right Delete x Return Down Escape 8 ctrl+d Return\n");
  eg_drive_await_network ("ctrl+s", path, "^s=500 #p=8 #q=2 #r=3" ARCS);
  eg_drive ("key ctrl+z\n");
  eg_drive_await_network ("ctrl+s", path, "^s=500 #p=1 #q=2 #r=3" ARCS);
  eg_drive_quit (app);
}

static void
test_table_choices_and_clipboard (void)
{
  g_autofree char *path = NULL;
  GSubprocess *app = open_table (&path);

  eg_drive ("key Down shift+Down Right Right ctrl+c Up Down ctrl+v\n");
  eg_drive_await_network ("ctrl+s", path, "^s=500 #p=1 #q=1 #r=2" ARCS);
  eg_drive (
      "key ctrl+Home Right Right Right Right space Left Down shift+Down\ntype bus\nkey Return\n");
  eg_drive_await_network ("ctrl+s", path, "^s=500? op=1 oq=1 #r=2" ARCS);
  eg_drive_quit (app);
}

static void
test_technology_of_several_nodes (void)
{
  g_autofree char *path = NULL;
  GSubprocess *app = open_table (&path);

  /* The picker starts on "None", above the sources. */
  eg_drive ("key Down shift+Down Right Right Right space Down Return\n");
  eg_drive_await_network ("ctrl+s", path, "^s=500 ^p=1 ^q=2 #r=3 s>p s>q s>r");
  eg_drive ("key ctrl+z\n");
  eg_drive_await_network ("ctrl+s", path, "^s=500 #p=1 #q=2 #r=3" ARCS);
  eg_drive_quit (app);
}

typedef struct
{
  EgWindow *window;
  EgEditor *editor;
  EgStudies *studies;
  GtkWidget *inspector, *table;
} Panels;

static Panels
open_panels (const char *description)
{
  EgWindow *window = eg_probe_open (eg_test_network (description));

  eg_probe_act (window, "table");
  eg_probe_draw_frames (GTK_WIDGET (window), 2);
  eg_probe_settle ();
  return (Panels){ window, eg_probe_get_editor (window), eg_probe_get_studies (window),
                   eg_probe_find (window, EG_TYPE_INSPECTOR),
                   eg_probe_find (window, EG_TYPE_NODE_TABLE) };
}

static void
close_panels (Panels *self)
{
  eg_probe_act (self->window, "table");
  eg_probe_discard (self->window);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (Panels, close_panels)

/* The visible ones, in reading order. */
static void
list_widgets (GtkWidget *top, GType type, GPtrArray *found)
{
  g_autoptr (GPtrArray) waiting = g_ptr_array_new ();

  g_ptr_array_add (waiting, top);
  while (waiting->len > 0)
    {
      GtkWidget *widget = g_ptr_array_steal_index (waiting, waiting->len - 1);

      if (!gtk_widget_get_visible (widget))
        continue;
      if (G_TYPE_CHECK_INSTANCE_TYPE (widget, type))
        g_ptr_array_add (found, widget);
      for (GtkWidget *child = gtk_widget_get_last_child (widget); child != NULL;
           child = gtk_widget_get_prev_sibling (child))
        g_ptr_array_add (waiting, child);
    }
}

/* Among the visible labels that are not empty, with "|" between them. */
static void
assert_reads (GtkWidget *widget, const char *part)
{
  g_autoptr (GPtrArray) labels = g_ptr_array_new ();
  g_autoptr (GString) all = g_string_new ("|");

  list_widgets (widget, GTK_TYPE_LABEL, labels);
  for (guint i = 0; i < labels->len; i++)
    {
      g_autofree char *text = eg_probe_read_label (labels->pdata[i]);

      if (*text != '\0')
        g_string_append_printf (all, "%s|", text);
    }
  eg_assert_contains (all->str, part);
}

static gpointer
find_widget (GtkWidget *top, GType type, guint index)
{
  g_autoptr (GPtrArray) found = g_ptr_array_new ();

  list_widgets (top, type, found);
  g_assert_cmpuint (index, <, found->len);
  return found->pdata[index];
}

static void
press (GtkWidget *top, const char *text)
{
  GtkLabel *label = find_widget (top, GTK_TYPE_LABEL, 0);

  for (guint i = 1; !g_str_equal (gtk_label_get_text (label), text); i++)
    label = find_widget (top, GTK_TYPE_LABEL, i);
  g_signal_emit_by_name (gtk_widget_get_ancestor (GTK_WIDGET (label), GTK_TYPE_BUTTON), "clicked");
}

static void
enter (GtkWidget *top, const char *text)
{
  GtkEditable *entry = find_widget (top, GTK_TYPE_ENTRY, 0);

  gtk_editable_set_text (entry, text);
  g_signal_emit_by_name (entry, "activate");
}

static void
test_technology_in_the_inspector (void)
{
  g_auto (Panels) self = open_panels ("^s=5 #p=1 #q=1 s-p s-q");
  g_autoptr (EgSelection) sinks = eg_selection_new_for (eg_node_item (1));

  eg_properties_set_technology (self.editor, sinks, EG_TECHNOLOGY_HOME);
  eg_selection_set (sinks, eg_node_item (2), TRUE);
  eg_editor_select (self.editor, sinks);
  assert_reads (self.inspector, "|Technology|several|");

  GtkMenuButton *button = find_widget (self.inspector, GTK_TYPE_MENU_BUTTON, 0);
  press (gtk_popover_get_child (gtk_menu_button_get_popover (button)), "Clinic");
  eg_probe_settle ();
  assert_reads (self.inspector, "|Technology|Clinic|");
  assert_reads (self.table, "|p|Sink|1|Clinic|1 kW|q|Sink|1|Clinic|");
}

static void
test_capacity_of_a_link (void)
{
  g_auto (Panels) self = open_panels ("^s=5 #p=1 s-p");

  eg_editor_select_item (self.editor, eg_link_item (0));
  enter (self.inspector, "much");
  assert_reads (self.inspector, "is not a number");
  g_assert_null (eg_editor_get_undo_title (self.editor));
  enter (self.inspector, "4");
  enter (self.inspector, "2000 W");
  eg_probe_settle ();
  assert_reads (self.inspector, "|s → p|Carries 1 kW\nLoad 50 %|Capacity|");
  g_assert_cmpuint (eg_editor_get_network (self.editor)->nodes->len, ==, 3);
  eg_editor_undo (self.editor);
  eg_editor_undo (self.editor);
  eg_assert_network (self.editor, "^s=5 #p=1 s-p");
}

static void
test_outage_is_followed (void)
{
  g_auto (Panels) self = open_panels ("^a=10 ^b=10 #p=4 #q=1 a-p b-q p/q");
  g_autoptr (EgSelection) tie = eg_selection_new_for (eg_link_item (2));
  guint row = 0;

  eg_properties_set_choice (self.editor, tie, EG_FIELD_SWITCHABLE, TRUE);
  eg_editor_select (self.editor, tie);
  eg_probe_turn_to (self.window, "outages");
  eg_probe_settle ();
  while (eg_study_outage (eg_studies_get_open (self.studies), row)->node != 0)
    row++;
  eg_studies_choose (self.studies, row);
  eg_probe_settle ();
  assert_reads (
      self.inspector,
      "|q → p|Showing: Without a|To close\nClosed in this configuration, and carries 4 kW|");
  assert_reads (self.table, "|Showing: Without a|");
  assert_reads (self.table, "|a|Source|10|lost|b|Source|10|5 kW|");
  eg_editor_select_item (self.editor, eg_node_item (0));
  assert_reads (self.inspector, "|a|Showing: Without a|Lost|");

  eg_probe_turn_to (self.window, "result");
  eg_probe_settle ();
  assert_reads (self.inspector, "|a|Supplies ");
  assert_reads (self.table, "|a|Source|10|2 kW|");
}

static void
add_notes_and_an_area (EgEditor *editor)
{
  g_autoptr (EgDocument) document = eg_editor_begin (editor);

  g_array_set_size (document->notes, 2);
  for (guint i = 0; i < document->notes->len; i++)
    eg_text_set (&g_array_index (document->notes, EgTextNote, i).text, "Old");
  g_array_set_size (document->areas, 1);
  eg_document_area (document, 0)->extent = (EgExtent){ 0, 0, 100, 100 };
  eg_editor_reset (editor, document);
}

static void
test_mixed_selection (void)
{
  g_auto (Panels) self = open_panels ("^s=5 #p=1 s-p");

  add_notes_and_an_area (self.editor);
  eg_editor_select_item (self.editor, eg_link_item (0));
  g_assert_true (
      eg_properties_set_capacity (self.editor, eg_editor_get_selection (self.editor), "4", NULL));
  eg_probe_settle ();
  assert_reads (self.inspector, "|s → p|Carries 1 kW\nLoad 25 %|Capacity|");

  g_autoptr (EgSelection) all = eg_selection_new_all (eg_editor_get_document (self.editor));
  eg_editor_select (self.editor, all);
  assert_reads (self.inspector, "|6 items|2 nodes|");
  assert_reads (self.inspector, "|1 link|Capacity|");
  assert_reads (self.inspector, "|2 notes|1 area|Name|");
}

static void
test_area_fields (void)
{
  g_auto (Panels) self = open_panels ("#p=1");

  add_notes_and_an_area (self.editor);
  eg_editor_select_item (self.editor, (EgItem){ EG_DOMAIN_AREA, 0 });
  enter (self.inspector, "North hamlet");
  gtk_drop_down_set_selected (find_widget (self.inspector, GTK_TYPE_DROP_DOWN, 0), EG_TINT_ROSE);
  gtk_check_button_set_active (find_widget (self.inspector, GTK_TYPE_CHECK_BUTTON, 0), TRUE);

  const EgArea *area = eg_document_area (eg_editor_get_document (self.editor), 0);
  g_assert_cmpstr (area->name, ==, "North hamlet");
  g_assert_cmpuint (area->tint, ==, EG_TINT_ROSE);
  g_assert_true (area->shows_demand);
  eg_editor_undo (self.editor);
  eg_editor_undo (self.editor);
  assert_reads (self.inspector, "|Green|Show total demand|");
}

static void
test_plan_fields (void)
{
  g_auto (Panels) self = open_panels ("#p=1");
  g_autofree char *path = g_build_filename (g_getenv ("EG_TEST_EXAMPLES"), "village.graphml", NULL);
  g_autofree char *text = eg_test_load_file (path);
  g_autoptr (EgReading) village = eg_test_read (text);

  eg_editor_reset (self.editor, village->document);
  press (self.inspector, "Adjust the Site Plan");
  assert_reads (self.inspector, "|Site plan|Fade|Locked|Replace…|Set Scale…|");

  GtkRange *fade = find_widget (self.inspector, GTK_TYPE_RANGE, 0);
  double start = gtk_range_get_value (fade);
  gtk_range_set_value (fade, 0.25);
  gtk_range_set_value (fade, 0.75);
  gtk_check_button_set_active (find_widget (self.inspector, GTK_TYPE_CHECK_BUTTON, 0), FALSE);

  const EgSitePlan *plan = eg_document_get_plan (eg_editor_get_document (self.editor));
  g_assert_cmpfloat (plan->fade, ==, 0.75);
  g_assert_false (plan->locked);

  /* The whole slide is one step. */
  eg_editor_undo (self.editor);
  eg_editor_undo (self.editor);
  g_assert_null (eg_editor_get_undo_title (self.editor));
  g_assert_cmpfloat (gtk_range_get_value (fade), ==, start);
}

static void
test_note_field (void)
{
  g_auto (Panels) self = open_panels ("#p=1");
  g_autoptr (GPtrArray) views = g_ptr_array_new ();
  GtkTextIter start, end;

  add_notes_and_an_area (self.editor);
  eg_editor_select_item (self.editor, (EgItem){ EG_DOMAIN_NOTE, 1 });
  list_widgets (self.inspector, GTK_TYPE_TEXT_VIEW, views);
  g_assert_cmpuint (views->len, ==, 1);

  GtkTextBuffer *buffer = gtk_text_view_get_buffer (views->pdata[0]);
  gtk_text_buffer_get_bounds (buffer, &start, &end);
  gtk_text_buffer_delete_interactive (buffer, &start, &end, TRUE);
  assert_reads (self.inspector, "|Note|A note needs some text");
  for (const char *key = "a\nb"; *key != '\0'; key++)
    gtk_text_buffer_insert_interactive_at_cursor (buffer, key, 1, TRUE);
  g_assert_cmpstr (g_array_index (eg_editor_get_document (self.editor)->notes, EgTextNote, 1).text,
                   ==, "a\nb");
  eg_editor_undo (self.editor);
  g_assert_null (eg_editor_get_undo_title (self.editor));
  g_assert_cmpint (gtk_text_buffer_get_char_count (buffer), ==, strlen ("Old"));
}

enum
{
  NAME,
  KIND,
  RATING,
  TECHNOLOGY,
  STANDBY,
  FLOW,
};

static gboolean
paste (EgEditor *editor, guint row, guint column, const char *text, GError **error)
{
  g_autoptr (EgNodeSheet) sheet = eg_node_sheet_new ();

  eg_node_sheet_show (sheet, eg_editor_get_network (editor), NULL);
  return eg_node_sheet_paste (sheet, editor, row, column, text, error);
}

static void
test_sheet_paste (void)
{
  g_autoptr (EgEditor) editor = eg_test_editor ("ou=1 ov=2 ow=3");
  g_autoptr (EgEditor) other = eg_test_editor ("#p=0 #q=0 #r=0");
  g_autoptr (EgSelection) all = eg_selection_new_all (eg_editor_get_document (editor));
  g_autoptr (EgNodeSheet) sheet = eg_node_sheet_new ();

  g_assert_true (paste (editor, 0, RATING, "1.5 MW\r\n\r\n7\r\n", NULL));
  eg_assert_network (editor, "ou=1500 ov ow=7");
  g_assert_true (paste (editor, 1, NAME, "PV 5 kW\tsource\t4\tsolar\tyes\n'=A1\tSink\t2", NULL));
  eg_assert_network (editor, "ou=1500 ^PV 5 kW=4? #=A1=2");

  eg_node_sheet_show (sheet, eg_editor_get_network (editor), NULL);
  g_autofree char *copied = eg_node_sheet_copy (sheet, all, EG_NONE);
  eg_assert_contains (copied, "\nPV 5 kW\tSource\t4\tSolar array\tyes\t\t\tstandby\r\n'=A1\t");
  g_assert_true (paste (other, 0, NAME, copied, NULL));
  eg_assert_network (other, "ou=1500 ^PV 5 kW=4? #=A1=2");
  eg_editor_undo (other);
  eg_assert_network (other, "#p=0 #q=0 #r=0");
}

static void
test_sheet_refuses_a_bad_block (void)
{
  static const struct
  {
    guint column;
    const char *text, *message;
  } cases[] = {
    { RATING, "4\nfive", "Row 2, Rating of “q”: “five” is not a number" },
    { RATING, "\n5", "Row 1, Rating of “p”: a number is needed" },
    { RATING, "4\n5\n6", "There are 2 rows from here on, and the clipboard has 3" },
    { KIND, "sink\t1\tsolar", "Technology of “p”: “solar” belongs to another kind" },
    { STANDBY, "yes", "Standby of “p”: a node of this kind" },
    { STANDBY, "no\t4", "“Flow” is worked out" },
    { FLOW, "4", "“Flow” is worked out" },
    { NAME, "a\n\"b", "Line 2: a quotation mark" },
    { NAME, "<?xml version=\"1.0\"?>\n<graphml/>", "a drawing" },
    { NAME, "", "no cells" },
  };
  g_autoptr (EgEditor) editor = eg_test_editor ("#p=1 #q=2");

  for (guint i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autoptr (GError) error = NULL;

      g_assert_false (paste (editor, 0, cases[i].column, cases[i].text, &error));
      eg_assert_contains (error->message, cases[i].message);
      g_assert_null (eg_editor_get_undo_title (editor));
    }
}

static void
test_sheet_order (void)
{
  g_autoptr (EgEditor) editor = eg_test_editor ("#p10=2 #p9=10 #p1=1");
  g_autoptr (EgSelection) all = eg_selection_new_all (eg_editor_get_document (editor));
  g_autoptr (EgNodeSheet) sheet = eg_node_sheet_new ();

  eg_node_sheet_show (sheet, eg_editor_get_network (editor), NULL);
  eg_node_sheet_sort (sheet, NAME, FALSE);
  eg_assert_text (eg_node_sheet_copy (sheet, all, NAME), "p1\r\np9\r\np10\r\n");
  eg_node_sheet_sort (sheet, RATING, TRUE);
  g_assert_true (eg_node_sheet_paste (sheet, editor, 0, RATING, "0", NULL));
  eg_node_sheet_show (sheet, eg_editor_get_network (editor), NULL);
  eg_assert_text (eg_node_sheet_copy (sheet, all, RATING), "0\r\n2\r\n1\r\n");
  eg_node_sheet_restore_order (sheet);
  eg_assert_text (eg_node_sheet_copy (sheet, all, NAME), "p10\r\np1\r\np9\r\n");
}

int
main (int argc, char **argv)
{
  eg_probe_init (&argc, &argv);
  g_test_add_func ("/panels/undo-in-the-inspector-and-discard",
                   test_undo_in_the_inspector_and_discard);
  g_test_add_func ("/panels/table-keeps-its-column", test_table_keeps_its_column);
  g_test_add_func ("/panels/table-keys-do-no-harm", test_table_keys_do_no_harm);
  g_test_add_func ("/panels/table-choices-and-clipboard", test_table_choices_and_clipboard);
  g_test_add_func ("/panels/technology-of-several-nodes", test_technology_of_several_nodes);
  g_test_add_func ("/panels/technology-in-the-inspector", test_technology_in_the_inspector);
  g_test_add_func ("/panels/capacity-of-a-link", test_capacity_of_a_link);
  g_test_add_func ("/panels/area-fields", test_area_fields);
  g_test_add_func ("/panels/plan-fields", test_plan_fields);
  g_test_add_func ("/panels/outage-is-followed", test_outage_is_followed);
  g_test_add_func ("/panels/mixed-selection", test_mixed_selection);
  g_test_add_func ("/panels/note-field", test_note_field);
  g_test_add_func ("/panels/sheet-paste", test_sheet_paste);
  g_test_add_func ("/panels/sheet-refuses-a-bad-block", test_sheet_refuses_a_bad_block);
  g_test_add_func ("/panels/sheet-order", test_sheet_order);
  return g_test_run ();
}
