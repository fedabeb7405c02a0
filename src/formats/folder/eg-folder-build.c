#include "eg-folder-build.h"

#include "eg-case-builder.h"
#include "eg-folder-profiles.h"
#include "eg-topology.h"

#include <glib/gi18n-lib.h>
#include <math.h>

/* What meets at a bus. */
typedef struct
{
  guint n_switches, n_branches, n_elements;
  guint last_switch;
} Uses;

/* Buses that switches join. */
typedef struct
{
  double rating;       /* of its transformers and converters */
  guint n_takers;      /* of that rating */
  gboolean feeds_more; /* lines or loads, so the rating is no bound */
} Station;

static void
count_end (Uses *uses, const EgFolderBranch *branch, guint index)
{
  if (branch->technology == EG_TECHNOLOGY_BREAKER)
    {
      uses->n_switches++;
      uses->last_switch = index;
    }
  else
    uses->n_branches++;
}

static Uses *
count_uses (const EgFolderCase *self)
{
  Uses *uses = g_new0 (Uses, self->buses->len + 1);

  for (guint i = 0; i < self->branches->len; i++)
    {
      const EgFolderBranch *branch = eg_folder_case_branch (self, i);

      count_end (&uses[branch->from], branch, i);
      count_end (&uses[branch->to], branch, i);
    }
  for (guint i = 0; i < self->elements->len; i++)
    uses[eg_folder_case_element (self, i)->bus].n_elements++;
  return uses;
}

/* Moves @end of @branch over the switch there, if its bus has no other use. */
static void
absorb_switch (const EgFolderCase *self, Uses *uses, EgFolderBranch *branch, guint *end)
{
  Uses *use = &uses[*end];

  if (!eg_folder_case_bus (self, *end)->is_auxiliary || use->n_switches != 1 ||
      use->n_branches != 1 || use->n_elements > 0)
    return;

  EgFolderBranch *breaker = eg_folder_case_branch (self, use->last_switch);
  *end = breaker->from == *end ? breaker->to : breaker->from;
  branch->is_open |= breaker->is_open;
  branch->has_switch = breaker->is_dropped = TRUE;
  *use = (Uses){ 0 };
  uses[*end].n_elements++; /* so that it stays */
}

static void
add_buses (const EgFolderCase *self, EgCaseBuilder *builder)
{
  g_autofree Uses *uses = count_uses (self);

  for (guint i = 0; i < self->branches->len; i++)
    {
      EgFolderBranch *branch = eg_folder_case_branch (self, i);

      if (branch->technology == EG_TECHNOLOGY_BREAKER)
        continue;
      absorb_switch (self, uses, branch, &branch->from);
      absorb_switch (self, uses, branch, &branch->to);
    }
  for (guint i = 0; i < self->buses->len && self->input->error == NULL; i++)
    {
      EgFolderBus *bus = eg_folder_case_bus (self, i);

      if (bus->is_auxiliary && uses[i].n_switches + uses[i].n_branches + uses[i].n_elements == 0)
        continue;
      bus->node = eg_case_builder_add_bus (builder, 0, bus->id, NULL);
      eg_case_builder_place (builder, bus->node, bus->east, bus->north);
    }
}

static gboolean
takes_rating (const EgFolderElement *element)
{
  return element->role == EG_ROLE_GRID || element->role == EG_ROLE_STORE;
}

static Station *
survey_stations (const EgFolderCase *self, guint *groups)
{
  Station *stations = g_new0 (Station, self->buses->len + 1);

  for (guint i = 0; i < self->branches->len; i++)
    {
      const EgFolderBranch *branch = eg_folder_case_branch (self, i);

      if (branch->technology == EG_TECHNOLOGY_BREAKER && !branch->is_dropped)
        eg_groups_join (groups, branch->from, branch->to);
    }
  for (guint i = 0; i < 2 * self->branches->len; i++)
    {
      const EgFolderBranch *branch = eg_folder_case_branch (self, i / 2);
      Station *station = &stations[eg_groups_find (groups, i % 2 == 0 ? branch->from : branch->to)];

      station->feeds_more |= branch->technology == EG_TECHNOLOGY_LINE;
      if (branch->technology != EG_TECHNOLOGY_BREAKER)
        station->rating += branch->rating;
    }
  for (guint i = 0; i < self->elements->len; i++)
    {
      const EgFolderElement *element = eg_folder_case_element (self, i);
      Station *station = &stations[eg_groups_find (groups, element->bus)];

      station->n_takers += takes_rating (element);
      station->feeds_more |= element->role == EG_ROLE_LOAD;
    }
  return stations;
}

