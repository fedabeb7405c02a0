#include "eg-cli-print.h"

#include "eg-cli-files.h"
#include "eg-cli-table.h"
#include "eg-cli-write.h"
#include "eg-item-text.h"
#include "eg-number-format.h"
#include "eg-outage-text.h"
#include "eg-plan-text.h"
#include "eg-result-json.h"
#include "eg-study-text.h"
#include "eg-timeline-text.h"
#include "eg-verdict.h"

#include <glib/gi18n.h>

static void
append_line (GString *out, const char *indent, const char *text)
{
  g_autofree char *printable = eg_cli_make_printable (text);

  if (*printable != '\0')
    g_string_append_printf (out, "%s%s\n", indent, printable);
}

static void
append_verdict (GString *out, const EgResult *result)
{
  g_autofree char *headline = eg_verdict_get_headline (result);
  g_autofree char *tightest = eg_verdict_get_tightest (result);
  g_autofree char *detail = eg_verdict_get_detail (result);
  g_autofree char *balance = eg_verdict_get_balance (result);
  g_autofree char *idle = eg_verdict_get_idle_note (result);

  append_line (out, "", headline);
  append_line (out, "", tightest);
  append_line (out, "", detail);
  append_line (out, "", balance);
  append_line (out, "", idle);
  if (result->has_idle)
    append_line (out, "",
                 _ ("Use --set-aside-idle to leave those sources out of the lowest load, or "
                    "--sharing controlled to let them run."));
  for (guint i = 0; i < result->problems->len; i++)
    append_line (out, "  ! ",
                 ((const EgProblem *) g_ptr_array_index (result->problems, i))->message);
}

/* Takes @cells. */
static void
append_cells (GString *out, GPtrArray *cells, guint n_columns)
{
  g_autoptr (EgTable) table = eg_table_new (n_columns);

  for (guint i = 0; i < cells->len; i++)
    eg_table_add (table, g_ptr_array_index (cells, i));
  if (cells->len > n_columns)
    eg_table_append_to (table, out);
  g_ptr_array_unref (cells);
}

static void
append_plan (GString *out, const EgResult *result)
{
  g_autoptr (GArray) operations = eg_operations_list (result);

  if (operations->len > 0)
    g_string_append_printf (out, "\n%s\n", _ ("Switch in this order:"));
  for (guint i = 0; i < operations->len; i++)
    {
      g_autofree char *step = eg_plan_text_number_operation (result->network, operations, i);

      append_line (out, "  ", step);
    }
  if (eg_plan_text_has_gains (result))
    append_cells (out, eg_plan_text_tabulate_gains (result), EG_PLAN_TEXT_N_COLUMNS);
}

static void
append_summary (GString *out, const EgFlow *flow)
{

  g_autoptr (EgTable) table = eg_table_new (3);

  for (EgObjective measure = 0; measure < EG_N_MEASURES; measure++)
    {
      eg_table_add (table, eg_verdict_get_measure_title (measure));
      eg_table_take (table, eg_format_percent (eg_flow_get_value (flow, measure)));
      eg_table_take (table, eg_format_exact (eg_flow_get_value (flow, measure)));
    }
  eg_table_append_to (table, out);
}

static void
append_sources (GString *out, const EgNetwork *network, const EgFlow *flow)
{
  g_autoptr (EgTable) table = eg_table_new (4);
  g_auto (EgNamer) namer = { .network = network };
  EG_RATIONAL (load);

  eg_table_add (table, _ ("Source"));
  eg_table_add (table, _ ("Output"));
  eg_table_add (table, _ ("Load"));
  eg_table_add (table, "");
  for (guint i = 0; i < network->nodes->len; i++)
    {
      const EgNode *node = eg_network_node (network, i);

      if (node->kind != EG_KIND_SOURCE)
        continue;
      const char *role = eg_item_text_get_role (network, flow, i);
      eg_flow_get_load (flow, network, i, load);
      eg_table_add (table, eg_namer_tell_node (&namer, i));
      eg_table_take (table, eg_format_usage (eg_flow_get_carried (flow, network, i),
                                             node->rating->value, network->unit));
      eg_table_take (table, eg_format_percent (load));
      eg_table_add (table, role != NULL ? role : "");
    }
  eg_table_append_to (table, out);
}

