#include "eg-case-builder.h"

#include "eg-case-map.h"
#include "eg-case-parallels.h"
#include "eg-case-spares.h"
#include "eg-controls.h"
#include "eg-limits.h"
#include "eg-technology-words.h"

#include <glib/gi18n-lib.h>
#include <math.h>

#define STANDBY_OFFSET 80 /* from the branch beside it */

struct EgCaseBuilder
{
  EgInput *input;
  GArray *branches;
  GStringChunk *labels;
  const char *unread;     /* the first such table, or NULL */
  GArray *negative_loads; /* of nodes */
  guint last;             /* load or generator, or EG_NONE */
  guint n_skipped, n_idle;
  gboolean has_switches;
  gboolean is_on_map;
  guint n_fixed; /* branches */
};

EgCaseBuilder *
eg_case_builder_new (EgInput *input)
{
  EgCaseBuilder *self = g_new0 (EgCaseBuilder, 1);

  self->input = input;
  self->branches = g_array_new (FALSE, FALSE, sizeof (EgCaseBranch));
  self->negative_loads = g_array_new (FALSE, FALSE, sizeof (guint));
  self->last = EG_NONE;
  self->labels = g_string_chunk_new (1024);
  input->reading->imported = TRUE;
  return self;
}

void
eg_case_builder_free (EgCaseBuilder *self)
{
  g_array_unref (self->branches);
  g_string_chunk_free (self->labels);
  g_array_unref (self->negative_loads);
  g_free (self);
}