static void
complete_ratings (const EgFolderCase *self)
{
  g_autofree guint *groups = eg_groups_new (self->buses->len);
  g_autofree Station *stations = survey_stations (self, groups);

  for (guint i = 0; i < self->elements->len; i++)
    {
      EgFolderElement *element = eg_folder_case_element (self, i);
      const Station *station = &stations[eg_groups_find (groups, element->bus)];
      gboolean is_grid = element->role == EG_ROLE_GRID;

      if (!takes_rating (element) || station->feeds_more || !isnormal (station->rating))
        continue;
      element->power = station->rating / station->n_takers;
      element->export = is_grid ? element->power : NAN;
      eg_note_add_node (
          eg_input_warn_once (
              self->input, 0, "%s",
              is_grid
                  ? _ ("a grid connection without a maximum took the rating of its transformers")
                  : _ ("a store took the rating of its links")),
          element->id);
    }
}

static void
add_element (const EgFolderCase *self, EgCaseBuilder *builder, const EgFolderElement *element)
{
  guint bus = eg_folder_case_bus (self, element->bus)->node;

  (element->role == EG_ROLE_LOAD ? eg_case_builder_add_load : eg_case_builder_add_generator) (
      builder, 0, bus, element->id, NULL, element->technology, element->power * EG_KW_IN_MW);

  EgNode *node = eg_case_builder_get_last (builder);
  if (node == NULL)
    return;
  node->first = element->first && node->kind == EG_KIND_SOURCE;
  eg_text_set (&node->profile, element->column != EG_NONE
                                   ? eg_profiles_column (self->moments, element->column)->heading
                                   : element->profile);
  eg_case_builder_set_amount (builder, EG_FIELD_STORAGE, element->storage * EG_KW_IN_MW);
  eg_case_builder_set_amount (builder, EG_FIELD_EXPORT, element->export * EG_KW_IN_MW);
}

static void
add_branch (const EgFolderCase *self, EgCaseBuilder *builder, const EgFolderBranch *branch)
{
  if (branch->is_dropped)
    return;
  eg_case_builder_add_branch (builder, 0, eg_folder_case_bus (self, branch->from)->node,
                              eg_folder_case_bus (self, branch->to)->node, branch->name,
                              branch->technology, branch->rating * EG_KW_IN_MW, branch->is_open);
  if (branch->has_switch)
    eg_case_builder_set_switched (builder, TRUE);
}

/* The builder names a branch's switch by its ends, and "a-b" may be a name in the file too. */
static void
part_equal_ids (EgFolderCase *self)
{
  const EgNetwork *network = self->input->network;
  g_autoptr (GHashTable) seen = g_hash_table_new (g_str_hash, g_str_equal);

  for (guint i = 0; i < network->nodes->len; i++)
    {
      EgNode *node = eg_network_node (network, i);

      if (g_hash_table_contains (seen, node->id))
        {
          g_hash_table_add (self->ids, (gpointer) eg_folder_case_keep (self, node->id));
          eg_text_set (&node->id, eg_folder_case_take_id (self, node->id, "branch"));
        }
      g_hash_table_add (seen, node->id);
    }
}

gboolean
eg_folder_case_build (EgFolderCase *self)
{
  EgInput *input = self->input;

  if (input->error != NULL)
    return FALSE;
  if (self->buses->len == 0)
    return eg_input_fail (input, 0, _ ("no network was found in it"));

  g_autoptr (EgCaseBuilder) builder = eg_case_builder_new (input);
  for (gsize i = 0; i < self->n_skipped; i++)
    eg_case_builder_skip (builder);
  add_buses (self, builder);
  complete_ratings (self);
  for (guint i = 0; i < self->elements->len && input->error == NULL; i++)
    add_element (self, builder, eg_folder_case_element (self, i));
  for (guint i = 0; i < self->branches->len && input->error == NULL; i++)
    add_branch (self, builder, eg_folder_case_branch (self, i));
  if (input->error != NULL || !eg_case_builder_finish (builder))
    return FALSE;
  part_equal_ids (self);
  return eg_folder_case_store_profiles (self);
}
