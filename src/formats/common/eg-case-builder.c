#include "eg-case-builder.h"

#include "eg-controls.h"
#include "eg-limits.h"
#include "eg-technology-words.h"

#include <glib/gi18n-lib.h>
#include <math.h>

#define BRANCH_LENGTH 400

typedef struct
{
  guint from, to;
  guint line;
  double rating; /* INFINITY for none */
  gboolean is_open;
  const char *label; /* or NULL */
  EgTechnology technology;
} Branch;

struct EgCaseBuilder
{
  EgInput *input;
  GArray *branches;
  GStringChunk *labels;
  GHashTable *branch_by_ends; /* to an index plus one */
  guint n_skipped, n_idle, n_negative, n_parallel;
};

EgCaseBuilder *
eg_case_builder_new (EgInput *input)
{
  EgCaseBuilder *self = g_new0 (EgCaseBuilder, 1);

  self->input = input;
  self->branches = g_array_new (FALSE, FALSE, sizeof (Branch));
  self->branch_by_ends = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, NULL);
  self->labels = g_string_chunk_new (1024);
  input->reading->imported = TRUE;
  return self;
}

void
eg_case_builder_free (EgCaseBuilder *self)
{
  g_array_unref (self->branches);
  g_string_chunk_free (self->labels);
  g_hash_table_unref (self->branch_by_ends);
  g_free (self);
}

static guint
add_node (EgCaseBuilder *self,
          guint line,
          const char *id,
          const char *label,
          const char *technology,
          EgKind kind,
          double rating)
{
  guint node = eg_input_add_node (self->input, line, id, kind);
  char digits[G_ASCII_DTOSTR_BUF_SIZE];

  if (node == EG_NONE || (label != NULL && !eg_input_check_name (self->input, line, label)))
    return EG_NONE;
  if (label != NULL && *label != '\0')
    eg_text_set (&eg_network_node (self->input->network, node)->label, label);
  if (technology != NULL && g_utf8_strlen (technology, -1) <= EG_MAX_NAME_LENGTH)
    eg_text_set (&eg_network_node (self->input->network, node)->technology,
                 eg_word_name_technology (technology, kind));
  if (isfinite (rating) &&
      !eg_input_set_amount (self->input, line, node, EG_FIELD_RATING,
                            g_ascii_formatd (digits, sizeof digits, "%.15g", rating),
                            EG_DEFAULT_UNIT, EG_DECIMAL_POINT))
    return EG_NONE;
  return node;
}

guint
eg_case_builder_add_bus (EgCaseBuilder *self, guint line, const char *id, const char *label)
{
  return add_node (self, line, id, label, eg_technology_to_name (EG_TECHNOLOGY_BUS), EG_KIND_SWITCH,
                   INFINITY);
}

static EgLink *
add_link (EgCaseBuilder *self, guint line, guint from, guint to)
{
  EgLink *link =
      eg_network_link (self->input->network, eg_network_add_link (self->input->network, from, to));

  link->line = line;
  return link;
}

static gboolean
add_leaf (EgCaseBuilder *self,
          guint line,
          guint bus,
          const char *id,
          const char *label,
          const char *technology,
          EgKind kind,
          double rating)
{
  guint leaf = add_node (self, line, id, label, technology, kind, fabs (rating));

  if (leaf != EG_NONE)
    add_link (self, line, bus, leaf);
  return leaf != EG_NONE;
}

gboolean
eg_case_builder_add_load (EgCaseBuilder *self,
                          guint line,
                          guint bus,
                          const char *id,
                          const char *label,
                          const char *technology,
                          double demand)
{
  self->n_negative += demand < 0;
  return add_leaf (self, line, bus, id, label, technology,
                   demand < 0 ? EG_KIND_SOURCE : EG_KIND_SINK, demand);
}

gboolean
eg_case_builder_add_generator (EgCaseBuilder *self,
                               guint line,
                               guint bus,
                               const char *id,
                               const char *label,
                               const char *technology,
                               double production)
{
  self->n_idle += production == 0;
  if (!isfinite (production))
    eg_input_note (self->input, line, _ ("the file gives “%s” no maximum; enter its production"),
                   label != NULL ? label : id);
  return production == 0 || add_leaf (self, line, bus, id, label, technology,
                                      production < 0 ? EG_KIND_SINK : EG_KIND_SOURCE, production);
}

