#include "eg-outage-text.h"

#include "eg-item-text.h"
#include "eg-number-format.h"
#include "eg-plan-text.h"
#include "eg-verdict.h"

#include <glib/gi18n-lib.h>

#define MOST_STEPS_LISTED 12

/* Takes @part. */
static void
add_part (GString *text, const char *separator, char *part)
{
  if (*part != '\0')
    g_string_append_printf (text, "%s%s", text->len > 0 ? separator : "", part);
  g_free (part);
}

static char *
describe_headroom (const EgStudy *study)
{
  EG_RATIONAL (growth);

  if (!study->has_headroom ||
      (!study->is_headroom_exact && mpq_cmp_ui (study->headroom, 1, 1) == 0))
    return g_strdup ("");
  mpq_set_ui (growth, 1, 1);
  mpq_sub (growth, study->headroom, growth);

  g_autofree char *percent =
      eg_format_percent_at_least (mpq_sgn (growth) >= 0 ? growth : study->headroom);
  if (mpq_sgn (growth) < 0)
    return g_strdup_printf (
        _ ("With nothing lost, the limits would hold with every demand cut to %s."), percent);
  return g_strdup_printf (study->is_headroom_exact
                              ? _ ("With nothing lost, all demand can grow by %s.")
                              : _ ("With nothing lost, all demand can grow by at least %s."),
                          percent);
}

static guint
count_survived (const EgStudy *study)
{
  guint count = 0;

  for (guint i = 0; i < study->outages->len; i++)
    count += eg_outage_is_survived (eg_study_outage (study, i));
  return count;
}

static char *
describe_survival (const EgStudy *study)
{
  guint n_done = study->outages->len;

  if (n_done == study->n_planned)
    return g_strdup_printf (
        g_dngettext (GETTEXT_PACKAGE, "All demand is still met after %u of %u single loss.",
                     "All demand is still met after %u of %u single losses.", n_done),
        count_survived (study), n_done);
  return n_done == 0 ? g_strdup ("")
                     : g_strdup_printf (_ ("Of those that were, %u would leave all demand met."),
                                        count_survived (study));
}

static char *
describe_doubt (const EgStudy *study)
{
  guint n_open = 0;

  for (guint i = 0; i < study->outages->len; i++)
    n_open += eg_study_outage (study, i)->may_survive;
  if (n_open == 0)
    return g_strdup ("");
  return g_strdup_printf (
      g_dngettext (GETTEXT_PACKAGE,
                   "After %u more, no switching that meets it was found, but one may exist.",
                   "After %u more, no switching that meets it was found, but one may exist.",
                   n_open),
      n_open);
}

char *
eg_outage_text_weigh_ties (const EgStudy *study)
{
  const EgTieWorth *ties = &study->ties;

  if (ties->n_saved == 0 && ties->n_sampled > 0)
    return g_strdup_printf (
        g_dngettext (
            GETTEXT_PACKAGE,
            "%u tie was left open, which might lessen some losses if it were switched.",
            "%u ties were left open, which might lessen some losses if they were switched.",
            ties->n_ties),
        ties->n_ties);
  if (ties->n_saved == 0)
    return g_strdup ("");
  if (ties->n_sampled > 0)
    return g_strdup_printf (
        g_dngettext (
            GETTEXT_PACKAGE,
            "If links could be switched, %u open tie would save %u of %u more that were tried.",
            "If links could be switched, %u open ties would save %u of %u more that were tried.",
            ties->n_ties),
        ties->n_ties, ties->n_saved, ties->n_sampled);
  return g_strdup_printf (
      g_dngettext (GETTEXT_PACKAGE,
                   "If links could be switched, %u open tie would raise that to at least %u.",
                   "If links could be switched, %u open ties would raise that to at least %u.",
                   ties->n_ties),
      ties->n_ties, count_survived (study) + ties->n_saved);
}

static char *
display_restored (const EgStudy *study, guint row)
{
  EG_RATIONAL (restored);

  mpq_set_d (restored, g_array_index (study->rows, EgOutageRow, row).restored);
  return eg_format_amount (restored, study->network->unit);
}

static char *
describe_largest_cure (const EgStudy *study)
{
  for (guint row = 0; row < study->rows->len; row++)
    if (g_array_index (study->rows, EgOutageRow, row).restored > 0 &&
        eg_outage_is_survived (eg_study_row_outage (study, row)))
      {
        g_autofree char *name = eg_outage_text_name_loss (study, row);
        g_autofree char *amount = display_restored (study, row);

        return g_strdup_printf (
            _ ("The largest loss that switching was found to cure is that of %s, with %s."), name,
            amount);
      }
  return g_strdup ("");
}

const char *
eg_outage_text_get_caveat (void)
{
  return _ (
      "These steps assume that what is lost has been isolated, and take no account of phases.");
}

char *
eg_outage_text_sum_up (const EgStudy *study)
{
  GString *text = g_string_new (NULL);

  add_part (text, " ", describe_survival (study));
  add_part (text, " ", eg_outage_text_weigh_ties (study));
  add_part (text, " ", describe_largest_cure (study));
  add_part (text, " ", describe_doubt (study));
  add_part (text, " ", describe_headroom (study));
  return g_string_free (text, FALSE);
}

char *
eg_outage_text_name_loss (const EgStudy *study, guint row)
{
  const EgOutage *outage = eg_study_row_outage (study, row);
  g_auto (EgNamer) namer = { .network = study->network };

  return outage->node != EG_NONE ? g_strdup (eg_namer_tell_node (&namer, outage->node))
                                 : eg_namer_tell_link (&namer, NULL, outage->link);
}

