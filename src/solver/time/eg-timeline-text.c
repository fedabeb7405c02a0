#include "eg-timeline-text.h"

#include "eg-number-format.h"

#include <glib/gi18n-lib.h>

static char *
format_amount (double amount, const char *unit)
{
  EG_RATIONAL (value);

  mpq_set_d (value, amount);
  return eg_format_amount (value, unit);
}

static char *
format_percent (double ratio)
{
  EG_RATIONAL (value);

  /* A double that stands for exactly 1 may be a hair off, which would read as 99.9 %. */
  mpq_set_d (value, ratio);
  eg_rational_round (value, 12);
  return eg_format_percent (value);
}

static char *
format_hours (double hours)
{
  return format_amount (hours, C_ ("hours", "h"));
}

char *
eg_timeline_text_format_energy (const EgTimeline *timeline, double energy)
{
  g_autofree char *unit = eg_field_get_unit (EG_FIELD_STORAGE, timeline->network->unit);

  return format_amount (energy, unit);
}

static char *
judge (const EgTimeline *timeline)
{
  g_autofree char *all =
      format_hours (timeline->steps->len * eg_timeline_get_step_hours (timeline));
  g_autofree char *failing = format_hours (timeline->failing_hours);
  g_autofree char *unknown = format_hours (timeline->unknown_hours);
  g_autofree char *demand = eg_timeline_text_format_energy (timeline, timeline->demand);
  g_autofree char *shed = eg_timeline_text_format_energy (timeline, timeline->shed);

  if (timeline->unknown_hours > 0)
    return g_strdup_printf (_ ("Of %s, %s fail and no configuration was found for %s."), all,
                            failing, unknown);
  if (timeline->failing_hours == 0)
    return g_strdup_printf (_ ("All demand is met: %s over %s."), demand, all);
  if (timeline->network->sharing == EG_SHARING_CONTROLLED)
    return g_strdup_printf (_ ("%s of %s is not served, in %s of %s."), shed, demand, failing, all);
  return g_strdup_printf (_ ("In %s of %s a limit is broken, or demand has no source."), failing,
                          all);
}

G_GNUC_PRINTF (2, 3)
static void
add_sentence (GString *text, const char *format, ...)
{
  va_list arguments;

  va_start (arguments, format);
  g_string_append_vprintf (g_string_append_c (text, ' '), format, arguments);
  va_end (arguments);
}

static gboolean
is_illustrative (const EgProfiles *series)
{
  for (guint i = 0; i < series->columns->len; i++)
    if (eg_profiles_column (series, i)->is_illustrative)
      return TRUE;
  return FALSE;
}

char *
eg_timeline_text_sum_up (const EgTimeline *timeline)
{
  if (timeline->steps->len == 0)
    return g_strdup (_ ("No step was solved."));

  g_autofree char *verdict = judge (timeline);
  g_autofree char *critical = eg_timeline_text_format_energy (timeline, timeline->critical_shed);
  g_autofree char *spare = eg_timeline_text_format_energy (timeline, timeline->spare);
  g_autofree char *share =
      format_percent (timeline->generated > 0 ? timeline->renewable / timeline->generated : 0);
  GString *text = g_string_new (verdict);

  if (timeline->critical_shed > 0)
    add_sentence (text, _ ("Critical consumers go without %s."), critical);
  if (timeline->renewable > 0)
    add_sentence (text, _ ("Renewable sources give %s of what is generated or imported."), share);
  if (timeline->spare > 0)
    add_sentence (text, _ ("%s is spare."), spare);
  if (is_illustrative (timeline->series))
    add_sentence (text, "%s", _ ("This rests on illustrative profiles, not on measurements."));
  return g_string_free (text, FALSE);
}

char *
eg_timeline_text_get_method (const EgTimeline *timeline)
{
  GString *text = g_string_new (
      timeline->network->sharing == EG_SHARING_EQUAL
          ? _ ("Each step is solved by itself under equal split, where a battery is a source like "
               "any other.")
          : _ ("A controller follows the load, with no look ahead and no prices."));

  if (timeline->n_batteries > 0)
    add_sentence (text, "%s", _ ("Batteries start half full and have no losses."));
  if (timeline->holds_links)
    add_sentence (text, "%s", _ ("Switchable links are set once, for the ratings as drawn."));
  return g_string_free (text, FALSE);
}

