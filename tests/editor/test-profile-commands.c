/* Editing scenarios and series, and what stays chosen meanwhile. */
#include "editor-test.h"
#include "eg-headings.h"
#include "eg-job.h"
#include "eg-profile-commands.h"
#include "eg-properties.h"
#include "eg-studies.h"

#define VILLAGE "^s=10 ^g=10 #p=8 s-p g-p"

static void
set_technology (EgEditor *editor, guint node, EgTechnology technology)
{
  eg_editor_select_item (editor, eg_node_item (node));
  eg_properties_set_technology (editor, eg_editor_get_selection (editor), technology);
}

static char *
spell (EgEditor *editor)
{
  const EgProfiles *scenarios = eg_editor_get_document (editor)->scenarios;
  GString *text = g_string_new (NULL);

  for (guint row = 0; scenarios != NULL && row < scenarios->n_rows; row++)
    {
      g_string_append_printf (text, "%s%s:", row > 0 ? "; " : "", scenarios->names[row]);
      for (guint i = 0; i < scenarios->columns->len; i++)
        {
          const EgProfile *column = eg_profiles_column (scenarios, i);
          g_autofree char *value = eg_factor_get_text (column, row);

          if (column->cells[row] != EG_PROFILE_UNSET)
            g_string_append_printf (text, " %s=%s", column->heading, value);
        }
    }
  return g_string_free (text, FALSE);
}

static void
test_usual_scenarios (void)
{
  g_autoptr (EgEditor) editor = eg_test_editor (VILLAGE);

  eg_command_add_usual_scenarios (editor);
  eg_assert_text (spell (editor), "Sunny noon: sinks=60; Evening peak: sinks=100");
  eg_editor_undo (editor);
  g_assert_null (eg_editor_get_document (editor)->scenarios);
  set_technology (editor, 0, EG_TECHNOLOGY_SOLAR);
  set_technology (editor, 1, EG_TECHNOLOGY_GRID);
  eg_command_add_usual_scenarios (editor);
  eg_assert_text (spell (editor),
                  "Sunny noon: solar=100 sinks=60; Evening peak: solar=0 sinks=100; "
                  "Islanded: solar=0 grid=0 sinks=100");
  eg_command_remove_scenario (editor, 2);
  g_assert_cmpuint (eg_editor_get_document (editor)->scenarios->columns->len, ==, 2);
}

static void
test_editing (void)
{
  const char *const refused[] = { "-1", "half", "1e40", "5 kW" };
  g_autoptr (EgEditor) editor = eg_test_editor (VILLAGE);

  g_assert_cmpuint (eg_command_add_scenario (editor), ==, 0);
  g_assert_true (eg_command_rename_scenario (editor, 0, " Scenario 2 ", NULL));
  g_assert_cmpuint (eg_command_add_scenario (editor), ==, 1);
  g_assert_false (eg_command_rename_scenario (editor, 1, "Scenario 2", NULL));
  g_assert_false (eg_command_rename_scenario (editor, 1, " ", NULL));
  g_assert_true (eg_command_set_factor (editor, 1, "sinks", "12.5 %", NULL));
  eg_command_add_factor (editor, 0, "s");
  for (guint i = 0; i < G_N_ELEMENTS (refused); i++)
    g_assert_false (eg_command_set_factor (editor, 1, "sinks", refused[i], NULL));
  eg_assert_text (spell (editor), "Scenario 2: s=100; Scenario 3: sinks=12.5");
  g_assert_true (eg_command_set_factor (editor, 0, "s", "", NULL));
  g_assert_cmpuint (eg_editor_get_document (editor)->scenarios->columns->len, ==, 1);
  eg_command_remove_scenario (editor, 0);
  eg_assert_text (spell (editor), "Scenario 3: sinks=12.5");
  eg_command_remove_scenario (editor, 0);
  g_assert_null (eg_editor_get_document (editor)->scenarios);
  eg_assert_network (editor, VILLAGE);

  guint n_steps = 0;
  for (; eg_editor_get_undo_title (editor) != NULL; n_steps++)
    eg_editor_undo (editor);
  g_assert_cmpuint (n_steps, ==, 8);
}