char *
eg_outage_text_name_row (const EgStudy *study, guint row)
{
  guint n_more = g_array_index (study->rows, EgOutageRow, row).n_losses - 1;
  g_autofree char *name = eg_outage_text_name_loss (study, row);

  if (n_more == 0)
    return g_steal_pointer (&name);
  if (n_more == 1)
    return g_strdup_printf (_ ("%s, or the link next to it"), name);
  return g_strdup_printf (g_dngettext (GETTEXT_PACKAGE, "%s, or %u link in series",
                                       "%s, or one of %u links in series", n_more),
                          name, n_more);
}

/* With its bound, unless it is proven. */
static char *
display_shed (const EgStudy *study, const EgOutage *outage)
{
  EG_RATIONAL (shed);
  EG_RATIONAL (least);

  mpq_sub (shed, outage->shortfall, outage->unserved);
  mpq_sub (least, outage->least_shortfall, outage->unserved);
  if (mpq_sgn (shed) == 0)
    return g_strdup ("–");

  g_autofree char *found = eg_format_amount (shed, study->network->unit);
  g_autofree char *bound = eg_format_amount (least, study->network->unit);
  if (mpq_equal (shed, least))
    return g_steal_pointer (&found);
  return mpq_sgn (least) > 0 ? g_strdup_printf (_ ("%s (best found; at least %s)"), found, bound)
                             : g_strdup_printf (_ ("%s (best found)"), found);
}

static char *
display_load (const EgStudy *study, const EgOutage *outage)
{
  if (!outage->has_loads)
    return g_strdup ("–");

  g_autofree char *found = eg_format_percent (outage->max_load);
  if (outage->is_proven || outage->status < EG_STATUS_FEASIBLE)
    return g_steal_pointer (&found);
  if (!outage->has_bound || eg_study_result (study, 0)->objective != EG_OBJECTIVE_MIN_MAX)
    return g_strdup_printf (_ ("%s (best found)"), found);

  g_autofree char *bound = eg_format_percent_at_least (outage->bound);
  return g_strdup_printf (_ ("%s (best found; at least %s)"), found, bound);
}

static char *
display_unserved (const EgStudy *study, const EgOutage *outage)
{
  if (mpq_sgn (outage->unserved) == 0)
    return g_strdup ("–");

  g_autofree char *amount = eg_format_amount (outage->unserved, study->network->unit);
  return mpq_cmp (outage->unserved, outage->least_shortfall) > 0
             ? g_strdup_printf (_ ("%s (best found)"), amount)
             : g_steal_pointer (&amount);
}

char *
eg_outage_text_describe_row (const EgStudy *study, guint row)
{
  const EgOutage *outage = eg_study_row_outage (study, row);
  g_autofree char *unserved = display_unserved (study, outage);
  g_autofree char *shed = display_shed (study, outage);
  g_autofree char *highest = display_load (study, outage);
  g_autofree char *restored = display_restored (study, row);
  GString *text = g_string_new (NULL);

  if (g_array_index (study->rows, EgOutageRow, row).consumer != EG_NONE)
    g_string_append (text, _ ("A consumer’s own connection"));
  if (eg_outage_is_survived (outage))
    g_string_append (text, _ ("Demand is met"));
  if (mpq_sgn (outage->unserved) > 0)
    add_part (text, " · ", g_strdup_printf (_ ("%s cut off"), unserved));
  if (!outage->has_loads)
    add_part (text, " · ", g_strdup (_ ("No answer")));
  else if (!mpq_equal (outage->shortfall, outage->unserved))
    add_part (text, " · ",
              g_strdup_printf (study->network->sharing == EG_SHARING_EQUAL
                                   ? _ ("Overload: %s to shed")
                                   : _ ("%s shed"),
                               shed));
  else if (mpq_sgn (outage->max_load) > 0)
    add_part (text, " · ",
              g_strjoin (" ", eg_verdict_get_measure_title (EG_OBJECTIVE_MIN_MAX), highest, NULL));
  if (eg_outage_is_survived (outage) && g_array_index (study->rows, EgOutageRow, row).restored > 0)
    add_part (text, " · ", g_strdup_printf (_ ("%s restored"), restored));
  if (outage->operations->len > 0)
    add_part (text, " · ", eg_plan_text_count (outage->operations->len));
  return g_string_free (text, FALSE);
}

char *
eg_outage_text_list_steps (const EgStudy *study, guint row, const char *separator)
{
  const GArray *operations = eg_study_row_outage (study, row)->operations;
  guint n_more = operations->len - MIN (operations->len, MOST_STEPS_LISTED);
  GString *text = g_string_new (NULL);

  for (guint i = 0; i < operations->len - n_more; i++)
    add_part (text, separator, eg_plan_text_number_operation (study->network, operations, i));
  if (n_more > 0)
    add_part (text, separator,
              g_strdup_printf (
                  g_dngettext (GETTEXT_PACKAGE, "and %u more step", "and %u more steps", n_more),
                  n_more));
  return g_string_free (text, FALSE);
}

void
eg_outage_text_add_cells (GPtrArray *cells, const EgStudy *study, guint row)
{
  const EgOutage *outage = eg_study_row_outage (study, row);

  g_ptr_array_add (cells, display_unserved (study, outage));
  g_ptr_array_add (cells, display_load (study, outage));
  g_ptr_array_add (cells, display_shed (study, outage));
}
