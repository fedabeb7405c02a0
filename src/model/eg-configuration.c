#include "eg-configuration.h"

#include <string.h>

EgConfiguration *
eg_configuration_new (guint n_links)
{
  EgConfiguration *self = g_malloc0 (sizeof *self + n_links);

  self->n_links = n_links;
  return self;
}

EgConfiguration *
eg_configuration_new_saved (const EgNetwork *network)
{
  g_autoptr (EgConfiguration) self = eg_configuration_new (network->links->len);

  for (guint i = 0; i < network->links->len; i++)
    {
      const EgLink *link = eg_network_link (network, i);

      if (link->open)
        continue;
      if (link->direction == EG_DIRECTION_NONE)
        return NULL;
      self->directions[i] = link->direction;
    }
  return g_steal_pointer (&self);
}

EgConfiguration *
eg_configuration_copy (const EgConfiguration *self)
{
  return g_memdup2 (self, sizeof *self + self->n_links);
}

void
eg_configuration_free (EgConfiguration *self)
{
  g_free (self);
}

void
eg_configuration_save (const EgConfiguration *self, EgNetwork *network)
{
  g_return_if_fail (self == NULL || self->n_links == network->links->len);

  for (guint i = 0; i < network->links->len; i++)
    eg_network_link (network, i)->direction =
        self != NULL ? self->directions[i] : EG_DIRECTION_NONE;
}

void
eg_configuration_adopt (const EgConfiguration *self, EgNetwork *network)
{
  eg_configuration_save (self, network);
  for (guint i = 0; i < network->links->len; i++)
    eg_network_link (network, i)->open = self->directions[i] == EG_DIRECTION_NONE;
}

EgNetwork *
eg_configuration_operate (const EgConfiguration *self, const EgNetwork *network)
{
  EgNetwork *operated = eg_network_copy (network);

  eg_configuration_adopt (self, operated);
  for (guint i = 0; i < operated->links->len; i++)
    eg_network_link (operated, i)->switchable = FALSE;
  return operated;
}

gboolean
eg_configuration_equal (const EgConfiguration *a, const EgConfiguration *b)
{
  return a->n_links == b->n_links && memcmp (a->directions, b->directions, a->n_links) == 0;
}

gboolean
eg_configuration_has_arcs (const EgConfiguration *self)
{
  for (guint i = 0; i < self->n_links; i++)
    if (self->directions[i] != EG_DIRECTION_NONE)
      return TRUE;
  return FALSE;
}

void
eg_configuration_direct (EgConfiguration *self, const EgNetwork *network, guint link, guint tail)
{
  self->directions[link] =
      eg_network_link (network, link)->from == tail ? EG_DIRECTION_FORWARD : EG_DIRECTION_BACKWARD;
}

gboolean
eg_configuration_get_arc (const EgConfiguration *self,
                          const EgNetwork *network,
                          guint link,
                          guint *tail,
                          guint *head)
{
  const EgLink *ends = eg_network_link (network, link);

  *tail = self->directions[link] == EG_DIRECTION_BACKWARD ? ends->to : ends->from;
  *head = eg_link_get_other_end (ends, *tail);
  return self->directions[link] != EG_DIRECTION_NONE;
}