static void
test_unmatched_headings (void)
{
  g_autoptr (EgEditor) editor = eg_test_editor (VILLAGE);
  g_autoptr (EgHeadings) headings = eg_headings_new (eg_editor_get_network (editor));
  const char *const all[] = { "Sinks", "wind", "s", "S" };

  eg_command_add_scenario (editor);
  for (guint i = 0; i < G_N_ELEMENTS (all); i++)
    eg_command_add_factor (editor, 0, all[i]);
  eg_assert_text (eg_headings_name_unmatched (headings, eg_editor_get_document (editor)->scenarios),
                  "2 headings match no node: wind, S");
}

static void
test_usual_week (void)
{
  g_autoptr (EgEditor) editor = eg_test_editor (VILLAGE);
  g_autoptr (EgEditor) bare = eg_test_editor ("^s=10");

  g_assert_false (eg_command_add_usual_week (bare));
  set_technology (editor, 2, EG_TECHNOLOGY_HOME);
  g_assert_true (eg_command_add_usual_week (editor));

  const EgProfiles *week = eg_editor_get_document (editor)->series;
  g_autoptr (GDateTime) start = eg_profiles_get_time (week, 0);
  g_assert_cmpint (g_date_time_get_day_of_week (start), ==, 1);
  g_assert_cmpint (g_date_time_get_hour (start), ==, 0);
  g_assert_cmpuint (week->n_rows, ==, 168);
  g_assert_cmpuint (week->columns->len, ==, 1);
  g_assert_cmpstr (eg_profiles_column (week, 0)->heading, ==, "home");
  eg_command_remove_series (editor);
  g_assert_null (eg_editor_get_document (editor)->series);
  eg_editor_undo (editor);
  g_assert_nonnull (eg_editor_get_document (editor)->series);
}

static void
test_the_choice_survives_edits (void)
{
  g_autoptr (EgEditor) editor = eg_test_editor (VILLAGE);
  g_autoptr (EgAnswers) answers = eg_answers_new (editor);
  g_autoptr (EgStudies) studies = eg_studies_new (answers);

  eg_command_add_usual_scenarios (editor);
  eg_command_set_factor (editor, 1, "sinks", "300", NULL);
  eg_jobs_wait ();
  g_assert_cmpint (eg_studies_get_scenario_result (studies, 1)->status, ==, EG_STATUS_INFEASIBLE);

  eg_studies_open (studies, EG_STUDY_SCENARIOS);
  eg_studies_choose (studies, 1);
  eg_command_rename_scenario (editor, 1, "Night", NULL);
  eg_command_remove_scenario (editor, 0);
  eg_jobs_wait ();
  g_assert_cmpstr (eg_studies_get_preview (studies)->title, ==, "Night");
  eg_command_remove_scenario (editor, 0);
  g_assert_cmpuint (eg_studies_get_chosen (studies), ==, EG_NONE);

  eg_command_add_usual_week (editor);
  eg_studies_open (studies, EG_STUDY_TIME);
  eg_jobs_wait ();
  eg_studies_choose (studies, 30);
  set_technology (editor, 2, EG_TECHNOLOGY_HOME);
  eg_jobs_wait ();
  g_assert_cmpuint (eg_studies_get_preview (studies)->row, ==, 30);
  eg_command_remove_series (editor);
  eg_jobs_wait ();
  g_assert_null (eg_studies_get_preview (studies));
}

int
main (int argc, char **argv)
{
  eg_test_init (&argc, &argv);
  g_test_add_func ("/profile-commands/usual-scenarios", test_usual_scenarios);
  g_test_add_func ("/profile-commands/editing", test_editing);
  g_test_add_func ("/profile-commands/unmatched-headings", test_unmatched_headings);
  g_test_add_func ("/profile-commands/usual-week", test_usual_week);
  g_test_add_func ("/profile-commands/the-choice-survives-edits", test_the_choice_survives_edits);
  return g_test_run ();
}
