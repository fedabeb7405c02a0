#include "eg-folder-profiles.h"

#include "eg-profile-merge.h"

#include <glib/gi18n-lib.h>
#include <math.h>

#define DIGITS 15 /* that a double keeps */
#define LONGEST_HEADING 200

void
eg_folder_case_take_times (EgFolderCase *self, EgFolderSeries *series)
{
  EgFolderTable *table = series->table;
  guint culprit = 0;

  if (self->input->error != NULL || series->labels->len == 0 ||
      g_hash_table_size (series->columns) == 0 ||
      (self->moments != NULL && !eg_folder_series_check_length (series, self->moments->n_rows)))
    return;

  g_autoptr (EgProfiles) times = eg_folder_times_read (&table->input, series->labels, &culprit);
  if (times != NULL && self->moments == NULL)
    self->moments = g_steal_pointer (&times);
  else if (times == NULL || times->start != self->moments->start ||
           times->step != self->moments->step)
    {
      culprit = times == NULL ? culprit : series->labels->len - 1;
      table->rows.line = g_array_index (series->lines, guint, culprit);
      eg_folder_table_fail (table, NULL, _ ("“%.60s” is not the time of the next step"),
                            (const char *) series->labels->pdata[culprit]);
    }
}

/* Keeps DIGITS of the largest value, and no more places than are needed. */
static gboolean
fill_column (EgInput *input, EgProfile *column, const double *values, guint n_rows, double scale)
{
  double peak = 0;
  gint64 divisor = 1;

  for (guint row = 0; row < n_rows; row++)
    peak = fmax (peak, values[row] * scale);
  if (!(peak < pow (10, DIGITS)))
    return eg_input_fail_with (input, EG_ERROR_LIMIT, 0, "%s: %s", column->heading,
                               _ ("this number is too large"));
  for (; column->places < EG_PROFILE_DIGITS && peak * (double) divisor < pow (10, DIGITS - 1);
       column->places++)
    divisor *= 10;

  double multiplier = (double) divisor;
  for (guint row = 0; row < n_rows; row++)
    {
      column->cells[row] = llround (fmax (values[row] * scale, 0) * multiplier);
      while (column->cells[row] % divisor != 0)
        divisor /= 10;
    }
  for (guint row = 0; row < n_rows; row++)
    column->cells[row] /= divisor;
  for (; divisor > 1; divisor /= 10)
    column->places--;
  return TRUE;
}

gboolean
eg_folder_case_follow (EgFolderCase *self,
                       EgFolderElement *element,
                       const char *heading,
                       const double *values,
                       double scale,
                       gboolean is_amount)
{
  EgProfiles *moments = self->moments;
  gboolean has_negative = FALSE;

  if (self->input->error != NULL ||
      !eg_profiles_check_size (self->input, moments->n_rows, moments->columns->len + 1))
    return FALSE;

  g_autofree char *cut =
      g_utf8_substring (heading, 0, MIN (g_utf8_strlen (heading, -1), LONGEST_HEADING));
  element->column = moments->columns->len;
  fill_column (self->input, eg_profiles_add_column (moments, cut, is_amount), values,
               moments->n_rows, is_amount ? scale * EG_KW_IN_MW : scale);
  for (guint row = 0; row < moments->n_rows; row++)
    has_negative |= values[row] * scale < 0;
  return has_negative;
}

void
eg_folder_case_warn_negative (const EgFolderCase *self, const EgFolderElement *element)
{
  eg_note_add_node (
      eg_input_warn_once (self->input, 0, _ ("negative values in profiles were read as 0")),
      element->id);
}

void
eg_folder_case_follow_factors (EgFolderCase *self,
                               EgFolderElement *element,
                               const char *heading,
                               EgFolderColumn *column)
{
  if (column->shared == EG_NONE)
    {
      column->has_negative =
          eg_folder_case_follow (self, element, heading, column->values, 1, FALSE);
      column->shared = element->column;
    }
  element->column = column->shared;
  if (column->has_negative)
    eg_folder_case_warn_negative (self, element);
}

/* What a heading would do to the nodes that it reaches. */
typedef struct
{
  const double *factors; /* that they all have */
  gboolean is_mixed;
  gboolean is_taken;
} Reach;

typedef struct
{
  EgFolderCase *folder;
  const EgNetwork *network;
  const EgFolderElement **elements; /* by node, or NULL */
  GHashTable *reaches;              /* by word, with its case folded */
} Storer;

static Reach *
find_reach (const Storer *self, const char *word)
{
  g_autofree char *folded = word != NULL ? g_utf8_casefold (word, -1) : NULL;

  return word != NULL ? g_hash_table_lookup (self->reaches, folded) : NULL;
}

