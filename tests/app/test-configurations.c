/* Which configuration the window tells of: the best, a pinned one, or a study's row. */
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
  eg_probe_act (window, "keep");
  eg_probe_settle ();
  eg_assert_rational (eg_answers_get_shown (eg_project_get_answers (project))->flow->min_load,
                      "3/5");
  eg_probe_act (window, "undo");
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
  eg_probe_act (window, "unpin");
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

int
main (int argc, char **argv)
{
  eg_probe_init (&argc, &argv);
  g_test_add_func ("/configurations/keep-a-trade-off", test_keep_a_trade_off);
  g_test_add_func ("/configurations/pinning", test_pinning);
  g_test_add_func ("/configurations/the-chosen-row-is-exported-and-kept",
                   test_the_chosen_row_is_exported_and_kept);
  return g_test_run ();
}
