/* A configuration, the paper's orientation: which way each closed link points. */
#pragma once

#include "eg-network.h"

typedef struct
{
  guint n_links;
  guint8 directions[]; /* by link, an EgDirection; EG_DIRECTION_NONE carries nothing */
} EgConfiguration;

/* With no link directed. */
EgConfiguration *eg_configuration_new (guint n_links);

/* The one saved in @network, or NULL unless it directs every closed link. */
EgConfiguration *eg_configuration_new_saved (const EgNetwork *network);

EgConfiguration *eg_configuration_copy (const EgConfiguration *self);
void eg_configuration_free (EgConfiguration *self);

/* Makes @self the saved configuration of @network; NULL removes the saved one. */
void eg_configuration_save (const EgConfiguration *self, EgNetwork *network);

/* The same, and opens just the links that @self does not direct. */
void eg_configuration_adopt (const EgConfiguration *self, EgNetwork *network);

/* A copy of @network that has adopted @self, and in which no link is switchable. */
EgNetwork *eg_configuration_operate (const EgConfiguration *self, const EgNetwork *network);

gboolean eg_configuration_equal (const EgConfiguration *a, const EgConfiguration *b);
gboolean eg_configuration_has_arcs (const EgConfiguration *self);

/* Points @link away from @tail, one of its ends. */
void
eg_configuration_direct (EgConfiguration *self, const EgNetwork *network, guint link, guint tail);

/* Gives the ends of the arc on @link, or returns FALSE if it is not directed. */
gboolean eg_configuration_get_arc (const EgConfiguration *self,
                                   const EgNetwork *network,
                                   guint link,
                                   guint *tail,
                                   guint *head);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (EgConfiguration, eg_configuration_free)