static void
add_reach (const Storer *self, const char *word, const EgFolderElement *element)
{
  const double *factors = element != NULL ? element->factors : NULL;
  Reach *reach = find_reach (self, word);

  if (reach != NULL)
    reach->is_mixed |= reach->factors != factors;
  else if (word != NULL)
    g_hash_table_insert (self->reaches, g_utf8_casefold (word, -1),
                         g_memdup2 (&(Reach){ .factors = factors }, sizeof (Reach)));
}

static void
survey_nodes (const Storer *self)
{
  g_autoptr (GHashTable) by_id = g_hash_table_new (g_str_hash, g_str_equal);

  for (guint i = 0; i < self->folder->elements->len; i++)
    {
      EgFolderElement *element = eg_folder_case_element (self->folder, i);

      g_hash_table_insert (by_id, (gpointer) element->id, element);
    }
  add_reach (self, "sources", NULL);
  for (guint i = 0; i < self->network->nodes->len; i++)
    {
      const EgNode *node = eg_network_node (self->network, i);

      self->elements[i] =
          node->kind != EG_KIND_SWITCH ? g_hash_table_lookup (by_id, node->id) : NULL;
      add_reach (self, node->id, self->elements[i]);
      add_reach (self, node->label, self->elements[i]);
      add_reach (self, node->technology, self->elements[i]);
      add_reach (self, node->kind == EG_KIND_SINK ? "sinks" : NULL, self->elements[i]);
    }
}

/* A heading must not be a node's name or technology, or it would reach that node too. */
static void
settle_headings (const Storer *self, const EgProfiles *moments)
{
  g_autoptr (GHashTable) taken = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, NULL);

  for (guint i = 0; i < moments->columns->len; i++)
    {
      EgProfile *column = eg_profiles_column (moments, i);
      g_autofree char *wanted = g_strdup (column->heading);

      for (guint n = i + 1; find_reach (self, column->heading) != NULL ||
                            !g_hash_table_add (taken, g_utf8_casefold (column->heading, -1));
           n += moments->columns->len)
        {
          g_free (column->heading);
          column->heading = g_strdup_printf ("%s (%u)", wanted, n);
        }
    }
  for (guint i = 0; i < self->network->nodes->len; i++)
    if (self->elements[i] != NULL && self->elements[i]->column != EG_NONE)
      eg_text_set (&eg_network_node (self->network, i)->profile,
                   eg_profiles_column (moments, self->elements[i]->column)->heading);
}

/* Gives the factors of a node the widest heading that reaches only nodes with the same. */
static gboolean
add_factors (const Storer *self, EgProfiles *scenarios, const EgNode *node)
{
  const char *words[] = { node->kind == EG_KIND_SINK ? "sinks" : node->technology, node->profile,
                          node->id };
  EgInput *input = self->folder->input;

  for (guint i = 0; i < G_N_ELEMENTS (words); i++)
    {
      Reach *reach = find_reach (self, words[i]);

      if (reach == NULL || reach->is_mixed)
        continue;
      if (reach->is_taken)
        return TRUE;
      reach->is_taken = TRUE;
      return eg_profiles_check_size (input, scenarios->n_rows, scenarios->columns->len + 1) &&
             fill_column (input, eg_profiles_add_column (scenarios, words[i], FALSE),
                          reach->factors, scenarios->n_rows, 1);
    }
  return eg_input_fail (input, 0, _ ("“%.60s” is given twice"), node->id);
}

static gboolean
store_scenarios (const Storer *self)
{
  g_autoptr (EgProfiles) scenarios =
      eg_profiles_new_scenarios ((const char *const *) self->folder->scenarios->pdata);

  for (guint i = 0; i < self->network->nodes->len; i++)
    add_reach (self, eg_network_node (self->network, i)->profile, self->elements[i]);
  for (guint i = 0; i < self->network->nodes->len; i++)
    if (self->elements[i] != NULL && self->elements[i]->factors != NULL &&
        !add_factors (self, scenarios, eg_network_node (self->network, i)))
      return FALSE;
  self->folder->input->reading->document->scenarios = g_steal_pointer (&scenarios);
  return TRUE;
}

gboolean
eg_folder_case_store_profiles (EgFolderCase *self)
{
  EgDocument *document = self->input->reading->document;
  gboolean has_moments = self->moments != NULL && self->moments->columns->len > 0;

  if (!has_moments && self->scenarios->len == 0)
    return TRUE;

  g_autofree const EgFolderElement **elements =
      g_new0 (const EgFolderElement *, document->network->nodes->len + 1);
  g_autoptr (GHashTable) reaches = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, g_free);
  Storer storer = { self, document->network, elements, reaches };

  survey_nodes (&storer);
  if (has_moments)
    {
      settle_headings (&storer, self->moments);
      *(eg_profiles_is_series (self->moments) ? &document->series : &document->scenarios) =
          eg_profiles_ref (self->moments);
    }
  return self->scenarios->len == 0 || store_scenarios (&storer);
}