char *
eg_timeline_text_name_band (const EgTimeline *timeline, guint band)
{
  EgBand named = timeline->bands[band];
  guint count = 0;

  if (named.node != EG_NONE)
    return g_strdup (eg_node_get_name (eg_network_node (timeline->network, named.node)));
  for (guint i = 0; i < timeline->network->nodes->len; i++)
    count += eg_network_node (timeline->network, i)->kind == EG_KIND_SOURCE &&
             eg_node_get_technology (eg_network_node (timeline->network, i)) == named.technology;
  return eg_technology_count (named.technology, EG_KIND_SOURCE, count);
}

char *
eg_timeline_text_describe_step (const EgTimeline *timeline, guint step)
{
  const EgTimeStep *described = eg_timeline_step (timeline, step);
  g_autofree char *demand = format_amount (described->demand, timeline->network->unit);
  g_autofree char *shed = format_amount (described->shed, timeline->network->unit);
  g_autofree char *stored = eg_timeline_text_format_energy (timeline, described->stored);
  GString *text = g_string_new (NULL);

  g_string_printf (text, _ ("The demand is %s."), demand);
  if (described->shed > 0)
    add_sentence (text, _ ("%s is not served."), shed);
  if (timeline->n_batteries > 0)
    add_sentence (text, _ ("The batteries then hold %s."), stored);
  return g_string_free (text, FALSE);
}

static int
compare_tallies (gconstpointer a, gconstpointer b, gpointer user_data)
{
  const EgNodeTotals *first = (const EgNodeTotals *) user_data + *(const guint *) a;
  const EgNodeTotals *second = (const EgNodeTotals *) user_data + *(const guint *) b;

  if (first->given != second->given)
    return first->given > second->given ? -1 : 1;
  if (first->peak_load != second->peak_load)
    return first->peak_load > second->peak_load ? -1 : 1;
  return (first->peak < second->peak) - (first->peak > second->peak);
}

GArray *
eg_timeline_text_rank (const EgTimeline *timeline, EgKind kind)
{
  GArray *nodes = g_array_new (FALSE, FALSE, sizeof (guint));

  for (guint i = 0; timeline->steps->len > 0 && i < timeline->network->nodes->len; i++)
    if (eg_network_node (timeline->network, i)->kind == kind)
      g_array_append_val (nodes, i);
  g_array_sort_with_data (nodes, compare_tallies, timeline->tallies);
  return nodes;
}

static void
add_source_cells (GPtrArray *cells, const EgTimeline *timeline, const EgNodeTotals *tally)
{
  g_ptr_array_add (cells, eg_timeline_text_format_energy (timeline, tally->given));
  g_ptr_array_add (cells, tally->taken > 0 ? eg_timeline_text_format_energy (timeline, tally->taken)
                                           : g_strdup ("–"));
  g_ptr_array_add (cells, format_hours (tally->hours));
}

static void
add_switch_cells (GPtrArray *cells, const EgTimeline *timeline, const EgNodeTotals *tally)
{
  g_ptr_array_add (cells, format_amount (tally->peak, timeline->network->unit));
  g_ptr_array_add (cells,
                   tally->peak_load > 0 ? format_percent (tally->peak_load) : g_strdup ("–"));
  g_ptr_array_add (cells, tally->peak > 0 ? eg_moment_get_title (timeline->series, tally->peak_step)
                                          : g_strdup ("–"));
}

static GPtrArray *
tabulate (const EgTimeline *timeline, EgKind kind, const char *const *headings, guint most_rows)
{
  g_autoptr (GArray) nodes = eg_timeline_text_rank (timeline, kind);
  GPtrArray *cells = g_ptr_array_new_with_free_func (g_free);

  for (guint i = 0; i < EG_TIMELINE_TEXT_N_COLUMNS; i++)
    g_ptr_array_add (cells, g_strdup (headings[i]));
  for (guint row = 0; row < MIN (nodes->len, most_rows); row++)
    {
      guint node = g_array_index (nodes, guint, row);

      g_ptr_array_add (cells,
                       g_strdup (eg_node_get_name (eg_network_node (timeline->network, node))));
      (kind == EG_KIND_SOURCE ? add_source_cells : add_switch_cells) (cells, timeline,
                                                                      &timeline->tallies[node]);
    }
  return cells;
}

GPtrArray *
eg_timeline_text_tabulate_sources (const EgTimeline *timeline, guint most_rows)
{
  const char *const headings[] = { _ ("Source"), _ ("Given"), _ ("Taken back"), _ ("Running") };

  return tabulate (timeline, EG_KIND_SOURCE, headings, most_rows);
}

GPtrArray *
eg_timeline_text_tabulate_switches (const EgTimeline *timeline, guint most_rows)
{
  const char *const headings[] = { _ ("Switch"), _ ("Peak"), _ ("Highest load"), _ ("When") };

  return tabulate (timeline, EG_KIND_SWITCH, headings, most_rows);
}
