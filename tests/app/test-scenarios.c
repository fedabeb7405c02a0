/* Scenarios and series in the window. */
#include "eg-export.h"
#include "eg-inspector.h"
#include "eg-scenario-strip.h"
#include "eg-time-panel.h"
#include "eg-window-probe.h"

static EgWindow *
open_village (void)
{
  EgWindow *window = eg_probe_open (eg_test_network ("^s=10 ^t=10 #p=8 s-p t-p"));

  eg_probe_settle ();
  return window;
}

static gboolean
shows (EgWindow *window, const char *part)
{
  eg_probe_settle ();
  eg_probe_draw_frames (GTK_WIDGET (window), 2);
  return eg_probe_shows (window, part);
}

static void
export_every_kind (EgWindow *window)
{
  g_autoptr (EgExport) export = eg_export_new (eg_probe_get_studies (window), NULL);
  g_autoptr (GPtrArray) warnings = g_ptr_array_new_with_free_func (g_free);
  const EgExportKind kinds[] = { EG_EXPORT_PNG, EG_EXPORT_CSV, EG_EXPORT_REPORT,
                                 EG_EXPORT_WEB_PAGE };

  for (guint i = 0; i < G_N_ELEMENTS (kinds); i++)
    {
      export->kind = kinds[i];

      g_autoptr (GBytes) bytes = eg_export_write (export, warnings, NULL);
      g_assert_nonnull (bytes);
    }
  eg_probe_act (window, "export");
  eg_probe_settle ();
  gtk_window_close (eg_probe_find_dialog (window));
}

static void
test_a_scenario_leaves_the_ratings (void)
{
  EgWindow *window = open_village ();
  EgEditor *editor = eg_probe_get_editor (window);
  EgInspector *inspector = eg_probe_find (window, EG_TYPE_INSPECTOR);

  eg_editor_select_item (editor, eg_node_item (2));
  g_assert_true (shows (window, "Demand"));
  g_assert_false (eg_probe_shows (inspector, "Profile"));
  g_assert_null (eg_probe_find (window, EG_TYPE_SCENARIO_STRIP));
  eg_probe_turn_to (window, "scenarios");
  g_assert_true (shows (window, "at other moments"));
  eg_probe_click (window, "Add the Usual Scenarios");
  g_assert_true (shows (window, "In “Sunny noon”: 4.8 kW"));
  g_assert_true (eg_probe_shows (inspector, "Profile"));
  g_assert_false (g_action_group_get_action_enabled (G_ACTION_GROUP (window), "keep"));
  eg_probe_rate (window, 2, "30");
  g_assert_true (shows (window, "In “Sunny noon”: 18 kW"));
  g_assert_true (shows (window, "met in 1 of 2 scenarios"));
  export_every_kind (window);

  EgFlow *flow = NULL;
  g_autoptr (EgDocument) saved =
      eg_answers_make_snapshot (eg_project_get_answers (eg_window_get_project (window)), &flow);
  eg_assert_rational (eg_network_node (saved->network, 2)->rating->value, "30");
  g_clear_pointer (&flow, eg_flow_unref);

  gtk_widget_activate_action (GTK_WIDGET (window), "win.scenario", "u", EG_NONE);
  g_assert_false (shows (window, "In “Sunny noon”"));
  g_assert_true (shows (window, "As Drawn"));
  eg_probe_discard (window);
}

static void
paste (EgWindow *window, const char *cells, const char *awaited)
{
  gdk_clipboard_set_text (gtk_widget_get_clipboard (GTK_WIDGET (window)), cells);
  eg_probe_act (window, "paste-profiles");
  while (!eg_probe_shows (window, awaited))
    g_main_context_iteration (NULL, TRUE);
  eg_probe_settle ();
}

static void
test_pasting (void)
{
  EgWindow *window = open_village ();

  paste (window, "no cells", "Not imported");
  g_assert_false (eg_editor_get_modified (eg_probe_get_editor (window)));
  paste (window, "scenario\tsinks\twind\n<b>Storm\t3\t1\n", "met in 0 of 1");
  g_assert_true (shows (window, "<b>Storm"));
  g_assert_true (shows (window, "matches no node: wind"));
  eg_probe_act (window, "undo");
  g_assert_false (shows (window, "As Drawn"));
  eg_probe_discard (window);
}

static void
test_an_illustrative_week (void)
{
  EgWindow *window = open_village ();

  eg_probe_turn_to (window, "time");
  g_assert_true (shows (window, "step by step"));
  eg_probe_click (window, "Add an Illustrative Week");
  g_assert_true (shows (window, "This week is illustrative"));
  g_assert_true (shows (window, "rests on illustrative profiles"));

  g_autoptr (GString) text = g_string_new (NULL);
  guint line;
  eg_profiles_spell (eg_editor_get_document (eg_probe_get_editor (window))->series, text);

  g_autoptr (EgProfiles) reopened = eg_profiles_parse (text->str, &line);
  g_assert_true (eg_profiles_column (reopened, 0)->is_illustrative);
  g_assert_true (shows (window, "What the sources gave"));
  export_every_kind (window);
  eg_studies_choose (eg_probe_get_studies (window), 12);
  eg_probe_settle ();
  export_every_kind (window);
  eg_probe_act (window, "remove-series");
  g_assert_false (shows (window, "What the sources gave"));
  eg_probe_discard (window);
}

static void
test_the_time_chart (void)
{
  EgWindow *window = open_village ();
  EgStudies *studies = eg_probe_get_studies (window);

  g_assert_null (eg_probe_find (window, EG_TYPE_TIME_PANEL));
  paste (window, "time\tp\n2026-01-01T00:00\t1\n2026-01-01T01:00\t2\n2026-01-01T02:00\t0.5\n",
         "Drag along the chart");
  eg_probe_click (window, "Worst Moment");
  g_assert_true (shows (window, "1 Jan 2026, 01:00"));
  eg_assert_rational (eg_studies_get_preview (studies)->result->flow->max_load, "4/5");

  g_autoptr (EgExport) export = eg_export_new (studies, NULL);
  export->plot = eg_study_ref (eg_studies_get_open (studies));
  export->kind = EG_EXPORT_CSV;

  g_autoptr (GBytes) bytes = eg_export_write (export, NULL, NULL);
  g_autofree char *table = eg_test_bytes_to_text (bytes);
  eg_assert_contains (table, "2026-01-01T01:00,equal,optimal,0.8,16,0,0,0,8,8");
  g_clear_pointer (&export, eg_export_free);
  eg_probe_turn_to (window, "result");
  g_assert_false (shows (window, "Worst Moment"));
  eg_probe_discard (window);
}

int
main (int argc, char **argv)
{
  eg_probe_init (&argc, &argv);
  g_test_add_func ("/scenarios/a-scenario-leaves-the-ratings", test_a_scenario_leaves_the_ratings);
  g_test_add_func ("/scenarios/pasting", test_pasting);
  g_test_add_func ("/scenarios/an-illustrative-week", test_an_illustrative_week);
  g_test_add_func ("/scenarios/the-time-chart", test_the_time_chart);
  return g_test_run ();
}
