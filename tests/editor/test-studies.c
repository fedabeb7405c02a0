#include "editor-test.h"
#include "eg-commands.h"
#include "eg-export.h"
#include "eg-job.h"
#include "eg-properties.h"
#include "eg-slide-deck.h"
#include "eg-study-text.h"

static EgStudies *
open_studies (const char *description)
{
  g_autoptr (EgEditor) editor = eg_test_editor (description);
  g_autoptr (EgAnswers) answers = eg_answers_new (editor);

  eg_jobs_wait ();
  return eg_studies_new (answers);
}

static EgEditor *
get_document (EgStudies *studies)
{
  return eg_answers_get_editor (eg_studies_get_answers (studies));
}

static void
run (EgStudies *studies, EgStudyKind kind, guint row)
{
  eg_studies_open (studies, kind);
  eg_jobs_wait ();
  eg_studies_choose (studies, row);
  eg_jobs_wait ();
}

static void
test_a_study_follows_edits (void)
{
  g_autoptr (EgStudies) studies = open_studies (EG_TEST_FIGURE);
  EgEditor *editor = get_document (studies);

  run (studies, EG_STUDY_OUTAGES, 0);
  g_assert_cmpstr (eg_studies_get_preview (studies)->title, ==, "Without s1");

  eg_editor_select_item (editor, eg_node_item (0));
  g_assert_true (eg_properties_set_text (editor, eg_editor_get_selection (editor), EG_FIELD_LABEL,
                                         "Mill", NULL));
  g_assert_false (eg_studies_is_running (studies));
  eg_jobs_wait ();
  g_assert_cmpstr (eg_studies_get_preview (studies)->title, ==, "Without Mill");

  eg_command_delete (editor);
  g_assert_null (eg_studies_get_open (studies));
  g_assert_null (eg_studies_get_preview (studies));
  eg_jobs_wait ();
  g_assert_cmpuint (eg_studies_get_open (studies)->outages->len, ==, 6);

  eg_answers_set_live (eg_studies_get_answers (studies), FALSE);
  eg_editor_undo (editor);
  eg_jobs_wait ();
  g_assert_null (eg_studies_get_open (studies));
}

static void
test_setting_aside_is_one_step (void)
{
  g_autoptr (EgStudies) studies = open_studies ("^g=100 ^a=1 ^b=2 ow #p=50 g-w a-w b-w w-p");

  g_assert_true (eg_answers_get_shown (eg_studies_get_answers (studies))->has_idle);
  eg_studies_set_aside_idle (studies);
  eg_jobs_wait ();
  eg_assert_network (get_document (studies), "^g=100 ^a=1? ^b=2? ow #p=50 g-w a-w b-w w-p");
  g_assert_false (eg_answers_get_shown (eg_studies_get_answers (studies))->has_idle);
  eg_editor_undo (get_document (studies));
  g_assert_null (eg_editor_get_undo_title (get_document (studies)));
  eg_jobs_wait ();
}

static char *
join_titles (EgStudies *studies)
{
  g_autoptr (EgSlideDeck) deck = eg_slide_deck_new (studies);
  GString *titles = g_string_new (NULL);

  eg_jobs_wait ();
  g_assert_cmpuint (eg_slide_deck_count_ready (deck), ==, eg_slide_deck_count_all (deck));
  for (guint i = 0; i < eg_slide_deck_count_ready (deck); i++)
    g_string_append_printf (titles, "%s|", eg_slide_deck_get_slide (deck, i)->title);
  return g_string_free (titles, FALSE);
}

static void
test_slides (void)
{
  g_autoptr (EgStudies) studies = open_studies (EG_TEST_FIGURE);
  g_autoptr (EgStudies) failing = open_studies ("^s=1 #p=2 s>p");

  eg_assert_text (join_titles (failing), "The network|Where it fails|");
  run (studies, EG_STUDY_TRADEOFF, EG_NONE);
  run (studies, EG_STUDY_OUTAGES, EG_NONE);
  eg_assert_text (
      join_titles (studies),
      "The network|Lowest peak load · Smallest spread|Highest minimum load|Configuration "
      "1|Configuration 2|What each loss would do|Without s1|Without s1 – w1|Without s2|");
}

static char *
write_as_text (EgExport *export, EgExportKind kind)
{
  export->kind = kind;

  g_autoptr (GBytes) bytes = eg_export_write (export, NULL, NULL);
  return kind == EG_EXPORT_REPORT ? eg_test_extract_pdf_text (bytes)
                                  : eg_test_bytes_to_text (bytes);
}

static void
test_exports (void)
{
  g_autoptr (EgStudies) studies = open_studies (EG_TEST_FIGURE);

  run (studies, EG_STUDY_TRADEOFF, 1);

  g_autoptr (EgExport) export = eg_export_new (studies, NULL);
  g_autofree char *figure = write_as_text (export, EG_EXPORT_SVG);
  g_autofree char *report = write_as_text (export, EG_EXPORT_REPORT);
  export->plot = eg_study_ref (eg_studies_get_open (studies));

  g_autofree char *plot = write_as_text (export, EG_EXPORT_SVG);
  eg_assert_contains (figure, "20 / 20 kW");
  eg_assert_contains (figure, ">Configuration 2</text>");
  g_assert_true (g_str_has_prefix (report, "Configuration 2"));
  eg_assert_contains (report, "no source works below 60");
  eg_assert_contains (report, "Configuration 2");
  eg_assert_contains (plot, ">Lowest load</text>");
}

static void
test_exports_of_an_outage (void)
{
  g_autoptr (EgStudies) studies = open_studies ("^s=10 ^t=10 #p=4 #q=3 s-p t-p p-q");

  run (studies, EG_STUDY_OUTAGES, 0);

  g_autoptr (EgExport) cut = eg_export_new (studies, NULL);
  g_autofree char *report = write_as_text (cut, EG_EXPORT_REPORT);
  g_assert_true (g_str_has_prefix (report, "Without p – q"));
  eg_assert_contains (report, "part of the network has no source");

  run (studies, EG_STUDY_OUTAGES, 1);

  g_autoptr (EgExport) met = eg_export_new (studies, NULL);
  g_autofree char *figure = write_as_text (met, EG_EXPORT_SVG);
  g_autofree char *table = write_as_text (met, EG_EXPORT_CSV);
  eg_assert_contains (figure, ">Without ");
  eg_assert_contains (figure, "no source works above 70");
  eg_assert_contains (table, ",70,");
}

int
main (int argc, char **argv)
{
  eg_test_init (&argc, &argv);
  g_test_add_func ("/studies/a-study-follows-edits", test_a_study_follows_edits);
  g_test_add_func ("/studies/setting-aside-is-one-step", test_setting_aside_is_one_step);
  g_test_add_func ("/studies/slides", test_slides);
  g_test_add_func ("/studies/exports", test_exports);
  g_test_add_func ("/studies/exports-of-an-outage", test_exports_of_an_outage);
  return g_test_run ();
}