gboolean
eg_case_builder_expect (EgCaseBuilder *self, guint64 n_nodes)
{
  return n_nodes <= EG_MAX_NODES ||
         eg_input_fail_with (self->input, EG_ERROR_LIMIT, 0,
                             _ ("the network is past the limit of %d nodes"), EG_MAX_NODES);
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

void
eg_case_builder_place (EgCaseBuilder *self, guint bus, double east, double north)
{
  if (bus == EG_NONE || !(fabs (east) <= EG_MAX_COORDINATE && fabs (north) <= EG_MAX_COORDINATE))
    return;
  eg_node_set_position (eg_network_node (self->input->network, bus), (EgPoint){ east, 0 - north });
  self->is_on_map = TRUE;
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
  self->last = add_node (self, line, id, label, technology, kind, fabs (rating));
  if (self->last != EG_NONE)
    add_link (self, line, bus, self->last);
  return self->last != EG_NONE;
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
  if (!add_leaf (self, line, bus, id, label, technology, demand < 0 ? EG_KIND_SOURCE : EG_KIND_SINK,
                 demand))
    return FALSE;
  if (demand < 0)
    g_array_append_val (self->negative_loads, self->last);
  return TRUE;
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
  self->last = EG_NONE;
  if (!isfinite (production))
    eg_note_add_node (
        eg_input_warn (self->input, line,
                       _ ("the file gives “%s” no maximum, so its production is for you to give"),
                       label != NULL && *label != '\0' ? label : id),
        id);
  return production == 0 || add_leaf (self, line, bus, id, label, technology,
                                      production < 0 ? EG_KIND_SINK : EG_KIND_SOURCE, production);
}

EgNode *
eg_case_builder_get_last (EgCaseBuilder *self)
{
  return self->last != EG_NONE ? eg_network_node (self->input->network, self->last) : NULL;
}

void
eg_case_builder_set_amount (EgCaseBuilder *self, EgField field, double amount)
{
  EgNode *node = eg_case_builder_get_last (self);
  char digits[G_ASCII_DTOSTR_BUF_SIZE];

  if (node == NULL || !isfinite (amount) || amount < 0)
    return;

  g_autoptr (EgQuantity) quantity =
      eg_control_parse (field, g_ascii_formatd (digits, sizeof digits, "%.15g", fabs (amount)),
                        NULL, self->input->network, EG_DECIMAL_POINT, NULL);
  if (quantity != NULL)
    eg_control_set (field, node, quantity);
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
  EgCaseBranch branch = {
    .rating = rating > 0 ? rating : INFINITY,
    .label = label != NULL ? g_string_chunk_insert (self->labels, label) : NULL,
    .from = from,
    .to = to,
    .line = line,
    .technology = technology,
    .is_open = is_open != FALSE,
    .is_fixed = !is_open && technology != EG_TECHNOLOGY_BREAKER,
    .is_dropped = from == to,
  };

  self->has_switches |= technology == EG_TECHNOLOGY_BREAKER;
  g_array_append_val (self->branches, branch);
}

void
eg_case_builder_set_switched (EgCaseBuilder *self, gboolean has_switch)
{
  g_return_if_fail (self->branches->len > 0);

  eg_case_branch_at (self->branches, self->branches->len - 1)->is_fixed = !has_switch;
  self->has_switches |= has_switch;
}

void
eg_case_builder_note_converter (EgCaseBuilder *self, guint from, guint to)
{
  if (from != EG_NONE && to != EG_NONE)
    eg_case_branch_add_to_note (
        &(EgCaseBranch){ .from = from, .to = to }, self->input->network,
        eg_input_warn_once (self->input, 0,
                            _ ("DC links and converters became plain branches, without their set "
                               "points, directions and losses")));
}

void
eg_case_builder_leave_out (EgCaseBuilder *self, guint line, const char *table)
{
  eg_input_warn (self->input, line, _ ("the table “%s” was left out"), table);
  if (self->unread == NULL)
    self->unread = g_string_chunk_insert (self->labels, table);
}

void
eg_case_builder_skip (EgCaseBuilder *self)
{
  self->n_skipped++;
}

/* Beside the closed branch. A line is drawn straight through its switch, unless it has a bend. */
static void
step_aside (EgNetwork *network, const EgCaseBranch *branch, guint middle)
{
  EgNode *node = eg_network_node (network, middle);
  EgPoint way = eg_point_minus (eg_network_locate (network, branch->to),
                                eg_network_locate (network, branch->from));
  double length = hypot (way.x, way.y);

  if (!node->placed || length == 0)
    return;

  EgPoint aside = eg_point_confine ((EgPoint){ round (node->x - way.y / length * STANDBY_OFFSET),
                                               round (node->y + way.x / length * STANDBY_OFFSET) });
  eg_node_set_position (node, aside);
  if (branch->technology == EG_TECHNOLOGY_LINE)
    eg_field_set_points (EG_FIELD_BENDS, eg_network_link (network, network->links->len - 1), &aside,
                         1);
}

/* Two links cannot join the same two nodes, so a standby branch has a switch even without a rating.
 * The link to it is the last one. */
static guint
add_middle (EgCaseBuilder *self, const EgCaseBranch *branch)
{
  EgNetwork *network = self->input->network;
  g_autofree char *id = g_strconcat (eg_network_node (network, branch->from)->id, "-",
                                     eg_network_node (network, branch->to)->id,
                                     branch->is_standby ? "-standby" : NULL, NULL);
  guint middle =
      add_node (self, branch->line, id, branch->label, eg_technology_to_name (branch->technology),
                EG_KIND_SWITCH, branch->rating);

  if (middle == EG_NONE)
    return EG_NONE;
  eg_input_lead_through (self->input, branch->line, branch->from, middle, branch->to);
  eg_network_link (network, network->links->len - 1)->fixed = self->has_switches != FALSE;
  if (branch->is_standby)
    step_aside (network, branch, middle);
  return middle;
}

static gboolean
link_branch (EgCaseBuilder *self, const EgCaseBranch *branch)
{
  guint near =
      isfinite (branch->rating) || branch->is_standby ? add_middle (self, branch) : branch->from;

  if (near == EG_NONE)
    return FALSE;

  EgLink *link = add_link (self, branch->line, near, branch->to);
  link->open = branch->is_open;
  link->fixed = branch->is_fixed;
  self->n_fixed += branch->is_fixed;
  return TRUE;
}

/* A case that has no switch at all leaves it open where they are. */
static void
settle_switches (EgCaseBuilder *self)
{
  const EgNetwork *network = self->input->network;

  for (guint i = 0; i < network->links->len; i++)
    eg_network_link (network, i)->fixed = self->has_switches != FALSE;
  for (guint i = 0; i < self->branches->len && !self->has_switches; i++)
    eg_case_branch_at (self->branches, i)->is_fixed = FALSE;
}

static void
note_negative_loads (const EgCaseBuilder *self)
{
  guint count = self->negative_loads->len;

  if (count == 0)
    return;

  EgNote *note = eg_input_note (self->input, 0,
                                g_dngettext (GETTEXT_PACKAGE, "%u negative load became a source",
                                             "%u negative loads became sources", count),
                                count);
  for (guint i = 0; i < count; i++)
    eg_note_add_node (
        note,
        eg_network_node (self->input->network, g_array_index (self->negative_loads, guint, i))->id);
}

static void
note_counts (const EgCaseBuilder *self)
{
  EgInput *input = self->input;

  if (self->n_fixed > 0)
    eg_input_note (input, 0,
                   g_dngettext (GETTEXT_PACKAGE, "%u branch has no switch, so it is fixed",
                                "%u branches have no switch, so they are fixed", self->n_fixed),
                   self->n_fixed);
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
}

static gboolean
has_sink (const EgNetwork *network)
{
  for (guint i = 0; i < network->nodes->len; i++)
    if (eg_network_node (network, i)->kind == EG_KIND_SINK)
      return TRUE;
  return FALSE;
}

gboolean
eg_case_builder_finish (EgCaseBuilder *self)
{
  EgInput *input = self->input;

  if (self->unread != NULL && !has_sink (input->network))
    return eg_input_fail_with (
        input, EG_ERROR_UNSUPPORTED, 0,
        _ ("no demand was found; it may be in the table “%s”, which cannot be read"), self->unread);
  eg_input_note (input, 0,
                 _ ("buses became unlimited switches, and powers are in kW; impedances, voltages, "
                    "shunts and reactive power were left out"));
  note_negative_loads (self);
  self->last = EG_NONE;
  settle_switches (self);
  eg_case_merge_parallels (input, self->branches);
  eg_case_settle_spares (input, self->branches);
  if (self->is_on_map)
    eg_case_project_degrees (input->network);
  eg_case_scale_positions (input->network, self->branches);
  for (guint i = 0; i < self->branches->len; i++)
    if (!eg_case_branch_at (self->branches, i)->is_dropped &&
        !link_branch (self, eg_case_branch_at (self->branches, i)))
      return FALSE;
  eg_controls_add_usual (input, NULL);
  note_counts (self);
  return TRUE;
}
