#include "eg-dss-branches.h"

#include <glib/gi18n-lib.h>
#include <math.h>
#include <string.h>

#define DUMMY_SUFFIX "_open"

typedef struct
{
  const EgDssModel *model;
  const EgDssZones *zones;
  EgCaseBuilder *builder;
  gsize n_unrated;
} Adder;

void
eg_dss_warn_unconnected (const EgDssObject *object)
{
  eg_input_warn (EG_DSS_AT (object->place), _ ("“%s.%s” lacks a bus, and was left out"),
                 object->type->name, object->name);
}

static void
apply_controls (EgDssModel *model)
{
  g_autoptr (GPtrArray) controls =
      eg_dss_model_list (model, EG_DSS_SWITCH_CONTROL, EG_DSS_PROTECTION);

  for (guint i = 0; i < controls->len; i++)
    {
      EgDssObject *control = controls->pdata[i];
      EgDssObject *target =
          control->target != NULL ? eg_dss_model_find_full (model, control->target) : NULL;

      eg_dss_model_operate (model, control);
      if (target == NULL && control->to_open != 0)
        eg_dss_warn_undefined (control->place, NULL,
                               control->target != NULL ? control->target : "SwitchedObj");
      if (target == NULL || target->n_terminals == 0)
        continue;

      /* A fuse protects; nobody reconfigures with it. */
      target->has_control |= !g_str_equal (control->type->name, "Fuse");
      target->is_locked |= control->is_locked;
    }
}

static gboolean
is_earthed (const EgDssTerminal *terminal)
{
  return terminal->n_nodes > 0 && terminal->n_live == 0;
}

static gboolean
joins_buses (const EgDssObject *branch)
{
  const EgDssTerminal *ends = branch->terminals;
  gboolean is_reactor = branch->type->role == EG_DSS_REACTOR;

  if (ends[0].bus == NULL || ends[1].bus == NULL)
    {
      if (!is_reactor)
        eg_dss_warn_unconnected (branch);
      return FALSE;
    }
  if (branch->type->role == EG_DSS_TRANSFORMER)
    return TRUE;

  /* Neither a shunt nor a neutral wire carries power on. */
  return ends[0].bus != ends[1].bus &&
         !(is_earthed (&ends[1]) && (is_reactor || is_earthed (&ends[0])));
}

/* A line that is alone on "300_OPEN" is an open tie to bus 300. */
static void
tie_dummy_buses (const EgDssModel *model, const GPtrArray *branches)
{
  g_autoptr (GPtrArray) elements = eg_dss_model_list (model, EG_DSS_LINE, EG_DSS_STORAGE);
  g_autofree guint *n_uses = g_new0 (guint, model->buses->len + 1);

  for (guint i = 0; i < elements->len; i++)
    {
      const EgDssObject *element = elements->pdata[i];

      for (guint k = 0; k < element->n_terminals; k++)
        if (element->terminals[k].bus != NULL)
          n_uses[element->terminals[k].bus->index]++;
    }
  for (guint i = 0; i < 2 * branches->len; i++)
    {
      const EgDssObject *line = branches->pdata[i / 2];
      EgDssTerminal *end = &line->terminals[i % 2];
      gsize length = strlen (end->bus->name), stem = length - MIN (length, strlen (DUMMY_SUFFIX));

      if (line->type->role != EG_DSS_LINE || n_uses[end->bus->index] > 1 ||
          g_ascii_strcasecmp (end->bus->name + stem, DUMMY_SUFFIX) != 0)
        continue;

      g_autofree char *name = g_strndup (end->bus->name, stem);
      EgDssBus *real = eg_dss_model_find_bus (model, name);
      if (real == NULL || n_uses[real->index] == 0 || real == line->terminals[1 - i % 2].bus)
        continue;
      eg_note_add_node (eg_input_note (EG_DSS_AT (line->place),
                                       _ ("the line to “%s” was taken for an open tie to “%s”"),
                                       end->bus->name, real->name),
                        real->name);
      end->bus = real;
      end->open = EG_DSS_ALL_CONDUCTORS;
    }
}

GPtrArray *
eg_dss_branches_list (EgDssModel *model)
{
  g_autoptr (GPtrArray) all = eg_dss_model_list (model, EG_DSS_LINE, EG_DSS_TRANSFORMER);
  GPtrArray *branches = g_ptr_array_new ();

  apply_controls (model);
  for (guint i = 0; i < all->len; i++)
    if (joins_buses (all->pdata[i]))
      g_ptr_array_add (branches, all->pdata[i]);
  tie_dummy_buses (model, branches);
  return branches;
}

