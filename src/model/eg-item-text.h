/* One item in words, with its figures, exact ones too. @flow may be NULL. */
#pragma once

#include "eg-flow.h"
#include "eg-item.h"

/* In these two, a link stands for its whole span, line and all. */
char *eg_item_text_name (const EgDocument *document, const EgFlow *flow, EgItem item);

/* One or two lines; empty if there is no flow. */
char *eg_item_text_describe (const EgNetwork *network, const EgFlow *flow, EgItem item);

/* What a source does beside supplying, such as "charging" or "standby"; NULL if nothing.
 * Translated. */
const char *eg_item_text_get_role (const EgNetwork *network, const EgFlow *flow, guint source);

/* "A → B", or "A – B" if it is not directed. */
char *eg_item_text_name_link (const EgNetwork *network, const EgFlow *flow, guint link);

/* Names for messages, in which a label that several nodes have is followed by the id, as in
 * "Station (bus2)". It starts with only its network, and any number of names take linear time. */
typedef struct
{
  const EgNetwork *network;
  GHashTable *counts; /* of each name, once a few have been asked for */
  GPtrArray *made;
  guint n_searches;
} EgNamer;

/* @self owns the result. */
const char *eg_namer_tell_node (EgNamer *self, guint node);
char *eg_namer_tell_link (EgNamer *self, const EgFlow *flow, guint link);
void eg_namer_clear (EgNamer *self);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (EgNamer, eg_namer_clear)
