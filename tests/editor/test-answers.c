#include "editor-test.h"
#include "eg-answers.h"
#include "eg-commands.h"
#include "eg-families.h"
#include "eg-job.h"
#include "eg-properties.h"

static void
assert_shown (EgAnswers *answers, const char *max_load, EgStatus status)
{
  eg_jobs_wait ();
  eg_assert_rational (eg_answers_get_shown (answers)->flow->max_load, max_load);
  g_assert_cmpint (eg_answers_get_shown (answers)->status, ==, status);
  g_assert_true (eg_answers_get_shown (answers)->network ==
                 eg_editor_get_network (eg_answers_get_editor (answers)));
}

static void
rate (EgEditor *editor, const char *id, const char *rating)
{
  eg_editor_select_item (editor,
                         eg_node_item (eg_network_find_node (eg_editor_get_network (editor), id)));
  g_assert_true (eg_properties_set_text (editor, eg_editor_get_selection (editor), EG_FIELD_RATING,
                                         rating, NULL));
}

static void
test_outdated_answers_are_dropped (void)
{
  g_autoptr (EgEditor) editor = eg_test_editor (EG_TEST_FIGURE);
  g_autoptr (EgAnswers) answers = eg_answers_new (editor);

  assert_shown (answers, "7/10", EG_STATUS_OPTIMAL);
  rate (editor, "s1", "200");
  g_assert_null (eg_answers_get_shown (answers));
  g_assert_null (eg_answers_get_diagram (answers)->flow);
  rate (editor, "s1", "125");
  assert_shown (answers, "14/25", EG_STATUS_OPTIMAL);
}

static void
test_moving_solves_nothing (void)
{
  g_autoptr (EgEditor) editor = eg_test_editor ("^s=1 #p=2 s-p");
  g_autoptr (EgAnswers) answers = eg_answers_new (editor);

  eg_jobs_wait ();
  eg_editor_select_item (editor, eg_node_item (0));
  eg_command_move (editor, (EgPoint){ 20, 0 }, EG_NONE);
  eg_properties_set_text (editor, eg_editor_get_selection (editor), EG_FIELD_LABEL, "Mill", NULL);
  g_assert_false (eg_answers_is_solving (answers));
  assert_shown (answers, "2", EG_STATUS_INFEASIBLE);
  eg_assert_text (eg_test_join_problems (eg_answers_get_problems (answers)),
                  "Mill is over its production: 2 / 1 kW");
}

static void
test_not_live (void)
{
  g_autoptr (EgEditor) editor = eg_test_editor (EG_TEST_FIGURE);
  g_autoptr (EgAnswers) answers = eg_answers_new (editor);

  eg_answers_set_live (answers, FALSE);
  rate (editor, "s1", "125");
  eg_jobs_wait ();
  g_assert_null (eg_answers_get_shown (answers));
  eg_answers_solve (answers);
  assert_shown (answers, "14/25", EG_STATUS_OPTIMAL);
}

static void
test_by_hand_until_solved (void)
{
  g_autoptr (EgEditor) editor = eg_test_editor (EG_TEST_FIGURE);
  g_autoptr (EgAnswers) answers = eg_answers_new (editor);

  eg_jobs_wait ();
  eg_editor_select_item (editor, eg_link_item (2));
  eg_command_reverse (editor, eg_answers_get_shown (answers)->flow->configuration);
  assert_shown (answers, "4/5", EG_STATUS_INFEASIBLE);
  eg_assert_rational (eg_answers_get_best (answers)->flow->max_load, "7/10");
  rate (editor, "w1", "70");
  assert_shown (answers, "4/5", EG_STATUS_FEASIBLE);
  eg_answers_solve (answers);
  assert_shown (answers, "7/10", EG_STATUS_OPTIMAL);
  eg_editor_undo (editor);
  assert_shown (answers, "4/5", EG_STATUS_FEASIBLE);
}