static void
append_links (GString *out, const EgNetwork *network, const EgFlow *flow)
{
  g_autoptr (EgTable) table = eg_table_new (2);
  g_auto (EgNamer) namer = { .network = network };

  eg_table_add (table, _ ("Link"));
  eg_table_add (table, _ ("Flow"));
  for (guint i = 0; i < network->links->len; i++)
    {
      guint tail, head;
      gboolean is_arc = eg_configuration_get_arc (flow->configuration, network, i, &tail, &head);

      eg_table_take (table, eg_namer_tell_link (&namer, flow, i));
      eg_table_take (
          table, is_arc ? eg_format_amount (eg_flow_get_link_flow (flow, network, i), network->unit)
                        : g_strdup (C_ ("link state", "open")));
    }
  eg_table_append_to (table, out);
}

static GBytes *
result_to_tables (const EgResult *result)
{
  GString *out = g_string_new (NULL);

  append_verdict (out, result);
  if (result->flow != NULL)
    {
      append_plan (out, result);
      append_summary (out, result->flow);
      append_sources (out, result->network, result->flow);
      append_links (out, result->network, result->flow);
      g_string_append_printf (out, "\n%s\n", eg_verdict_get_model_note (result->sharing));
    }
  return g_string_free_to_bytes (out);
}

EgExit
eg_cli_get_exit_status (const EgResult *result)
{
  if (result->status == EG_STATUS_UNKNOWN)
    return EG_EXIT_NO_ANSWER;
  return result->status == EG_STATUS_INFEASIBLE ? EG_EXIT_INFEASIBLE : EG_EXIT_DONE;
}

EgExit
eg_cli_print_result (const EgResult *result, const EgAdvice *advice, gboolean as_json)
{
  g_autoptr (GBytes) text =
      as_json ? eg_result_to_json (result, advice) : result_to_tables (result);
  g_autoptr (GError) error = NULL;

  return eg_cli_write ("-", text, &error) ? eg_cli_get_exit_status (result) : eg_cli_fail (error);
}

static void
append_restorations (GString *out, const EgStudy *study)
{
  gsize before = out->len;

  for (guint row = 0; row < study->rows->len; row++)
    {
      g_autofree char *name = eg_study_text_name_row (study, row);
      g_autofree char *heading = g_strdup_printf (_ ("Without %s"), name);
      const GArray *operations = eg_study_row_outage (study, row)->operations;

      if (operations->len > 0)
        append_line (g_string_append_c (out, '\n'), "", heading);
      for (guint i = 0; i < operations->len; i++)
        {
          g_autofree char *step = eg_plan_text_number_operation (study->network, operations, i);

          append_line (out, "  ", step);
        }
    }
  if (out->len > before)
    append_line (g_string_append_c (out, '\n'), "", eg_outage_text_get_caveat ());
}

static GBytes *
study_to_tables (const EgStudy *study)
{
  GString *out = g_string_new (NULL);
  g_autofree char *summary = eg_study_text_sum_up (study);
  g_autofree char *idle = eg_verdict_get_idle_note (eg_study_result (study, 0));

  append_line (out, "", summary);
  if (eg_tie_worth_is_hopeful (&study->ties))
    append_line (out, "", _ ("Add --reconfigure to study that."));
  append_line (out, "", idle);
  append_cells (out, eg_study_text_tabulate (study, G_MAXUINT), EG_STUDY_TEXT_N_COLUMNS);
  if (study->kind == EG_STUDY_COMPARE)
    append_cells (out, eg_study_text_tabulate_differences (study, G_MAXUINT),
                  study->results->len + 1);
  if (study->kind == EG_STUDY_OUTAGES)
    append_restorations (out, study);
  if (study->kind == EG_STUDY_TIME)
    {
      g_autofree char *method = eg_timeline_text_get_method (study->timeline);

      append_cells (out, eg_timeline_text_tabulate_switches (study->timeline, G_MAXUINT),
                    EG_TIMELINE_TEXT_N_COLUMNS);
      g_string_append_printf (out, "\n%s", method);
    }
  g_string_append_printf (out, "\n%s\n", eg_study_text_get_model_note (study));
  return g_string_free_to_bytes (out);
}

EgExit
eg_cli_print_study (const EgStudy *study, gboolean as_json)
{
  g_autoptr (GBytes) text = as_json ? eg_study_to_json (study) : study_to_tables (study);
  g_autoptr (GError) error = NULL;

  return eg_cli_write ("-", text, &error)
             ? eg_cli_get_exit_status (eg_study_get_main_result (study))
             : eg_cli_fail (error);
}
