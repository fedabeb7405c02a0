#include "eg-premises.h"

#include "eg-item-text.h"
#include "eg-line.h"
#include "eg-technology.h"
#include "eg-topology.h"

#include <glib/gi18n-lib.h>

guint
eg_premises_count_grids (const EgNetwork *network)
{
  guint n_grids = 0;

  for (guint i = 0; i < network->nodes->len; i++)
    n_grids += eg_node_is_grid (eg_network_node (network, i));
  return n_grids;
}

static gboolean
is_free (const EgResult *result, const EgLink *link)
{
  return result->was_reconfigured ? !link->fixed : eg_link_is_switchable (link);
}

static void
find_joined_grids (EgPremises *self, const EgResult *result)
{
  const EgNetwork *network = result->network;
  g_autofree guint *groups = eg_groups_new (network->nodes->len);
  g_autofree guint *grid_after = g_new0 (guint, network->nodes->len); /* by group: its grid, + 1 */

  for (guint i = 0; i < network->links->len; i++)
    if (!eg_network_link (network, i)->open && !is_free (result, eg_network_link (network, i)))
      eg_groups_join (groups, eg_network_link (network, i)->from, eg_network_link (network, i)->to);
  for (guint i = 0; i < network->nodes->len && self->joined_grids[0] == EG_NONE; i++)
    if (eg_node_is_grid (eg_network_node (network, i)))
      {
        guint group = eg_groups_find (groups, i);

        if (grid_after[group] > 0)
          {
            self->joined_grids[0] = grid_after[group] - 1;
            self->joined_grids[1] = i;
          }
        grid_after[group] = i + 1;
      }
}

static gboolean
is_plain (const EgResult *result)
{
  for (guint i = 0; i < result->network->links->len; i++)
    if (eg_network_link (result->network, i)->open || eg_network_link (result->network, i)->fixed ||
        is_free (result, eg_network_link (result->network, i)))
      return FALSE;
  return TRUE;
}

static void
count_links (EgPremises *self, const EgResult *result)
{
  const EgNetwork *network = result->network;
  g_autofree EgSpan *spans = eg_spans_new (network);

  for (guint i = 0; i < network->links->len; i++)
    {
      const EgLink *first = eg_network_link (network, spans[i].link),
                   *second = eg_network_link (network, spans[i].rest);
      gboolean stays_open =
          (first->open && !is_free (result, first)) || (second->open && !is_free (result, second));

      if (spans[i].link != i)
        continue;
      if (!stays_open && (is_free (result, first) || is_free (result, second)))
        self->n_free++;
      else
        {
          self->n_held++;
          self->n_held_open += stays_open;
          self->n_fixed += first->fixed || second->fixed;
        }
    }
}

EgPremises
eg_premises_find (const EgResult *result)
{
  EgPremises self = { .joined_grids = { EG_NONE, EG_NONE } };

  if (!result->searched)
    return self;
  if (!is_plain (result))
    count_links (&self, result);
  if (self.n_free > 0)
    self.rules = result->rules;
  if (result->rules.keeps_grids_apart && eg_premises_count_grids (result->network) > 1)
    find_joined_grids (&self, result);
  else
    self.rules.keeps_grids_apart = FALSE;
  return self;
}

static char *
describe_links (const EgPremises *self, const EgResult *result)
{
  if (self->n_free == 0 && self->n_held_open > 0)
    return g_strdup_printf (
        g_dngettext (GETTEXT_PACKAGE, "Nothing was switched, so %u link stays open.",
                     "Nothing was switched, so %u links stay open.", self->n_held_open),
        self->n_held_open);

  /* Under equal split, even opening a link can relieve a source. */
  if (self->n_free == 0)
    return g_strdup (result->has_servable && result->sharing == EG_SHARING_EQUAL &&
                             !eg_problems_have (result->problems, EG_PROBLEM_NO_SOURCE)
                         ? _ ("Every link was left closed.")
                         : "");
  if (self->n_held > self->n_fixed)
    return g_strdup_printf (g_dngettext (GETTEXT_PACKAGE, "Only %u link could be switched.",
                                         "Only %u links could be switched.", self->n_free),
                            self->n_free);
  if (self->n_fixed > 0)
    return g_strdup_printf (g_dngettext (GETTEXT_PACKAGE, "%u fixed link was left as it is.",
                                         "%u fixed links were left as they are.", self->n_fixed),
                            self->n_fixed);
  return g_strdup ("");
}

char *
eg_premises_describe (const EgResult *result)
{
  EgPremises self = eg_premises_find (result);
  g_autofree char *links = describe_links (&self, result);
  g_auto (EgNamer) namer = { .network = result->network };
  GString *text = g_string_new (links);

  if (self.rules.limits_operations)
    g_string_append_printf (g_string_append_c (text, ' '),
                            g_dngettext (GETTEXT_PACKAGE, "At most %u operation was allowed.",
                                         "At most %u operations were allowed.",
                                         self.rules.max_operations),
                            self.rules.max_operations);
  if (self.joined_grids[0] != EG_NONE)
    g_string_append_printf (
        g_string_append_c (text, ' '),
        _ ("The grid connections %s and %s stay joined, since no link between them can be "
           "switched."),
        eg_namer_tell_node (&namer, self.joined_grids[0]),
        eg_namer_tell_node (&namer, self.joined_grids[1]));
  else if (self.rules.keeps_grids_apart)
    g_string_append (g_string_append_c (text, ' '), _ ("Grid connections had to be apart."));
  return g_strchug (g_string_free (text, FALSE));
}