static void
test_pinned_keeps_its_proof (void)
{
  g_autoptr (EgEditor) editor = eg_test_editor (EG_TEST_FIGURE);
  g_autoptr (EgAnswers) answers = eg_answers_new (editor);

  eg_jobs_wait ();
  eg_answers_set_live (answers, FALSE);
  eg_answers_pin (answers, eg_answers_get_shown (answers));
  g_assert_true (eg_editor_is_directed_by_hand (editor));
  assert_shown (answers, "7/10", EG_STATUS_OPTIMAL);
  rate (editor, "s1", "125");
  assert_shown (answers, "14/25", EG_STATUS_FEASIBLE);
  eg_answers_set_live (answers, TRUE);
  assert_shown (answers, "14/25", EG_STATUS_OPTIMAL);
}

/* The first island sets the highest load, whatever the second does. */
static void
test_equally_good_is_best (void)
{
  static const char *const ties[] = { "^g=10 #h=9 ^s=10 ^t=10 #p=4 g>h s>p t<p",
                                      "^g=10 #h=9 ^s=10 ^t=10 #p=4 g>h s<p t>p" };

  for (guint i = 0; i < G_N_ELEMENTS (ties); i++)
    {
      g_autoptr (EgEditor) editor = eg_test_editor (ties[i]);
      g_autoptr (EgAnswers) answers = eg_answers_new (editor);
      g_autoptr (EgFlow) flow = NULL;

      assert_shown (answers, "9/10", EG_STATUS_OPTIMAL);

      g_autoptr (EgDocument) saved = eg_answers_make_snapshot (answers, &flow);
      eg_assert_text (eg_test_describe (saved->network), ties[i]);
    }
}

static void
test_saved_configuration (void)
{
  g_autoptr (EgEditor) editor = eg_test_editor ("^s=10 ^t=10 #p=4 s>p t<p");
  g_autoptr (EgAnswers) answers = eg_answers_new (editor);
  g_autoptr (EgFlow) flow = NULL;

  assert_shown (answers, "2/5", EG_STATUS_FEASIBLE);
  eg_answers_solve (answers);
  assert_shown (answers, "1/5", EG_STATUS_OPTIMAL);

  g_autoptr (EgDocument) saved = eg_answers_make_snapshot (answers, &flow);
  eg_assert_text (eg_test_describe (saved->network), "^s=10 ^t=10 #p=4 s>p t>p");
  eg_editor_reset (editor, saved);
  assert_shown (answers, "1/5", EG_STATUS_OPTIMAL);
}

static void
test_stop (void)
{
  g_autoptr (EgNetwork) network = eg_family_hard ();
  g_autoptr (EgEditor) editor = eg_editor_new ();
  g_autoptr (EgAnswers) answers = eg_answers_new (editor);
  g_autoptr (EgQuantity) exact = eg_quantity_new (0);

  eg_answers_set_objective (answers, EG_OBJECTIVE_MIN_RESERVE);
  eg_answers_set_epsilon (answers, exact);

  g_autoptr (EgDocument) document = eg_document_new_for_network (network);
  eg_editor_reset (editor, document);
  eg_answers_stop (answers);
  eg_jobs_wait ();
  g_assert_cmpint (eg_answers_get_best (answers)->stop, ==, EG_STOP_CANCELLED);
  g_assert_cmpint (eg_answers_get_best (answers)->status, <, EG_STATUS_APPROXIMATE);
}