/* @n_closed of its phases are; a branch that is open keeps its whole rating for when it is closed.
 */
static void
add_branch (Adder *self,
            const EgDssObject *branch,
            guint from,
            guint to,
            double rating,
            guint n_closed)
{
  guint n_phases = eg_dss_object_count_phases (branch);
  EgTechnology technology = branch->type->role == EG_DSS_TRANSFORMER ? EG_TECHNOLOGY_TRANSFORMER
                            : branch->is_switch                      ? EG_TECHNOLOGY_BREAKER
                                                                     : EG_TECHNOLOGY_LINE;

  if (n_closed > 0 && n_closed < n_phases)
    {
      eg_input_warn_once (
          EG_DSS_AT (branch->place),
          _ ("“%s.%s” is open in only some phases, and counts as closed with the others"),
          branch->type->name, branch->name);
      rating *= (double) n_closed / n_phases;
    }
  self->n_unrated += !(rating > 0) && !branch->is_switch && branch->type->role != EG_DSS_REACTOR;
  eg_case_builder_add_branch (self->builder, eg_dss_model_get_line (self->model, branch), from, to,
                              branch->name, technology, rating, n_closed == 0);
  if (branch->has_control)
    eg_case_builder_set_switched (self->builder, TRUE);
  if (branch->is_locked)
    eg_case_builder_set_switched (self->builder, FALSE);
}

static void
add_line (Adder *self, const EgDssObject *line)
{
  const EgDssTerminal *ends = line->terminals;
  double rating =
      line->values[EG_DSS_AMPS] *
      eg_dss_zones_get_power (self->zones, ends->bus, eg_dss_object_count_phases (line));

  /* To the watt, which is more than the amperes are good for. */
  add_branch (self, line, ends[0].bus->node, ends[1].bus->node,
              rating >= 1 ? round (rating * 1000) / 1000 : rating,
              eg_dss_object_count_closed (line));
}

/* With windings on three buses or more, they meet at a bus of its own. */
static gboolean
add_transformer (Adder *self, const EgDssObject *transformer)
{
  const EgDssTerminal *sides[EG_DSS_MOST_WINDINGS];
  guint n_sides = 0;

  for (guint i = 0; i < transformer->n_terminals; i++)
    {
      gboolean is_new = transformer->terminals[i].bus != NULL;

      for (guint k = 0; k < n_sides; k++)
        is_new = is_new && sides[k]->bus != transformer->terminals[i].bus;
      if (is_new)
        sides[n_sides++] = &transformer->terminals[i];
    }
  if (n_sides == 2)
    add_branch (self, transformer, sides[0]->bus->node, sides[1]->bus->node,
                fmin (eg_dss_rate_windings (transformer, sides[0]->bus),
                      eg_dss_rate_windings (transformer, sides[1]->bus)),
                eg_dss_object_count_closed (transformer));
  if (n_sides <= 2)
    return TRUE;

  g_autofree char *id = eg_dss_object_get_id (transformer);
  guint star = eg_case_builder_add_bus (self->builder,
                                        eg_dss_model_get_line (self->model, transformer), id, NULL);
  for (guint i = 0; star != EG_NONE && i < n_sides; i++)
    {
      EgDssTerminal side = *sides[i];
      EgDssObject alone = *transformer;

      alone.terminals = &side;
      alone.n_terminals = 1;
      add_branch (self, transformer, side.bus->node, star,
                  eg_dss_rate_windings (transformer, side.bus),
                  eg_dss_object_count_closed (&alone));
    }
  return star != EG_NONE;
}

gboolean
eg_dss_branches_add (const EgDssModel *model,
                     const GPtrArray *branches,
                     const EgDssZones *zones,
                     EgCaseBuilder *builder)
{
  Adder self = { model, zones, builder, 0 };

  for (guint i = 0; i < branches->len; i++)
    {
      const EgDssObject *branch = branches->pdata[i];

      if (branch->type->role != EG_DSS_TRANSFORMER)
        add_line (&self, branch);
      else if (!add_transformer (&self, branch))
        return FALSE;
    }
  if (self.n_unrated > 0)
    eg_input_warn (
        model->master, 0,
        g_dngettext (
            GETTEXT_PACKAGE,
            "%u branch states no rating, and is unlimited; OpenDSS’s default was not taken",
            "%u branches state no rating, and are unlimited; OpenDSS’s default was not taken",
            self.n_unrated),
        (guint) self.n_unrated);
  return TRUE;
}
