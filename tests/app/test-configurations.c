/* Which configuration the window tells of: the best, a pinned one, or a study's row. */
#include "eg-canvas-editor.h"
#include "eg-inspector.h"
#include "eg-node-table.h"
#include "eg-window-probe.h"

static void
test_keep_a_trade_off (void)
{
  EgWindow *window = eg_probe_open (eg_test_network (EG_TEST_FIGURE));
  EgProject *project = eg_window_get_project (window);

  for (EgStudyKind kind = EG_N_STUDIES; kind-- > EG_STUDY_TRADEOFF;)
    {
      eg_probe_turn_to (window, eg_study_names[kind]);
      eg_probe_settle ();
      eg_studies_choose (eg_project_get_studies (project), 1);
      eg_probe_settle ();
      eg_probe_draw_frames (GTK_WIDGET (window), 2);
    }
  eg_probe_click (window, "Keep");
  eg_probe_settle ();
  eg_assert_rational (eg_answers_get_shown (eg_project_get_answers (project))->flow->min_load,
                      "3/5");
  g_assert_true (eg_probe_shows (window, "This configuration is pinned"));
  g_assert_cmpint (eg_answers_get_objective (eg_project_get_answers (project)), ==,
                   EG_OBJECTIVE_MAX_MIN);
  eg_probe_act (window, "undo");
  eg_probe_settle ();
  g_assert_false (eg_probe_shows (window, "pinned"));
  eg_probe_close (window);
}

static void
test_pinning (void)
{
  EgWindow *window = eg_probe_open (eg_test_network ("^s=10 ^t=10 #p=8 s-p t-p"));

  eg_probe_settle ();
  eg_probe_act (window, "keep");
  eg_probe_settle ();
  g_assert_true (eg_probe_shows (window, "Best possible"));
  g_assert_true (eg_probe_shows (window, "This configuration is pinned"));
  eg_probe_rate (window, 0, "3");
  eg_probe_settle ();
  g_assert_true (eg_probe_shows (window, "The pinned configuration is infeasible, but another"));
  eg_probe_click (window, "Unpin");
  eg_probe_settle ();
  g_assert_true (eg_probe_shows (window, "Best possible: no source works above 80"));
  g_assert_false (eg_probe_shows (window, "pinned"));
  eg_probe_discard (window);
}

/* Each action comes before the row has been drawn. */
static void
test_the_chosen_row_is_exported_and_kept (void)
{
  EgWindow *window = eg_probe_open (eg_test_network (EG_TEST_FIGURE));

  eg_probe_turn_to (window, "compare");
  eg_probe_settle ();
  eg_studies_choose (eg_probe_get_studies (window), EG_OBJECTIVE_MIN_RESERVE);
  eg_probe_act (window, "export");
  eg_probe_settle ();
  g_assert_true (eg_probe_shows (eg_probe_find_dialog (window), "Smallest spread"));
  gtk_window_close (eg_probe_find_dialog (window));

  eg_studies_choose (eg_probe_get_studies (window), EG_OBJECTIVE_MAX_MIN);
  eg_probe_act (window, "keep");
  eg_probe_settle ();
  g_assert_true (eg_probe_shows (window, "Best possible: no source works below 60"));
  eg_probe_discard (window);
}

static void
assert_every_part_names (EgWindow *window, const char *row, gboolean expected)
{
  const GType parts[] = { EG_TYPE_CANVAS_EDITOR, EG_TYPE_INSPECTOR, EG_TYPE_NODE_TABLE };

  eg_probe_settle ();
  eg_probe_draw_frames (GTK_WIDGET (window), 2);
  for (guint i = 0; i < G_N_ELEMENTS (parts); i++)
    g_assert_cmpint (eg_probe_shows (eg_probe_find (window, parts[i]), row), ==, expected);
}

static void
test_an_outage_is_shown_throughout (void)
{
  EgWindow *window = eg_probe_open (eg_test_network ("^s=10 ^t=10 #p=8 s-p t-p"));
  EgStudies *studies = eg_probe_get_studies (window);
  guint row = 0;

  eg_probe_act (window, "table");
  eg_probe_settle ();
  eg_probe_act (window, "keep");
  eg_probe_settle ();
  eg_editor_select_item (eg_probe_get_editor (window), eg_node_item (1));
  eg_probe_turn_to (window, "outages");
  eg_probe_settle ();
  while (eg_study_outage (eg_studies_get_open (studies), row)->node != 0)
    row++;
  eg_studies_choose (studies, row);
  assert_every_part_names (window, "Without s", TRUE);
  g_assert_true (eg_probe_shows (window, "Supplies 8 kW"));
  g_assert_false (eg_probe_shows (window, "4 kW"));
  g_assert_false (eg_probe_shows (window, "pinned"));

  eg_probe_turn_to (window, "result");
  assert_every_part_names (window, "Without s", FALSE);
  g_assert_true (eg_probe_shows (window, "Supplies 4 kW"));
  g_assert_true (eg_probe_shows (window, "pinned"));
  eg_probe_act (window, "table");
  eg_probe_discard (window);
}

static void
test_remedy_and_plan (void)
{
  EgWindow *window = eg_probe_open (eg_test_network ("^a=10 ^b=10 ow=6 #p=4 #q=4 a-w w-p p-q q/b"));
  EgEditor *editor = eg_probe_get_editor (window);
  EgAnswers *answers = eg_project_get_answers (eg_window_get_project (window));

  eg_probe_settle ();
  g_assert_true (eg_probe_shows (window, "Raise the capacity of w from 6 kW to 8 kW"));
  g_assert_false (eg_probe_shows (window, "Operations"));
  eg_probe_click (window, "Apply");
  eg_probe_settle ();
  g_assert_true (eg_result_is_feasible (eg_answers_get_shown (answers)));
  eg_probe_act (window, "undo");
  eg_probe_rate (window, 2, "8");
  eg_editor_select_item (editor, eg_node_item (EG_NONE));
  eg_probe_settle ();
  g_assert_true (eg_probe_shows (window, "would lower the highest load from 80 % to 40 %"));
  eg_probe_click (window, "Let the Solver Switch");
  eg_probe_settle ();
  g_assert_true (eg_probe_shows (window, "1. Close q – b"));
  g_assert_true (eg_probe_shows (window, "Operations"));
  g_assert_false (eg_probe_shows (window, "Keep grids apart"));

  g_action_group_activate_action (G_ACTION_GROUP (window), "show-link", g_variant_new_uint32 (3));
  g_assert_cmpuint (eg_selection_get_only (eg_editor_get_selection (editor), EG_DOMAIN_LINK), ==,
                    3);
  g_action_group_activate_action (G_ACTION_GROUP (window), "limit-operations",
                                  g_variant_new_uint32 (2));
  eg_probe_settle ();
  g_assert_true (eg_probe_shows (window, "At most 2 operations were allowed"));
  eg_probe_discard (window);
}

int
main (int argc, char **argv)
{
  eg_probe_init (&argc, &argv);
  g_test_add_func ("/configurations/keep-a-trade-off", test_keep_a_trade_off);
  g_test_add_func ("/configurations/pinning", test_pinning);
  g_test_add_func ("/configurations/the-chosen-row-is-exported-and-kept",
                   test_the_chosen_row_is_exported_and_kept);
  g_test_add_func ("/configurations/an-outage-is-shown-throughout",
                   test_an_outage_is_shown_throughout);
  g_test_add_func ("/configurations/remedy-and-plan", test_remedy_and_plan);
  return g_test_run ();
}