static void
test_each_remedy_is_one_step (void)
{
  const char *village =
      "^grid=130 ^mill=90 ow1 ow2 #town=120 #farm=68 grid-w1 w1-town w1-w2 mill-w2 w2-farm";
  g_autoptr (EgEditor) editor = eg_test_editor (village);
  g_autoptr (EgAnswers) answers = eg_answers_new (editor);
  EgAdviser *adviser = eg_answers_get_adviser (answers);

  for (guint i = 0; i < 4; i++)
    {
      eg_jobs_wait ();
      g_assert_cmpint (eg_answers_get_shown (answers)->status, ==, EG_STATUS_INFEASIBLE);
      g_assert_cmpuint (eg_adviser_get_advice (adviser)->remedies->len, ==, 4);
      eg_adviser_apply (adviser, i);
      g_assert_null (eg_adviser_get_advice (adviser));
      eg_jobs_wait ();
      g_assert_true (eg_result_is_feasible (eg_answers_get_shown (answers)));
      eg_editor_undo (editor);
      g_assert_null (eg_editor_get_undo_title (editor));
    }
  eg_jobs_wait ();
}

static void
test_rules_reach_the_solver (void)
{
  g_autoptr (EgEditor) editor = eg_test_editor ("^a=10 ^b=10 #p=4 #q=4 a-p p-q q/b");
  g_autoptr (EgAnswers) answers = eg_answers_new (editor);

  assert_shown (answers, "4/5", EG_STATUS_OPTIMAL);
  eg_adviser_apply (eg_answers_get_adviser (answers), 0);
  assert_shown (answers, "2/5", EG_STATUS_OPTIMAL);
  eg_answers_set_rules (answers, (EgSwitchingRules){ .limits_operations = TRUE });
  eg_jobs_wait ();
  g_assert_true (eg_answers_get_best (answers)->rules.limits_operations);
  g_assert_false (eg_answers_get_widest (answers)->rules.limits_operations);

  /* With no link to switch, the control is hidden and the rule must go. */
  eg_editor_undo (editor);
  g_assert_false (eg_answers_get_rules (answers).limits_operations);
  eg_jobs_wait ();
}

static void
test_fixed_links (void)
{
  g_autoptr (EgEditor) editor = eg_test_editor ("^s=10 #p=4 #q=1 s-p p-q");
  g_autoptr (EgSelection) first = eg_selection_new_for (eg_link_item (0));

  eg_properties_set_choice (editor, first, EG_FIELD_SWITCHABLE, TRUE);
  g_assert_true (eg_properties_set_capacity (editor, first, "8", NULL));
  eg_properties_set_choice (editor, first, EG_FIELD_FIXED, TRUE);
  g_assert_false (eg_network_link (eg_editor_get_network (editor), 0)->switchable);

  g_autoptr (EgSelection) all = eg_selection_new_all (eg_editor_get_document (editor));
  g_assert_cmpuint (eg_command_free_links (editor, all), ==, 1);
  for (guint i = 0; i < 3; i++)
    g_assert_cmpint (eg_network_link (eg_editor_get_network (editor), i)->switchable, ==, i == 1);
  eg_properties_set_choice (editor, first, EG_FIELD_SWITCHABLE, TRUE);
  for (guint i = 0; i < 3; i++)
    g_assert_false (eg_network_link (eg_editor_get_network (editor), i)->fixed);
}

int
main (int argc, char **argv)
{
  eg_test_init (&argc, &argv);
  g_test_add_func ("/answers/outdated-answers-are-dropped", test_outdated_answers_are_dropped);
  g_test_add_func ("/answers/moving-solves-nothing", test_moving_solves_nothing);
  g_test_add_func ("/answers/not-live", test_not_live);
  g_test_add_func ("/answers/by-hand-until-solved", test_by_hand_until_solved);
  g_test_add_func ("/answers/saved-configuration", test_saved_configuration);
  g_test_add_func ("/answers/stop", test_stop);
  g_test_add_func ("/answers/pinned-keeps-its-proof", test_pinned_keeps_its_proof);
  g_test_add_func ("/answers/equally-good-is-best", test_equally_good_is_best);
  g_test_add_func ("/answers/each-remedy-is-one-step", test_each_remedy_is_one_step);
  g_test_add_func ("/answers/rules-reach-the-solver", test_rules_reach_the_solver);
  g_test_add_func ("/answers/fixed-links", test_fixed_links);
  return g_test_run ();
}