void
eg_case_builder_add_branch (EgCaseBuilder *self,
                            guint line,
                            guint from,
                            guint to,
                            const char *label,
                            EgTechnology technology,
                            double rating,
                            gboolean is_open)
{
  Branch branch = { from,      to,
                    line,      rating > 0 ? rating : INFINITY,
                    is_open,   label != NULL ? g_string_chunk_insert (self->labels, label) : NULL,
                    technology };
  g_autofree char *ends = g_strdup_printf ("%u %u", MIN (from, to), MAX (from, to));
  guint known = GPOINTER_TO_UINT (g_hash_table_lookup (self->branch_by_ends, ends));

  if (from == to)
    return;
  if (known == 0)
    {
      g_array_append_val (self->branches, branch);
      g_hash_table_insert (self->branch_by_ends, g_steal_pointer (&ends),
                           GUINT_TO_POINTER (self->branches->len));
      return;
    }

  /* An open branch adds nothing to a closed one beside it. */
  Branch *other = &g_array_index (self->branches, Branch, known - 1);
  self->n_parallel++;
  if (other->is_open == is_open && other->technology != technology)
    other->technology = EG_TECHNOLOGY_NONE;
  if (other->is_open == is_open)
    other->rating += branch.rating;
  else if (!is_open)
    *other = branch;
}

void
eg_case_builder_skip (EgCaseBuilder *self)
{
  self->n_skipped++;
}

static gboolean
link_branch (EgCaseBuilder *self, const Branch *branch)
{
  EgNetwork *network = self->input->network;
  guint near = branch->from;

  if (isfinite (branch->rating))
    {
      g_autofree char *id = g_strconcat (eg_network_node (network, branch->from)->id, "-",
                                         eg_network_node (network, branch->to)->id, NULL);

      near = add_node (self, branch->line, id, branch->label,
                       eg_technology_to_name (branch->technology), EG_KIND_SWITCH, branch->rating);
      if (near == EG_NONE)
        return FALSE;
      eg_input_lead_through (self->input, branch->line, branch->from, near, branch->to);
    }
  add_link (self, branch->line, near, branch->to)->open = (guint8) branch->is_open;
  return TRUE;
}

static int
compare_lengths (gconstpointer a, gconstpointer b)
{
  return (*(const double *) a > *(const double *) b) - (*(const double *) a < *(const double *) b);
}

/* Coordinates come in degrees, metres or nothing at all; a drawing needs room round each bus. */
static void
scale_positions (EgCaseBuilder *self)
{
  const EgNetwork *network = self->input->network;
  g_autoptr (GArray) lengths = g_array_new (FALSE, FALSE, sizeof (double));
  EgNode origin = { 0 };

  for (guint i = 0; i < self->branches->len; i++)
    {
      const EgNode *from =
          eg_network_node (network, g_array_index (self->branches, Branch, i).from);
      const EgNode *to = eg_network_node (network, g_array_index (self->branches, Branch, i).to);
      double length = hypot (from->x - to->x, from->y - to->y);

      if (!from->placed || !to->placed || length < 1e-9)
        continue;
      if (lengths->len == 0)
        origin = *from;
      g_array_append_val (lengths, length);
    }
  g_array_sort (lengths, compare_lengths);
  for (guint i = 0; i < network->nodes->len; i++)
    {
      EgNode *node = eg_network_node (network, i);
      double scale =
          lengths->len > 0 ? BRANCH_LENGTH / g_array_index (lengths, double, lengths->len / 2) : 0;

      node->x = round ((node->x - origin.x) * scale) + 0.0;
      node->y = round ((node->y - origin.y) * scale) + 0.0;
      node->placed =
          node->placed && scale > 0 && fmax (fabs (node->x), fabs (node->y)) < EG_MAX_COORDINATE;
    }
}

gboolean
eg_case_builder_finish (EgCaseBuilder *self)
{
  EgInput *input = self->input;

  scale_positions (self);

  for (guint i = 0; i < self->branches->len; i++)
    if (!link_branch (self, &g_array_index (self->branches, Branch, i)))
      return FALSE;

  eg_input_note (input, 0,
                 _ ("buses became unlimited switches, and powers are in kW; impedances, voltages, "
                    "shunts and reactive power were left out"));
  eg_controls_add_usual (input, NULL);
  if (self->n_parallel > 0)
    eg_input_note (input, 0,
                   g_dngettext (GETTEXT_PACKAGE, "%u branch was merged with a parallel one",
                                "%u branches were merged with parallel ones", self->n_parallel),
                   self->n_parallel);
  if (self->n_negative > 0)
    eg_input_note (input, 0,
                   g_dngettext (GETTEXT_PACKAGE, "%u negative load became a source",
                                "%u negative loads became sources", self->n_negative),
                   self->n_negative);
  if (self->n_idle > 0)
    eg_input_note (input, 0,
                   g_dngettext (GETTEXT_PACKAGE, "%u generator with no active power was left out",
                                "%u generators with no active power were left out", self->n_idle),
                   self->n_idle);
  if (self->n_skipped > 0)
    eg_input_note (input, 0,
                   g_dngettext (GETTEXT_PACKAGE, "%u element that is out of service was left out",
                                "%u elements that are out of service were left out",
                                self->n_skipped),
                   self->n_skipped);
  return TRUE;
}
